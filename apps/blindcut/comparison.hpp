#pragma once

#include <string>
#include <vector>

#include "blindcut/show/report.hpp"
#include "console.hpp"

// A comparison, as text, CSV and JSON.

namespace blindcut::app {

struct Report {
  std::string problem;
  std::vector<show::Compared> instances;
  bool limited = false;  ///< A time limit or Ctrl-C may have cut methods short.
  bool stopped = false;  ///< It has.
};

std::string comparison_table(const Report& comparison);
std::string comparison_csv(const Report& comparison);
Summary comparison_json(const Report& comparison);

}  // namespace blindcut::app
