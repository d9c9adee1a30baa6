#include "blindcut/io/detail/pair_builder.hpp"

#include <algorithm>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/error.hpp"

namespace blindcut {

void PairBuilder::add(Index source, Index target, std::string_view weight, std::size_t line) {
  if (zeros_ == Zeros::drop && parse_real(weight) == 0.0) {
    if (source != target) ++dropped_zeros_;
    return;
  }
  text_->check_limit(line, pairs_.size() + 1, limits::edges, "rows of pairs");
  pairs_.push_back({NodeId(source), NodeId(target)});
  weights_.add(weight, line);
}

void PairBuilder::move_to(const Graph& graph, const Names& names) {
  for (Demand& pair : pairs_) {
    for (NodeId* end : {&pair.source, &pair.target})
      *end = known_node(*text_, graph, names[*end], 1);
  }
}

Demands PairBuilder::finish(const Graph& graph, std::string_view cure) {
  const std::vector<double> weights =
      weights_.finish(*text_, "weight", NumberColumn::Range::weight, cure);
  for (std::size_t at = 0; at < pairs_.size(); ++at) {
    pairs_[at].weight = weights[at];
    total_weight_ += weights[at];
  }
  const std::size_t loops =
      std::erase_if(pairs_, [](const Demand& pair) { return pair.source == pair.target; });
  if (zeros_ == Zeros::drop) {
    dropped_zeros_ += std::erase_if(pairs_, [](const Demand& pair) { return pair.weight == 0; });
  }
  Demands demands;
  try {
    demands = Demands(graph, pairs_);
  } catch (const ArgumentError& error) {
    text_->fail(text_->last_line(), "{}; keep the heaviest", error.what());
  }
  if (loops > 0) text_->note("dropped {} of a node with itself", plural(loops, "pair"));
  if (dropped_zeros_ > 0) text_->note("dropped {} of weight 0", plural(dropped_zeros_, "entry"));
  if (demands.size() < pairs_.size()) {
    text_->note("added up the weights of {}{}",
                plural(pairs_.size() - demands.size(), "repeated pair"),
                graph.is_directed() ? "" : " (a pair has no direction)");
  }
  return demands;
}

NodeId known_node(const Text& text, const Graph& graph, std::string_view name, std::size_t line) {
  if (const auto node = graph.end_names().find(name)) return NodeId(*node);
  text.fail(line, "{}",
            unknown_name(graph.rules().groups.empty() ? "node" : "node or group", name,
                         graph.end_names()));
}

std::size_t terminal_pair_count(const Graph& graph, std::size_t terminals) {
  return terminals * (terminals - 1) / (graph.is_directed() ? 1 : 2);
}

Demands terminal_pairs(const Text& text, const Graph& graph, std::vector<NodeId> terminals) {
  sort_unique(terminals);
  const std::size_t count = terminal_pair_count(graph, terminals.size());
  if (count > limits::demands) {
    text.fail(text.last_line(), "{} terminals make {} pairs, past the limit of {}; name fewer",
              terminals.size(), count, limits::demands);
  }
  return Demands::among(graph, terminals);
}

}  // namespace blindcut
