#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/names.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

/// Collects the attributes of a file's links, and decides which of them gives the costs: the one
/// that the user named, else the format's own weight, else cost, weight or capacity, else none.
/// One without any value is passed over, unless the user named it.
/// Only the values of those candidates are kept.
class EdgeCosts {
 public:
  struct Choice {
    std::vector<double> costs;
    std::string source;
    std::vector<std::string> others;
  };

  explicit EdgeCosts(const Text& text) : text_(&text), wanted_(text.options().cost) {}

  /// Names the attribute to take unless the user names one; "unit" takes none. Call it first.
  void prefer(std::string_view name) { preferred_ = name; }

  /// Replaces what the user named by the attribute that it stands for. Call it first.
  void want(std::string_view name) { wanted_ = name; }

  /// An empty value is a missing one. Links come in rising order.
  void add(std::size_t link, std::size_t line, std::string_view name, std::string_view value);

  /// `lines` has the line of each link.
  Choice finish(std::span<const Index> lines);

 private:
  struct Attribute {
    int rank;  // lower is preferred; `no_rank` if it cannot give the costs
    std::size_t count = 0;
    std::size_t first_gap = SIZE_MAX;
    std::size_t placeholders = 0;
    bool numeric = true;
    bool could_cost = true;  // no value was seen to be negative or a word
    NumberColumn values{};

    [[nodiscard]] bool is_empty() const { return count == placeholders; }
  };
  static constexpr int no_rank = 9;

  [[nodiscard]] int rank_of(std::string_view name) const;

  /// What to give instead of the attribute `chosen`: only those that all `links` have.
  [[nodiscard]] std::string cure(Index chosen, std::size_t links) const;

  const Text* text_;
  std::string wanted_;
  std::string preferred_;
  Names names_;
  Index last_ = 0;
  std::vector<Attribute> attributes_;
};

}  // namespace blindcut
