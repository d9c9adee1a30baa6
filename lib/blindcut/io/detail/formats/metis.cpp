#include <algorithm>
#include <tuple>
#include <vector>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// METIS: a header `nodes edges [flags [weights per node]]`, then line i lists the neighbours of
// node i, and may be empty. The three flags say whether there are node sizes, node weights, edge
// weights.

namespace blindcut {
namespace {

struct MetisHeader {
  std::size_t nodes = 0;
  std::size_t edges = 0;
  std::size_t node_fields = 0;
  bool edge_weights = false;
  std::size_t width = 0;
  bool node_sizes = false;
};

std::optional<MetisHeader> read_metis_header(Lines& lines) {
  std::vector<std::size_t> fields;
  for (lines.next(); !lines.at_end() && fields.size() < 5;) {
    const auto field = parse_whole(lines.word());
    if (!field) return std::nullopt;
    fields.push_back(*field);
  }
  if (fields.size() < 2 || fields.size() > 4 || fields[0] == 0) return std::nullopt;
  const std::size_t width = fields.size();
  fields.resize(4);
  const std::size_t flags = fields[2];
  if (flags > 111 || flags / 10 % 10 > 1 || flags % 10 > 1) return std::nullopt;
  const std::size_t node_weights = flags / 10 % 10 * std::max<std::size_t>(fields[3], 1);
  return MetisHeader{fields[0],       fields[1], (flags / 100) + node_weights,
                     flags % 10 == 1, width,     flags >= 100};
}

/// The numbers before the neighbours are the attributes `size`, `weight`, `weight2` and so on.
void read_metis_node(Lines& lines, const MetisHeader& header, Index node,
                     NodeAttributes& attributes) {
  for (std::size_t field = 0; field < header.node_fields; ++field) {
    const double value = lines.real_number("the node's weight");
    if (!attributes.are_wanted()) continue;
    const std::size_t number = header.node_sizes ? field : field + 1;
    std::string name = number == 0 ? "size" : "weight";
    if (number > 1) name += std::to_string(number);
    attributes.add(node, name, fmt::format("{}", value), lines.number());
  }
}

/// One side's mention of an edge.
struct Mention {
  Index low;
  Index high;
  double weight;
  bool by_high;
  Index line;

  [[nodiscard]] auto edge() const { return std::tuple(low, high, weight); }
};

void check_symmetric(const Text& text, std::vector<Mention> mentions) {
  std::ranges::sort(mentions, {}, &Mention::edge);
  for (auto first = mentions.begin(); first != mentions.end();) {
    const auto last = std::find_if(
        first, mentions.end(), [&](const Mention& other) { return other.edge() != first->edge(); });
    const auto by_high = std::count_if(first, last, [](const Mention& one) { return one.by_high; });
    if (2 * by_high != last - first) {
      const Index lister = 1 + (first->by_high ? first->high : first->low);
      const Index listed = 1 + (first->by_high ? first->low : first->high);
      text.fail(
          first->line,
          "node {0} lists {1} as a neighbour, but node {1} does not list {0}, or not at the same "
          "weight; METIS needs both. If this is an edge list, give --format edgelist",
          lister, listed);
    }
    first = last;
  }
}

}  // namespace

/// Nothing marks a METIS file. It is one if its lines fit its header, or if they are all whole
/// numbers and either the extension says so or they are too ragged for an edge list.
bool is_metis(const Text& text) {
  Lines lines(text, "%");
  const auto header = read_metis_header(lines);
  if (!header) return false;
  const bool hinted = is_one_of(text.extension(), {"graph", "metis", "mgraph", "chaco"});
  std::size_t rows = 0;
  std::size_t filled_rows = 0;
  std::size_t words = 0;
  std::size_t narrowest = SIZE_MAX;
  std::size_t widest = 0;
  while (lines.next_even_if_blank()) {
    std::size_t width = 0;
    for (; !lines.at_end(); ++width) {
      const std::string_view word = lines.word();
      const bool may_be_weight = header->edge_weights || header->node_fields > 0;
      if (parse_whole(word).value_or(0) == 0 && !(may_be_weight && parse_real(word))) {
        return hinted && widest > 3;
      }
    }
    ++rows;
    if (width == 0) continue;
    filled_rows = rows;
    words += width;
    narrowest = std::min(narrowest, width);
    widest = std::max(widest, width);
    if (!hinted && rows > header->nodes && widest <= 3) return false;
  }
  const std::size_t expected =
      (header->nodes * header->node_fields) + (header->edges * (header->edge_weights ? 4 : 2));
  const bool fits = filled_rows <= header->nodes && header->nodes <= rows + 1 && words == expected;
  if (narrowest == widest && widest <= 3 &&
      is_one_of(text.extension(), {"edges", "edgelist", "el", "tsv"}))
    return false;
  const bool ragged = narrowest < widest || (words > 0 && widest != header->width);
  return hinted || (fits && words > 0) || (ragged && (widest > 3 || narrowest == 1));
}

void read_metis(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "%");
  const auto header = read_metis_header(lines);
  if (!header)
    lines.fail("this is not a METIS header; write 'nodes edges', then flags such as 001 if any");
  const std::size_t header_line = lines.number();
  graph.number_nodes(header->nodes, header_line);
  text.check_limit(header_line, header->edges, limits::edges, "edges");
  graph.mark_undirected();
  std::vector<Mention> mentions;
  Index node = 0;
  for (; lines.next_even_if_blank(); node += node < header->nodes ? 1U : 0U) {
    if (node == header->nodes) {
      if (lines.at_end()) continue;
      lines.fail(
          "the METIS header promises {}, but there are more lines; correct it. If this is an "
          "edge list, give --format edgelist",
          plural(header->nodes, "node"));
    }
    read_metis_node(lines, *header, node, graph.node_attributes());
    while (!lines.at_end()) {
      const Index other = graph.numbered(lines.word(), lines.number());
      const std::string_view weight =
          header->edge_weights ? lines.word("the last neighbour's weight") : "";
      if (other >= node) {
        graph.link(node, other, lines.number());
        graph.weight(weight);
      }
      if (other == node) continue;
      mentions.push_back({std::min(node, other), std::max(node, other),
                          parse_real(weight).value_or(0), other < node,
                          static_cast<Index>(lines.number())});
    }
  }
  // Editors strip the empty lines of isolated nodes from the end of a file.
  if (mentions.size() < 2 * header->edges)
    text.check_count(header_line, header->nodes, node, "node line");
  const std::size_t edges = mentions.size() / 2;
  check_symmetric(text, std::move(mentions));
  if (graph.link_count() != header->edges)
    text.check_count(header_line, header->edges, edges, "edge");
}

}  // namespace blindcut
