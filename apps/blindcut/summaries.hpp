#pragma once

#include <string>
#include <string_view>

#include "blindcut/core/error.hpp"
#include "blindcut/core/evaluation.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/universal/forecast.hpp"
#include "console.hpp"

// The summaries that are the same for every problem.

namespace blindcut::app {

/// `read` says what was read, and `items` what the solution consists of, as in "3 edges".
void summarize_solution(const Arguments& arguments, Console& console, std::string_view read,
                        std::string_view items, const Solution& solution, Summary extra = {},
                        bool can_prove = true);

/// `opening` and `extra` come before the usual words and keys.
void summarize_evaluation(Console& console, const Arrivals& arrivals, const Evaluation& evaluation,
                          std::string opening, Summary extra);

/// Runs a check. If it throws `CheckError`, `--json` still gets its one object.
template <class Check>
Status reporting_failure(const Arguments& arguments, Console& console, Check check) {
  try {
    check();
    return Status::done;
  } catch (const CheckError& error) {
    console.end_work();
    if (arguments.json) print_line(json_line({{"valid", false}, {"error", error.what()}}));
    throw;
  }
}

}  // namespace blindcut::app
