#include "results.hpp"

#include <algorithm>
#include <blindcut/io/output_file.hpp>
#include <blindcut/show/maps.hpp>
#include <blindcut/show/page.hpp>
#include <blindcut/show/report.hpp>
#include <cmath>
#include <sstream>

#include "call.hpp"
#include "network.hpp"

namespace blindcut::python {
namespace {

nb::dict table_columns(const HeldView& held, const std::string& name) {
  const show::Table table = show::table(held.view, name);
  std::vector<nb::list> lists(table.columns.size());
  table.for_each_row([&](std::span<const show::Cell> row) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      std::visit(
          [&]<class Cell>(const Cell& cell) {
            if constexpr (std::is_same_v<Cell, std::monostate>) {
              lists[at].append(nb::none());
            } else {
              lists[at].append(cell);
            }
          },
          row[at]);
    }
  });
  nb::dict columns;
  for (std::size_t at = 0; at < lists.size(); ++at)
    columns[nb::cast(table.columns[at].name)] = lists[at];
  return columns;
}

void write_view(const HeldView& held, const Path& path, const std::string& form,
                const std::string& table, Call& call) {
  const show::TableOptions options{table, call.reading().on_note};
  write_file(path, [&](std::ostream& stream) {
    if (form == "csv") show::write_csv(stream, held.view, options);
    if (form == "geojson") show::write_geojson(stream, held.view, options);
    if (form == "graphml") show::write_graphml(stream, held.view);
    if (form == "html") show::write_page(stream, held.view);
  });
}

/// Of a sibling's result: its problem, names, what is chosen and what serves what.
auto choice_lists(const HeldView& held) {
  const auto* choices = std::get_if<show::Choices>(&held.view);
  if (choices == nullptr) throw ArgumentError("the result is a multicut");
  const auto* solution = std::get_if<Solution>(&choices->result);
  return std::tuple(choices->problem, strings_of(choices->choices), strings_of(choices->elements),
                    choices->assigned,
                    solution == nullptr ? std::nullopt : std::optional(solution->chosen));
}

template <class Item>
nb::dict figures_of(const SolutionOf<Item>& solution) {
  nb::dict figures;
  figures["cost"] = solution.cost;
  figures["lower_bound"] = solution.lower_bound;
  figures["optimal"] = solution.optimal;
  figures["stopped"] = solution.stopped;
  return figures;
}

nb::dict figures_of(const ChoicePlan& plan) {
  nb::dict figures;
  figures["k"] = plan.any_length ? std::nullopt : plan.forecast.arrivals().k();
  figures["expected_cost"] = plan.expected_cost;
  figures["stopped"] = plan.stopped;
  return figures;
}

nb::dict figures_of(const Evaluation& found) {
  nb::dict figures;
  figures["expected_cost"] = found.expected_cost;
  figures["median"] = found.median;
  figures["percentile_95"] = found.percentile_95;
  figures["plan_lower_bound"] = found.plan_lower_bound;
  figures["confident_lower_bound"] = found.confident_lower_bound;
  figures["stopped"] = found.stopped;
  const Hindsight& after = found.hindsight;
  figures["hindsight"] = nb::make_tuple(after.mean, after.mean_lower_bound, after.standard_error,
                                        after.samples, after.exact);
  figures["reconnected"] =
      found.reconnected ? std::optional(found.reconnected->mean) : std::nullopt;
  return figures;
}

auto comparison_rows(const HeldComparison& held) {
  std::vector<
      std::tuple<std::string, std::uint64_t, std::string, double, double, double, double, double>>
      rows;
  for (const auto* rounds : {&held.compared.rounds, &held.compared.tree_rounds}) {
    for (const Round& round : *rounds) {
      for (const auto& [method, cost, ratio, low, high, seconds] : round.standings)
        rows.emplace_back(rounds == &held.compared.rounds ? "given" : "spanning tree", round.k,
                          method, cost, ratio, low, high, seconds);
    }
  }
  return rows;
}

/// The same edges and nodes in another network, matched by their names.
HeldSolution attached_solution(const HeldSolution& held, const SharedNetwork& network) {
  const Graph& before = held.network->graph;
  const Graph& graph = network->graph;
  const auto own = [&](NodeId node) { return graph.node(before.name(node)); };
  multicut::Multicut solution = held.solution;
  double cost = 0;
  for (EdgeId& id : solution.chosen) {
    const Edge& edge = before.edge(id);
    const auto found = graph.find_edge(own(edge.source), own(edge.target), before.is_one_way(id));
    if (!found) {
      throw CheckError("the graph has no edge from '" + std::string(before.name(edge.source)) +
                       "' to '" + std::string(before.name(edge.target)) + "'");
    }
    cost += graph.edge(id = *found).cost;
  }
  for (NodeId& node : solution.nodes) cost += graph.node_cost(node = own(node));
  if (std::abs(cost - solution.cost) > 1e-9 * solution.cost)
    throw CheckError("what the solution removes has other costs in this graph");
  std::sort(solution.chosen.begin(), solution.chosen.end());
  std::sort(solution.nodes.begin(), solution.nodes.end());
  return {network, std::move(solution), held.reading};
}

SharedNetwork network_of(Graph graph, bool whole) {
  auto network = std::make_shared<Network>();
  network->graph = std::move(graph);
  network->whole = whole;
  return network;
}

/// A multicut plan, a multicut solution, or the view of a sibling's result.
auto load_result(const Path& path) {
  std::tuple<std::optional<HeldPlan>, std::optional<HeldSolution>, std::optional<HeldView>> found;
  AnyResult saved = load_any_result(path);
  auto* file = std::get_if<SolutionFile>(&saved);
  if (auto* plan = std::get_if<multicut::SavedPlan>(&saved)) {
    const SharedNetwork network = network_of(std::move(plan->graph), !plan->plan.is_listed_only());
    std::get<0>(found) = HeldPlan{network, std::move(plan->plan), plan->recipe, plan->fingerprint};
  } else if (auto* cut =
                 file == nullptr ? nullptr : std::get_if<multicut::SavedSolution>(&file->saved)) {
    std::get<1>(found) = HeldSolution{network_of(std::move(cut->graph), false),
                                      std::move(cut->solution), file->reading};
  } else {
    std::get<2>(found) = HeldView{show::view(std::move(saved))};
  }
  return found;
}

}  // namespace

void bind_results(nb::module_& module) {
  nb::class_<HeldView>(module, "View")
      .def("table", &table_columns)
      .def("write", &write_view, WithoutGil())
      .def(
          "page",
          [](const HeldView& held) {
            std::ostringstream page;
            show::write_page(page, held.view);
            return page.str();
          },
          WithoutGil())
      .def("choice_lists", &choice_lists)
      .def("figures", [](const HeldView& held) {
        return std::visit([](const auto& result) { return figures_of(result); },
                          std::get<show::Choices>(held.view).result);
      });
  nb::class_<Evaluation>(module, "Evaluation").def("figures", [](const Evaluation& found) {
    return figures_of(found);
  });
  nb::class_<HeldComparison>(module, "Comparison")
      .def_ro("stopped", &HeldComparison::stopped)
      .def("rows", &comparison_rows)
      .def("left_out", [](const HeldComparison& held) { return held.compared.left_out; })
      .def("finding", [](const HeldComparison& held) { return show::finding(held.compared); })
      .def(
          "page",
          [](const HeldComparison& held) {
            std::ostringstream page;
            std::vector<show::Compared> instances{held.compared};
            instances.front().name = "Comparison";
            show::write_report(page, instances, held.stopped);
            return page.str();
          },
          WithoutGil());
  nb::class_<HeldSolution>(module, "Solution")
      .def("__init__",
           [](HeldSolution* self, const SharedNetwork& network, const Indices& edges,
              const Indices& nodes, double cost, double bound, bool optimal, bool stopped) {
             new (self) HeldSolution{
                 network,
                 {listed<EdgeId>(edges), cost, bound, optimal, stopped, listed<NodeId>(nodes)}};
           })
      .def("network", [](const HeldSolution& held) { return held.network; })
      .def("figures", [](const HeldSolution& held) { return figures_of(held.solution); })
      .def("attach", &attached_solution, WithoutGil())
      .def("call",
           [](const HeldSolution& held) {
             auto call = std::make_shared<Call>();
             call->recipe.reading = held.reading;
             return call;
           })
      .def("edges", [](const HeldSolution& held) { return listed(held.solution.chosen); })
      .def(
          "links",
          [](const HeldSolution& held) { return held.network->links_behind(held.solution.chosen); })
      .def("nodes", [](const HeldSolution& held) { return listed(held.solution.nodes); })
      .def(
          "parts",
          [](const HeldSolution& held) { return show::parts(held.network->view(held.solution)); },
          WithoutGil())
      .def(
          "view",
          [](const HeldSolution& held) { return HeldView{held.network->view(held.solution)}; },
          WithoutGil())
      .def(
          "save",
          [](const HeldSolution& held, const Path& path) {
            multicut::save_solution(path, held.network->graph, held.solution, held.reading);
          },
          WithoutGil());
  module.def("load", &load_result, WithoutGil());
  module.def("write_file", [](const Path& path, const nb::bytes& content) {
    write_file(path, [&](std::ostream& stream) {
      stream << std::string_view(content.c_str(), content.size());
    });
  });
}

}  // namespace blindcut::python
