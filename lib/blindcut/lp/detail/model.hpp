#pragma once

#include <limits>
#include <span>
#include <vector>

#include "blindcut/core/detail/lists.hpp"

namespace blindcut::lp {

inline constexpr double unbounded = std::numeric_limits<double>::max();

struct Term {
  Index index = no_index;  ///< A column if the term is in a row, and the other way round.
  double factor = 1;
};

/// A minimisation over variables from 0 to 1.
struct Model {
  std::vector<double> costs;
  std::vector<bool> is_integer;
  ListsOf<Term> rows;
  std::vector<double> row_lower;
  std::vector<double> row_upper;

  Index add_column(double cost, bool integer) {
    costs.push_back(cost);
    is_integer.push_back(integer);
    return static_cast<Index>(costs.size() - 1);
  }

  void add_row(std::span<const Term> terms, double lower, double upper) {
    rows.add(terms);
    row_lower.push_back(lower);
    row_upper.push_back(upper);
  }
};

}  // namespace blindcut::lp
