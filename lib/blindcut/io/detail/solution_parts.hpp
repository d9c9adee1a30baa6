#pragma once

#include <string>
#include <string_view>

#include "blindcut/io/any_result.hpp"
#include "blindcut/io/detail/text/text.hpp"

// The readers of solutions, for text that is loaded already.

namespace blindcut {

SolutionFile parse_choice_solution(const Text& text, std::string_view problem);

namespace multicut {

SolutionFile parse_solution(const Text& text);

/// It leaves out the nodes' costs and groups, of which a solution holds too little to restore them.
std::string links_fingerprint(const Graph& graph);

}  // namespace multicut
}  // namespace blindcut
