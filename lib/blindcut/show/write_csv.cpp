#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "blindcut/io/detail/csv.hpp"
#include "blindcut/show/detail/sheet.hpp"

namespace blindcut::show {
namespace {

/// Whether a spreadsheet would show something else for it, as for "007", "1-2", "2E5" or "SEP2".
bool passes_for_a_value(std::string_view text) {
  if (text.empty() || !is_digit(text.back())) return false;
  if (std::ranges::all_of(text, is_digit))
    return text.size() > 11 || (text.size() > 1 && text.front() == '0');
  if (is_one_of(text.substr(0, 3), {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep",
                                    "oct", "nov", "dec"}))
    return text.find_first_not_of("0123456789- ", 3) == std::string_view::npos;
  return is_digit(text.front()) &&
         text.find_first_not_of("0123456789-/.,:eE") == std::string_view::npos &&
         std::ranges::count(text, '.') < 3;
}

/// What must be known of a table's texts before the first is written.
struct TextSurvey {
  explicit TextSurvey(const Sheet& sheet) {
    for (const Column& column : sheet.columns) see(column.name);
    sheet.for_each_row([&](const Sheet::Row& row) {
      for (std::size_t at = 0; at < row.cells.size(); ++at) {
        const auto* text = std::get_if<std::string_view>(&row.cells[at]);
        if (text != nullptr && sheet.columns[at].type == Column::Type::text) see(*text);
      }
    });
  }

  void see(std::string_view text) {
    is_ascii = is_ascii && std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
    if (value_like.empty() && passes_for_a_value(text)) value_like = text;
    if (formula.empty() && is_formula(text)) formula = text;
  }

  bool is_ascii = true;
  std::string value_like;
  std::string formula;
};

void append_csv_cell(std::string& line, const Cell& cell, Column::Type type) {
  const auto* text = std::get_if<std::string_view>(&cell);
  if (text == nullptr || type != Column::Type::text) {
    line += cell_text(cell);
  } else {
    line += csv_cell(*text, passes_for_a_value(*text));
  }
}

}  // namespace

std::size_t write_csv(std::ostream& stream, const View& view, const TableOptions& options) {
  const Sheet table = sheet(view, options.table, OwnNumbers::as_written);
  const TextSurvey survey(table);
  if (options.on_note && !survey.value_like.empty()) {
    options.on_note(
        fmt::format("a spreadsheet may take {} for a number or a date; import such columns as text",
                    cite(survey.value_like)));
  }
  if (options.on_note && !survey.formula.empty()) {
    options.on_note(fmt::format(
        "put an apostrophe before text such as {}, which a spreadsheet would run as a formula",
        cite(survey.formula)));
  }
  // Excel reads UTF-8 only after a byte-order mark, which some other readers trip over.
  std::string line = survey.is_ascii ? "" : "\xef\xbb\xbf";
  const auto end_line = [&] {
    line.back() = '\n';
    stream << line;
    line.clear();
  };
  for (const Column& column : table.columns) line += csv_cell(column.name) + ',';
  end_line();
  std::size_t count = 0;
  table.for_each_row([&](const Sheet::Row& row) {
    for (std::size_t at = 0; at < row.cells.size(); ++at) {
      append_csv_cell(line, row.cells[at], table.columns[at].type);
      line += ',';
    }
    end_line();
    ++count;
  });
  return count;
}

}  // namespace blindcut::show
