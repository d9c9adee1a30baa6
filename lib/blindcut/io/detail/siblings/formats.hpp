#pragma once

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

}  // namespace blindcut
