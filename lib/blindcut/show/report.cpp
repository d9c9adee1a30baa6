#include "blindcut/show/report.hpp"

#include <algorithm>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/show/detail/page/document.hpp"
#include "embedded.hpp"

namespace blindcut::show {
namespace {

/// Each demand on its own, which every round lists first.
const Standing& unplanned(const Round& round) {
  require(!round.standings.empty(), "a round has no methods");
  return round.standings.front();
}

double saving(const Round& round) {
  return unplanned(round).cost > 0 ? 1 - (round.of("best").cost / unplanned(round).cost) : 0;
}

std::size_t round_of_most_gain(const Compared& instance) {
  require(!instance.rounds.empty(), "a comparison has no rounds");
  return static_cast<std::size_t>(std::ranges::max_element(instance.rounds, {}, saving) -
                                  instance.rounds.begin());
}

ScriptJson round_json(const Round& round) {
  const auto row = [](const Standing& standing) {
    return ScriptJson::object({{"method", standing.method},
                               {"cost", standing.cost},
                               {"ratio", standing.ratio},
                               {"low", standing.low},
                               {"high", standing.high},
                               {"seconds", standing.seconds}});
  };
  return ScriptJson::object({{"k", round.k},
                             {"samples", round.samples},
                             {"exact", round.exact},
                             {"congestion", round.congestion},
                             {"rows", ScriptJson::list(round.standings, row)}});
}

ScriptJson instance_json(const Compared& instance) {
  require(instance.plans.empty() || instance.plans.size() == instance.rounds.size(),
          "there are {} plans for {} rounds", instance.plans.size(), instance.rounds.size());
  return ScriptJson::object({{"name", without_folders(instance.name)},
                             {"description", instance.description},
                             {"finding", finding(instance)},
                             {"leftOut", ScriptJson::list(instance.left_out)},
                             {"opening", round_of_most_gain(instance)},
                             {"rounds", ScriptJson::list(instance.rounds, round_json)},
                             {"treeRounds", ScriptJson::list(instance.tree_rounds, round_json)},
                             {"picture", picture(instance.plans)}});
}

std::string plain_figures(const Compared& instance) {
  std::string text = fmt::format("{}: {}\n", without_folders(instance.name), finding(instance));
  for (const Round& round : instance.rounds) {
    text += fmt::format("\nk = {:<14}{:>12}{:>8}\n", round.k, "cost", "ratio");
    for (const Standing& row : round.standings)
      text += fmt::format("  {:<16}{:>12.6g}{:>8.3f}\n", row.method, row.cost, row.ratio);
  }
  return text + '\n';
}

}  // namespace

std::string finding(const Compared& instance) {
  const Round& round = instance.rounds[round_of_most_gain(instance)];
  const std::string_view separate =
      unplanned(round).method == "min-cuts" ? "separate minimum cuts" : "separate cheapest choices";
  if (saving(round) < 0.0005)
    return fmt::format("Planning saves nothing over {} at any k that was tried.", separate);
  return fmt::format("At k = {} the best plan costs {:.1f}% less than {}{}.", round.k,
                     100 * saving(round), separate,
                     instance.rounds.size() > 1 ? ", the most that it saves at any k tried" : "");
}

void write_report(std::ostream& stream, const std::vector<Compared>& instances, bool limited) {
  require(!instances.empty(), "a report needs an instance");
  std::string text;
  for (const Compared& instance : instances) text += plain_figures(instance);
  write_document(
      stream,
      {.title = "Blindcut comparison",
       .without_scripts = text,
       .body = embedded::report_html,
       .script = fmt::format("{}{}", embedded::charts_js, embedded::report_js),
       .data = ScriptJson::object(
           {{"limited", limited}, {"instances", ScriptJson::list(instances, instance_json)}})});
}

}  // namespace blindcut::show
