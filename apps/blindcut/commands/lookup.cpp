#include <variant>

#include "../lists.hpp"
#include "../siblings/disc_input.hpp"
#include "../text.hpp"
#include "blindcut/discs/plan.hpp"
#include "blindcut/io/any_plan.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

/// `answer` takes the words of any number of requests, and answers with the union.
Status look_up(const Arguments& arguments, Console& console, const RequestShape& shape,
               const Answerer& answer) {
  console.end_work();
  const std::span<const std::string> words = arguments.words;
  if (words.empty()) return answer_stream(arguments, shape.width, shape.words, answer);
  require(words.size() % shape.width == 0, "{} has no partner; give {} for each request",
          cite(words.back()), shape.words);
  Answer all;
  try {
    all = answer(words);
  } catch (const ArgumentError& error) {
    throw CheckError(error.what());
  }
  if (words.size() > shape.width) {
    all.words +=
        fmt::format("\nCost of the union for these {}: {}",
                    plural(words.size() / shape.width, "request"), readable(all.json["cost"]));
  }
  console.summarize(all.json, all.words);
  return Status::done;
}

Index known(std::string_view kind, const std::string& name, const Names& names) {
  if (const auto found = names.find(name)) return *found;
  throw ArgumentError("not in the plan: " + unknown_name(kind, name, names));
}

constexpr std::string_view why_not =
    "which holds only its listed pairs; plan again, without --listed-only, for one that answers "
    "any pair";

NodeId end_of(const multicut::SavedPlan& saved, const std::string& name) {
  const Names& names = saved.graph.end_names();
  const std::string_view kind = saved.graph.rules().groups.empty() ? "node" : "node or group";
  if (!saved.plan.is_listed_only() || names.find(name)) return NodeId(known(kind, name, names));
  throw ArgumentError(fmt::format("not in the plan, which holds only its listed pairs: {}",
                                  unknown_name(kind, name, names)));
}

multicut::Cut cut_for(const multicut::SavedPlan& saved, NodeId source, NodeId target) {
  const auto pair = [&] {
    return fmt::format("the pair {} {} {}", cite(saved.graph.name(source)),
                       saved.graph.is_directed() ? "->" : "and", cite(saved.graph.name(target)));
  };
  if (saved.plan.is_listed_only() && !saved.plan.demands().find(source, target))
    throw ArgumentError(fmt::format("{} is not in the plan, {}", pair(), why_not));
  try {
    return saved.plan.any_cut(source, target);
  } catch (const ArgumentError& error) {
    // A flow's refusal names the pair itself.
    if (!saved.graph.is_plain() && source != target)
      throw ArgumentError(fmt::format("{} (other options need a new plan)", error.what()));
    throw ArgumentError(fmt::format("{} has no cut: {}", pair(), error.what()));
  }
}

Status look_up_pairs(const Arguments& arguments, Console& console,
                     const multicut::SavedPlan& saved) {
  return look_up(arguments, console, {2, pair_shape(saved.graph)},
                 [&](std::span<const std::string> names) {
                   multicut::Cut all;
                   for (std::size_t at = 0; at < names.size(); at += 2) {
                     const NodeId source = end_of(saved, names[at]);
                     const multicut::Cut cut = cut_for(saved, source, end_of(saved, names[at + 1]));
                     all.edges.insert(all.edges.end(), cut.edges.begin(), cut.edges.end());
                     all.nodes.insert(all.nodes.end(), cut.nodes.begin(), cut.nodes.end());
                   }
                   sort_unique(all.edges);
                   sort_unique(all.nodes);
                   return cut_answer(saved.graph, all, arguments.json);
                 });
}

Answer union_answer(const SavedChoicePlan& saved, std::vector<Index> chosen, double fees) {
  sort_unique(chosen);
  for (const Index choice : chosen) fees += saved.costs[choice];
  return choices_answer(saved.choices, chosen, fees);
}

Status look_up_elements(const Arguments& arguments, Console& console, const SavedChoicePlan& saved,
                        std::string_view noun) {
  return look_up(arguments, console, {}, [&](std::span<const std::string> names) {
    std::vector<Index> elements;
    for (const std::string& name : names) elements.push_back(known(noun, name, saved.elements));
    sort_unique(elements);
    std::vector<Index> chosen;
    double fees = 0;
    for (const Index element : elements) {
      chosen.push_back(saved.plan.mapping[element]);
      fees += saved.connection_costs.empty() ? 0 : saved.connection_costs[element];
    }
    return union_answer(saved, chosen, fees);
  });
}

Status look_up_positions(const Arguments& arguments, Console& console,
                         const discs::SavedPlan& saved) {
  const discs::Locator locator(saved.cover, saved.plan.forecast, saved.plan.mapping);
  const discs::Stations& stations = saved.cover.stations();
  return look_up(
      arguments, console, position_shape(stations), [&](std::span<const std::string> words) {
        std::vector<Index> chosen;
        for (std::size_t at = 0; at < words.size(); at += 2)
          chosen.push_back(locator.station(covered_position(stations, words.subspan(at, 2))));
        return union_answer(saved, chosen, 0);
      });
}

}  // namespace

Status run_lookup(const Arguments& arguments, Console& console) {
  require(arguments.plan != "-" || !arguments.words.empty(),
          "the plan and the requests cannot both come on standard input; give the plan as a file");
  console.begin("reading");
  const AnyPlan saved = load_any_plan(arguments.plan);
  if (const auto* sets = std::get_if<setcover::SavedPlan>(&saved))
    return look_up_elements(arguments, console, *sets, element_noun("setcover"));
  if (const auto* facilities = std::get_if<facility::SavedPlan>(&saved))
    return look_up_elements(arguments, console, *facilities, element_noun("facility"));
  if (const auto* stations = std::get_if<discs::SavedPlan>(&saved))
    return look_up_positions(arguments, console, *stations);
  return look_up_pairs(arguments, console, std::get<multicut::SavedPlan>(saved));
}

}  // namespace blindcut::app
