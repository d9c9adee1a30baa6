#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/universal/mapper.hpp"

namespace blindcut::setcover {

struct Set {
  double cost = 1;
  std::vector<Index> elements{};
};

/// Weighted sets over the elements 0 to n - 1: a `CoveringProblem` whose choices are the sets. It
/// never changes once made, and copies share their memory. Members that take an index throw
/// `ArgumentError` if it is out of range.
class SetSystem {
 public:
  /// One pass of the mapper; see the concept `Coverage`.
  class Pass {
   public:
    [[nodiscard]] double ratio(Index set) const;
    [[nodiscard]] std::vector<Index> members(Index set) const;
    void remove(Index element);

   private:
    friend class SetSystem;
    Pass(const SetSystem& system, std::span<const double> masses);
    const SetSystem* system_;
    std::vector<double> element_mass_;
    std::vector<double> set_mass_;
  };

  /// An element that a set lists twice counts once. Linear time. Throws `ArgumentError` for an
  /// element that is out of range or in no set, and for a cost outside 0 to 1e100.
  SetSystem(std::size_t element_count, std::span<const Set> sets);

  [[nodiscard]] std::size_t element_count() const;
  [[nodiscard]] std::size_t choice_count() const { return costs().size(); }
  [[nodiscard]] std::span<const double> costs() const;

  /// In rising order. Constant time.
  [[nodiscard]] std::span<const Index> elements(Index set) const;
  [[nodiscard]] std::span<const Index> sets_with(Index element) const;

  /// Linear in the number of sets that hold the element.
  [[nodiscard]] Offer cheapest(Index element) const;

  /// Linear time.
  [[nodiscard]] Pass start(std::span<const double> masses, const Forecast& forecast) const;
  [[nodiscard]] double expected_cost(const Mapping& mapping, const Forecast& forecast) const;

 private:
  friend struct SystemAccess;
  std::shared_ptr<const struct CoverMatrix> data_;
};

}  // namespace blindcut::setcover
