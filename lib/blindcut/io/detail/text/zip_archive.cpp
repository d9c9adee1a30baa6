#include "blindcut/io/detail/text/zip_archive.hpp"

#include <zip.h>

#include <new>
#include <vector>

#include "blindcut/core/detail/limits.hpp"

namespace blindcut {

ZipArchive::ZipArchive(std::string_view bytes, const Text& file)
    : file_(&file), packed_(bytes.size()), archive_(nullptr, zip_discard) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source == nullptr) throw std::bad_alloc();
  zip_error_t error;
  zip_error_init(&error);
  archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
  zip_error_fini(&error);
  if (archive_) return;
  zip_source_free(source);
  refuse_as_damaged();
}

std::optional<std::string> ZipArchive::member(const std::string& name) {
  zip_int64_t position = zip_name_locate(archive_.get(), name.c_str(), 0);
  if (position < 0) position = zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE);
  if (position < 0) return std::nullopt;
  const auto index = static_cast<zip_uint64_t>(position);
  // The stated size refuses an honest giant in little memory; the count below, one that lies.
  zip_stat_t stated;
  if (zip_stat_index(archive_.get(), index, 0, &stated) != 0) refuse_as_damaged();
  check_size(stated.size);
  const auto close = [](zip_file_t* opened) { zip_fclose(opened); };
  const std::unique_ptr<zip_file_t, decltype(close)> opened(
      zip_fopen_index(archive_.get(), index, 0), close);
  if (!opened) refuse_as_damaged();

  std::string content;
  std::vector<char> block(std::size_t{1} << 16U);
  while (const zip_int64_t size = zip_fread(opened.get(), block.data(), block.size())) {
    if (size < 0) refuse_as_damaged();
    content.append(block.data(), static_cast<std::size_t>(size));
    if (content.size() > stated.size) refuse_as_damaged();
    unpacked_ += static_cast<std::size_t>(size);
    check_size(unpacked_);
  }
  return content;
}

void ZipArchive::check_size(std::size_t size) const {
  if (size > limits::file_bytes) {
    file_->fail(1, "unpacked, the workbook is past the limit of {} GiB; use a part of it",
                limits::file_bytes >> 30U);
  }
  if (size > limits::harmless_bytes && size > limits::packing_ratio * packed_) {
    file_->fail(1,
                "the workbook unpacks past the limit of {} times its size; save the sheet as CSV",
                limits::packing_ratio);
  }
}

void ZipArchive::refuse_as_damaged() const {
  file_->fail(
      1,
      "this spreadsheet or zip archive is damaged, cut short or encrypted; get it again, or "
      "save the sheet as CSV");
}

}  // namespace blindcut
