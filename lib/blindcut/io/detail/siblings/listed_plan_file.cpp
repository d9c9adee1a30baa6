// The plans of the siblings whose instance lists which choice serves which element.

#include <utility>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"
#include "blindcut/io/detail/edge_records.hpp"
#include "blindcut/io/detail/fingerprint.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"
#include "blindcut/io/detail/stated_figures.hpp"
#include "blindcut/io/output_file.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut {
namespace {

/// Refers to the instance.
struct NamedLinks {
  template <class Problem>
  NamedLinks(std::string_view name, const Links& own_links, const Named<Problem>& instance)
      : problem(name), links(own_links), choices(instance.choices), elements(instance.elements) {
    require_names(choices, links.choice_count(), "choice");
    require_names(elements, links.element_count(), "element");
  }

  [[nodiscard]] std::string fingerprint() const;

  std::string_view problem;
  Links links;
  const Names& choices;
  const Names& elements;
  const facility::Places* places = nullptr;
};

NamedLinks named_links(const Named<setcover::SetSystem>& sets) {
  return {"setcover", setcover::SystemAccess::matrix(sets.problem).links(), sets};
}

NamedLinks named_links(const Named<facility::Facilities>& facilities) {
  NamedLinks named("facility", facility::FacilityAccess::all(facilities.problem).links(),
                   facilities);
  named.places = facilities.problem.places();
  return named;
}

std::string NamedLinks::fingerprint() const {
  Fingerprint print;
  for (Index choice = 0; choice < links.choice_count(); ++choice) {
    // The line end tells a choice from an element of the same name.
    const std::string name = std::string(choices[choice]) + '\n';
    print.add(name, "", links.costs[choice]);
    links.each_element(choice,
                       [&](Index element, double fee) { print.add(name, elements[element], fee); });
  }
  return print.text();
}

void save_choice_plan(const std::filesystem::path& path, const NamedLinks& instance,
                      const ChoicePlan& plan, const std::optional<Recipe>& recipe) {
  require(plan.forecast.probabilities().size() == plan.mapping.size(),
          "the forecast is for other elements than the mapping");
  const ItemPlan items = instance.links.item_plan(plan.mapping);
  std::vector<Index> used = plan.mapping;
  sort_unique(used);
  write_file(path, [&](std::ostream& stream) {
    ResultWriter out(stream, "plan", instance.problem);
    write_plan_head(out, plan, recipe, instance.fingerprint());
    const facility::Places* places = instance.places;
    if (places != nullptr) write_surface(out, *places);
    QuotedNames name(instance.choices);
    out.list("choices", used.size(), [&](std::size_t at) {
      out.print(R"({{"name": {}, "cost": {})", name(used[at]), items.costs[used[at]]);
      if (places != nullptr) write_position(out, places->sites[used[at]]);
      out.print("}}");
    });
    out.list("demands", plan.mapping.size(), [&](std::size_t at) {
      out.print(R"({{"element": {}, "probability": {}, "choice": {})",
                json_string(instance.elements[static_cast<Index>(at)]),
                plan.forecast.probabilities()[at], name(plan.mapping[at]));
      if (!items.fees.empty()) out.print(R"(, "connection_cost": {})", items.fees[at]);
      if (places != nullptr) write_position(out, places->clients[at]);
      out.print("}}");
    });
    out.finish();
  });
}

ChoicePlan attach_choices(const SavedChoicePlan& saved, const NamedLinks& instance) {
  const Links& links = instance.links;
  Mapping mapping(links.element_count(), no_index);
  std::vector<double> weights(mapping.size());
  for (Index own = 0; own < saved.plan.mapping.size(); ++own) {
    const auto named = [&] {
      return std::pair(cite(saved.elements[own]), cite(saved.choices[saved.plan.mapping[own]]));
    };
    const auto element = instance.elements.find(saved.elements[own]);
    if (!element)
      throw CheckError(fmt::format("the plan's element {} is not in the instance", named().first));
    weights[*element] = saved.probabilities[own];
    mapping[*element] = find_choice(saved, saved.plan.mapping[own], instance.choices, links.costs);
    const auto fee = links.fee(*element, mapping[*element]);
    if (!fee)
      throw CheckError(fmt::format("the plan sends {} to {}, which does not serve it",
                                   named().first, named().second));
    if (!saved.connection_costs.empty() && !nearly_equal(*fee, saved.connection_costs[own])) {
      throw CheckError(
          fmt::format("connecting {} to {} costs {} in the plan, but {} in the instance",
                      named().first, named().second, saved.connection_costs[own], *fee));
    }
  }
  check_figures(saved);
  for (Index element = 0; element < mapping.size(); ++element) {
    if (mapping[element] == no_index) mapping[element] = (*links.choices)[element].front();
  }
  return {Forecast(weights, saved.plan.forecast.arrivals()), std::move(mapping),
          saved.plan.expected_cost, saved.plan.any_length};
}

}  // namespace

void setcover::save_plan(const std::filesystem::path& path, const Named<SetSystem>& instance,
                         const ChoicePlan& plan, const std::optional<Recipe>& recipe) {
  save_choice_plan(path, named_links(instance), plan, recipe);
}

void facility::save_plan(const std::filesystem::path& path, const Named<Facilities>& instance,
                         const ChoicePlan& plan, const std::optional<Recipe>& recipe) {
  save_choice_plan(path, named_links(instance), plan, recipe);
}

setcover::SavedPlan setcover::load_plan(const std::filesystem::path& path) {
  return {parse_choice_plan(Text::load(path, {}), "setcover")};
}

facility::SavedPlan facility::parse_plan(const Text& text) {
  auto surface = discs::Surface::plane;
  std::vector<Position> sites;
  std::vector<Position> clients;
  bool all_are_placed = true;
  SavedChoicePlan plan = parse_choice_plan(
      text, "facility",
      [&](std::string_view key, const Record& item) {
        if (key != "choices" && key != "demands") return;
        all_are_placed = all_are_placed && item.contains("x");
        if (all_are_placed)
          (key == "choices" ? sites : clients).push_back({item.number("x"), item.number("y")});
      },
      [&](const Record& head, std::vector<double>&, Mapping&) {
        all_are_placed = all_are_placed && head.contains("surface");
        if (head.word("surface") == "globe") surface = discs::Surface::globe;
      });
  if (!all_are_placed) return {std::move(plan)};
  return {std::move(plan), surface, std::move(sites), std::move(clients)};
}

facility::SavedPlan facility::load_plan(const std::filesystem::path& path) {
  return parse_plan(Text::load(path, {}));
}

ChoicePlan setcover::attach(const SavedPlan& saved, const Named<SetSystem>& instance) {
  return attach_choices(saved, named_links(instance));
}

ChoicePlan facility::attach(const SavedPlan& saved, const Named<Facilities>& instance) {
  return attach_choices(saved, named_links(instance));
}

std::string setcover::fingerprint(const Named<SetSystem>& instance) {
  return named_links(instance).fingerprint();
}

std::string facility::fingerprint(const Named<Facilities>& instance) {
  return named_links(instance).fingerprint();
}

}  // namespace blindcut
