#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "blindcut/io/detail/text/table.hpp"

namespace blindcut {

using EndColumns = std::array<std::size_t, 2>;

/// The usual headings for the two ends of an edge or pair, those given by `--ends`, and `others`.
Vocabulary with_end_headings(Vocabulary others, const ReadOptions& options);

/// The two columns whose headings say that they are ends. Refuses a table that has two such pairs.
std::optional<EndColumns> find_end_columns(const Table& table);

}  // namespace blindcut
