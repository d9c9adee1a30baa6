#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::setcover {

/// The LP for covering some elements, solved roughly and warm-started as rows leave it.
///
/// The method is Chambolle and Pock's primal-dual iteration, with diagonal step sizes (2011). As in
/// Caprara, Fischetti and Toth (1999) it runs on a core of promising columns, which is chosen again
/// and again by pricing all of them.
class CoverLp {
 public:
  struct Column {
    Index set = 0;
    bool in_core = false;
    double cost = 0;
    double value = 0;
    double reduced = 0;  ///< Under `duals()`.
  };

  /// Row i is `elements[i]`, and starts from its multiplier. `column_of` is scratch memory, with
  /// `no_index` for each set before and after. Linear in the memberships of these elements.
  CoverLp(const CoverMatrix& matrix, std::span<const Index> elements,
          std::span<const double> multipliers, std::vector<Index>& column_of);

  /// Chooses a core, iterates on it, and prices all columns.
  void improve(int iterations);

  /// Drops the `covered` rows, and the columns whose reduced cost exceeds `slack`. Returns whether
  /// each row still has a column; if not, the LP is of no further use.
  bool shrink(const std::vector<bool>& covered, double slack);

  /// The Lagrangian bound of `duals()`, but for rounding.
  [[nodiscard]] double bound() const { return bound_; }
  [[nodiscard]] std::span<const double> duals() const { return duals_; }
  [[nodiscard]] std::span<const Column> columns() const { return columns_; }
  [[nodiscard]] std::span<const Index> rows_of(Index column) const { return rows_[column]; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  struct Core;
  void price();
  void choose_core();
  void complete_core();
  [[nodiscard]] Core gather_core() const;

  std::vector<Column> columns_;
  Lists rows_;  // by column
  std::vector<double> duals_;
  double bound_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::setcover
