#pragma once

#include <cstddef>

// What an input may hold. The table in docs/formats.md repeats these.

namespace blindcut::limits {

inline constexpr std::size_t nodes = 30'000'000;
/// A header may promise this many nodes, and one more for each byte of its file.
inline constexpr std::size_t unlisted_nodes = 1'000'000;
inline constexpr std::size_t edges = 100'000'000;
inline constexpr std::size_t demands = 10'000'000;
inline constexpr std::size_t file_bytes = std::size_t{2} << 30U;
/// Beyond `harmless_bytes`, a file may unpack to this many times its size. No real text packs a
/// thousandfold; gzip's own limit, on a file of one repeated byte, is 1032.
inline constexpr std::size_t packing_ratio = 500;
inline constexpr std::size_t harmless_bytes = std::size_t{32} << 20U;
inline constexpr std::size_t line_bytes = std::size_t{16} << 20U;
inline constexpr std::size_t nesting = 100;
inline constexpr double cost = 1e100;

}  // namespace blindcut::limits
