#include <algorithm>
#include <cmath>

#include "blindcut/graph/detail/network.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/show/detail/page/layout.hpp"
#include "blindcut/show/detail/page/pictures.hpp"
#include "blindcut/show/detail/page/tuning.hpp"

namespace blindcut::show {
namespace {

/// Whether at least half of the nodes have coordinates, and not all the same.
bool is_mostly_placed(const Cuts& cuts) {
  std::vector<Position> known;
  for (const auto& position : cuts.positions) {
    if (position) known.push_back(*position);
  }
  return !known.empty() && 2 * known.size() >= cuts.graph.node_count() &&
         std::ranges::count(known, known.front()) < std::ssize(known);
}

/// A node without coordinates stands among its neighbours, or nowhere if it reaches none with them.
Positions filled_in(const Graph& graph, Positions places) {
  const Network network(graph);
  std::vector<Index> queue = all_indices(places.size());
  std::erase_if(queue, [&](Index node) { return !places[node]; });
  const auto extent = [&](double Position::* along) {
    const auto value = [&](Index node) { return (*places[node]).*along; };
    return value(std::ranges::max(queue, {}, value)) - value(std::ranges::min(queue, {}, value));
  };
  // A step aside, so that none hides its only neighbour.
  const double step = std::max(extent(&Position::x), extent(&Position::y)) /
                      (5 * std::sqrt(static_cast<double>(places.size())));
  for (std::size_t at = 0; at < queue.size(); ++at) {
    for (const Arc& arc : network.arcs(queue[at])) {
      if (places[arc.head]) continue;
      Position sum;
      double count = 0;
      for (const Arc& back : network.arcs(arc.head)) {
        if (!places[back.head]) continue;
        sum = {sum.x + places[back.head]->x, sum.y + places[back.head]->y};
        ++count;
      }
      places[arc.head] = Position{(sum.x / count) + (step * std::cos(arc.head)),
                                  (sum.y / count) + (step * std::sin(arc.head))};
      queue.push_back(arc.head);
    }
  }
  return places;
}

/// Empty for the loose ends of a network, of which a layout would say nothing.
Positions node_places(const Cuts& cuts, bool placed) {
  if (placed) return filled_in(cuts.graph, cuts.positions);
  Positions places;
  if (!cuts.whole) return places;
  for (const auto [x, y] : stress_layout(cuts.graph))
    places.emplace_back(Position{std::round(100 * x), std::round(100 * y)});
  return places;
}

template <class Id>
ScriptJson id_list(const std::vector<Id>& ids) {
  return ScriptJson::list(ids, [](Id id) { return Index{id}; });
}

ScriptJson tree_json(const Tree& tree) {
  return ScriptJson::object({{"parents", ScriptJson::list(tree.parents())},
                             {"ends", ScriptJson::list(tree.ends())},
                             {"ranks", ScriptJson::list(tree.costs())},
                             {"homes", ScriptJson::list(tree.homes())}});
}

/// `share` is the number of results on the page. A cut that does not fit is null, and the tree is
/// left out unless the page can tell every listed pair from the others.
ScriptJson plan_json(const Cuts& cuts, const multicut::Plan& plan, std::span<const Index> pairs,
                     std::size_t share) {
  std::vector<bool> kept(plan.cuts().size());
  std::size_t size = 0;
  for (const Index pair : pairs) {
    const Index cut = plan.mapping()[pair];
    if (kept[cut] || size > tuning::most_cut_items / share) continue;
    kept[cut] = true;
    size += plan.cuts()[cut].size() + plan.node_cuts()[cut].size();
  }
  const auto kept_cuts = [&](const auto& lists) {
    return ScriptJson::numbered(
        kept.size(), [&](Index cut) { return kept[cut] ? id_list(lists[cut]) : ScriptJson(); });
  };
  const auto& answers = multicut::PlanAccess::answers(plan);
  const bool with_tree = answers && pairs.size() == plan.demands().size() &&
                         cuts.graph.node_count() <= tuning::most_tree_nodes / share;
  return ScriptJson::object(
      {{"kind", "plan"},
       {"k", plan.forecast().arrivals().k()},
       {"cost", plan.findings().all_pairs_cost.value_or(plan.expected_cost())},
       {"sampled", plan.findings().all_pairs_cost.has_value()},
       {"edgeChances", ScriptJson::list(plan.edge_chances(), short_chance)},
       {"nodeChances", ScriptJson::list(plan.node_chances(), short_chance)},
       {"mapping", ScriptJson::list(pairs, [&](Index pair) { return plan.mapping()[pair]; })},
       {"edgeCuts", kept_cuts(plan.cuts())},
       {"nodeCuts", kept_cuts(plan.node_cuts())},
       {"listedOnly", plan.is_listed_only()},
       {"tree", with_tree ? tree_json(answers->tree()) : ScriptJson()}});
}

ScriptJson solution_json(const Cuts& cuts, const multicut::Multicut& solution) {
  const auto part_json = [](Index part) { return part == no_index ? ScriptJson() : part; };
  return ScriptJson::object(
      {{"kind", "solution"},
       {"cost", solution.cost},
       {"bound", solution.lower_bound},
       {"optimal", solution.optimal},
       {"edges", id_list(solution.chosen)},
       {"nodes", id_list(solution.nodes)},
       {"parts", cuts.whole ? ScriptJson::list(parts(cuts), part_json) : ScriptJson()}});
}

}  // namespace

ScriptJson network_picture(std::span<const Cuts* const> results) {
  const Cuts& first = *results.front();
  const Graph& graph = first.graph;
  const bool placed = is_mostly_placed(first);
  const Positions places = node_places(first, placed);
  const auto axis = [&](double Position::* along) {
    return ScriptJson::list(places, [&](const auto& at) { return at ? (*at).*along : NAN; });
  };

  const auto* first_plan = std::get_if<multicut::Plan>(&first.result);
  const auto listed = first_plan != nullptr ? first_plan->demands().pairs() : std::span<Demand>();
  std::vector<Index> pairs = all_indices(listed.size());
  sort_by(pairs, [&](Index pair) { return -listed[pair].weight; });
  pairs.resize(std::min(pairs.size(), tuning::most_pairs / results.size()));
  const auto pair_ends = [&](NodeId Demand::* end) {
    return ScriptJson::list(pairs, [&](Index pair) { return Index{listed[pair].*end}; });
  };
  const auto result_json = [&](const Cuts* cuts) {
    if (const auto* plan = std::get_if<multicut::Plan>(&cuts->result))
      return plan_json(*cuts, *plan, pairs, results.size());
    return solution_json(*cuts, std::get<multicut::Multicut>(cuts->result));
  };

  using Row = LinkTable::Row;
  const Names& names = graph.end_names();
  const auto edges = graph.edges();
  return ScriptJson::object(
      {{"kind", "network"},
       {"whole", first.whole},
       {"directed", graph.is_directed()},
       {"names", ScriptJson::numbered(names.size(), [&](Index end) { return names[end]; })},
       {"groups", ScriptJson::list(graph.rules().groups,
                                   [](const Group& group) { return id_list(group.members); })},
       {"nodeCosts", ScriptJson::list(graph.rules().node_costs)},
       {"placed", placed},
       {"unplaced", placed ? std::ranges::count(first.positions, std::optional<Position>()) : 0},
       {"x", axis(&Position::x)},
       {"y", axis(&Position::y)},
       {"sources", ScriptJson::list(edges, [](const Edge& edge) { return Index{edge.source}; })},
       {"targets", ScriptJson::list(edges, [](const Edge& edge) { return Index{edge.target}; })},
       {"costs", ScriptJson::list(edges, [](const Edge& edge) { return edge.cost; })},
       {"oneWay",
        ScriptJson::numbered(graph.is_directed() ? edges.size() : 0,
                             [&](Index edge) { return graph.is_one_way(EdgeId(edge)) ? 1 : 0; })},
       {"linkNames", ScriptJson::list(first.links.rows, [](const Row& row) { return row.name; })},
       {"linkEdges",
        ScriptJson::list(first.links.rows, [](const Row& row) { return Index{row.edge}; })},
       {"pairCount", listed.size()},
       {"pairSources", pair_ends(&Demand::source)},
       {"pairTargets", pair_ends(&Demand::target)},
       {"results", ScriptJson::list(results, result_json)}});
}

}  // namespace blindcut::show
