#pragma once

#include <string>
#include <vector>

#include "../console.hpp"
#include "blindcut/study/compare.hpp"

// A comparison, and the forms in which it is shown.

namespace blindcut::app {

struct Compared {
  std::string name;
  std::string description;
  std::vector<Round> rounds;
  std::vector<Round> on_tree;  ///< Of a graph that is no forest: on its maximum spanning tree.
  Summary picture;
  bool stopped = false;
  std::vector<std::string> left_out{};  ///< Why some rows are missing.
};

struct Report {
  std::string problem;
  std::vector<Compared> instances;
  bool limited = false;  ///< A time limit or Ctrl-C may have cut methods short.
  bool stopped = false;  ///< It has.
};

/// What the comparison shows, in a sentence or two.
std::string finding(const Compared& instance);

std::string comparison_table(const Report& comparison);
std::string comparison_csv(const Report& comparison);
Summary comparison_json(const Report& comparison);

/// One self-contained HTML page.
std::string comparison_page(const Report& comparison);

}  // namespace blindcut::app
