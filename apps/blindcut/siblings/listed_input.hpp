#pragma once

#include <optional>
#include <utility>

#include "../lists.hpp"
#include "../next_step.hpp"
#include "../text.hpp"
#include "blindcut/facility/online.hpp"
#include "blindcut/facility/plan.hpp"
#include "blindcut/facility/solve.hpp"
#include "blindcut/io/sibling_files.hpp"
#include "blindcut/setcover/online.hpp"
#include "blindcut/setcover/plan.hpp"
#include "blindcut/setcover/solve.hpp"
#include "sibling_input.hpp"

namespace blindcut::app {

/// The siblings whose file lists which choice serves which element.
template <class Problem, class Online>
class ListedInput : public SiblingInput {
 public:
  /// `weights` are the instance's own, if it has any.
  ListedInput(Named<Problem> named, const Arguments& arguments, Console& console,
              std::vector<double> weights = {})
      : named_(std::move(named)), problem_(arguments.problem) {
    const std::size_t count = named_.elements.size();
    weights.resize(count, 1);
    demands_ = arguments.demands.empty()
                   ? WeightsFile{std::move(weights), first_indices(count)}
                   : read_weights(arguments.demands, named_.elements, console.reading());
  }

  [[nodiscard]] std::string description() const override {
    return fmt::format("Read {} and {}.", plural(named_.elements.size(), element_noun(problem_)),
                       plural(choices().size(), choice_noun(problem_)));
  }
  [[nodiscard]] Summary counts() const override {
    return {{"elements", named_.elements.size()}, {"choices", choices().size()}};
  }
  [[nodiscard]] std::vector<Fact> facts() const override {
    std::vector<Fact> found = common_facts(problem_, named_.elements, named_.choices,
                                           named_.problem.costs(), demands_.weights);
    add_own_facts(found, named_.problem);
    return found;
  }
  [[nodiscard]] std::string some_request() const override {
    return shell_word(named_.elements[demands_.listed.front()]);
  }
  [[nodiscard]] const Names& choices() const override { return named_.choices; }

  [[nodiscard]] ChoicePlan plan(const PlanOptions& options) const override {
    using facility::plan, setcover::plan;
    return plan(named_.problem, demands_.weights, options);
  }

  void save(const Arguments& arguments, const ChoicePlan& plan) const override {
    save_plan(arguments.output, named_, plan, arguments.recipe);
  }

  [[nodiscard]] Solution solve(const SolveOptions& options) const override {
    return solve_for(named_.problem, demands_.listed, options);
  }
  [[nodiscard]] bool can_prove() const override {
    if constexpr (requires { named_.problem.has_all_links(); })
      return named_.problem.has_all_links();
    return true;
  }

  void save(const Arguments& arguments, const Solution& solution) const override {
    save_solution(arguments.output, named_, solution, arguments.recipe.reading);
  }

  [[nodiscard]] std::function<Offer(std::span<const std::string>)> online(
      const OnlineOptions& options) const override {
    return [this, state = Online(named_.problem, demands_.weights, options)](
               std::span<const std::string> name) mutable {
      const auto element = named_.elements.find(name[0]);
      if (!element)
        throw ArgumentError(unknown_name(element_noun(problem_), name[0], named_.elements));
      return state.request(*element);
    };
  }

  [[nodiscard]] Comparison<ChoicePlan> compare(const CompareOptions& options) const override {
    using facility::compare, setcover::compare;
    return compare(named_.problem, demands_.weights, options);
  }

  [[nodiscard]] show::Choices view(ChoicePlan plan) const override {
    return show::choices(named_, std::move(plan));
  }

 private:
  Named<Problem> named_;
  std::string problem_;
  WeightsFile demands_;
};

using SetsInput = ListedInput<setcover::SetSystem, setcover::Online>;
using FacilityInput = ListedInput<facility::Facilities, facility::Online>;

}  // namespace blindcut::app
