#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/recipe.hpp"

namespace blindcut::app {

inline constexpr std::string_view family_names =
    "tree, access, grid, geometric, expander, near-tree, big-set, all-subsets";

/// What the command line said. An option has the same field whichever command it was given to.
struct Arguments {
  std::string problem = "multicut";
  std::string input;               ///< The instance file.
  std::string plan;                ///< A saved plan, or for `show` a solution.
  std::vector<std::string> words;  ///< Further positional arguments.
  std::string output;
  std::string table;     ///< The one to show.
  std::string old_plan;  ///< To start from.

  std::string demands;
  std::vector<std::string> demand_files;  ///< For `compare`, which may have one for each instance.
  std::string terminals;
  std::string node_table;  ///< To read now. That of `recipe` may be what an old plan was made with.
  bool all_pairs = false;
  std::optional<std::size_t> random_pairs;
  std::optional<std::size_t> mesh;

  std::string family;
  std::optional<std::size_t> size;
  std::optional<double> extra;
  std::optional<std::size_t> trees;

  std::optional<std::uint64_t> k;
  std::vector<std::uint64_t> lengths;  ///< The list that -k is for `compare`.
  bool independent = false;
  bool exact = false;
  std::optional<std::size_t> samples;
  Recipe recipe;
  std::set<std::string> given;  ///< The names of the options with values that were given.
  std::optional<double> time_limit;
  unsigned threads = 0;
  bool json = false;
  bool quiet = false;

  /// The paths of all input files, with empty ones between.
  [[nodiscard]] std::vector<std::string> inputs() const {
    std::vector<std::string> paths = words;
    paths.insert(paths.end(),
                 {input, plan, demands, terminals, node_table, recipe.reading.clients, old_plan});
    paths.insert(paths.end(), demand_files.begin(), demand_files.end());
    return paths;
  }

  [[nodiscard]] bool gives_pairs() const {
    return !demands.empty() || !terminals.empty() || all_pairs || random_pairs ||
           !recipe.reading.node_weight.empty();
  }
};

enum class Status { done = 0, check_failed = 1, bad_input = 2, system_failed = 3 };

}  // namespace blindcut::app
