#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "blindcut/io/detail/end_headings.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// A node and then its neighbours on each line: `a b c` as networkx writes it, `a,b,c`, or
// `a: b, c`.

namespace blindcut {
namespace {

constexpr std::size_t sampled_lists = 200;

/// The colon that ends a line's node, unlike those within an address or a time.
std::size_t closing_colon(std::string_view line) {
  const std::size_t colon =
      line.ends_with(':') && !has(line, ": ") ? line.size() - 1 : line.find(": ");
  const bool closes = colon != std::string_view::npos && colon > 0 && line[colon - 1] != ':' &&
                      line.substr(0, colon).find_first_of("{,;\t\"") == std::string_view::npos;
  return closes ? colon : std::string_view::npos;
}

bool has_colon_lists(const Text& text) {
  std::size_t seen = 0;
  for (Lines lines(text, "#%"); seen < sampled_lists && lines.next(); ++seen) {
    if (closing_colon(lines.rest()) == std::string_view::npos) return false;
  }
  return seen > 1;
}

/// Calls `visit` with the names on each line, and the line's number.
template <class Visit>
void for_each_list(const Text& text, Visit visit) {
  std::vector<std::string_view> names;
  if (!has_colon_lists(text)) {
    // A lone node splits at no separator, and lines of many lengths make blanks look uneven.
    char separator = detect_separator(text);
    if (separator == ',' && !has(text.content(), ",")) separator = Rows::blanks;
    for (Rows rows(text, separator); rows.next();) {
      if (rows.is_comment()) continue;
      names.clear();
      for (std::size_t cell = 0; cell < rows.size(); ++cell) {
        if (cell == 0 || (!rows[cell].empty() && rows[cell] != "->")) names.push_back(rows[cell]);
      }
      visit(names, rows.line());
    }
    return;
  }
  const char separator = has(text.content(), ",") ? ',' : ' ';
  for (Lines lines(text, "#%"); lines.next();) {
    const std::size_t colon = closing_colon(lines.rest());
    if (colon == std::string_view::npos)
      lines.fail("the node has no colon after it; write 'a: b c'");
    names = {trimmed(lines.rest().substr(0, colon))};
    std::string_view rest = trimmed(lines.rest().substr(colon + 1));
    if (rest.starts_with('[') && rest.ends_with(']')) rest = rest.substr(1, rest.size() - 2);
    while (!rest.empty()) {
      const std::string_view name = rest.substr(0, rest.find(separator));
      if (!trimmed(name).empty()) names.push_back(trimmed(name));
      rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    }
    visit(names, lines.number());
  }
}

/// The share of the names from this place in a line on that have a line of their own.
double share_with_lines(const Text& text, std::size_t place) {
  Names heads;
  for_each_list(text, [&](const auto& names, std::size_t) { heads.add(names[0]); });
  double all = 0;
  double listed = 0;
  for_each_list(text, [&](const auto& names, std::size_t) {
    for (std::size_t at = place; at < names.size(); ++at) {
      ++all;
      if (heads.find(names[at])) ++listed;
    }
  });
  return listed / std::max(all, 1.0);
}

/// Whether each of these rows that another names, names that one too.
bool are_mutual(const std::vector<Table::Row>& rows, const Names& heads) {
  return std::ranges::all_of(rows, [&](const Table::Row& row) {
    return std::all_of(row.cells.begin() + 1, row.cells.end(), [&](const std::string& name) {
      const auto other = heads.find(name);
      return other && std::ranges::count(rows[*other].cells, row.cells[0]) > 0;
    });
  });
}

/// networkx starts with three comments, of which the second is the time.
bool has_networkx_opening(const Text& text) {
  Lines lines(text);
  return lines.next() && lines.rest().starts_with('#') && lines.next() &&
         lines.rest().starts_with("# GMT ");
}

}  // namespace

/// No node starts two lines, and the cells past the second are nodes that start lines too. With
/// numbers, three cells are a link and its cost unless the lines have three or more lengths.
bool is_adjacency_list(const Text& text) {
  if (is_one_of(text.extension(), {"adjlist", "adj"}) || has_networkx_opening(text)) return true;
  if (has_colon_lists(text)) return share_with_lines(text, 1) > 0;
  const std::vector<Table::Row> rows = first_rows(text, detect_separator(text), sampled_lists);
  if (rows.size() < 3) return false;
  const bool numeric = looks_numeric(rows[0][0]);
  Names heads;
  std::set<std::size_t> lengths;
  for (const Table::Row& row : rows) {
    const std::size_t before = heads.size();
    const std::set<std::string_view> different(row.cells.begin(), row.cells.end());
    if (heads.add(row[0]) < before || different.size() < row.cells.size()) return false;
    for (const std::string& cell : row.cells) {
      if (numeric ? !parse_whole(cell) : looks_numeric(cell)) return false;
    }
    lengths.insert(row.cells.size());
  }
  const std::size_t longest = *lengths.rbegin();
  if (longest < 3) return false;
  if (numeric && longest == 3 && lengths.size() < 3)
    return lengths.size() == 2 && are_mutual(rows, heads);
  const auto headed = headed_ends(rows[0].cells);
  if (!headed.empty() && rows[0][headed[0].columns[0]].size() > 1 &&
      headed[0].sign == EndSign::usual && !heads.find(rows[0][1]))
    return false;
  if (lengths.size() == 1) return share_with_lines(text, 1) == 1;
  return share_with_lines(text, 2) >= (numeric ? 0.8 : 0.5) && share_with_lines(text, 1) >= 0.5;
}

void read_adjacency_list(const Text& text, GraphBuilder& graph) {
  const bool twice = text.options().mirrored == Mirrored::twice;
  const bool directed = text.options().directed;
  std::unordered_set<std::uint64_t> seen;
  std::size_t repeats = 0;
  for_each_list(text, [&](const std::vector<std::string_view>& names, std::size_t line) {
    const Index source = graph.node(names[0], line);
    for (std::size_t at = 1; at < names.size(); ++at) {
      const Index target = graph.node(names[at], line);
      const bool turned = !directed && source > target;
      const std::uint64_t key =
          (std::uint64_t{turned ? target : source} << 32U) | (turned ? source : target);
      if (twice || seen.insert(key).second) {
        graph.link(source, target, line);
      } else {
        ++repeats;
      }
    }
  });
  if (text.options().format.empty() && text.extension() != "adjlist") {
    text.note("read as an adjacency list: each line is a node and its neighbours");
  }
  if (repeats > 0) {
    text.note("ignored {} of a link; --mirrored twice adds them",
              plural(repeats, "further mention"));
  }
}

}  // namespace blindcut
