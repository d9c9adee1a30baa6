#include "console.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <csignal>
#include <iostream>

#include "blindcut/core/error.hpp"

namespace blindcut::app {
namespace {

std::atomic<bool> interrupted = false;

void catch_one_interrupt() {
  struct sigaction action{};
  action.sa_handler = [](int) { interrupted = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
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
  catch_one_interrupt();
  Control control{.threads = arguments_->threads, .should_stop = [] { return interrupted.load(); }};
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
