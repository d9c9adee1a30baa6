#include "blindcut/io/detail/text/unpack.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_stream.hpp>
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

/// A source whose progress can be seen from outside the filter chain.
struct PackedBytes : boost::iostreams::source {
  std::string_view* rest;

  std::streamsize read(char* target, std::streamsize wanted) const {
    const std::size_t size = rest->copy(target, static_cast<std::size_t>(wanted));
    rest->remove_prefix(size);
    return size == 0 ? -1 : static_cast<std::streamsize>(size);
  }
};

/// Returns the unpacked size, and keeps the first `keep` bytes or a little more.
std::size_t inflate(std::string_view bytes, std::size_t keep, std::string& kept, const Text& file) {
  // No real text packs a thousandfold; gzip's own limit, on a file of one repeated byte, is 1032.
  constexpr std::size_t greatest_ratio = 500;
  constexpr std::size_t harmless = std::size_t{32} << 20U;
  namespace streams = boost::iostreams;
  streams::filtering_istream stream;
  const Packing packing = packing_of(bytes);
  if (packing == Packing::gzip) stream.push(streams::gzip_decompressor());
  if (packing == Packing::xz) stream.push(streams::lzma_decompressor());
  if (packing == Packing::bzip2) stream.push(streams::bzip2_decompressor());
  std::string_view rest = bytes;
  stream.push(PackedBytes{{}, &rest});

  std::vector<char> block(std::size_t{1} << 16U);
  std::size_t total = 0;
  while (stream) {
    stream.read(block.data(), static_cast<std::streamsize>(block.size()));
    const auto size = static_cast<std::size_t>(stream.gcount());
    if (total < keep) kept.append(block.data(), size);
    total += size;
    if (total > limits::file_bytes) {
      file.fail(1, "unpacked, the file is past the limit of {} GiB; use a part of it",
                limits::file_bytes >> 30U);
    }
    if (total > harmless && total > greatest_ratio * (bytes.size() - rest.size())) {
      file.fail(1, "the file unpacks past the limit of {} times its size; unpack it yourself",
                greatest_ratio);
    }
  }
  if (stream.bad()) {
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
