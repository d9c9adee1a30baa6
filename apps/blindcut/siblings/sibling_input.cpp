#include "sibling_input.hpp"

#include "disc_input.hpp"
#include "listed_input.hpp"

namespace blindcut::app {

std::unique_ptr<SiblingInput> read_sibling(const std::string& path, const Arguments& arguments,
                                           Console& console) {
  if (arguments.problem == "discs") return read_disc_input(path, arguments, console);
  if (arguments.problem == "facility") {
    FacilitiesFile file = read_facilities_file(path, console.reading());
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
