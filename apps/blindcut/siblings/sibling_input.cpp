#include "sibling_input.hpp"

#include "disc_input.hpp"
#include "listed_input.hpp"

namespace blindcut::app {

SitesFile read_facility_input(const std::string& path, const Arguments& arguments, Console& console,
                              const SavedChoicePlan* saved) {
  const ReadOptions options =
      saved != nullptr ? console.reading(saved->recipe.reading) : console.reading();
  std::optional<double> price = arguments.distance_price;
  if (!price && saved != nullptr) price = saved->distance_price;
  require(
      !price || !arguments.clients.empty(),
      "the plan was made from tables of sites and clients; give the clients with --clients FILE");
  if (arguments.clients.empty()) return {read_facilities(path, options), {}};
  SitesFile file = read_sites(path, arguments.clients, price.value_or(1), options);
  if (!price) {
    console.note(fmt::format(
        "a {} costs 1; --distance-price P gives another price",
        file.named.problem.places()->surface == Surface::globe ? "kilometre" : "unit of distance"));
  }
  return file;
}

std::unique_ptr<SiblingInput> read_sibling(const std::string& path, const Arguments& arguments,
                                           Console& console) {
  if (arguments.problem == "discs") return read_disc_input(path, arguments, console);
  if (arguments.problem == "facility") {
    SitesFile file = read_facility_input(path, arguments, console);
    return std::make_unique<FacilityInput>(std::move(file.named), arguments, console,
                                           std::move(file.weights));
  }
  return std::make_unique<SetsInput>(read_sets(path, console.reading()), arguments, console);
}

std::string_view choice_noun(std::string_view problem) {
  if (problem == "discs") return "station";
  return problem == "facility" ? "facility" : "set";
}

std::string_view element_noun(std::string_view problem) {
  if (problem == "discs") return "point";
  return problem == "facility" ? "client" : "element";
}

}  // namespace blindcut::app
