#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "blindcut/choices/choice_plan.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/discs/disc_cover.hpp"
#include "blindcut/io/read_siblings.hpp"
#include "blindcut/io/recipe.hpp"

// The plan and solution files of set cover, facility location and disc cover. Each function takes
// paths, spends time and throws as its namesake for multicut does. Saving also throws
// `ArgumentError` unless the instance has one name for each choice and element.

namespace blindcut {

/// A plan as its file has it. It answers look-ups without the instance that it was made for:
/// `choices[plan.mapping[element]]` serves `elements[element]`.
struct SavedChoicePlan {
  Names choices;              ///< Only those that the file lists. `plan` uses these numbers.
  std::vector<double> costs;  ///< By choice.
  Names elements;
  std::vector<double> probabilities;     ///< By element, as the file states them.
  std::vector<double> connection_costs;  ///< By element; empty but for facility location.
  ChoicePlan plan;
  Recipe recipe;            ///< The defaults stand where the file says nothing.
  double stated_cost = 0;   ///< The file's own `expected_cost`.
  std::string fingerprint;  ///< Of the whole instance; empty if the file has none.
};

struct SavedChoiceSolution {
  Names choices;  ///< Only the chosen ones. `solution` uses these numbers.
  Solution solution;
};

namespace setcover {

struct SavedPlan : SavedChoicePlan {};

/// Without a recipe, the file names no method. Throws `CheckError` if the plan sends an element to
/// a choice that does not serve it.
void save_plan(const std::filesystem::path& path, const Named<SetSystem>& instance,
               const ChoicePlan& plan, const std::optional<Recipe>& recipe = {});

SavedPlan load_plan(const std::filesystem::path& path);

/// The saved plan in the numbers of `instance`, matched by names and checked. An element that the
/// plan lacks gets any choice that serves it, at weight 0. Throws `CheckError`, with the names, for
/// the first thing that is not as the file says.
ChoicePlan attach(const SavedPlan& saved, const Named<SetSystem>& instance);

/// A hash of the names, the costs and what serves what, whatever their order.
std::string fingerprint(const Named<SetSystem>& instance);

/// Writes JSON, or a table of the choices if the path ends in ".csv".
void save_solution(const std::filesystem::path& path, const Named<SetSystem>& instance,
                   const Solution& solution, const ReadOptions& reading = {});

/// From JSON.
SavedChoiceSolution load_solution(const std::filesystem::path& path);

}  // namespace setcover

/// All as for set cover.
namespace facility {

/// The positions are empty unless the file has them.
struct SavedPlan : SavedChoicePlan {
  discs::Surface surface = discs::Surface::plane;
  std::vector<Position> choice_positions{};
  std::vector<Position> element_positions{};
};

void save_plan(const std::filesystem::path& path, const Named<Facilities>& instance,
               const ChoicePlan& plan, const std::optional<Recipe>& recipe = {});
SavedPlan load_plan(const std::filesystem::path& path);
ChoicePlan attach(const SavedPlan& saved, const Named<Facilities>& instance);
std::string fingerprint(const Named<Facilities>& instance);
void save_solution(const std::filesystem::path& path, const Named<Facilities>& instance,
                   const Solution& solution, const ReadOptions& reading = {});
SavedChoiceSolution load_solution(const std::filesystem::path& path);

}  // namespace facility

/// As for set cover, but the points of a mesh have no names: their `elements` is empty.
namespace discs {

/// It has every station, so a `Locator` on `cover` and `plan` answers for any position.
struct SavedPlan : SavedChoicePlan {
  DiscCover cover;
  PointsFile uncovered{};  ///< The points that were left out, without weights.
};

/// `uncovered` are points that were left out, which the file lists for its reader. Throws
/// `ArgumentError` for a mesh whose points differ in probability.
void save_plan(const std::filesystem::path& path, const Named<DiscCover>& instance,
               const ChoicePlan& plan, const std::optional<Recipe>& recipe = {},
               const PointsFile& uncovered = {});

SavedPlan load_plan(const std::filesystem::path& path);

struct AttachedPlan {
  DiscCover cover;  ///< The plan's own points, under the given stations.
  ChoicePlan plan;
};

AttachedPlan attach(const SavedPlan& saved, const StationsFile& file);

/// Of the stations alone, since a plan carries its points.
std::string fingerprint(const StationsFile& file);

void save_solution(const std::filesystem::path& path, const Named<DiscCover>& instance,
                   const Solution& solution, const ReadOptions& reading = {});
SavedChoiceSolution load_solution(const std::filesystem::path& path);

}  // namespace discs
}  // namespace blindcut
