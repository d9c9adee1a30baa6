#include "requests.hpp"

#include <iostream>
#include <optional>

#include "blindcut/io/read_graph.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

constexpr std::size_t longest_request = std::size_t{16} << 20U;

/// The next line, ended by LF or CR, and cut off just past the limit. It never reads ahead, so a
/// program on the other end of a pipe gets its answer at once.
std::optional<std::string> read_request_line() {
  std::string line;
  for (int c = std::cin.rdbuf()->sbumpc(); c != '\n' && c != '\r'; c = std::cin.rdbuf()->sbumpc()) {
    if (c == std::char_traits<char>::eof())
      return line.empty() ? std::nullopt : std::optional(line);
    if (line.size() <= longest_request) line += static_cast<char>(c);
  }
  return line;
}

std::vector<std::string> split_request(std::string_view line, std::string_view separators) {
  std::vector<std::string> fields;
  while (!(line = trimmed(line)).empty()) {
    std::string& field = fields.emplace_back();
    if (line.front() == '"') {
      for (bool more = true; more;) {
        const std::size_t close = line.find('"', 1);
        require(close != std::string_view::npos, "a quote is not closed");
        field += line.substr(1, close - 1);
        line.remove_prefix(close + 1);
        more = line.starts_with('"');
        if (more) field += '"';
      }
    } else {
      const std::string_view plain = line.substr(0, line.find_first_of(separators));
      field = trimmed(plain);
      line.remove_prefix(plain.size());
    }
    line = trimmed(line);
    if (line.starts_with(',')) line.remove_prefix(1);
  }
  return fields;
}

/// Names with blanks may go unquoted where the line then has just the right number of fields.
std::vector<std::string> request_fields(std::string_view line, std::size_t width,
                                        std::string_view shape) {
  require(line.size() <= longest_request, "the line is past the limit of {} MiB",
          longest_request >> 20U);
  for (const std::string_view separators : {" \t,", "\t,"}) {
    std::vector<std::string> fields = split_request(line, separators);
    if (fields.size() == width) return fields;
  }
  throw ArgumentError(fmt::format("{} is not a request; write {}", cite(line), shape));
}

/// A name as it stands in a stream: in double quotes if it could be mistaken, and on one line.
std::string stream_name(std::string_view name) {
  const bool plain = name.find_first_of(" \t,\"\n\r") == std::string_view::npos && !name.empty() &&
                     !name.starts_with('#') && !name.starts_with("error:") && name != "none" &&
                     name != "--" && name != "->";
  if (plain) return std::string(name);
  std::string quoted = "\"";
  for (const char c : name) {
    if (c == '"') quoted += '"';
    quoted += c == '\n' || c == '\r' ? ' ' : c;
  }
  return quoted + '"';
}

Summary edges_json(const Graph& graph, std::span<const EdgeId> edges) {
  Summary list = Summary::array();
  for (const EdgeId id : edges) {
    const Edge& edge = graph.edge(id);
    list.push_back({{"source", graph.name(edge.source)},
                    {"target", graph.name(edge.target)},
                    {"cost", edge.cost}});
    if (graph.is_directed() && !graph.is_one_way(id)) list.back()["two_way"] = true;
  }
  return list;
}

Summary nodes_json(const Graph& graph, std::span<const NodeId> nodes) {
  Summary list = Summary::array();
  for (const NodeId node : nodes)
    list.push_back({{"name", graph.name(node)}, {"cost", graph.node_cost(node)}});
  return list;
}

}  // namespace

Status answer_stream(const Arguments& arguments, std::size_t width, std::string_view shape,
                     const Answerer& answer) {
  Status status = Status::done;
  while (const auto bytes = read_request_line()) {
    const std::string text = mend_utf8(*bytes);
    const std::string_view line =
        trimmed(std::string_view(text).substr(text.starts_with("\ufeff") ? 3 : 0));
    if (line.empty() || line.starts_with('#')) continue;
    Answer reply;
    try {
      reply = answer(request_fields(line, width, shape));
    } catch (const ArgumentError& error) {
      reply = {fmt::format("error: {}", error.what()), {{"error", error.what()}}};
      status = Status::check_failed;
    }
    print_line(arguments.json ? json_line(reply.json) : reply.words);
  }
  return status;
}

std::string_view pair_shape(const Graph& graph) {
  return graph.rules().groups.empty() ? "two node names" : "two names of nodes or groups";
}

Answer cut_answer(const Graph& graph, const multicut::Cut& cut, bool json) {
  Answer answer{cut.edges.empty() && cut.nodes.empty() ? "none" : "", {}};
  double cost = 0;
  for (const EdgeId id : cut.edges) {
    const Edge& edge = graph.edge(id);
    cost += edge.cost;
    answer.words += fmt::format(
        "{}{} {} {}", answer.words.empty() ? "" : ", ", stream_name(graph.name(edge.source)),
        graph.is_one_way(id) ? "->" : "--", stream_name(graph.name(edge.target)));
  }
  for (const NodeId node : cut.nodes) {
    cost += graph.node_cost(node);
    answer.words += (answer.words.empty() ? "" : ", ") + stream_name(graph.name(node));
  }
  if (json) answer.json["edges"] = edges_json(graph, cut.edges);
  if (json && !graph.is_plain()) answer.json["nodes"] = nodes_json(graph, cut.nodes);
  answer.json["cost"] = cost;
  return answer;
}

Answer choices_answer(const Names& names, std::span<const Index> chosen, double cost) {
  Answer answer{chosen.empty() ? "none" : "", {{"chosen", Summary::array()}, {"cost", cost}}};
  for (const Index choice : chosen) {
    answer.words += (answer.words.empty() ? "" : ", ") + stream_name(names[choice]);
    answer.json["chosen"].push_back(names[choice]);
  }
  return answer;
}

}  // namespace blindcut::app
