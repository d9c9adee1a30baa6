#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "bindings.hpp"

namespace blindcut::python {

/// A graph with the user's links behind its edges. It never changes once it is shared.
class Network {
 public:
  Graph graph;
  show::Positions positions;
  bool whole = true;  ///< False for the part that a saved result mentions.

  // The links are one of these two, or else the edges themselves.
  LinkTable table;
  std::vector<Edge> given;

  std::optional<Demands> own_demands;
  std::vector<double> node_weights;

  /// For each link its ends and its edge, which is `no_index` for a loop.
  [[nodiscard]] LinkTable::Row link(Index number) const;
  [[nodiscard]] std::size_t link_count() const;

  /// The links behind some edges, in rising order. The first call takes linear time.
  [[nodiscard]] Indices links_behind(std::span<const EdgeId> edges) const;

  /// A link without a row of `table` is named by its number.
  [[nodiscard]] show::Cuts view(std::variant<multicut::Multicut, multicut::Plan> result) const;

  [[nodiscard]] std::shared_ptr<Network> with_graph(Graph other) const;

 private:
  mutable std::once_flag indexed_;
  mutable Indices first_link_;  // by edge
  mutable Indices next_link_;
};

using SharedNetwork = std::shared_ptr<Network>;

/// A plan with all that it takes to save it and to plan anew from it.
struct HeldPlan {
  SharedNetwork network;
  multicut::Plan plan;
  Recipe recipe{};
  std::string fingerprint{};  ///< Only of a plan from a file.
};

struct HeldSolution {
  SharedNetwork network;
  multicut::Multicut solution;
  ReadOptions reading{};
};

}  // namespace blindcut::python
