#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/text/text.hpp"
#include "blindcut/io/link_table.hpp"

namespace blindcut {

/// Fills a `LinkTable` with what a reader finds, and decides which column names the links.
class LinkKeeper {
 public:
  LinkKeeper(const Text& text, LinkTable& table) : text_(&text), table_(&table) { table = {}; }

  /// Links come in rising order. A link's second value under one heading starts another column.
  void add(std::size_t link, std::string_view column, std::string_view value);

  /// `lines` is by link, as is `two_way` if the graph is directed.
  void finish(const GraphFile& file, std::span<const Edge> links, std::span<const Index> lines,
              const std::vector<bool>& two_way);

 private:
  [[nodiscard]] std::optional<std::size_t> naming_column() const;
  void name_rows(std::span<const Index> lines);

  const Text* text_;
  LinkTable* table_;
  Names headings_;
};

}  // namespace blindcut
