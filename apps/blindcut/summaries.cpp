#include "summaries.hpp"

#include <cmath>

#include "phrases.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

/// Rounded up, since it is stated as an upper limit.
std::string percent_above(double cost, double bound) {
  const double percent = 100 * ((cost / bound) - 1);
  const double unit = percent < 1 ? 0.01 : 0.1;
  return fmt::format("{:.{}f}%", std::ceil(percent / unit) * unit, percent < 1 ? 2 : 1);
}

/// Three digits are all that a standard error deserves.
std::string plus_minus(double error) {
  return "± " + readable(parse_real(fmt::format("{:.2e}", error)).value_or(error));
}

std::string hindsight_words(const Hindsight& hindsight, double cost) {
  const std::string error =
      hindsight.samples < 2 ? "(one scenario only, so this is no estimate of the mean)"
                            : fmt::format("{} (standard error, {} scenarios)",
                                          plus_minus(hindsight.standard_error), hindsight.samples);
  const std::string range =
      hindsight.exact ? "" : fmt::format("between {} and ", readable(hindsight.mean_lower_bound));
  std::string words =
      fmt::format("Optimum with hindsight: {}{} {}", range, readable(hindsight.mean), error);
  if (!hindsight.exact) words += "\nThat is a range because not every scenario was proved optimal.";
  if (hindsight.samples < 2 || hindsight.mean <= 0) return words;

  std::string ratio = fmt::format("{:.3f}", cost / hindsight.mean);
  if (!hindsight.exact) {
    ratio = hindsight.mean_lower_bound > 0
                ? fmt::format("{} to {:.3f}", ratio, cost / hindsight.mean_lower_bound)
                : "at least " + ratio;
  }
  return words + fmt::format("\nThe plan costs {} times that.", ratio);
}

std::string bound_words(double cost, double bound) {
  if (bound >= cost * (1 - 1e-9)) return "Proved: no plan costs less, to nine digits.";
  if (bound <= 0) return "No lower bound on every plan was proved.";
  return fmt::format(
      "Proved: no plan costs less than {}, so this one is at most {} above the best possible plan.",
      readable(bound), percent_above(cost, bound));
}

std::string confident_words(const Evaluation& evaluation) {
  const double bound = evaluation.confident_lower_bound;
  if (bound <= evaluation.plan_lower_bound * (1 + 1e-6)) return "";
  return fmt::format(
      "\nNot proved, but at 95% confidence: no plan costs less than {}, and this one is at most {} "
      "above that.",
      readable(bound), percent_above(evaluation.expected_cost, bound));
}

}  // namespace

void summarize_solution(const Arguments& arguments, Console& console, std::string_view read,
                        std::string_view items, const Solution& solution, Summary extra,
                        bool can_prove) {
  std::string words =
      fmt::format("{}\n{}Cost: {}, for {}\n", read,
                  solution.stopped ? "Stopped early; this is the best solution so far.\n" : "",
                  readable(solution.cost), items);
  if (solution.optimal) {
    words += "That is proved optimal.\n";
  } else {
    words += fmt::format("Lower bound: {}{}{}\n", readable(solution.lower_bound),
                         solution.lower_bound > 0
                             ? ", so the cost is at most " +
                                   percent_above(solution.cost, solution.lower_bound) +
                                   " above the optimum"
                             : "",
                         solution.stopped || !can_prove ? ""
                         : arguments.exact ? "; the costs span too many digits for a proof"
                                           : "; --exact goes on to a proof");
  }
  extra.update({{"cost", solution.cost},
                {"lower_bound", solution.lower_bound},
                {"gap", solution.cost > 0 ? 1 - (solution.lower_bound / solution.cost) : 0},
                {"optimal", solution.optimal},
                {"stopped", solution.stopped},
                {"seconds", console.seconds()}});
  console.summarize(extra, words + "Wrote the solution to " + output_name(arguments));
}

void summarize_evaluation(Console& console, const Arrivals& arrivals, const Evaluation& evaluation,
                          std::string opening, Summary extra) {
  const double cost = evaluation.expected_cost;
  const Hindsight& hindsight = evaluation.hindsight;
  extra.update(Summary{{"valid", true},
                       {"k", or_null(arrivals.k())},
                       {"expected_cost", cost},
                       {"median", evaluation.median},
                       {"percentile_95", evaluation.percentile_95},
                       {"plan_lower_bound", evaluation.plan_lower_bound},
                       {"confident_lower_bound", evaluation.confident_lower_bound},
                       {"hindsight",
                        {{"mean", hindsight.mean},
                         {"standard_error", hindsight.standard_error},
                         {"samples", hindsight.samples},
                         {"exact", hindsight.exact},
                         {"mean_lower_bound", hindsight.mean_lower_bound}}},
                       {"ratio", hindsight.mean > 0 ? Summary(cost / hindsight.mean) : Summary()},
                       {"stopped", evaluation.stopped},
                       {"seconds", console.seconds()}});
  if (evaluation.stopped)
    opening += "Stopped early; more time would give more samples or a higher bound.\n";
  opening += fmt::format("Expected cost of {}: {} (median {}, 95th percentile {})\n",
                         requests_phrase(arrivals), readable(cost), readable(evaluation.median),
                         readable(evaluation.percentile_95));
  if (const auto& reconnected = evaluation.reconnected) {
    extra["reconnected"] = {{"mean", reconnected->mean},
                            {"standard_error", reconnected->standard_error}};
    opening += fmt::format("If clients reconnect to the nearest open facility: {} {}\n",
                           readable(reconnected->mean), plus_minus(reconnected->standard_error));
  }
  console.summarize(extra, opening + hindsight_words(hindsight, cost) + '\n' +
                               bound_words(cost, evaluation.plan_lower_bound) +
                               confident_words(evaluation));
}

}  // namespace blindcut::app
