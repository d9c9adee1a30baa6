#include "../requests.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

std::span<const EdgeId> planned_cut(const multicut::SavedPlan& saved,
                                    std::span<const std::string> ends) {
  for (const std::string& name : ends) {
    if (saved.graph.names().find(name)) continue;
    throw ArgumentError("not in the plan: " + unknown_name("node", name, saved.graph.names()));
  }
  const NodeId source = saved.graph.node(ends[0]);
  const NodeId target = saved.graph.node(ends[1]);
  if (!saved.plan.demands().find(source, target)) {
    throw ArgumentError(fmt::format("the pair {} and {} is not in the plan; plan again with it",
                                    cite(ends[0]), cite(ends[1])));
  }
  return saved.plan.cut(source, target);
}

Status look_up_pairs(const Arguments& arguments, const multicut::SavedPlan& saved,
                     Console& console) {
  const std::span<const std::string> names = arguments.words;
  require(names.size() % 2 == 0, "{} has no partner; give two nodes for each pair",
          cite(names.back()));
  std::vector<EdgeId> all;
  for (std::size_t at = 0; at < names.size(); at += 2) {
    try {
      const auto cut = planned_cut(saved, names.subspan(at, 2));
      all.insert(all.end(), cut.begin(), cut.end());
    } catch (const ArgumentError& error) {
      throw CheckError(error.what());
    }
  }
  sort_unique(all);
  const Answer answer = edges_answer(saved.graph, all, true);
  const std::string cost =
      fmt::format("\nCost of the union for these {}: {}", plural(names.size() / 2, "pair"),
                  readable(answer.json["cost"]));
  console.summarize(answer.json, answer.words + (names.size() > 2 ? cost : ""));
  return Status::done;
}

}  // namespace

Status run_lookup(const Arguments& arguments, Console& console) {
  require(arguments.plan != "-" || !arguments.words.empty(),
          "the plan and the requests cannot both come on standard input; give the plan as a file");
  const multicut::SavedPlan saved = multicut::parse_plan(Text::load(arguments.plan, {}));
  if (!arguments.words.empty()) return look_up_pairs(arguments, saved, console);
  return answer_stream(arguments, 2, "two node names", [&](std::span<const std::string> ends) {
    return edges_answer(saved.graph, planned_cut(saved, ends), arguments.json);
  });
}

}  // namespace blindcut::app
