#include "blindcut/io/detail/end_columns.hpp"

#include <string>
#include <utility>
#include <vector>

namespace blindcut {
namespace {

using HeadingPair = std::pair<std::string, std::string>;

/// Best first. "from,to" beside "from_node,to_node" is a real conflict, but "src_port" is not.
std::vector<HeadingPair> end_headings() {
  const std::vector<HeadingPair> words{{"source", "target"},
                                       {"from", "to"},
                                       {"origin", "destination"},
                                       {"source", "destination"},
                                       {"src", "dst"},
                                       {"src", "dest"},
                                       {"src", "tgt"},
                                       {"orig", "dest"},
                                       {"start", "end"},
                                       {"tail", "head"},
                                       {"init", "term"},
                                       {"source", "sink"},
                                       {"parent", "child"}};
  std::vector<HeadingPair> pairs;
  for (const auto& [a, b] : words) {
    for (const char* noun : {"", "node", "nodeid", "id", "name", "vertex", "bus", "site", "zone"}) {
      pairs.emplace_back(a + noun, b + noun);
    }
    pairs.emplace_back("node" + a, "node" + b);
  }
  for (const std::string noun : {"node", "vertex", "id", "bus", "site", "city", "end", "router"}) {
    pairs.emplace_back(noun + "1", noun + "2");
    pairs.emplace_back(noun + "a", noun + "b");
    pairs.emplace_back("a" + noun, "b" + noun);
  }
  return pairs;
}

}  // namespace

Vocabulary with_end_headings(Vocabulary others, const ReadOptions& options) {
  for (const auto& [a, b] : end_headings()) others.insert(others.end(), {a, b});
  for (const std::string& name : {options.ends[0], options.ends[1], options.cost, options.weight}) {
    if (!name.empty() && !is_digit(name.front())) others.push_back(heading_key(name));
  }
  return others;
}

std::optional<EndColumns> find_end_columns(const Table& table) {
  if (!table.has_header()) return std::nullopt;
  std::optional<EndColumns> found;
  Vocabulary sources;
  Vocabulary targets;
  for (const auto& [a, b] : end_headings()) {
    sources.push_back(a);
    targets.push_back(b);
    const auto source = table.find({a});
    const auto target = source ? table.find({b}) : std::nullopt;
    if (!source || !target) continue;
    if (found) {
      table.text().fail(table.first_line(),
                        "the ends could be the columns {},{} or {},{}; choose with --ends",
                        table.heading((*found)[0]), table.heading((*found)[1]),
                        table.heading(*source), table.heading(*target));
    }
    found = {*source, *target};
  }
  if (found) return found;
  for (const auto& [a, b] :
       {std::pair(sources, targets), {{"u"}, {"v"}}, {{"a"}, {"b"}}, {{"s"}, {"t"}}}) {
    const auto source = table.find(a);
    const auto target = table.find(b);
    if (source && target) return EndColumns{*source, *target};
  }
  return std::nullopt;
}

}  // namespace blindcut
