#pragma once

#include <fmt/core.h>

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

#include "blindcut/core/detail/random.hpp"

namespace blindcut {

/// Notices a changed instance. It hashes a collection of records, each two names and a number, in
/// which the order of the records does not matter. Saved plans hold these
/// values, so the hash must never change.
class Fingerprint {
 public:
  /// The order of the two names does not matter either.
  void add(std::string_view a, std::string_view b, double number) {
    sum_ += scramble(hash(a) + hash(b) + hash(number));
  }

  /// Here it does, and `kind` tells sorts of records apart.
  void add_ordered(std::string_view kind, std::string_view a, std::string_view b, double number) {
    sum_ += scramble(scramble(hash(kind) + hash(a)) + hash(b) + hash(number));
  }

  [[nodiscard]] std::string text() const { return fmt::format("{:016x}", sum_); }

 private:
  static std::uint64_t hash(std::string_view name) {
    std::uint64_t bits = name.size();
    for (const char c : name) bits = (bits ^ static_cast<unsigned char>(c)) * 0x100000001b3ULL;
    return scramble(bits);
  }

  /// Rounded to 40 bits, because the order of a file's lines can change the last bits of a sum.
  static std::uint64_t hash(double number) {
    return scramble((std::bit_cast<std::uint64_t>(number) + 0x800U) >> 12U);
  }

  std::uint64_t sum_ = 0;
};

}  // namespace blindcut
