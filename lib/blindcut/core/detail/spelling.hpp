#pragma once

#include <string>
#include <string_view>

#include "blindcut/core/names.hpp"

namespace blindcut {

/// Users' text as it stands in a message: in single quotes, cut short if long, and without control
/// characters.
std::string cite(std::string_view text);

/// "unknown node 'Berln'; did you mean 'Berlin'?", with the name nearest in spelling.
std::string unknown_name(std::string_view kind, std::string_view name, const Names& known);

}  // namespace blindcut
