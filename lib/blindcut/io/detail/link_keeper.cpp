#include "blindcut/io/detail/link_keeper.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace blindcut {
namespace {

bool has_no_repeats(const LinkTable::Column& column) {
  Names seen;
  return std::ranges::all_of(column.cells, [&](const std::string& cell) {
    const std::size_t count = seen.size();
    return cell.empty() || seen.add(cell) == count;
  });
}

/// How surely a heading stands over the links' names.
enum class NamingHeading : std::uint8_t { id, name, likely, other };

NamingHeading naming_heading(std::string_view heading) {
  const std::string key = heading_key(heading);
  if (is_one_of(key, {"link", "linkid", "edgeid", "id"})) return NamingHeading::id;
  if (is_one_of(key, {"linkname", "edgename", "name"})) return NamingHeading::name;
  const std::string lower = lowered(heading);
  const bool ends_in_id = heading.ends_with("ID") || heading.ends_with("Id") ||
                          lower.ends_with("_id") || lower.ends_with(" id");
  return ends_in_id || is_one_of(key, {"edge", "label", "key", "osmid", "fid"})
             ? NamingHeading::likely
             : NamingHeading::other;
}

}  // namespace

void LinkKeeper::add(std::size_t link, std::string_view column, std::string_view value) {
  Index at = headings_.add(column);
  for (int count = 2; at < table_->columns.size() && table_->columns[at].cells.size() > link;
       ++count)
    at = headings_.add(fmt::format("{}_{}", column, count));
  if (at == table_->columns.size()) table_->columns.push_back({std::string(headings_[at])});
  std::vector<std::string>& cells = table_->columns[at].cells;
  cells.resize(link + 1);
  cells.back() = trimmed(value);
}

// One that tells all links apart is best. Of the others, ids that count from 0 are networkx's keys,
// which start again for each pair of nodes.
std::optional<std::size_t> LinkKeeper::naming_column() const {
  const auto first = [&](NamingHeading kind, bool distinct) -> std::optional<std::size_t> {
    for (std::size_t at = 0; at < table_->columns.size(); ++at) {
      const LinkTable::Column& column = table_->columns[at];
      if (naming_heading(column.name) != kind ||
          std::ranges::all_of(column.cells, std::ranges::empty))
        continue;
      if (distinct ? has_no_repeats(column) : column.cells.front() != "0") return at;
    }
    return std::nullopt;
  };
  using enum NamingHeading;
  for (const auto& [kind, distinct] :
       {std::pair(id, true), {name, true}, {id, false}, {likely, true}, {name, false}}) {
    const auto found = first(kind, distinct);
    if (found && kind == likely)
      text_->note("links are called by {}", cite(table_->columns[*found].name));
    if (found) return found;
  }
  return std::nullopt;
}

void LinkKeeper::name_rows(std::span<const Index> lines) {
  LinkTable::Column by_line{"line"};
  for (const Index line : lines) by_line.cells.push_back(std::to_string(line));
  const auto found = naming_column();
  LinkTable::Column names;
  if (found) {
    names = std::move(table_->columns[*found]);
    names.cells.resize(lines.size());
    table_->columns.erase(table_->columns.begin() + static_cast<std::ptrdiff_t>(*found));
  }
  const bool is_ambiguous = !has_no_repeats(names) || std::ranges::count(names.cells, "") > 0;
  for (std::size_t link = 0; link < lines.size(); ++link) {
    const bool is_named = found && !names.cells[link].empty();
    table_->rows[link].name = is_named ? names.cells[link] : by_line.cells[link];
  }
  if (is_ambiguous) table_->columns.push_back(std::move(by_line));
}

void LinkKeeper::finish(const GraphFile& file, std::span<const Edge> links,
                        std::span<const Index> lines, const std::vector<bool>& two_way) {
  table_->rows.reserve(links.size());
  for (std::size_t link = 0; link < links.size(); ++link) {
    const auto [source, target, cost] = links[link];
    const bool one_way = file.graph.is_directed() && !two_way[link];
    table_->rows.push_back(
        {"", source, target, cost, file.graph.find_edge(source, target, one_way).value()});
  }
  if (file.cost_source != "unit") {
    std::erase_if(table_->columns,
                  [&](const LinkTable::Column& column) { return column.name == file.cost_source; });
  }
  name_rows(lines);
  for (LinkTable::Column& column : table_->columns) column.cells.resize(links.size());
}

}  // namespace blindcut
