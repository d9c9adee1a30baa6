#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/result_file.hpp"
#include "blindcut/io/sibling_files.hpp"

// What the siblings' plan and solution files share.

namespace blindcut {

inline void require_names(const Names& names, std::size_t count, std::string_view thing) {
  require(names.size() == count, "the instance has {}, but {}", plural(count, thing),
          plural(names.size(), "name"));
}

/// What every sibling's plan begins with.
void write_plan_head(ResultWriter& out, const ChoicePlan& plan, const std::optional<Recipe>& recipe,
                     const std::string& fingerprint);

inline void write_surface(ResultWriter& out, const facility::Places& places) {
  out.field("surface", places.surface == Surface::globe ? R"("globe")" : R"("plane")");
}

/// Two more keys of the item that is being written.
inline void write_position(ResultWriter& out, Position place) {
  out.print(R"(, "x": {}, "y": {})", place.x, place.y);
}

/// Sees the rest of a file before its plan is checked for damage, and may add elements.
using PlanFinisher =
    std::function<void(const Record& head, std::vector<double>& probabilities, Mapping& mapping)>;

/// `also` sees each item too, for keys of the problem's own.
SavedChoicePlan parse_choice_plan(const Text& text, std::string_view problem,
                                  const RecordReader& also = {}, const PlanFinisher& finish = {});

/// Throws `CheckError` unless the probabilities and the stated cost agree with the rest.
void check_figures(const SavedChoicePlan& saved);

/// The plan's own choice in an instance. Throws `CheckError` if it is missing or costs otherwise.
Index find_choice(const SavedChoicePlan& saved, Index choice, const Names& names,
                  std::span<const double> costs);

namespace facility {
SavedPlan parse_plan(const Text& text);
}

namespace discs {
SavedPlan parse_plan(const Text& text);
std::vector<double> costs_of(const Stations& stations);
}  // namespace discs

}  // namespace blindcut
