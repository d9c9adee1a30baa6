#pragma once

#include "../arguments.hpp"
#include "../console.hpp"

// One source file for each command. A sibling's command is for `arguments.problem`.

namespace blindcut::app {

Status run_plan(const Arguments& arguments, Console& console);
Status run_sibling_info(const Arguments& arguments, Console& console);
Status run_sibling_plan(const Arguments& arguments, Console& console);
Status run_lookup(const Arguments& arguments, Console& console);
Status run_solve(const Arguments& arguments, Console& console);
Status run_sibling_solve(const Arguments& arguments, Console& console);
Status run_online(const Arguments& arguments, Console& console);
Status run_sibling_online(const Arguments& arguments, Console& console);
Status run_evaluate(const Arguments& given, Console& console);
Status run_sibling_evaluate(const Arguments& arguments, Console& console);
Status run_compare(const Arguments& arguments, Console& console);
Status run_show(const Arguments& arguments, Console& console);
Status run_tree(const Arguments& arguments, Console& console);
Status run_info(const Arguments& arguments, Console& console);
Status run_generate(const Arguments& arguments, Console& console);

}  // namespace blindcut::app
