#include "console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <iostream>

#include "blindcut/core/error.hpp"
#include "process.hpp"

namespace blindcut::app {
void Console::note(std::string_view text) {
  notes_.emplace_back(text);
  if (arguments_->quiet || !notes_are_shown_) return;
  bar_.print_above(fmt::format("note: {}\n", text));
}

void Console::suggest(std::string_view command) {
  if (!arguments_->quiet && !arguments_->json) bar_.print_above(fmt::format("next: {}\n", command));
}

void Console::expect_notes_in_summary() {
  notes_are_shown_ = isatty(STDOUT_FILENO) == 0 || isatty(STDERR_FILENO) == 0;
}

ReadOptions Console::reading(const ReadOptions& otherwise) {
  begin("reading");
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
  fill(&ReadOptions::distance_price);
  fill(&ReadOptions::sheet);
  options.node_table = arguments_->node_table;
  options.probabilities = arguments_->independent;
  options.on_note = [this](std::string_view text) { note(text); };
  return options;
}

bool Console::shows_progress() const { return !arguments_->quiet && isatty(STDERR_FILENO) != 0; }

void Console::begin(std::string_view stage) {
  const bool is_typed =
      isatty(STDIN_FILENO) != 0 && std::ranges::count(arguments_->inputs(), "-") > 0;
  if (shows_progress() && !is_typed) bar_.show({stage, 0, {}});
}

void Console::begin_writing() {
  std::error_code ignored;
  if (arguments_->output == "-" || std::filesystem::is_other(arguments_->output, ignored)) {
    bar_.hide();
  } else {
    begin("writing");
  }
}

Control Console::control() {
  catch_interrupts(true);
  begin("preparing");
  Control control{.threads = arguments_->threads, .should_stop = interrupted};
  if (const auto limit = arguments_->time_limit)
    control.time_limit = std::max(0.0, *limit - seconds());
  if (shows_progress())
    control.on_progress = [this](const Progress& progress) { bar_.show(progress); };
  return control;
}

bool Console::is_stopped() const {
  return interrupted() || (arguments_->time_limit && seconds() >= *arguments_->time_limit);
}

void Console::end_work() {
  bar_.hide();
  catch_interrupts(false);
}

void Console::summarize(const Summary& summary, std::string_view words) {
  bar_.hide();
  const std::string text = arguments_->json ? json_line(summary) : std::string(words);
  if (arguments_->output != "-") {
    print_line(text);
  } else if (!arguments_->quiet) {
    tell(text + '\n');
  }
}

double Console::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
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
