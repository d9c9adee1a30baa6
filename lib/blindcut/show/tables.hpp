#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "blindcut/show/view.hpp"

// The tables of a result; docs/show.md has their rows and columns. All functions take time that is
// linear in the view and the table, and no memory for the rows. They throw `ArgumentError` for a
// table that the view does not have, and for a view whose lists do not belong together.

namespace blindcut::show {

/// Missing, or of its column's type. A text is valid only while its row is being visited.
using Cell = std::variant<std::monostate, std::string_view, bool, std::int64_t, double>;

struct Column {
  enum class Type { text, flag, whole, real };

  std::string name;
  Type type = Type::text;
};

/// It refers to its view.
struct Table {
  using Visitor = std::function<void(std::span<const Cell> row)>;

  std::vector<Column> columns;
  std::function<void(const Visitor&)> for_each_row;
};

/// The tables that this view has, the usual one first.
std::vector<std::string_view> table_names(const View& view);

/// The usual one if `name` is empty.
Table table(const View& view, std::string_view name = "");
Table table(View&& view, std::string_view name = "") = delete;

struct TableOptions {
  std::string table{};  ///< Empty for the usual one.

  /// Gets a line for each thing that a reader of the file should know.
  std::function<void(std::string_view)> on_note{};
};

/// For spreadsheets and programs alike. Returns the number of rows.
std::size_t write_csv(std::ostream& stream, const View& view, const TableOptions& options = {});

}  // namespace blindcut::show
