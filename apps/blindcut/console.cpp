#include "console.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <iostream>

#include "blindcut/core/error.hpp"

namespace blindcut::app {
namespace {

/// The monotonic clock's milliseconds at the first Ctrl-C; 0 until then.
std::atomic<std::int64_t> interrupted_at = 0;

/// A second Ctrl-C kills, unless it is an echo of the first: `timeout` and other wrappers signal
/// both the process and its group.
void on_interrupt(int signal) {
  timespec clock{};
  clock_gettime(CLOCK_MONOTONIC, &clock);
  const std::int64_t now = 1 + (std::int64_t{clock.tv_sec} * 1000) + (clock.tv_nsec / 1'000'000);
  std::int64_t first = 0;
  if (interrupted_at.compare_exchange_strong(first, now) || now - first < 300) return;
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

void catch_interrupts() {
  struct sigaction action{};
  action.sa_handler = on_interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void Console::note(std::string_view text) {
  notes_.emplace_back(text);
  if (arguments_->quiet || !notes_are_shown_) return;
  erase_bar();
  std::cerr << "note: " << text << '\n';
}

void Console::expect_notes_in_summary() {
  notes_are_shown_ = isatty(STDOUT_FILENO) == 0 || isatty(STDERR_FILENO) == 0;
}

ReadOptions Console::reading(const ReadOptions& otherwise) {
  ReadOptions options = arguments_->recipe.reading;
  const auto fill = [&]<class Value>(Value ReadOptions::* field) {
    if (options.*field == Value{}) options.*field = otherwise.*field;
  };
  fill(&ReadOptions::format);
  fill(&ReadOptions::cost);
  fill(&ReadOptions::ends);
  fill(&ReadOptions::names);
  fill(&ReadOptions::mirrored);
  fill(&ReadOptions::decimal);
  fill(&ReadOptions::radius);
  options.probabilities = arguments_->independent;
  options.on_note = [this](std::string_view text) { note(text); };
  return options;
}

Control Console::control() {
  catch_interrupts();
  Control control{.threads = arguments_->threads,
                  .should_stop = [] { return interrupted_at != 0; }};
  if (const auto limit = arguments_->time_limit)
    control.time_limit = std::max(0.0, *limit - seconds());
  if (!arguments_->quiet && isatty(STDERR_FILENO) != 0) {
    control.on_progress = [this](const Progress& progress) { draw_bar(progress); };
  }
  return control;
}

void Console::end_work() {
  erase_bar();
  static_cast<void>(std::signal(SIGINT, SIG_DFL));
}

void Console::summarize(const Summary& summary, std::string_view words) {
  erase_bar();
  const std::string text = arguments_->json ? json_line(summary) : std::string(words);
  if (arguments_->output != "-") {
    print_line(text);
  } else if (!arguments_->quiet) {
    std::cerr << text << '\n';
  }
}

double Console::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Console::draw_bar(const Progress& progress) {
  constexpr std::size_t width = 20;
  const double now = seconds();
  if (now < next_drawing_) return;
  next_drawing_ = now + 0.1;
  const std::string filled(static_cast<std::size_t>(progress.fraction * width), '#');
  std::string line = fmt::format("[{:.<{}}] {:.0f} s  {}", filled, width, now, progress.stage);
  if (progress.best_cost) line += ", best cost " + readable(*progress.best_cost);
  std::cerr << '\r' + line.substr(0, terminal_width() - 1) + "\x1b[K";
  bar_is_shown_ = true;
}

void Console::erase_bar() {
  if (bar_is_shown_) std::cerr << "\r\x1b[K";
  bar_is_shown_ = false;
}

void print_line(std::string_view line) {
  if (!(std::cout << line << '\n' << std::flush)) {
    throw SystemError("standard output cannot be written; check the disk or the pipe");
  }
}

std::string json_line(const Summary& value) {
  return value.dump(-1, ' ', false, Summary::error_handler_t::replace);
}

std::string readable(double amount) {
  const bool is_large = std::abs(amount) >= 999999 && std::abs(amount) < 1e15;
  return is_large ? fmt::format("{:.0f}", amount) : fmt::format("{:.6g}", amount);
}

}  // namespace blindcut::app
