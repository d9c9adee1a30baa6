#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace blindcut {

/// Throws `ArgumentError` if `write_file` could not even begin. Leaves nothing behind.
void check_writable(const std::filesystem::path& path);

/// Writes under a temporary name and renames, so that a full disk or a kill leaves an earlier file
/// whole. "-" is standard output, and devices and pipes are written directly. Throws `SystemError`.
void write_file(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

}  // namespace blindcut
