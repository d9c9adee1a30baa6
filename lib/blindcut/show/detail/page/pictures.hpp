#pragma once

#include <span>

#include "blindcut/show/detail/page/script_json.hpp"
#include "blindcut/show/view.hpp"

// What the scripts need to show results: their instance once, and then each under `results`.

namespace blindcut::show {

ScriptJson network_picture(std::span<const Cuts* const> results);
ScriptJson choices_picture(std::span<const Choices* const> results);

}  // namespace blindcut::show
