#include "blindcut/show/view.hpp"

#include <fmt/core.h>

#include <type_traits>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/show/detail/joining.hpp"

namespace blindcut::show {

ReadOptions GivenFiles::reading(const ReadOptions& recorded) const {
  ReadOptions filled = options;
  const auto fill = [&]<class Value>(Value ReadOptions::* field) {
    if (filled.*field == Value{}) filled.*field = recorded.*field;
  };
  fill(&ReadOptions::format);
  fill(&ReadOptions::cost);
  fill(&ReadOptions::weight);
  fill(&ReadOptions::ends);
  fill(&ReadOptions::names);
  fill(&ReadOptions::mirrored);
  fill(&ReadOptions::decimal);
  fill(&ReadOptions::radius);
  fill(&ReadOptions::distance_price);
  fill(&ReadOptions::sheet);
  return filled;
}

void GivenFiles::note(std::string_view text) const {
  if (options.on_note) options.on_note(text);
}

void GivenFiles::note_change(std::string_view result, std::string_view consequence) const {
  note(fmt::format("{} has changed since the {} was made; {}", instance.string(), result,
                   consequence));
}

void GivenFiles::refuse_change(std::string_view result, std::string_view fault) const {
  throw CheckError(
      fmt::format("{0} has changed since the {1} was made, or was read with other options: {2}\n"
                  "Leave that file out to see the {1} as it was made, or {3} again.",
                  instance.string(), result, fault, result == "plan" ? "plan" : "solve"));
}

View view(AnyResult saved, const ReadOptions& options) {
  return view(std::move(saved), {}, options);
}

View view(AnyResult saved, const std::filesystem::path& instance, const ReadOptions& options,
          const std::filesystem::path& demands) {
  const GivenFiles given{instance, demands, options};
  const auto* solution = std::get_if<SolutionFile>(&saved);
  const bool is_multicut = solution != nullptr ? solution->problem == "multicut"
                                               : std::holds_alternative<multicut::SavedPlan>(saved);
  require(is_multicut || options.node_table.empty(),
          "--node-table is for a graph's nodes, and this result is not a multicut; leave it out");
  if (!demands.empty() && (is_multicut || solution == nullptr))
    given.note("passed over --demands, which only the solution of a sibling problem needs");
  return std::visit(
      [&]<class Saved>(Saved& result) {
        if constexpr (std::is_same_v<Saved, SolutionFile>) {
          return std::visit([&](auto& own) { return View(join(std::move(own), result, given)); },
                            result.saved);
        } else {
          return View(join(std::move(result), given));
        }
      },
      saved);
}

}  // namespace blindcut::show
