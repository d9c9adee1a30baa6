#include "blindcut/show/detail/page/document.hpp"

#include <map>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/show/detail/page/pictures.hpp"
#include "embedded.hpp"

namespace blindcut::show {
namespace {

std::string html_text(std::string_view text) {
  std::string safe;
  for (const char c : text) safe += c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c);
  return safe;
}

bool fits(const Cuts& cuts, const Cuts& first) {
  const auto* plan = std::get_if<multicut::Plan>(&cuts.result);
  const auto* first_plan = std::get_if<multicut::Plan>(&first.result);
  if (!cuts.positions.empty() && cuts.positions.size() != cuts.graph.node_count()) return false;
  if (plan == nullptr || first_plan == nullptr) return &cuts == &first;
  return plan->edge_chances().size() == first.graph.edge_count() &&
         plan->demands().size() == first_plan->demands().size();
}

bool fits(const Choices& view, const Choices& first) {
  const auto is_by = [](const auto& list, const Names& names) {
    return list.empty() || list.size() == names.size();
  };
  return view.assigned.size() == first.elements.size() &&
         view.choices.size() == first.choices.size() &&
         is_by(view.choice_positions, first.choices) &&
         is_by(view.element_positions, first.elements) &&
         is_by(view.connection_costs, first.elements);
}

template <class Kind>
std::vector<const Kind*> all_as(std::span<const View> results) {
  std::vector<const Kind*> list;
  for (const View& result : results) {
    list.push_back(std::get_if<Kind>(&result));
    require(list.back() != nullptr && fits(*list.back(), *list.front()),
            "a result to be shown does not fit its instance");
  }
  return list;
}

}  // namespace

void write_document(std::ostream& stream, const Document& document) {
  const std::string title = html_text(document.title);
  const std::string text = html_text(document.without_scripts);
  const std::string script =
      fmt::format("{}{}{}{}{}{}{}{}{}{}", embedded::dom_js, embedded::widgets_js, embedded::map_js,
                  embedded::network_js, embedded::network_map_js, embedded::plan_view_js,
                  embedded::solution_view_js, embedded::choices_map_js, embedded::choices_view_js,
                  document.script);
  const std::map<std::string_view, std::string_view> values{
      {"title", title},        {"style", embedded::page_css},  {"text", text},
      {"body", document.body}, {"data", document.data.text()}, {"script", script}};

  // In one pass, so that a {{mark}} in users' text is left alone.
  std::string_view form = embedded::document_html;
  for (std::size_t open = form.find("{{"); open != std::string_view::npos; open = form.find("{{")) {
    const std::size_t close = form.find("}}", open);
    stream << form.substr(0, open) << values.at(form.substr(open + 2, close - open - 2));
    form.remove_prefix(close + 2);
  }
  stream << form;
}

ScriptJson picture(std::span<const View> results) {
  if (results.empty()) return {};
  if (std::holds_alternative<Cuts>(results.front())) return network_picture(all_as<Cuts>(results));
  return choices_picture(all_as<Choices>(results));
}

std::string without_folders(const std::string& path) { return path.substr(path.rfind('/') + 1); }

}  // namespace blindcut::show
