// The two LAPACK routines that CoinUtils calls, for the dense part of a simplex basis. The wheel
// holds these in place of LAPACK, whose Fortran runtime is under the GPL.
//
// The operations come in the order of the reference LAPACK and BLAS, so they round alike.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

namespace {

// A matrix that is stored by columns.
template <class Number>
struct Columns {
  Number* first;
  std::ptrdiff_t stride;

  Number* operator[](int column) const { return first + column * stride; }
};

void subtract_multiple(double* target, const double* source, double factor, int begin, int end) {
  if (factor == 0) return;
  for (int row = begin; row < end; ++row) target[row] -= factor * source[row];
}

double less_products(double value, const double* left, const double* right, int begin, int end) {
  for (int row = begin; row < end; ++row) value -= left[row] * right[row];
  return value;
}

void divide(double* column, double pivot, int begin, int end) {
  // The reciprocal of a subnormal number may overflow.
  const bool tiny = std::abs(pivot) < std::numeric_limits<double>::min();
  const double reciprocal = tiny ? 0 : 1 / pivot;
  for (int row = begin; row < end; ++row) {
    column[row] = tiny ? column[row] / pivot : column[row] * reciprocal;
  }
}

// Pivots count from one, as in Fortran.
void swap_rows(double* column, const int* pivots, int begin, int end) {
  for (int row = begin; row < end; ++row) std::swap(column[row], column[pivots[row] - 1]);
}

void solve(Columns<const double> lu, const int* pivots, int size, double* x) {
  swap_rows(x, pivots, 0, size);
  for (int k = 0; k < size; ++k) subtract_multiple(x, lu[k], x[k], k + 1, size);
  for (int k = size - 1; k >= 0; --k) {
    if (x[k] == 0) continue;
    x[k] /= lu[k][k];
    subtract_multiple(x, lu[k], x[k], 0, k);
  }
}

void solve_transposed(Columns<const double> lu, const int* pivots, int size, double* x) {
  for (int k = 0; k < size; ++k) x[k] = less_products(x[k], lu[k], x, 0, k) / lu[k][k];
  for (int k = size - 1; k >= 0; --k) x[k] = less_products(x[k], lu[k], x, k + 1, size);
  for (int k = size - 1; k >= 0; --k) std::swap(x[k], x[pivots[k] - 1]);
}

}  // namespace

// Factors A = P L U in place, with partial pivoting. `info` becomes 0, or the position of the first
// zero pivot, or minus the position of a bad argument.
extern "C" void dgetrf_(const int* rows, const int* columns, double* matrix, const int* stride,
                        int* pivots, int* info) {
  const int height = *rows;
  *info = height < 0 ? -1 : *columns < 0 ? -2 : *stride < std::max(1, height) ? -4 : 0;
  if (*info != 0) return;

  const Columns<double> a{matrix, *stride};
  for (int j = 0; j < *columns; ++j) {
    double* const column = a[j];
    const int done = std::min(j, height);
    swap_rows(column, pivots, 0, done);
    for (int k = 0; k < done; ++k) subtract_multiple(column, a[k], column[k], k + 1, height);
    if (j >= height) continue;

    const auto smaller = [](double x, double y) { return std::abs(x) < std::abs(y); };
    pivots[j] =
        static_cast<int>(std::max_element(column + j, column + height, smaller) - column) + 1;
    for (int k = 0; k <= j; ++k) swap_rows(a[k], pivots, j, j + 1);
    if (column[j] != 0) {
      divide(column, column[j], j + 1, height);
    } else if (*info == 0) {
      *info = j + 1;
    }
  }
}

// Solves A X = B in place if `form` is N, and with A transposed if it is T or C, from the factors.
extern "C" void dgetrs_(const char* form, const int* size, const int* count, const double* factors,
                        const int* stride, const int* pivots, double* sides,
                        const int* sides_stride, int* info) {
  const bool plain = *form == 'N' || *form == 'n';
  const bool transposed = *form == 'T' || *form == 't' || *form == 'C' || *form == 'c';
  const int least_stride = std::max(1, *size);
  *info = !plain && !transposed          ? -1
          : *size < 0                    ? -2
          : *count < 0                   ? -3
          : *stride < least_stride       ? -5
          : *sides_stride < least_stride ? -8
                                         : 0;
  if (*info != 0) return;

  const Columns<double> b{sides, *sides_stride};
  for (int j = 0; j < *count; ++j) {
    (plain ? solve : solve_transposed)({factors, *stride}, pivots, *size, b[j]);
  }
}
