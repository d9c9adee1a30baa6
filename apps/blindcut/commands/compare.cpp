#include <algorithm>
#include <filesystem>

#include "../comparison.hpp"
#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../siblings/sibling_input.hpp"
#include "../text.hpp"
#include "blindcut/io/output_file.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

/// Reads at once, so that a fault in the last file shows before any work.
class Entry {
 public:
  Entry(const std::string& path, const Arguments& arguments, Console& console) {
    if (arguments.problem == "multicut") {
      network_ = read_multicut(path, arguments, console);
      note_sample(network_->demands, console);
    } else {
      sibling_ = read_sibling(path, arguments, console);
    }
  }

  void compare(const std::string& name, const CompareOptions& options, bool with_plans,
               Report& report) const {
    const auto add = [&](const auto& input, auto found, const auto& view_of) {
      show::Compared compared{name, input.description(), found.rounds, found.tree_rounds,
                              found.left_out};
      if (with_plans) {
        for (auto& plan : found.plans) compared.plans.emplace_back(view_of(std::move(plan)));
      }
      report.instances.push_back(std::move(compared));
      report.stopped = report.stopped || found.stopped;
    };
    if (network_) {
      const GraphFile& file = network_->file;
      add(*network_, multicut::compare(file.graph, network_->demands, options),
          [&](multicut::Plan plan) {
            return show::Cuts{file.graph, std::move(plan), file.positions};
          });
    } else {
      add(*sibling_, sibling_->compare(options),
          [&](ChoicePlan plan) { return sibling_->view(std::move(plan)); });
    }
  }

 private:
  std::optional<MulticutInput> network_;
  std::unique_ptr<SiblingInput> sibling_;
};

}  // namespace

Status run_compare(const Arguments& arguments, Console& console) {
  const std::string form =
      arguments.output.empty() ? "" : output_form(arguments, {"csv", "json", "html"});
  const auto& paths = arguments.words;
  const auto& demands = arguments.demand_files;
  require(demands.size() <= 1 || demands.size() == paths.size(),
          "give --demands once for all files, or once for each of the {}", paths.size());
  std::vector<Entry> entries;
  for (std::size_t at = 0; at < paths.size(); ++at) {
    Arguments own = arguments;
    if (!demands.empty()) own.demands = demands[at % demands.size()];
    entries.emplace_back(paths[at], own, console);
  }

  Report comparison{arguments.problem, {}};
  for (std::size_t at = 0; at < entries.size(); ++at) {
    if (at > 0 && console.is_stopped()) {
      comparison.stopped = true;
      break;
    }
    CompareOptions options{arguments.lengths, arguments.samples, arguments.recipe.effort,
                           arguments.recipe.seed, console.control()};
    if (auto& limit = options.control.time_limit)
      *limit /= static_cast<double>(entries.size() - at);
    entries[at].compare(paths[at], options, form == "html", comparison);
  }
  comparison.limited = arguments.time_limit || comparison.stopped;
  console.begin_writing();

  std::string words = comparison_table(comparison);
  if (!form.empty()) {
    write_file(arguments.output, [&](std::ostream& stream) {
      if (form == "html")
        return show::write_report(stream, comparison.instances, comparison.limited);
      stream << (form == "csv" ? comparison_csv(comparison)
                               : json_line(comparison_json(comparison)) + '\n');
    });
    words += "\nWrote the comparison to " + output_name(arguments);
  }
  console.summarize(comparison_json(comparison), words);
  return Status::done;
}

}  // namespace blindcut::app
