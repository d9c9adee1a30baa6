#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <utility>

#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

std::vector<Index> strong_components(const Network& network, const std::vector<bool>& removed) {
  std::vector<std::pair<Index, Index>> arcs;
  for (Index node = 0; node < network.node_count(); ++node) {
    for (const Arc& arc : network.arcs(node)) {
      if (network.allows(arc.dart) && !removed[arc.edge()]) arcs.emplace_back(node, arc.head);
    }
  }
  using Digraph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, Index, Index>;
  const Digraph digraph(boost::edges_are_sorted, arcs.begin(), arcs.end(), network.node_count());
  std::vector<Index> component(network.node_count());
  boost::strong_components(digraph, boost::make_iterator_property_map(
                                        component.begin(), get(boost::vertex_index, digraph)));
  return component;
}

}  // namespace blindcut
