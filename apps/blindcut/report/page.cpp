#include <filesystem>
#include <map>

#include "embedded.hpp"
#include "report.hpp"

namespace blindcut::app {
namespace {

std::string html_text(std::string_view text) {
  std::string safe;
  for (const char c : text) safe += c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c);
  return safe;
}

/// Without a '<', nothing can end the script element early.
std::string script_json(const Summary& value) {
  std::string safe;
  for (const char c : json_line(value)) safe += c == '<' ? "\\u003c" : std::string(1, c);
  return safe;
}

/// In one pass, so that a {{mark}} in users' text is left alone.
std::string filled(std::string_view form, const std::map<std::string_view, std::string>& values) {
  std::string page;
  for (std::size_t open = form.find("{{"); open != std::string_view::npos; open = form.find("{{")) {
    const std::size_t close = form.find("}}", open);
    page.append(form.substr(0, open)).append(values.at(form.substr(open + 2, close - open - 2)));
    form.remove_prefix(close + 2);
  }
  return page.append(form);
}

}  // namespace

std::string comparison_page(const Report& comparison) {
  Summary instances = Summary::array();
  for (const Compared& instance : comparison.instances) {
    instances.push_back({{"name", instance.name},
                         {"description", instance.description},
                         {"finding", finding(instance)},
                         {"left_out", instance.left_out},
                         {"picture", instance.picture},
                         {"rows", comparison_json({comparison.problem, {instance}})["rows"]}});
  }
  return filled(
      embedded::report_html,
      {{"style", std::string(embedded::report_css)},
       {"script", fmt::format("{}{}{}{}{}", embedded::dom_js, embedded::charts_js,
                              embedded::network_js, embedded::stations_js, embedded::report_js)},
       {"finding", html_text(finding(comparison.instances.front()))},
       {"table", html_text(comparison_table(comparison))},
       {"data", script_json({{"problem", comparison.problem},
                             {"limited", comparison.limited},
                             {"instances", instances}})}});
}

}  // namespace blindcut::app
