#pragma once

#include <chrono>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "arguments.hpp"
#include "progress_bar.hpp"

namespace blindcut::app {

using Summary = nlohmann::ordered_json;

/// A command's dealings with the person or script that runs it: results on standard output, notes
/// and progress on standard error, the clock, and Ctrl-C.
class Console {
 public:
  explicit Console(const Arguments& arguments) : arguments_(&arguments) {}
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() = default;

  /// Goes on with arguments whose defaults have been filled in. It refers to them.
  void use(const Arguments& arguments) { arguments_ = &arguments; }

  void note(std::string_view text);
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

  /// Tells a person what to run next, on standard error.
  void suggest(std::string_view command);

  /// Keeps notes from showing twice on one screen.
  void expect_notes_in_summary();

  /// The reading options of the command line, or else those of `otherwise`, with notes sent here.
  ReadOptions reading(const ReadOptions& otherwise = {});

  /// Shows a stage that reports no progress of its own.
  void begin(std::string_view stage);
  void begin_writing();

  /// The threads and the remaining time. From now on the first Ctrl-C asks the work to stop.
  Control control();

  /// Whether the time is up, or Ctrl-C was pressed.
  [[nodiscard]] bool is_stopped() const;

  /// Takes the bar away, and gives Ctrl-C its usual meaning again.
  void end_work();

  /// Prints one or the other, by `--json`; to standard error if the result file takes standard
  /// output.
  void summarize(const Summary& summary, std::string_view words);

  [[nodiscard]] double seconds() const;

 private:
  [[nodiscard]] bool shows_progress() const;

  const Arguments* arguments_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::vector<std::string> notes_;
  ProgressBar bar_;
  bool notes_are_shown_ = true;
};

/// Writes a line to standard output and flushes it. Throws `SystemError` if that fails.
void print_line(std::string_view line);

/// One line of JSON.
std::string json_line(const Summary& value);

/// A cost for people to read: about six digits, and no exponent unless it is extreme.
std::string readable(double amount);

}  // namespace blindcut::app
