#include "blindcut/setcover/detail/cover_lp.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "blindcut/setcover/detail/tuning.hpp"

namespace blindcut::setcover {

namespace {

/// In two sums, so that one addition need not wait for the last.
double reduced_cost(double cost, std::span<const Index> rows, std::span<const double> duals) {
  double other = rows.size() % 2 == 0 ? 0 : duals[rows.back()];
  for (std::size_t at = 1; at < rows.size(); at += 2) {
    cost -= duals[rows[at - 1]];
    other += duals[rows[at]];
  }
  return cost - other;
}

}  // namespace

struct CoverLp::Core {
  std::vector<Index> columns;
  Lists rows;
  std::vector<double> costs;
  std::vector<double> values;
  std::vector<double> column_steps;
  std::vector<double> row_steps;
};

CoverLp::CoverLp(const CoverMatrix& matrix, std::span<const Index> elements,
                 std::span<const double> multipliers, std::vector<Index>& column_of) {
  for (const Index element : elements) duals_.push_back(multipliers[element]);
  if (elements.size() == matrix.element_count() && std::ranges::is_sorted(elements)) {
    for (Index set = 0; set < matrix.set_count(); ++set) {
      if (matrix.elements[set].empty()) continue;
      columns_.push_back({.set = set, .cost = matrix.costs[set]});
      rows_.add(matrix.elements[set]);
    }
  } else {
    for (const Index element : elements) {
      for (const Index set : matrix.sets_with[element]) {
        if (column_of[set] != no_index) continue;
        column_of[set] = static_cast<Index>(columns_.size());
        columns_.push_back({.set = set, .cost = matrix.costs[set]});
      }
    }
    rows_ = Lists::gather(columns_.size(), [&](auto put) {
      for (Index row = 0; row < elements.size(); ++row) {
        for (const Index set : matrix.sets_with[elements[row]]) put(column_of[set], row);
      }
    });
    for (const Column& column : columns_) column_of[column.set] = no_index;
    steps_ += rows_.item_count() / 2;
  }
  steps_ += 50 + columns_.size();
  price();
}

void CoverLp::price() {
  bound_ = std::accumulate(duals_.begin(), duals_.end(), 0.0);
  for (Index at = 0; at < columns_.size(); ++at) {
    const double reduced = reduced_cost(columns_[at].cost, rows_[at], duals_);
    columns_[at].reduced = reduced;
    bound_ += std::min(reduced, 0.0);
  }
  steps_ += (rows_.item_count() / 16) + (columns_.size() / 3);
}

/// The columns in use stay, and each row adds its best few. A column is offered to one row only, or
/// a few large ones would take the places of all rows.
void CoverLp::choose_core() {
  constexpr std::size_t depth = tuning::pricing_core_depth;
  constexpr double infinity = std::numeric_limits<double>::infinity();
  std::vector<double> worst(duals_.size(), infinity);
  std::vector<std::pair<double, Index>> best(depth * duals_.size(), {infinity, no_index});
  for (Index at = 0; at < columns_.size(); ++at) {
    Column& column = columns_[at];
    column.in_core =
        column.value > 0 || (column.in_core && column.reduced < tuning::core_slack * column.cost);
    if (column.in_core) continue;
    Index row = rows_[at].front();
    double most = -infinity;
    for (const Index other : rows_[at]) {
      row = worst[other] > most ? other : row;
      most = std::max(most, worst[other]);
    }
    if (column.reduced >= most) continue;
    const auto own = std::span(best).subspan(depth * row, depth);
    std::size_t place = depth - 1;
    for (; place > 0 && own[place - 1].first > column.reduced; --place) own[place] = own[place - 1];
    own[place] = {column.reduced, at};
    worst[row] = own.back().first;
  }
  for (const auto& [reduced, at] : best) {
    if (at != no_index) columns_[at].in_core = true;
  }
  steps_ += (rows_.item_count() / 8) + (columns_.size() / 3) + (4 * best.size());
}

/// A row's columns may all have been offered to other rows, and have lost their places there. Its
/// dual would then be infinite, so it gets its best column.
void CoverLp::complete_core() {
  std::vector<char> has_column(duals_.size());
  for (Index at = 0; at < columns_.size(); ++at) {
    if (!columns_[at].in_core) continue;
    for (const Index row : rows_[at]) has_column[row] = 1;
  }
  if (std::ranges::count(has_column, 0) == 0) return;

  std::vector<Index> best(duals_.size(), no_index);
  for (Index at = 0; at < columns_.size(); ++at) {
    for (const Index row : rows_[at]) {
      if (has_column[row] != 0) continue;
      if (best[row] == no_index || columns_[at].reduced < columns_[best[row]].reduced)
        best[row] = at;
    }
  }
  for (const Index at : best) {
    if (at != no_index) columns_[at].in_core = true;
  }
  steps_ += rows_.item_count() / 8;
}

/// Give all columns and rows any positive weights: the iteration converges if each steps by its own
/// weight over the sum of its neighbours'. Weights near the values suit costs of every scale.
CoverLp::Core CoverLp::gather_core() const {
  Core core;
  std::vector<double> degrees(duals_.size());
  std::vector<double> weights(duals_.size(), std::numeric_limits<double>::infinity());
  for (Index at = 0; at < columns_.size(); ++at) {
    if (!columns_[at].in_core) continue;
    core.columns.push_back(at);
    core.rows.add(rows_[at]);
    core.costs.push_back(columns_[at].cost);
    core.values.push_back(columns_[at].value);
    const double share = columns_[at].cost / static_cast<double>(rows_[at].size());
    for (const Index row : rows_[at]) {
      degrees[row] += 1;
      weights[row] = std::min(weights[row], share);
    }
  }
  for (Index row = 0; row < duals_.size(); ++row)
    weights[row] = (tuning::dual_weight * (weights[row] + duals_[row])) + 1e-200;
  core.row_steps.resize(duals_.size());
  for (Index at = 0; at < core.rows.size(); ++at) {
    double neighbours = 0;
    double rivals = 0;
    for (const Index row : core.rows[at]) {
      neighbours += weights[row];
      rivals += degrees[row];
    }
    const double weight = core.values[at] + (static_cast<double>(core.rows[at].size()) / rivals);
    core.column_steps.push_back(weight / neighbours);
    for (const Index row : core.rows[at]) core.row_steps[row] += weight;
  }
  for (Index row = 0; row < duals_.size(); ++row)
    core.row_steps[row] = weights[row] / core.row_steps[row];
  return core;
}

void CoverLp::improve(int iterations) {
  choose_core();
  complete_core();
  Core core = gather_core();
  std::vector<double> missing(duals_.size(), 1);
  for (int iteration = 0; iteration < iterations; ++iteration) {
    for (Index at = 0; at < core.rows.size(); ++at) {
      const double reduced = reduced_cost(core.costs[at], core.rows[at], duals_);
      if (reduced >= 0 && core.values[at] == 0) continue;
      const double value = std::clamp(core.values[at] - (core.column_steps[at] * reduced), 0.0,
                                      tuning::highest_value);
      const double ahead = (2 * value) - std::exchange(core.values[at], value);
      for (const Index row : core.rows[at]) missing[row] -= ahead;
    }
    for (Index row = 0; row < duals_.size(); ++row) {
      duals_[row] = std::max(0.0, duals_[row] + (core.row_steps[row] * missing[row]));
      missing[row] = 1;
    }
  }
  for (Index at = 0; at < core.rows.size(); ++at)
    columns_[core.columns[at]].value = core.values[at];
  steps_ += 50 + (static_cast<std::uint64_t>(iterations + 8) *
                  ((core.rows.item_count() / 16) + (core.rows.size() / 4)));
  price();
}

bool CoverLp::shrink(const std::vector<bool>& covered, double slack) {
  std::vector<Index> number(duals_.size(), no_index);
  Index count = 0;
  for (Index row = 0; row < number.size(); ++row) {
    if (covered[row]) continue;
    duals_[count] = duals_[row];
    number[row] = count++;
  }
  duals_.resize(count);
  bound_ = std::accumulate(duals_.begin(), duals_.end(), 0.0);
  std::vector<char> has_column(count);
  Lists rows;
  std::vector<Index> left(number.size() + 1);
  for (Index at = 0; at < columns_.size(); ++at) {
    Column column = columns_[at];
    if (column.reduced > slack) continue;
    std::size_t size = 0;
    for (const Index row : rows_[at]) {
      left[size] = number[row];
      size += number[row] == no_index ? 0 : 1;
    }
    if (size == 0) continue;
    column.reduced = column.cost;
    for (const Index row : std::span(left).first(size)) {
      has_column[row] = 1;
      column.reduced -= duals_[row];
    }
    bound_ += std::min(column.reduced, 0.0);
    columns_[rows.add(std::span(left).first(size))] = column;
  }
  steps_ += (rows.item_count() / 5) + (columns_.size() / 2) + rows.size();
  columns_.resize(rows.size());
  rows_ = std::move(rows);
  return std::ranges::count(has_column, 0) == 0;
}

}  // namespace blindcut::setcover
