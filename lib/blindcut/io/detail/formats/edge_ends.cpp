#include "blindcut/io/detail/formats/edge_ends.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/column_evidence.hpp"
#include "blindcut/io/detail/formats/attribute_dictionary.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"

namespace blindcut {
namespace {

std::optional<std::size_t> usual_cost_column(const Table& table) {
  return table.find({"cost", "weight", "capacity"});
}

struct Overlap {
  EndColumns columns;
  std::size_t names;
};

/// The pairs of columns that share names, those that share most first. They are both `numeric`, or
/// both not.
std::vector<Overlap> overlaps(const Table& table, bool numeric) {
  constexpr std::size_t most_columns = 40;
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < std::min(table.width(), most_columns); ++column) {
    if (table.is_numeric(column) != numeric || table.is_index(column)) continue;
    if (holds_times(table, column) || holds_ports(table, column) || holds_fractions(table, column))
      continue;
    if (numeric && heads_no_nodes(table.heading(column))) continue;
    // Two columns of yes and no overlap too.
    const std::size_t different = sampled_names(table, column).size();
    if (different > 2 || table.sample().size() <= 4) columns.push_back(column);
  }
  std::vector<Overlap> found;
  for (const std::size_t source : columns) {
    for (const std::size_t target : columns) {
      const std::size_t names = source < target ? shared_names(table, {source, target}) : 0;
      if (names > 0) found.push_back({{source, target}, names});
    }
  }
  std::ranges::stable_sort(found, std::ranges::greater(), &Overlap::names);
  return found;
}

bool reads_with(const Text& text, ReadOptions options, void (*read)(const Text&, GraphBuilder&)) {
  options.on_note = {};
  // The node table, which a trial lacks, may be what has these.
  options.node_cost.clear();
  options.group.clear();
  try {
    const Text trial("", std::string(text.content()), std::move(options));
    GraphBuilder builder(trial);
    read(trial, builder);
    return builder.finish("").graph.edge_count() > 0;
  } catch (const InputError&) {
    return false;
  }
}

/// Options that take these columns as the ends, if the file can be read so.
std::optional<std::string> tried_advice(const Table& table, EndColumns ends) {
  ReadOptions options = table.text().options();
  const std::string spelled = spelled_ends(table, ends);
  options.ends = {spelled.substr(0, spelled.find(',')), spelled.substr(spelled.find(',') + 1)};
  std::vector<std::string> costs{options.cost};
  if (options.cost.empty()) {
    for (std::size_t column = ends[1] + 1; column < table.width() && !table.has_header();
         ++column) {
      if (!holds_amounts(table, column) || holds_times(table, column)) continue;
      costs = {std::to_string(column + 1)};
      break;
    }
    if (!table.has_header() && costs[0].empty()) costs.clear();
    costs.emplace_back("unit");
  }
  for (const std::string& cost : costs) {
    options.cost = cost;
    if (!reads_with(table.text(), options, read_edge_table)) continue;
    return "--ends " + spelled + (cost == table.text().options().cost ? "" : " --cost " + cost);
  }
  return std::nullopt;
}

/// Rows of several lengths that start with different names and go on with more of their kind.
bool may_list_neighbours(const Table& table) {
  const auto rows = table.sample();
  if (table.has_header() || has_dictionaries(table) || sampled_names(table, 0).size() < rows.size())
    return false;
  const bool ragged = std::ranges::any_of(
      rows, [&](const Table::Row& row) { return row.cells.size() < table.width(); });
  return ragged && table.is_numeric(0) == table.is_numeric(table.width() - 1) &&
         (table.width() > 3 || !table.is_numeric(0));
}

/// Whether two or more words of the top row come again at the starts of rows, beside numbers.
bool has_matrix_borders(const Table& table) {
  const auto rows = table.sample().subspan(table.has_header() || table.sample().empty() ? 0 : 1);
  if (rows.empty()) return false;
  const Table::Row& top = table.has_header() ? table.header() : table.sample()[0];
  if (std::ranges::any_of(top.cells, looks_numeric)) return false;
  const auto labelled = std::ranges::count_if(rows, [&](const Table::Row& row) {
    const bool has_numbers = std::ranges::count_if(row.cells, looks_numeric) > 1;
    return has_numbers &&
           std::ranges::any_of(std::span(row.cells).first(2), [&](const std::string& cell) {
             return !cell.empty() && std::ranges::count(top.cells, cell) > 0;
           });
  });
  return labelled > 1 && 2 * labelled > std::ssize(rows);
}

[[noreturn]] void refuse_unknown_ends(const Table& table) {
  const Text& text = table.text();
  if (has_matrix_borders(table)) {
    text.fail(table.first_line(),
              "this looks like an adjacency matrix, but its rows and columns differ; give it "
              "the same names along the top and down the first column, and nothing else");
  }
  std::vector<Overlap> likely = overlaps(table, false);
  if (likely.empty()) likely = overlaps(table, true);
  std::optional<std::string> advice;
  if (!likely.empty()) advice = tried_advice(table, likely[0].columns);
  std::string cure =
      advice ? "name them, as in " + *advice : "if it is an edge list, name the two with --ends";
  if (table.sample().size() == table.width() &&
      reads_with(text, text.options(), read_adjacency_matrix)) {
    cure += ", or give --format matrix if it is an adjacency matrix";
  }
  if (!likely.empty() && may_list_neighbours(table) &&
      reads_with(text, text.options(), read_adjacency_list)) {
    cure += ", or give --format adjlist if each line is a node and its neighbours";
  }
  text.fail(table.first_line(), "{}cannot tell which of the columns {} are an edge's two ends; {}",
            likely.empty() ? "this is perhaps not an edge list: " : "", table.headings(), cure);
}

EndColumns noted(const Table& table, EndColumns ends) {
  table.text().note("took the columns {} and {} as an edge's ends; --ends selects others",
                    cite(table.heading(ends[0])), cite(table.heading(ends[1])));
  return ends;
}

std::optional<EndColumns> ends_by_headings(const Table& table) {
  std::vector<HeadedEnds> found = headed_ends(table.header().cells);
  std::erase_if(found, [&](const HeadedEnds& ends) {
    const auto [source, target] = ends.columns;
    if (ends.sign == EndSign::unknown) {
      return holds_fractions(table, source) || holds_ports(table, source) ||
             holds_times(table, source) ||
             (table.is_numeric(source) && shared_names(table, ends.columns) == 0);
    }
    return false;
  });
  // Times are the ends only of a table that has nothing else.
  const auto are_times = [&](const HeadedEnds& ends) {
    return ends.sign != EndSign::trade && holds_times(table, ends.columns[0]) &&
           holds_times(table, ends.columns[1]) &&
           (!table.is_numeric(ends.columns[0]) || is_port_or_time(table.heading(ends.columns[0])));
  };
  if (std::ranges::any_of(found, are_times) &&
      (!std::ranges::all_of(found, are_times) || !overlaps(table, false).empty())) {
    std::erase_if(found, are_times);
  }
  if (found.empty()) return std::nullopt;

  const auto [ends, sign] = found[0];
  // Refuses a heading that stands twice.
  for (const std::size_t column : ends)
    static_cast<void>(table.find({heading_key(table.heading(column))}));
  if (found.size() > 1 && found[1].sign == EndSign::usual) {
    const auto advice = tried_advice(table, ends);
    table.text().fail(table.first_line(),
                      "the ends could be the columns {} or {}; choose with --ends{}",
                      spelled_ends(table, ends), spelled_ends(table, found[1].columns),
                      advice ? ", as in " + *advice : "");
  }
  const bool rivalled = found.size() > 1 && found[1].sign == EndSign::trade;
  if (rivalled || sign == EndSign::unknown || are_times(found[0])) return noted(table, ends);
  if (sign == EndSign::loose && table.width() > 3 && shared_names(table, ends) == 0) {
    // A start and an end that share nothing may be mileposts, beside two columns of real names.
    const std::vector<Overlap> others = overlaps(table, false);
    if (!others.empty() && table.is_numeric(ends[0])) return noted(table, others[0].columns);
  }
  return ends;
}

/// Two columns of words that share clearly more names than any other two. Numbers overlap by
/// chance, so they count only after a column that is headed as the links' own ids.
std::optional<EndColumns> ends_by_values(const Table& table, std::size_t start) {
  if (table.width() > start + 2 && holds_arrows(table, start + 1))
    return EndColumns{start, start + 2};
  const std::vector<Overlap> found = overlaps(table, false);
  if (!found.empty()) {
    const bool clear = found.size() == 1 || found[0].names >= 2 * found[1].names;
    return clear ? std::optional(found[0].columns) : std::nullopt;
  }
  const bool link_ids =
      is_one_of(heading_key(table.heading(start)),
                {"edge", "edgeid", "link", "linkid", "line", "lineid", "arc", "branch", "pipe"});
  if (link_ids && table.width() > start + 2 && shared_names(table, {start + 1, start + 2}) > 0) {
    return EndColumns{start + 1, start + 2};
  }
  // A star of triples shares no names, but has one relation in the middle.
  const bool triples = table.width() == start + 3 && table.text().options().cost.empty() &&
                       !has_dictionaries(table) && !table.is_numeric(start + 1) &&
                       !table.is_numeric(start + 2);
  if (triples && sampled_names(table, start + 1).size() == 1 &&
      sampled_names(table, start + 2).size() == table.sample().size() &&
      table.sample().size() > 2) {
    return EndColumns{start, start + 2};
  }
  return std::nullopt;
}

void refuse_node_list(const Table& table, std::size_t start) {
  const bool keyed = is_one_of(heading_key(table.heading(start)),
                               {"id", "node", "nodeid", "name", "city", "site"});
  const bool described =
      is_one_of(heading_key(table.heading(start + 1)),
                {"label", "x", "xcoord", "lat", "latitude", "lon", "lng", "longitude"});
  if (!keyed || !described || sampled_names(table, start).size() < table.sample().size()) return;
  table.text().fail(
      table.first_line(),
      "the table with the columns {} lists nodes, and is not an edge list; give the file of links",
      table.headings());
}

}  // namespace

EndColumns edge_end_columns(const Table& table, bool konect) {
  const Text& text = table.text();
  const auto& [first, second] = text.options().ends;
  if (!first.empty()) return {table.named(first, "--ends"), table.named(second, "--ends")};
  if (const auto found = ends_by_headings(table)) return *found;
  const std::size_t start = table.is_index(0) ? 1 : 0;
  if (table.width() < start + 2) {
    text.fail(table.first_line(),
              "this is no table of edges, nor any other format that we know; "
              "write two nodes on each line, or name the format with --format");
  }
  const EndColumns leading{start, start + 1};
  if (konect) return leading;

  const bool cost_follows =
      table.width() == start + 3 &&
      (!table.has_header() || table.is_numeric(start + 2) || has_dictionaries(table)) &&
      usual_cost_column(table).value_or(start + 2) == start + 2;
  const bool cost_named = !table.has_header() && !text.options().cost.empty();
  const bool narrow = table.width() == start + 2 || cost_follows || cost_named;
  if (table.width() > start + 2) {
    if (!cost_named && may_list_neighbours(table)) refuse_unknown_ends(table);
    const auto found = ends_by_values(table, start);
    const bool stands = narrow && !table.has_header() && shared_names(table, leading) > 0;
    // Without a header, which of the columns after the first two is the cost is still open.
    if (found && !stands && (found != leading || table.has_header())) return noted(table, *found);
  }
  refuse_node_list(table, start);
  if (!narrow) refuse_unknown_ends(table);
  if (has_no_headings(table)) return leading;
  if (usual_cost_column(table).value_or(start + 2) < start + 2) {
    text.fail(table.first_line(),
              "the columns {} do not hold both ends of an edge; add the "
              "missing one, or name them with --ends",
              table.headings());
  }
  return noted(table, leading);
}

}  // namespace blindcut
