#include "network.hpp"

#include <nanobind/ndarray.h>

#include <algorithm>
#include <utility>

#include "call.hpp"

namespace blindcut::python {
namespace {

template <class Item>
using Buffer = nb::ndarray<const Item, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using Members = std::vector<std::pair<std::string, Indices>>;
using Places = std::vector<std::optional<Point>>;

template <class Item>
std::vector<Item> pairs_of(const Buffer<Index>& sources, const Buffer<Index>& targets,
                           const Buffer<double>& amounts) {
  require(sources.size() == targets.size() && sources.size() == amounts.size(),
          "the lists differ in length");
  std::vector<Item> items;
  items.reserve(sources.size());
  for (std::size_t at = 0; at < sources.size(); ++at)
    items.push_back({NodeId(sources(at)), NodeId(targets(at)), amounts(at)});
  return items;
}

SharedNetwork make_network(const std::vector<std::string>& names, const Buffer<Index>& sources,
                           const Buffer<Index>& targets, const Buffer<double>& costs, bool directed,
                           const std::vector<bool>& two_way) {
  auto network = std::make_shared<Network>();
  network->given = pairs_of<Edge>(sources, targets, costs);
  const nb::gil_scoped_release unlocked;
  network->graph = directed ? Graph::directed(names_of(names), network->given, two_way)
                            : Graph(names_of(names), network->given);
  return network;
}

SharedNetwork read_network(const Path& path, Call& call) {
  auto network = std::make_shared<Network>();
  GraphFile file = read_graph_file(path, call.reading(), network->table);
  network->graph = std::move(file.graph);
  network->positions = std::move(file.positions);
  network->own_demands = std::move(file.demands);
  network->node_weights = std::move(file.node_weights);
  return network;
}

SharedNetwork with_rules(const Network& network, Removable cut, bool removable_ends,
                         std::vector<double> node_costs, const Members& groups,
                         const Places& places) {
  CutRules rules{cut, removable_ends, std::move(node_costs)};
  for (const auto& [name, members] : groups)
    rules.groups.push_back({name, listed<NodeId>(members)});
  SharedNetwork made = network.with_graph(network.graph.with(std::move(rules)));
  if (places.empty()) return made;
  require(places.size() == made->graph.node_count(), "give a position, or None, for each node");
  made->positions.clear();
  for (const auto& place : places)
    made->positions.push_back(place ? std::optional(Position{place->first, place->second})
                                    : std::nullopt);
  return made;
}

// For pickling: the edges, and what a file has added to them.
using RowState = std::tuple<std::string, Index, Index, double, Index>;
using ColumnState = std::pair<std::string, std::vector<std::string>>;

auto edge_lists(const Network& network) {
  std::tuple<Indices, Indices, std::vector<double>, std::vector<bool>> lists;
  auto& [sources, targets, costs, two_way] = lists;
  for (const Edge& edge :
       network.given.empty() ? network.graph.edges() : std::span(network.given)) {
    if (network.given.empty())
      two_way.push_back(!network.graph.is_one_way(EdgeId(static_cast<Index>(costs.size()))));
    sources.push_back(edge.source);
    targets.push_back(edge.target);
    costs.push_back(edge.cost);
  }
  return lists;
}

auto table_lists(const Network& network) {
  std::pair<std::vector<RowState>, std::vector<ColumnState>> lists;
  for (const auto& row : network.table.rows)
    lists.first.emplace_back(row.name, row.source, row.target, row.cost, row.edge);
  for (const auto& column : network.table.columns)
    lists.second.emplace_back(column.name, column.cells);
  return lists;
}

SharedNetwork with_table(const Network& network, const std::vector<RowState>& rows,
                         const std::vector<ColumnState>& columns, bool whole) {
  SharedNetwork made = network.with_graph(network.graph);
  made->given.clear();
  made->whole = whole;
  for (const auto& [name, source, target, cost, edge] : rows) {
    require(edge < made->graph.edge_count() && std::max(source, target) < made->graph.node_count(),
            "a link is not in the graph");
    made->table.rows.push_back({name, NodeId(source), NodeId(target), cost, EdgeId(edge)});
  }
  for (const auto& [name, cells] : columns) made->table.columns.push_back({name, cells});
  return made;
}

void bind_demands(nb::module_& module) {
  nb::class_<Demands>(module, "Demands")
      .def("__len__", &Demands::size)
      .def("pairs",
           [](const Demands& demands) {
             std::vector<std::tuple<Index, Index, double>> pairs;
             for (const auto& [source, target, weight] : demands.pairs())
               pairs.emplace_back(source, target, weight);
             return pairs;
           })
      .def("node_weights",
           [](const Demands& demands) { return listed<double>(demands.node_weights()); });
}

}  // namespace

std::size_t Network::link_count() const {
  if (!table.rows.empty()) return table.rows.size();
  return given.empty() ? graph.edge_count() : given.size();
}

LinkTable::Row Network::link(Index number) const {
  require(number < link_count(), "there is no such link");
  if (!table.rows.empty()) return table.rows[number];
  const Edge& ends = given.empty() ? graph.edges()[number] : given[number];
  const EdgeId edge =
      given.empty() ? EdgeId(number) : graph.find_edge(ends.source, ends.target).value_or(EdgeId());
  return {"", ends.source, ends.target, ends.cost, edge};
}

Indices Network::links_behind(std::span<const EdgeId> edges) const {
  std::call_once(indexed_, [this] {
    first_link_.assign(graph.edge_count(), no_index);
    next_link_.resize(link_count());
    for (Index number = 0; number < next_link_.size(); ++number) {
      if (const EdgeId edge = link(number).edge; edge != no_index)
        next_link_[number] = std::exchange(first_link_[edge], number);
    }
  });
  Indices links;
  for (const EdgeId edge : edges) {
    for (Index number = first_link_.at(edge); number != no_index; number = next_link_[number])
      links.push_back(number);
  }
  std::sort(links.begin(), links.end());
  return links;
}

show::Cuts Network::view(std::variant<multicut::Multicut, multicut::Plan> result) const {
  show::Cuts cuts{graph, std::move(result), positions, table, whole};
  for (Index number = 0; number < given.size(); ++number) {
    LinkTable::Row row = link(number);
    row.name = std::to_string(number);
    if (row.edge != no_index) cuts.links.rows.push_back(std::move(row));
  }
  return cuts;
}

SharedNetwork Network::with_graph(Graph other) const {
  auto made = std::make_shared<Network>();
  made->graph = std::move(other);
  made->positions = positions;
  made->whole = whole;
  made->table = table;
  made->given = given;
  made->own_demands = own_demands;
  made->node_weights = node_weights;
  return made;
}

void bind_network(nb::module_& module) {
  bind_demands(module);
  nb::class_<Network>(module, "Network")
      .def_static("make", &make_network)
      .def_static("read", &read_network, WithoutGil())
      .def("with_rules", &with_rules, WithoutGil())
      .def("with_table", &with_table)
      .def("edge_lists", &edge_lists)
      .def("table_lists", &table_lists)
      .def_ro("whole", &Network::whole)
      .def_prop_ro("link_count", &Network::link_count)
      .def_prop_ro("numbers_links", [](const Network& self) { return !self.given.empty(); })
      .def_prop_ro("directed", [](const Network& self) { return self.graph.is_directed(); })
      .def("names", [](const Network& self) { return strings_of(self.graph.names()); })
      .def("node_weights", [](const Network& self) { return self.node_weights; })
      .def("rules",
           [](const Network& self) {
             const CutRules& rules = self.graph.rules();
             Members groups;
             for (const Group& group : rules.groups)
               groups.emplace_back(group.name, listed(group.members));
             Places places;
             for (const auto& place : self.positions)
               places.push_back(place ? std::optional(Point(place->x, place->y)) : std::nullopt);
             return std::tuple(rules.cut, rules.removable_ends, rules.node_costs, groups, places);
           })
      .def("link_ends",
           [](const Network& self, const Indices& links) {
             std::vector<std::pair<Index, Index>> ends;
             for (const Index number : links) {
               const LinkTable::Row row = self.link(number);
               ends.emplace_back(row.source, row.target);
             }
             return ends;
           })
      .def("demands",
           [](const Network& self, const Buffer<Index>& sources, const Buffer<Index>& targets,
              const Buffer<double>& weights) {
             return Demands(self.graph, pairs_of<Demand>(sources, targets, weights));
           })
      .def("own_demands", [](const Network& self) { return self.own_demands; })
      .def(
          "among",
          [](const Network& self, const Indices& ends) {
            return Demands::among(self.graph, listed<NodeId>(ends));
          },
          WithoutGil())
      .def(
          "all_pairs",
          [](const Network& self, std::vector<double> weights, const Call& call) {
            const bool are_alike = weights.empty();
            weights.resize(self.graph.node_count(), 1);
            Demands demands =
                Demands::by_node_weights(self.graph, std::move(weights), call.recipe.seed);
            const bool needs_list = call.recipe.listed_only || call.independent;
            return needs_list && are_alike && !demands.node_weights().empty()
                       ? Demands::all_pairs(self.graph)
                       : demands;
          },
          WithoutGil())
      .def(
          "random_pairs",
          [](const Network& self, std::size_t count, const Call& call) {
            return Demands::random(self.graph, count, call.recipe.seed);
          },
          WithoutGil())
      .def(
          "read_demands",
          [](const Network& self, const Path& path, Call& call) {
            return read_demands(path, self.graph, call.reading());
          },
          WithoutGil())
      .def(
          "read_terminals",
          [](const Network& self, const Path& path, Call& call) {
            TerminalsFile file = read_terminals_file(path, self.graph, call.reading());
            return std::pair(self.with_graph(std::move(file.graph)), std::move(file.demands));
          },
          WithoutGil());
}

}  // namespace blindcut::python
