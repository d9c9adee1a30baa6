#include "blindcut/show/page.hpp"

#include "blindcut/show/detail/page/document.hpp"
#include "blindcut/show/detail/page/tuning.hpp"
#include "embedded.hpp"

namespace blindcut::show {
namespace {

/// Of separate minimum cuts. None for a sample of all pairs, on which the saving would look too
/// large.
std::optional<double> separate_cost(const View& view) {
  const auto* cuts = std::get_if<Cuts>(&view);
  const auto* plan = cuts != nullptr ? std::get_if<multicut::Plan>(&cuts->result) : nullptr;
  if (plan == nullptr || plan->findings().all_pairs_cost) return std::nullopt;
  if (plan->findings().min_cuts_cost || !cuts->whole) return plan->findings().min_cuts_cost;
  const auto k = plan->forecast().arrivals().k();
  const PlanOptions options{.k = k,
                            .independent = !k,
                            .method = Method::min_cuts,
                            .control = {.time_limit = tuning::min_cut_seconds},
                            .listed_only = true};
  return multicut::plan(cuts->graph, plan->demands(), options).findings().min_cuts_cost;
}

}  // namespace

void write_page(std::ostream& stream, const View& view, const PageOptions& options) {
  const std::string result = without_folders(options.result_name);
  write_document(
      stream,
      {.title = result.empty() ? "Blindcut" : "Blindcut: " + result,
       .without_scripts = "This page needs JavaScript. blindcut show also writes tables, as .csv.",
       .body = embedded::page_html,
       .script = std::string(embedded::page_js),
       .data = ScriptJson::object({{"resultName", result},
                                   {"instanceName", without_folders(options.instance_name)},
                                   {"picture", picture({&view, 1})},
                                   {"separate", separate_cost(view)}})});
}

}  // namespace blindcut::show
