#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/saved_rules.hpp"
#include "blindcut/multicut/plan.hpp"

// The keys of a plan file that let it answer any pair: the whole network, and the tree of answers
// or the rates of its edges and nodes.

namespace blindcut::multicut {

void write_network(ResultWriter& out, const Graph& graph, const Plan& plan);

/// What those keys hold.
struct SavedNetwork {
  Graph graph;
  std::shared_ptr<const AnswerTree> answers;
  std::shared_ptr<const FlowAnswers> flow_answers;  ///< In place of those, unless it is plain.
  std::vector<double> node_weights{};
  std::optional<double> all_pairs_cost{};
};

bool is_network_key(std::string_view key);

/// Gathers those keys' lists, in whatever order they come.
struct NetworkLists {
  /// Does nothing for another key.
  void read(std::string_view key, const Record& item);

  /// Empties the lists. Throws `InputError`.
  SavedNetwork take(const Text& text, const Record& head, const SavedRules& rules);

  std::vector<std::string_view> nodes;
  std::vector<std::size_t> node_offsets;  ///< In the text.
  std::vector<Edge> edges;
  std::vector<double> node_weights;
  std::vector<Index> parents{no_index};
  std::vector<double> ranks{0};
  std::vector<Index> homes;
  std::vector<double> node_costs;
  std::vector<double> edge_rates;
  std::vector<double> node_rates;
  std::vector<Index> two_way;

  /// Where the first row without a rate stands, and the first with one.
  std::array<std::optional<std::size_t>, 2> first_rows;

 private:
  SavedNetwork take_tree(Graph graph, const Record& head);
  SavedNetwork take_rates(Graph graph);
};

}  // namespace blindcut::multicut
