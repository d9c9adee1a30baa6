#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {

/// A connected trunk that carries k connected branches, of which every two hold the ends of a pair.
///
/// Every multicut of an undirected network has at least k - 1 of its edges, if an edge counts once
/// for each part that it is in. Say that it cuts j of the branches. The roots of the other k - j
/// must then all lie apart, which takes k - j - 1 edges of the trunk. A path between a pair is the
/// case of two branches without edges, but k paths to a hub count as k - 1, and not as k / 2.
struct CliqueTree {
  struct Part {
    Index root;
    std::vector<Index> edges{};  ///< Each touches the root or an earlier one, and adds a node.
  };
  Part trunk;
  std::vector<Part> branches;
};

/// Checks trees against that definition, whoever made them.
class CliqueTreeCheck {
 public:
  /// Refers to its arguments.
  CliqueTreeCheck(const Network& network, const Partners& partners);

  /// Linear in the tree and the pairs that end in it. The branches must share no node.
  [[nodiscard]] bool holds(const CliqueTree& tree);

 private:
  bool find_nodes(const CliqueTree::Part& part);

  const Network& network_;
  const Partners& partners_;
  SparseSet nodes_;
  SparseMap<Index> branch_of_;
};

}  // namespace blindcut::multicut
