#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../console.hpp"
#include "blindcut/discs/stations.hpp"
#include "blindcut/facility/facilities.hpp"
#include "blindcut/setcover/set_system.hpp"

// What a sibling's `info` tells.

namespace blindcut::app {

/// One line for people, and the same as keys for scripts.
struct Fact {
  std::string label;
  std::string words;
  Summary keys;
};

/// `elements` is empty for a mesh.
std::vector<Fact> common_facts(std::string_view problem, const Names& elements,
                               const Names& choices, std::span<const double> costs,
                               std::span<const double> weights);

void add_own_facts(std::vector<Fact>& facts, const setcover::SetSystem& sets);
void add_own_facts(std::vector<Fact>& facts, const facility::Facilities& facilities);
void add_own_facts(std::vector<Fact>& facts, const discs::Stations& stations);

}  // namespace blindcut::app
