#pragma once

#include <functional>
#include <ostream>
#include <string_view>

#include "blindcut/io/detail/text/text.hpp"
#include "blindcut/io/read_siblings.hpp"

// The siblings' formats, between which read_siblings.cpp chooses.

namespace blindcut {

/// Whether the file starts with two counts, and no more, on a line.
bool is_or_library(const Text& text);

/// `format` is "scp", "rail" or empty.
Named<setcover::SetSystem> read_or_library_sets(const Text& text, std::string_view format);
Named<setcover::SetSystem> read_set_table(const Text& text);

bool is_ufllib(const Text& text);
Named<facility::Facilities> read_ufllib(const Text& text);
Named<facility::Facilities> read_or_library_facilities(const Text& text);
Named<facility::Facilities> read_facility_table(const Text& text);

/// OR-Library's row format. `sets_with(element)` numbers the sets from 0.
void write_or_library_sets(std::ostream& stream, std::span<const double> costs,
                           std::size_t element_count,
                           const std::function<std::vector<Index>(Index)>& sets_with);

}  // namespace blindcut
