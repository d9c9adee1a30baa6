#pragma once

#include "../arguments.hpp"
#include "../console.hpp"

// One source file for each command.

namespace blindcut::app {

Status run_plan(const Arguments& arguments, Console& console);
Status run_lookup(const Arguments& arguments, Console& console);
Status run_solve(const Arguments& arguments, Console& console);
Status run_evaluate(const Arguments& arguments, Console& console);
Status run_info(const Arguments& arguments, Console& console);

}  // namespace blindcut::app
