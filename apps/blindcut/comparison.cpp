#include "comparison.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "phrases.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

struct ComparedRow {
  const Round* round;
  Standing standing;
};

/// The rows on the spanning tree follow those of the same k, as "tree-best" and so on.
std::vector<ComparedRow> rows_of(const show::Compared& instance) {
  std::vector<ComparedRow> rows;
  for (std::size_t at = 0; at < instance.rounds.size(); ++at) {
    for (const Standing& standing : instance.rounds[at].standings)
      rows.push_back({&instance.rounds[at], standing});
    if (at >= instance.tree_rounds.size()) continue;
    for (Standing standing : instance.tree_rounds[at].standings) {
      if (standing.method == "paper-on-trees") continue;
      standing.method.insert(0, "tree-");
      rows.push_back({&instance.tree_rounds[at], standing});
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

std::string comparison_table(const Report& comparison) {
  std::string text;
  for (const show::Compared& instance : comparison.instances) {
    text += fmt::format("{}: {}\n", instance.name, instance.description);
    const Round* last = nullptr;
    for (const auto& [round, row] : rows_of(instance)) {
      if (last == nullptr || round->k != last->k) {
        text += fmt::format(
            "\nk = {}: {}{}{}\n{:<18}{:>12}{:>8}{:>17}{:>9}\n", round->k,
            plural(round->samples, "scenario"), round->exact ? "" : ", not all proved optimal",
            round->congestion && !instance.tree_rounds.empty()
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
  if (std::ranges::any_of(comparison.instances, [](const show::Compared& instance) {
        return !instance.tree_rounds.empty();
      })) {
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
  for (const show::Compared& instance : comparison.instances) {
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
  for (const show::Compared& instance : comparison.instances) {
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
