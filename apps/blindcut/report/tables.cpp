#include <algorithm>
#include <iomanip>
#include <sstream>

#include "../phrases.hpp"
#include "../text.hpp"
#include "report.hpp"

namespace blindcut::app {
namespace {

struct TableRow {
  const Round* round;
  Standing standing;
};

/// The rows on the spanning tree follow those of the same k, as "tree-best" and so on.
std::vector<TableRow> rows_of(const Compared& instance) {
  std::vector<TableRow> rows;
  for (std::size_t at = 0; at < instance.rounds.size(); ++at) {
    for (const Standing& standing : instance.rounds[at].standings)
      rows.push_back({&instance.rounds[at], standing});
    if (at >= instance.on_tree.size()) continue;
    for (Standing standing : instance.on_tree[at].standings) {
      if (standing.method == "paper-on-trees") continue;
      standing.method.insert(0, "tree-");
      rows.push_back({&instance.on_tree[at], standing});
    }
  }
  return rows;
}

/// An apostrophe keeps a spreadsheet from running a name as a formula.
std::string name_cell(const std::string& name) {
  const bool is_number = parse_real(name) && name.back() >= '0' && name.back() <= '9';
  const bool is_formula = name.find_first_of("=+-@\t\r") == 0 && !is_number;
  if (!is_formula && name.find_first_of(",;\"\n\r\t#") == std::string::npos) return name;
  std::ostringstream cell;
  cell << std::quoted(is_formula ? '\'' + name : name, '"', '"');
  return cell.str();
}

}  // namespace

std::string finding(const Compared& instance) {
  const auto best_ratio = [](const Round& round) { return round.of("best").ratio; };
  const auto worst = std::ranges::max_element(instance.rounds, {}, best_ratio);
  if (best_ratio(*worst) < 1.0005)
    return "Not knowing the requests costs nothing here: the best plan matches hindsight at every "
           "k that was tried.";
  const Standing& separate = worst->standings.front();
  std::string words = fmt::format(
      "Not knowing the requests costs most at k = {}: there the best plan costs {:.2f} times the "
      "optimum with hindsight, and {} {:.2f} times.",
      worst->k, best_ratio(*worst),
      separate.method == "min-cuts" ? "separate minimum cuts" : "separate cheapest choices",
      separate.ratio);
  const auto at = static_cast<std::size_t>(worst - instance.rounds.begin());
  if (at >= instance.on_tree.size()) return words;
  const Round& tree = instance.on_tree[at];
  return words +
         fmt::format(" On the spanning tree the best plan's ratio is {:.2f}.", best_ratio(tree));
}

std::string comparison_table(const Report& comparison) {
  std::string text;
  for (const Compared& instance : comparison.instances) {
    text += fmt::format("{}: {}\n", instance.name, instance.description);
    const Round* last = nullptr;
    for (const auto& [round, row] : rows_of(instance)) {
      if (last == nullptr || round->k != last->k) {
        text += fmt::format(
            "\nk = {}: {}{}{}\n{:<18}{:>12}{:>8}{:>17}{:>9}\n", round->k,
            plural(round->samples, "scenario"), round->exact ? "" : ", not all proved optimal",
            round->congestion && !instance.on_tree.empty()
                ? fmt::format("; the trees' congestion is {:.3g}", *round->congestion)
                : "",
            "  method", "cost", "ratio", "95% interval", "seconds");
      }
      last = round;
      text +=
          fmt::format("  {:<16}{:>12}{:>8.3f}{:>17}{:>9.2f}\n", row.method, readable(row.cost),
                      row.ratio, fmt::format("{:.3f} to {:.3f}", row.low, row.high), row.seconds);
    }
    text += '\n' + finding(instance) + '\n';
    for (const std::string& reason : instance.left_out) text += reason + '\n';
    text += '\n';
  }
  text += "Ratios are to the optimum with hindsight.";
  if (std::ranges::any_of(comparison.instances,
                          [](const Compared& instance) { return !instance.on_tree.empty(); })) {
    text += " The tree- rows are the same pairs on the maximum spanning tree.";
  }
  if (comparison.stopped)
    text += "\nStopped early: methods fell short of their usual results, and rows may be missing.";
  return text;
}

std::string comparison_csv(const Report& comparison) {
  std::string text =
      "instance,k,method,cost,ratio,ratio_low,ratio_high,seconds,samples,hindsight_exact,"
      "congestion\n";
  for (const Compared& instance : comparison.instances) {
    for (const auto& [round, row] : rows_of(instance)) {
      text += fmt::format("{},{},{},{},{},{},{},{:.4f},{},{},{}\n", name_cell(instance.name),
                          round->k, row.method, row.cost, row.ratio, row.low, row.high, row.seconds,
                          round->samples, round->exact,
                          round->congestion ? fmt::format("{}", *round->congestion) : "");
    }
  }
  return text;
}

Summary comparison_json(const Report& comparison) {
  Summary instances = Summary::array();
  Summary rows = Summary::array();
  for (const Compared& instance : comparison.instances) {
    instances.push_back(
        {{"name", instance.name}, {"finding", finding(instance)}, {"left_out", instance.left_out}});
    for (const auto& [round, row] : rows_of(instance)) {
      rows.push_back({{"instance", instance.name},
                      {"k", round->k},
                      {"method", row.method},
                      {"cost", row.cost},
                      {"ratio", row.ratio},
                      {"ratio_low", row.low},
                      {"ratio_high", row.high},
                      {"seconds", row.seconds},
                      {"samples", round->samples},
                      {"hindsight_exact", round->exact},
                      {"congestion", or_null(round->congestion)}});
    }
  }
  return {{"problem", comparison.problem},
          {"time_limited", comparison.limited},
          {"stopped", comparison.stopped},
          {"instances", instances},
          {"rows", rows}};
}

}  // namespace blindcut::app
