#pragma once

#include <string>
#include <string_view>

#include "console.hpp"

// What to run after a command, as words that can be pasted into a shell.

namespace blindcut::app {

/// Quoted if it needs to be.
std::string shell_word(std::string_view text);

/// Notes an output whose ending promises a table, page or map, although it gets JSON.
void note_json_output(const Arguments& arguments, Console& console, bool writes_csv);

/// `request` is one that the plan answers, as it is typed.
void suggest_after_plan(const Arguments& arguments, Console& console, std::string_view request);
void suggest_after_solve(const Arguments& arguments, Console& console);

/// `problem` is empty for multicut.
void suggest_after_generate(const Arguments& arguments, Console& console, std::string_view problem);

}  // namespace blindcut::app
