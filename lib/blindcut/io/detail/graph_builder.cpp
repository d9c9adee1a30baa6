#include "blindcut/io/detail/graph_builder.hpp"

#include <algorithm>

#include "blindcut/core/detail/huge_pages.hpp"
#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/look_alikes.hpp"
#include "blindcut/io/detail/merge_links.hpp"

namespace blindcut {

GraphBuilder::GraphBuilder(const Text& text, LinkTable* links)
    : text_(&text), node_attributes_(text), costs_(text), pairs_(text, PairBuilder::Zeros::drop) {
  if (links != nullptr) keeper_.emplace(text, *links);
}

Index GraphBuilder::node(std::string_view id, std::size_t line) {
  if (id.empty()) text_->fail(line, "a node has no name; give it one");
  const Index node = ids_.add(id);
  node_line_ = line;
  text_->check_limit(line, ids_.size(), limits::nodes, "nodes");
  return node;
}

Index GraphBuilder::declare(std::string_view id, std::size_t line) {
  if (ids_.find(id)) text_->fail(line, "node {} is listed twice; give each its own id", cite(id));
  return node(id, line);
}

Index GraphBuilder::declared(std::string_view id, std::size_t line) const {
  if (const auto node = ids_.find(id)) return *node;
  text_->fail(line, "{} A link's nodes must be listed", unknown_name("node", id, ids_));
}

void GraphBuilder::number_nodes(std::size_t count, std::size_t line) {
  if (numbered_) text_->fail(line, "the number of nodes is given twice; keep one graph in a file");
  text_->check_limit(line, count, limits::nodes, "nodes");
  if (count > limits::unlisted_nodes + text_->content().size()) {
    text_->fail(line,
                "the header promises {} nodes, past the limit for a file this small; it may be cut "
                "short: get it again, or correct the header",
                count);
  }
  numbered_ = count;
}

Index GraphBuilder::numbered(std::string_view number, std::size_t line) const {
  if (!numbered_) text_->fail(line, "the number of nodes is not yet known; put the header first");
  const std::size_t value = parse_whole(number).value_or(0);
  if (value < 1 || value > *numbered_) {
    text_->fail(line,
                "{} is not a node, as the header makes them 1 to {}; correct one or the other",
                cite(number), *numbered_);
  }
  return static_cast<Index>(value - 1);
}

void GraphBuilder::label(Index node, std::string_view label) {
  if (!trimmed(label).empty()) labels_.emplace_back(node, trimmed(label));
}

void GraphBuilder::describe(Index node, std::string_view attribute, std::string_view value,
                            bool continues_list) {
  node_attributes_.add(node, attribute, value, node_line_, continues_list);
  if (same_word(attribute, "label")) label(node, value);
  if (same_word(attribute, "name") && !trimmed(value).empty())
    names_.emplace_back(node, trimmed(value));
  positions_.describe(node, attribute, value);
}

void GraphBuilder::link(Index source, Index target, std::size_t line) {
  last_was_loop_ = source == target;
  if (last_was_loop_) {
    ++loops_;
    return;
  }
  text_->check_limit(line, links_.size() + 1, limits::edges, "links");

  push_huge(links_, {NodeId(source), NodeId(target)});
  push_huge(lines_, static_cast<Index>(line));
}

void GraphBuilder::direct_link(bool one_way) {
  if (one_way) {
    has_directions_ = true;
  } else if (text_->options().directed && !last_was_loop_) {
    two_way_.resize(links_.size());
    two_way_.back() = true;
  }
}

void GraphBuilder::flow_terminal(Index node, bool is_source) {
  terminal(node);
  if (is_source) sources_.emplace_back(node);
}

void GraphBuilder::attribute(std::string_view name, std::string_view value) {
  if (!last_was_loop_) costs_.add(links_.size() - 1, lines_.back(), name, value);
  remark(name, value);
}

void GraphBuilder::remark(std::string_view name, std::string_view value) {
  if (keeper_ && !last_was_loop_) keeper_->add(links_.size() - 1, name, value);
}

void GraphBuilder::weight(std::string_view value) {
  if (!value.empty()) attribute("weight", value);
}

void GraphBuilder::weight_or_one(std::string_view value) {
  if (last_was_loop_ || (value.empty() && weighed_ == 0)) return;
  for (; weighed_ < links_.size(); ++weighed_) {
    const bool left_out = value.empty() || weighed_ + 1 < links_.size();
    costs_.add(weighed_, lines_[weighed_], "weight", left_out ? "1" : value);
    if (keeper_) keeper_->add(weighed_, "weight", left_out ? "1" : value);
    if (left_out) ++weights_left_out_;
  }
}

Names GraphBuilder::node_names() {
  const std::size_t count = numbered_.value_or(ids_.size());
  const auto by_id = [&] { return numbered_ ? Names::numbered(count) : std::move(ids_); };
  const NodeNames wanted = text_->options().names;
  auto& given = labels_.empty() ? names_ : labels_;
  if (wanted == NodeNames::id || (given.empty() && wanted == NodeNames::detect)) return by_id();

  std::ranges::stable_sort(given, {}, &std::pair<Index, std::string>::first);
  Names labels;
  std::string fault;
  for (std::size_t at = 0; at < given.size() && fault.empty(); ++at) {
    const auto& [node, label] = given[at];
    if (at + 1 < given.size() && given[at + 1].first == node) continue;  // the last one counts
    if (node != labels.size()) break;
    if (labels.add(label) != node) fault = fmt::format("two nodes have the label {}", cite(label));
  }
  if (fault.empty() && labels.size() < count) fault = "not every node has a label";
  if (fault.empty()) {
    if (wanted == NodeNames::detect)
      text_->note("nodes are called by their labels; --names id uses their ids");
    return labels;
  }
  if (wanted == NodeNames::label) text_->fail(1, "{}; mend that, or give --names id", fault);
  text_->note("nodes are called by their ids, because {}", fault);
  return by_id();
}

Graph GraphBuilder::merged_graph(Names names) {
  if (text_->options().directed) {
    two_way_.resize(links_.size(), undirected_);
    return merge_directed_links(*text_, std::move(names), links_, two_way_, directed_);
  }
  if (has_directions_ && !links_.empty())
    text_->note("its links have directions, which are ignored; --directed follows them");
  return merge_links(*text_, std::move(names), links_, directed_);
}

std::optional<Demands> GraphBuilder::given_demands(const Graph& graph) {
  if (!pairs_.empty()) return pairs_.finish(graph);
  sort_unique(terminals_);
  const std::size_t count = terminals_.size();
  if (count < 2) return std::nullopt;
  if (terminal_pair_count(graph, count) > limits::demands) {
    text_->note("passed over its {} terminals, whose pairs are past the limit of {}", count,
                limits::demands);
    return std::nullopt;
  }
  sort_unique(sources_);
  if (graph.is_directed() && !sources_.empty() && sources_.size() < count) {
    std::vector<Demand> pairs;
    for (const NodeId sink : terminals_) {
      if (std::ranges::binary_search(sources_, sink)) continue;
      for (const NodeId source : sources_) pairs.push_back({source, sink});
    }
    text_->note("its terminals give {} from source to sink", plural(pairs.size(), "pair"));
    return Demands(graph, pairs);
  }
  text_->note("its {} terminals give all their pairs", count);
  return terminal_pairs(*text_, graph, terminals_);
}

Demands GraphBuilder::finish_pairs(const Graph& graph) {
  pairs_.move_to(graph, ids_);
  return pairs_.finish(graph);
}

GraphFile GraphBuilder::finish(std::string_view format, const Text* node_table) {
  if (numbered_.value_or(ids_.size()) == 0) {
    text_->fail(text_->last_line(),
                "read as {}, the file has no nodes or edges; check the file, "
                "or name its format with --format",
                format);
  }
  EdgeCosts::Choice costs = costs_.finish(lines_);
  for (std::size_t link = 0; link < links_.size(); ++link) links_[link].cost = costs.costs[link];
  costs.costs = std::vector<double>();
  if (weights_left_out_ > 0 && costs.source == "weight")
    text_->note("took the format's weight of 1 for {} without one",
                plural(weights_left_out_, "link"));
  if (loops_ > 0) text_->note("dropped {}", plural(loops_, "self-loop"));

  Names names = node_names();
  if (!numbered_ || !labels_.empty()) note_look_alikes(*text_, names);

  GraphFile file;
  file.graph = merged_graph(std::move(names));
  positions_.fill(file);
  node_attributes_.finish(file, node_table);
  file.demands = given_demands(file.graph);
  file.format = format;
  file.cost_source = std::move(costs.source);
  file.other_costs = std::move(costs.others);
  if (keeper_) keeper_->finish(file, links_, lines_, two_way_);
  return file;
}

}  // namespace blindcut
