#pragma once

#include <string>

#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Undoes gzip, xz or bzip2, known by their first bytes; returns other bytes as they are.
std::string unpack(std::string bytes, const Text& file);

}  // namespace blindcut
