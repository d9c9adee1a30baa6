// A libFuzzer target over every reader. The first byte chooses one, and the rest is the file. Any
// outcome but a result or an `InputError` is a finding.

#include <cstddef>
#include <cstdint>
#include <string>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/result_file.hpp"
#include "blindcut/io/detail/siblings/disc_file.hpp"

namespace {

using namespace blindcut;

void read_any_plan(const Text& text) {
  const std::string problem = problem_of_plan(text);
  if (problem == "discs") {
    discs::parse_disc_plan(text);
  } else {
    parse_choice_plan(text, problem == "facility" ? problem : "setcover");
  }
}

void read_as(std::uint8_t reader, const Text& text) {
  static const Graph graph = parse_graph(Text("graph", "a b\nb c\n1 2\n2 3\n3 4\n", {})).graph;
  switch (reader) {
    case 'd':
      parse_demands(text, graph);
      break;
    case 't':
      parse_terminals(text, graph);
      break;
    case 'p':
      multicut::parse_plan(text);
      break;
    case 's':
      parse_weights(text, Names::numbered(4));
      break;
    case 'S':
      parse_sets(text);
      break;
    case 'f':
      parse_facilities(text);
      break;
    case 'x':
      parse_points(text, parse_stations(text).stations.surface());
      break;
    case 'P':
      read_any_plan(text);
      break;
    default:
      parse_graph(text);
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  try {
    const std::string name = data[0] == 'm' ? "f.graph" : "f";
    const ReadOptions options{.cost = data[0] == 'c' ? "w" : "",
                              .on_note = [](std::string_view) {}};
    read_as(data[0], Text(name, std::string(data + 1, data + size), options));
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
