#pragma once

#include <atomic>
#include <mutex>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "bindings.hpp"

namespace blindcut::python {

/// The options of one call, and the line between the thread that runs it and the one that waits.
/// The library's threads leave their notes and progress here, and never enter Python.
class Call {
 public:
  using Report = std::tuple<std::string, double, std::optional<double>>;

  Recipe recipe;
  std::optional<std::uint64_t> k;
  bool independent = false;
  bool exact = false;
  std::optional<std::size_t> samples;
  unsigned threads = 0;
  std::optional<double> time_limit;

  [[nodiscard]] Control control();
  [[nodiscard]] ReadOptions reading();
  [[nodiscard]] PlanOptions plan_options();
  [[nodiscard]] SolveOptions solve_options();
  [[nodiscard]] OnlineOptions online_options();
  [[nodiscard]] EvaluateOptions evaluate_options();
  [[nodiscard]] CompareOptions compare_options(std::vector<std::uint64_t> lengths);
  [[nodiscard]] Arrivals arrivals(const std::optional<Arrivals>& otherwise = {}) const;

  void stop() { stopped_ = true; }
  std::optional<Report> take_progress();
  std::vector<std::string> take_notes();

 private:
  std::atomic<bool> stopped_ = false;
  std::mutex mutex_;
  std::optional<Report> progress_;
  std::vector<std::string> notes_;
};

}  // namespace blindcut::python
