#include "blindcut/io/detail/output_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <string>
#include <system_error>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/text/strings.hpp"

namespace blindcut {
namespace {

namespace fs = std::filesystem;

std::string cannot_write(const fs::path& path, int error, std::string_view cure) {
  return fmt::format("{}: cannot be written: {}; {}",
                     path == "-" ? "standard output" : path.string(),
                     lowered(std::generic_category().message(error)), cure);
}

bool is_written_directly(const fs::path& path) {
  std::error_code ignored;
  return path == "-" || fs::is_other(fs::status(path, ignored));
}

/// A new file beside `path`, or beside the file that it links to. Removed unless it is committed.
class Draft {
 public:
  explicit Draft(const fs::path& path) {
    std::error_code error;
    target_ = fs::weakly_canonical(path, error);
    if (error) target_ = path;
    const bool is_folder = fs::is_directory(target_, error) || !path.has_filename();
    if (is_folder || (fs::exists(target_, error) && access(target_.c_str(), W_OK) != 0)) {
      throw ArgumentError(cannot_write(path, is_folder ? EISDIR : errno, "choose another path"));
    }
    for (int attempt = 0; descriptor_ < 0; ++attempt) {
      path_ = target_.parent_path() / fmt::format(".blindcut-{}-{}.tmp", getpid(), attempt);
      descriptor_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (descriptor_ >= 0 || errno == EEXIST) continue;
      if (errno == ENOSPC) throw SystemError(cannot_write(path, errno, "free some space"));
      throw ArgumentError(cannot_write(path, errno, "choose another path"));
    }
  }

  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  ~Draft() {
    close(descriptor_);
    if (!committed_) unlink(path_.c_str());
  }

  [[nodiscard]] const fs::path& path() const { return path_; }

  bool commit() {
    std::error_code error;
    if (const auto earlier = fs::status(target_, error); fs::exists(earlier)) {
      fs::permissions(path_, earlier.permissions(), error);
    }
    committed_ = fsync(descriptor_) == 0 && rename(path_.c_str(), target_.c_str()) == 0;
    return committed_;
  }

 private:
  fs::path target_;
  fs::path path_;
  int descriptor_ = -1;
  bool committed_ = false;
};

bool write_through(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  if (path == "-") {
    write(std::cout);
    return !std::cout.flush().fail();
  }
  std::ofstream stream(path, std::ios::binary);
  write(stream);
  stream.close();
  return !stream.fail();
}

}  // namespace

void check_writable(const fs::path& path) {
  if (!is_written_directly(path)) const Draft trial(path);
}

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  if (is_written_directly(path)) {
    if (write_through(path, write)) return;
    throw SystemError(cannot_write(path, errno, "choose another path"));
  }
  Draft draft(path);
  if (write_through(draft.path(), write) && draft.commit()) return;
  throw SystemError(
      cannot_write(path, errno, "any earlier file is unchanged: free some space and try again"));
}

}  // namespace blindcut
