#include "facts.hpp"

#include <algorithm>
#include <numeric>

#include "../text.hpp"
#include "sibling_input.hpp"

namespace blindcut::app {
namespace {

/// "Facilities", for "facility".
std::string heading_of(std::string_view noun) {
  std::string word = plural(2, noun).substr(2);
  word[0] = static_cast<char>(word[0] - 'a' + 'A');
  return word;
}

std::string range_words(std::span<const double> values) {
  if (values.empty()) return "none";
  const auto [low, high] = std::ranges::minmax(values);
  return low == high ? "all " + readable(low)
                     : fmt::format("{} to {}", readable(low), readable(high));
}

Fact surface_fact(Surface surface) {
  const bool globe = surface == Surface::globe;
  return {"Coordinates",
          globe ? "latitude and longitude" : "x and y in the plane",
          {{"surface", globe ? "globe" : "plane"}}};
}

}  // namespace

std::vector<Fact> common_facts(std::string_view problem, const Names& elements,
                               const Names& choices, std::span<const double> costs,
                               std::span<const double> weights) {
  const double total = std::accumulate(costs.begin(), costs.end(), 0.0);
  const auto unweighted = std::ranges::count(weights, 0);
  return {{heading_of(element_noun(problem)),
           elements.size() == 0 ? fmt::format("{}, a mesh", weights.size())
                                : counted_names(elements, 0, elements.size()),
           {{"elements", weights.size()}}},
          {"Weights",
           range_words(weights) + (unweighted > 0 ? fmt::format("; {} of them 0", unweighted) : ""),
           {{"weightless_elements", unweighted}}},
          {heading_of(choice_noun(problem)),
           counted_names(choices, 0, choices.size()),
           {{"choices", choices.size()}}},
          {"Their costs",
           fmt::format("{}; together {:.12g}", range_words(costs), total),
           {{"total_cost", total}}}};
}

void add_own_facts(std::vector<Fact>& facts, const setcover::SetSystem& sets) {
  std::vector<double> sizes;
  std::size_t memberships = 0;
  for (Index set = 0; set < sets.choice_count(); ++set) {
    memberships += sets.elements(set).size();
    sizes.push_back(static_cast<double>(sets.elements(set).size()));
  }
  facts.push_back({"Their sizes",
                   fmt::format("{}; together {}", range_words(sizes), memberships),
                   {{"links", memberships}}});
}

void add_own_facts(std::vector<Fact>& facts, const facility::Facilities& facilities) {
  const facility::Places* places = facilities.places();
  const std::size_t links = facilities.link_count();
  std::string which;
  if (places != nullptr)
    which = facilities.has_all_links() ? ", all that can be of use" : ", a selection";
  facts.push_back({"Links", fmt::format("{}{}", links, which), {{"links", links}}});
  if (places == nullptr) return;
  facts.push_back(surface_fact(places->surface));
  facts.push_back({"Distance",
                   fmt::format("costs {} for each {}", readable(places->distance_price),
                               places->surface == Surface::globe ? "kilometre" : "unit"),
                   {{"distance_price", places->distance_price}}});
}

void add_own_facts(std::vector<Fact>& facts, const discs::Stations& stations) {
  std::vector<double> radii;
  for (const discs::Station& station : stations.all()) radii.push_back(station.radius);
  facts.push_back({"Their radii",
                   range_words(radii) + (stations.surface() == Surface::globe ? " metres" : ""),
                   Summary::object()});
  facts.push_back(surface_fact(stations.surface()));
}

}  // namespace blindcut::app
