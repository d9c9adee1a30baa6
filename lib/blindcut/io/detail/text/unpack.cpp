#include "blindcut/io/detail/text/unpack.hpp"

#include <algorithm>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zlib.hpp>
#include <ios>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/core/detail/limits.hpp"

namespace blindcut {
namespace {

enum class Packing { none, gzip, xz, bzip2 };

Packing packing_of(std::string_view bytes) {
  if (bytes.starts_with("\x1f\x8b")) return Packing::gzip;
  if (bytes.starts_with("\xfd\x37zXZ")) return Packing::xz;
  const bool bzip2 = bytes.starts_with("BZh") && bytes.size() > 4 && is_digit(bytes[3]) &&
                     (bytes.substr(4).starts_with("1AY&SY") || bytes[4] == '\x17');
  return bzip2 ? Packing::bzip2 : Packing::none;
}

/// Drives Boost's decompressors by hand, as its streams do not tell where a packed part ends. A
/// file may have several parts, and after them the zeros with which tapes and `dd` fill a block.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes)
      : packing_(packing_of(bytes)),
        first_(std::to_address(bytes.begin())),
        next_(first_),
        last_(first_ + bytes.size()),
        padding_(first_ + bytes.find_last_not_of('\0') + 1) {}

  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] bool damaged() const { return damaged_; }
  [[nodiscard]] std::size_t consumed() const { return static_cast<std::size_t>(next_ - first_); }

  /// Returns how much of the block was filled.
  std::size_t read(std::span<char> block) {
    char* out = block.data();
    try {
      step(out, out + block.size());
    } catch (const boost::iostreams::bzip2_error& error) {
      // It looks for another part in the padding.
      damaged_ = error.error() != boost::iostreams::bzip2::data_error_magic || next_ <= padding_;
      done_ = true;
    } catch (const std::ios_base::failure&) {
      damaged_ = done_ = true;
    }
    return static_cast<std::size_t>(out - block.data());
  }

 private:
  void step(char*& out, char* out_end) {
    const char* const in_before = next_;
    const char* const out_before = out;
    if (packing_ == Packing::xz) {
      done_ = !xz_.filter().filter(next_, last_, out, out_end, true);
    } else if (packing_ == Packing::bzip2) {
      done_ = !bzip2_.filter().filter(next_, last_, out, out_end, true);
    } else if (!gzip_.filter().filter(next_, last_, out, out_end, true)) {
      gzip_.filter().close();
      done_ = next_ >= padding_;
    }
    if (!done_ && next_ == in_before && out == out_before) damaged_ = done_ = true;
  }

  /// zlib reads and checks gzip's header and trailer if 16 is added to the size of its window.
  static constexpr int gzip_window_bits = 15 + 16;

  Packing packing_;
  const char* first_;
  const char* next_;
  const char* last_;
  const char* padding_;
  boost::iostreams::zlib_decompressor gzip_{gzip_window_bits};
  boost::iostreams::bzip2_decompressor bzip2_;
  boost::iostreams::lzma_decompressor xz_;
  bool done_ = false;
  bool damaged_ = false;
};

/// Returns the unpacked size, and keeps the first `keep` bytes or a little more.
std::size_t inflate(std::string_view bytes, std::size_t keep, std::string& kept, const Text& file) {
  Unpacker unpacker(bytes);
  std::vector<char> block(std::size_t{1} << 16U);
  std::size_t total = 0;
  while (!unpacker.done()) {
    const std::size_t size = unpacker.read(block);
    if (total < keep) kept.append(block.data(), size);
    total += size;
    if (total > limits::file_bytes) {
      file.fail(1, "unpacked, the file is past the limit of {} GiB; use a part of it",
                limits::file_bytes >> 30U);
    }
    if (total > limits::harmless_bytes && total > limits::packing_ratio * unpacker.consumed()) {
      file.fail(1, "the file unpacks past the limit of {} times its size; unpack it yourself",
                limits::packing_ratio);
    }
  }
  if (unpacker.damaged()) {
    file.fail(1 + static_cast<std::size_t>(std::ranges::count(kept, '\n')),
              "the packed file is damaged or cut short; get it again");
  }
  return total;
}

}  // namespace

std::string unpack(std::string bytes, const Text& file) {
  if (packing_of(bytes) == Packing::none) return bytes;
  // A large file is measured first, so that one past the limit is refused in little memory.
  std::string kept;
  const std::size_t size = inflate(bytes, std::size_t{64} << 20U, kept, file);
  if (kept.size() == size) return kept;
  kept.clear();
  kept.reserve(size + 1);
  inflate(bytes, size, kept, file);
  return kept;
}

}  // namespace blindcut
