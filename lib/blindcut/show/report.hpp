#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "blindcut/show/view.hpp"
#include "blindcut/study/compare.hpp"

namespace blindcut::show {

/// One instance of a report. The lists are those of its `Comparison`.
struct Compared {
  std::string name;  ///< The page shows it without its folders.
  std::string description{};
  std::vector<Round> rounds{};
  std::vector<Round> tree_rounds{};
  std::vector<std::string> left_out{};
  std::vector<View> plans{};  ///< One for each round, all on the same instance; or none.
};

/// What the best plan saves, in a sentence or two. Throws `ArgumentError` if there is no round.
std::string finding(const Compared& instance);

/// The methods side by side, and the best plans as `write_page` shows them, in one HTML file.
/// `limited` says that a time limit may have cut methods short. Throws `ArgumentError` unless there
/// is an instance, and each has rounds and plans that fit them.
void write_report(std::ostream& stream, const std::vector<Compared>& instances,
                  bool limited = false);

}  // namespace blindcut::show
