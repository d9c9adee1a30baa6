#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "../inputs.hpp"
#include "../phrases.hpp"
#include "../text.hpp"
#include "blindcut/io/output_file.hpp"
#include "blindcut/show/maps.hpp"
#include "blindcut/show/page.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

void note_limits(const show::Cuts& cuts, const Arguments& arguments, Console& console) {
  if (arguments.input.empty()) {
    console.note(fmt::format(
        "give the graph after the result, to add {}the links' ids and other columns, and to keep "
        "parallel links apart",
        cuts.whole ? "" : "the other nodes, their parts, "));
  }
  const auto* plan = std::get_if<multicut::Plan>(&cuts.result);
  if (plan != nullptr && plan->findings().all_pairs_cost)
    console.note("the plan lists a sample of all pairs, and the links and chances are for those");
}

void note_limits(const show::Choices& choices, const Arguments& arguments, Console& console) {
  if (!choices.assigned.empty() || std::holds_alternative<ChoicePlan>(choices.result)) return;
  if (choices.problem != "discs") {
    console.note("give the instance after the solution, to add the costs and the assignments");
  } else if (arguments.input.empty()) {
    console.note("give the stations after the solution, to add their costs and places");
  } else {
    console.note("give the points with --demands FILE, to add the assignments");
  }
}

std::string file_name_of(const std::filesystem::path& path) {
  return path == "-" ? "" : mend_utf8(path.filename().string());
}

/// What was written, and which other tables there are. `table` is empty for all of them.
std::string table_words(const show::View& view, const std::string& table, const std::string& size,
                        const std::string& output) {
  std::vector<std::string_view> others = show::table_names(view);
  std::erase(others, table);
  if (table.empty()) return fmt::format("Wrote {} to {}", size, output);
  return fmt::format(
      "Wrote the table '{}', {}, to {}{}", table, size, output,
      others.empty() ? "" : fmt::format("\nThere is also --table {}", fmt::join(others, " or ")));
}

}  // namespace

Status run_show(const Arguments& arguments, Console& console) {
  const std::string form = output_form(arguments, {"csv", "geojson", "graphml", "html"});
  const bool is_table = form == "csv" || form == "geojson";
  require(is_table || arguments.table.empty(),
          "--table picks the rows of a .csv or .geojson file, and .{} holds the whole result; "
          "leave it out",
          form);
  const ReadOptions reading = console.reading();
  const show::View view =
      show::view(load_any_result(arguments.plan), arguments.input, reading, arguments.demands);
  std::visit([&](const auto& shown) { note_limits(shown, arguments, console); }, view);

  std::string table = arguments.table;
  if (table.empty() && (form == "csv" || (is_table && std::holds_alternative<show::Cuts>(view))))
    table = show::table_names(view).front();
  std::size_t rows = 0;
  console.begin_writing();
  write_file(arguments.output, [&](std::ostream& stream) {
    if (form == "csv") rows = show::write_csv(stream, view, {table, reading.on_note});
    if (form == "geojson") rows = show::write_geojson(stream, view, {table, reading.on_note});
    if (form == "graphml") show::write_graphml(stream, view);
    if (form == "html")
      show::write_page(stream, view, {file_name_of(arguments.plan), file_name_of(arguments.input)});
  });

  const std::string output = output_name(arguments);
  console.summarize(
      {{"format", form},
       {"table", table.empty() ? Summary() : Summary(table)},
       {"rows", is_table ? Summary(rows) : Summary()},
       {"tables", show::table_names(view)}},
      is_table ? table_words(view, table, plural(rows, form == "csv" ? "row" : "feature"), output)
               : fmt::format("Wrote the {} to {}", form == "html" ? "page" : "graph", output));
  return Status::done;
}

}  // namespace blindcut::app
