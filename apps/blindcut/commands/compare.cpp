#include <algorithm>
#include <filesystem>

#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../report/pictures.hpp"
#include "../report/report.hpp"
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

  [[nodiscard]] Compared compare(const std::string& name, const CompareOptions& options,
                                 bool with_picture) const {
    if (network_) {
      const auto found = multicut::compare(network_->file.graph, network_->demands, options);
      return {name,
              network_->description(),
              found.rounds,
              found.tree_rounds,
              with_picture ? network_picture(*network_, found.plans) : Summary(),
              found.stopped,
              found.left_out};
    }
    const auto found = sibling_->compare(options);
    return {name,
            sibling_->description(),
            found.rounds,
            {},
            with_picture ? sibling_->picture(found.plans) : Summary(),
            found.stopped};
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
    comparison.instances.push_back(entries[at].compare(paths[at], options, form == "html"));
    comparison.stopped = comparison.stopped || comparison.instances.back().stopped;
  }
  comparison.limited = arguments.time_limit || comparison.stopped;
  console.begin_writing();

  std::string words = comparison_table(comparison);
  if (!form.empty()) {
    write_file(arguments.output, [&](std::ostream& stream) {
      stream << (form == "csv"    ? comparison_csv(comparison)
                 : form == "html" ? comparison_page(comparison)
                                  : json_line(comparison_json(comparison)) + '\n');
    });
    words += "\nWrote the comparison to " + output_name(arguments);
  }
  console.summarize(comparison_json(comparison), words);
  return Status::done;
}

}  // namespace blindcut::app
