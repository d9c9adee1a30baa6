#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "blindcut/io/any_result.hpp"
#include "blindcut/io/link_table.hpp"

// A result together with what is known of its instance. Tables, maps and the page are all written
// from that. For a result in memory, fill in a `Cuts`, or call `choices`.

namespace blindcut::show {

/// By node, choice or element. Empty if none has a position.
using Positions = std::vector<std::optional<Position>>;

/// A multicut plan or solution.
struct Cuts {
  Graph graph;
  std::variant<multicut::Multicut, multicut::Plan> result;  ///< In the ids of `graph`.
  Positions positions{};
  LinkTable links{};  ///< Without rows, each edge stands for itself.
  bool whole = true;  ///< False if `graph` is only the part that a saved result mentions.
};

/// A plan or solution of set cover, facility location or disc cover. A list is empty if it is not
/// known: the file of a solution, for one, has only the names of what is chosen.
struct Choices {
  std::string problem;  ///< "setcover", "facility" or "discs".
  std::variant<Solution, ChoicePlan> result;
  Names choices{};
  std::vector<double> costs{};  ///< By choice.
  Names elements{};             ///< The points of a mesh are "1", "2", ...

  /// By element, the choice that serves it, or `no_index`. The points that a plan leaves uncovered
  /// come last, past the end of its forecast.
  Mapping assigned{};
  std::vector<double> connection_costs{};  ///< By element, for facility location.

  discs::Surface surface = discs::Surface::plane;
  Positions choice_positions{};
  Positions element_positions{};
  std::vector<double> radii{};  ///< By choice, for discs.
};

using View = std::variant<Cuts, Choices>;

/// What the file alone can tell. `options.node_table` may give a graph's nodes their positions.
View view(AnyResult saved, const ReadOptions& options = {});

/// The result on its instance: the file of the graph, the sets, the facilities or the stations.
/// That is read with `options`, and where they leave a matter open, as the result recorded. If it
/// has changed since, a note says so, or a `CheckError` if the result no longer fits it.
/// A sibling's solution does not record its demands: `demands` is the file that it was solved for.
View view(AnyResult saved, const std::filesystem::path& instance, const ReadOptions& options = {},
          const std::filesystem::path& demands = {});

/// In a solution, each element goes to a chosen set that holds it, the open facility that connects
/// it at the least cost, or the nearest chosen station that covers it. Linear time. Throws
/// `ArgumentError` for a result of another instance.
Choices choices(const Named<setcover::SetSystem>& instance,
                std::variant<Solution, ChoicePlan> result);
Choices choices(const Named<facility::Facilities>& instance,
                std::variant<Solution, ChoicePlan> result);
Choices choices(const Named<discs::DiscCover>& instance, std::variant<Solution, ChoicePlan> result);

/// By node, its part once all is removed that the solution, or any listed pair's cut, removes. Two
/// nodes share a part if each can still reach the other. Parts are numbered from 0 in the order of
/// their first nodes, and a removed node has `no_index`. Linear time. Throws `ArgumentError` unless
/// the graph is `whole`.
std::vector<Index> parts(const Cuts& cuts);

}  // namespace blindcut::show
