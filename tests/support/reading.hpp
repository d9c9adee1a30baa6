#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/parse.hpp"

namespace blindcut::test {

/// "a-b:1 b>c:2", sorted, for edges or pairs.
template <class Item>
std::string spelled(const Graph& graph, std::span<const Item> items, double Item::* amount) {
  std::vector<std::string> words;
  for (const Item& item : items) {
    const std::string_view a = graph.name(item.source);
    const std::string_view b = graph.name(item.target);
    bool one_way = graph.is_directed();
    if constexpr (std::is_same_v<Item, Edge>)
      one_way = graph.is_one_way(EdgeId(Index(words.size())));
    words.push_back(one_way
                        ? fmt::format("{}>{}:{}", a, b, item.*amount)
                        : fmt::format("{}-{}:{}", std::min(a, b), std::max(a, b), item.*amount));
  }
  std::ranges::sort(words);
  return fmt::format("{}", fmt::join(words, " "));
}

/// What `read` makes of a file called "f", or the message with which it refuses it.
template <class Read>
std::string outcome(std::string content, const ReadOptions& options, Read read) {
  try {
    return read(Text("f", std::move(content), options));
  } catch (const InputError& error) {
    return error.what();
  }
}

inline std::string edges_in(std::string content, const ReadOptions& options = {}) {
  return outcome(std::move(content), options, [](const Text& text) {
    const Graph graph = parse_graph(text).graph;
    return spelled(graph, graph.edges(), &Edge::cost);
  });
}

inline std::string notes_on(std::string content, ReadOptions options = {}) {
  std::string notes;
  options.on_note = [&](std::string_view note) { notes.append(note) += '\n'; };
  edges_in(std::move(content), options);
  return notes;
}

inline std::string pairs_in(std::string content, const ReadOptions& options = {},
                            Demands (*parse)(const Text&, const Graph&) = parse_demands) {
  const Graph graph = parse_graph(Text("g", "a,b\nb,c\nc,New York\n1,2\n2,3\n", {})).graph;
  return outcome(std::move(content), options, [&](const Text& text) {
    return spelled(graph, parse(text, graph).pairs(), &Demand::weight);
  });
}

}  // namespace blindcut::test
