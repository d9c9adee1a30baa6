#include <cmath>
#include <map>
#include <string>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// The files of Transportation Networks for Research: `<KEY> value` lines, then directed links with
// fixed columns, or trips as `Origin 1` and `2 : 100.0;`. A `~` starts a comment.

namespace blindcut {
namespace {

struct TntpValue {
  std::string_view text;
  std::size_t line = 0;
};

/// Reads past the metadata, and returns it with keys in the form of `heading_key`.
std::map<std::string, TntpValue> read_tntp_metadata(Lines& lines) {
  std::map<std::string, TntpValue> metadata;
  while (lines.next()) {
    const std::size_t close = lines.rest().find('>');
    if (!lines.rest().starts_with('<') || close == std::string_view::npos) break;
    const std::string key = heading_key(lines.rest().substr(0, close));
    if (key == "endofmetadata") return metadata;
    metadata[key] = {trimmed(lines.rest().substr(close + 1)), lines.number()};
  }
  lines.fail("<END OF METADATA> is missing; put that line between the <...> lines and the data");
}

}  // namespace

bool is_tntp(const Text& text) {
  Lines lines(text, "~");
  if (!lines.next() || !lines.rest().starts_with('<')) return false;
  return has(lowered(text.content().substr(0, 4096)), "<number of ");
}

void read_tntp(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "~");
  auto metadata = read_tntp_metadata(lines);
  graph.costs().prefer("capacity");
  graph.mark_directed();
  const auto word = [&] {
    const std::string_view next = lines.word();
    return next.substr(0, next.find(';'));
  };
  while (lines.next()) {
    if (starts_with_word(lines.rest(), "origin")) {
      lines.fail(
          "these are TNTP trips, not a network; give the _net file here, and this one to "
          "--demands");
    }
    const Index source = graph.node(word(), lines.number());
    const Index target = graph.node(word(), lines.number());
    graph.link(source, target, lines.number());
    for (const std::string_view column :
         {"capacity", "length", "free_flow_time", "b", "power", "speed", "toll"}) {
      graph.attribute(column, word());
    }
  }
  const TntpValue links = metadata["numberoflinks"];
  if (const auto stated = parse_whole(links.text)) {
    text.check_count(links.line, *stated, graph.link_count(), "link");
  }
  if (const auto first = parse_whole(metadata["firstthrunode"].text); first && *first > 1) {
    text.note(
        "FIRST THRU NODE forbids paths through the nodes below {}; such paths count here, so a cut "
        "may be dearer than it need be",
        *first);
  }
}

Demands read_tntp_trips(const Text& text, const Graph& graph) {
  Lines lines(text, "~");
  auto metadata = read_tntp_metadata(lines);
  PairBuilder pairs(text, PairBuilder::Zeros::drop);
  TntpValue origin;
  while (lines.next()) {
    if (starts_with_word(lines.rest(), "origin")) {
      lines.word();
      origin = {lines.word("the origin's node"), lines.number()};
    }
    for (std::string_view rest = lines.rest(); !rest.empty();) {
      const std::string_view entry = rest.substr(0, rest.find(';'));
      rest = trimmed(rest.substr(std::min(entry.size() + 1, rest.size())));
      const std::size_t colon = entry.find(':');
      if (origin.line == 0 || colon == std::string_view::npos) {
        lines.fail("{} is not a trip; write 'Origin 1', then entries such as '2 : 100;'",
                   cite(entry));
      }
      const std::string_view target = trimmed(entry.substr(0, colon));
      const std::string_view trips = trimmed(entry.substr(colon + 1));
      // A zone without trips need not be on any link.
      const bool known = graph.end_names().find(origin.text) && graph.end_names().find(target);
      if (!known && parse_real(trips) == 0.0) continue;
      const NodeId source = known_node(text, graph, origin.text, origin.line);
      pairs.add(source, known_node(text, graph, target, lines.number()), trips, lines.number());
    }
  }
  Demands demands = pairs.finish(graph);
  // Published totals are rounded, and so are the entries.
  const TntpValue total = metadata["totalodflow"];
  const double stated = parse_real(total.text).value_or(pairs.total_weight());
  if (pairs.total_weight() < stated * 0.999) {
    text.fail(total.line,
              "the header promises {} trips, but the file has {:.10g}; it may be cut "
              "short: get it again, or correct the header",
              stated, pairs.total_weight());
  }
  if (pairs.total_weight() > stated * 1.001) {
    text.note("the header promises {} trips, but the file has {:.10g}", stated,
              pairs.total_weight());
  }
  return demands;
}

}  // namespace blindcut
