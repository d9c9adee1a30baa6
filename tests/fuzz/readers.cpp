// A libFuzzer target over every reader. The first byte chooses one, and the rest is the file. Any
// outcome but a result or an `InputError` is a finding. A zip archive's checksums would stop nearly
// every mutation, so after a second byte \x01 come a workbook's parts, which are packed here.

#include <algorithm>
#include <boost/crc.hpp>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/parse.hpp"

namespace {

using namespace blindcut;

std::string little_endian(std::size_t value, std::size_t length) {
  std::string bytes;
  for (; bytes.size() < length; value >>= 8U) bytes += static_cast<char>(value & 0xffU);
  return bytes;
}

/// An archive without compression, from names and contents that each end in a zero byte.
std::string zipped(std::string_view parts) {
  const auto take = [&] {
    std::string piece(parts.substr(0, parts.find('\0')));
    parts.remove_prefix(std::min(parts.size(), piece.size() + 1));
    return piece;
  };
  std::string members;
  std::string directory;
  std::size_t count = 0;
  for (; !parts.empty(); ++count) {
    const std::string name = take();
    const std::string content = take();
    boost::crc_32_type checksum;
    checksum.process_bytes(content.data(), content.size());
    const std::string size = little_endian(content.size(), 4);
    std::string facts = little_endian(20, 10);
    facts.append(little_endian(checksum.checksum(), 4)).append(size).append(size);
    facts.append(little_endian(name.size(), 4));
    directory.append("PK\1\2").append(little_endian(20, 2)).append(facts).append(10, '\0');
    directory.append(little_endian(members.size(), 4)).append(name);
    members.append("PK\3\4").append(facts).append(name).append(content);
  }
  return members + directory + "PK\5\6" + little_endian(0, 4) + little_endian(count, 2) +
         little_endian(count, 2) + little_endian(directory.size(), 4) +
         little_endian(members.size(), 6);
}

ReadOptions options_of(std::uint8_t reader) {
  ReadOptions options{.cost = reader == 'c' ? "w" : "", .on_note = [](std::string_view) {}};
  if (reader == 'v' || reader == 'V' || reader == 'n' || reader == 'N') {
    options.directed = true;
    options.cut = Removable::both;
  }
  if (reader == 'V') options.group = "zone";
  if (reader == 'N') options.node_weight = "people";
  return options;
}

void read_as(std::uint8_t reader, const Text& text) {
  constexpr const char* edges = "a b\nb c\n1 2\n2 3\n3 4\nBonn Kiel\n";
  static const Graph graph = parse_graph(Text("graph", edges, {})).graph;
  static const Graph grouped = Graph::directed(graph.names(), graph.edges())
                                   .with({.groups = {{"A", {NodeId(0), NodeId(1)}}}});
  switch (reader) {
    case 'd':
      parse_demands(text, graph);
      break;
    case 't':
      parse_terminals(text, graph);
      break;
    case 'T':
      parse_terminals_file(text, grouped);
      break;
    case 'D':
      parse_demands(text, grouped);
      break;
    case 'n':
    case 'N':
      parse_graph(Text("graph", edges, text.options()), &text);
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
      parse_any_plan(text);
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
    const ReadOptions options = options_of(data[0]);
    const std::string bytes(data + 1, data + size);
    read_as(data[0],
            Text(name, bytes.starts_with('\1') ? zipped(bytes.substr(1)) : bytes, options));
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
