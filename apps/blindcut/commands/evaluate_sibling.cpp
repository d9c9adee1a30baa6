#include <utility>

#include "../inputs.hpp"
#include "../siblings/disc_input.hpp"
#include "../siblings/listed_input.hpp"
#include "../summaries.hpp"
#include "../text.hpp"
#include "blindcut/discs/plan.hpp"
#include "blindcut/io/sibling_files.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

class Evaluator {
 public:
  Evaluator(const Arguments& arguments, Console& console, const SavedChoicePlan& saved,
            const std::string& fingerprint)
      : arguments_(arguments),
        console_(console),
        changed_(!saved.fingerprint.empty() && saved.fingerprint != fingerprint) {
    if (changed_) console.note("the instance has changed since the plan was made");
    if (saved.plan.any_length && !given_arrivals(arguments))
      console.note("the plan is for any number of requests; -k gives one to evaluate it at");
  }

  template <class Problem>
  void report(const Problem& problem, ChoicePlan plan,
              const std::optional<std::vector<double>>& other_weights) const {
    const auto own = plan.forecast.probabilities();
    const Arrivals arrivals = given_arrivals(arguments_).value_or(plan.forecast.arrivals());
    plan.forecast = Forecast(other_weights.value_or(std::vector(own.begin(), own.end())), arrivals);
    const std::string opening =
        fmt::format("{}Valid: each {} is served by its {}.\n",
                    changed_ ? "The instance has changed since the plan was made.\n" : "",
                    element_noun(arguments_.problem), choice_noun(arguments_.problem));
    summarize_evaluation(console_, arrivals,
                         evaluate(problem, plan, evaluate_options(arguments_, console_)), opening,
                         {{"instance_changed", changed_}});
  }

 private:
  const Arguments& arguments_;
  Console& console_;
  bool changed_;
};

template <class Saved, class Problem>
Status evaluate_listed(const Arguments& arguments, Console& console, const Saved& saved,
                       const Named<Problem>& named) {
  const Evaluator evaluator(arguments, console, saved, fingerprint(named));
  std::optional<WeightsFile> other;
  if (!arguments.demands.empty())
    other = read_weights(arguments.demands, named.elements, console.reading());
  return reporting_failure(arguments, console, [&] {
    const ChoicePlan plan = attach(saved, named);
    for (const Index element : other ? other->listed : std::vector<Index>()) {
      if (saved.elements.find(named.elements[element])) continue;
      throw CheckError(
          fmt::format("{} is not in the plan; plan again with it", cite(named.elements[element])));
    }
    evaluator.report(named.problem, plan, other ? std::optional(other->weights) : std::nullopt);
  });
}

Status evaluate_discs(const Arguments& arguments, Console& console, const discs::SavedPlan& saved) {
  const StationsFile file = read_stations(arguments.input, console.reading(saved.recipe.reading));
  const Evaluator evaluator(arguments, console, saved, discs::fingerprint(file));
  std::optional<DiscDemand> other;
  if (!arguments.demands.empty() || arguments.mesh)
    other = read_disc_demand(file, arguments, console);
  return reporting_failure(arguments, console, [&] {
    auto [own, plan] = attach(saved, file);
    if (!other) {
      evaluator.report(own, plan, std::nullopt);
      return;
    }
    const discs::Locator locator(own, plan.forecast, std::exchange(plan.mapping, {}));
    for (const Position point : other->named.problem.points())
      plan.mapping.push_back(locator.station(point));
    evaluator.report(other->named.problem, plan, other->weights);
  });
}

}  // namespace

Status run_sibling_evaluate(const Arguments& arguments, Console& console) {
  console.begin("reading");
  if (arguments.problem == "discs")
    return evaluate_discs(arguments, console, discs::load_plan(arguments.plan));
  if (arguments.problem == "facility") {
    const facility::SavedPlan saved = facility::load_plan(arguments.plan);
    return evaluate_listed(arguments, console, saved,
                           read_facilities(arguments.input, console.reading(saved.recipe.reading)));
  }
  const setcover::SavedPlan saved = setcover::load_plan(arguments.plan);
  return evaluate_listed(arguments, console, saved,
                         read_sets(arguments.input, console.reading(saved.recipe.reading)));
}

}  // namespace blindcut::app
