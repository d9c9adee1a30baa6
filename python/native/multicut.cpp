#include <mutex>

#include "call.hpp"
#include "network.hpp"
#include "results.hpp"

namespace blindcut::python {
namespace {

/// The links, the nodes, and what they cost.
using Answer = std::tuple<Indices, Indices, double>;

Answer answer_of(const Network& network, const multicut::Cut& cut) {
  double cost = 0;
  for (const EdgeId edge : cut.edges) cost += network.graph.edge(edge).cost;
  for (const NodeId node : cut.nodes) cost += network.graph.node_cost(node);
  return {network.links_behind(cut.edges), listed(cut.nodes), cost};
}

multicut::SavedPlan saved_form(const HeldPlan& held) {
  return {held.network->graph, held.plan, held.recipe, held.plan.expected_cost(), held.fingerprint};
}

std::tuple<HeldPlan, double> plan_from(const SharedNetwork& network, const Demands& demands,
                                       const HeldPlan& old, Call& call) {
  multicut::Replanned found =
      old.network->whole
          ? replan(network->graph, demands, old.network->graph, old.plan, call.plan_options())
          : replan(network->graph, demands, saved_form(old), call.plan_options());
  return {HeldPlan{network, std::move(found.plan), call.recipe}, found.changed};
}

Evaluation evaluate_plan(const HeldPlan& held, const Demands* other, Call& call) {
  const Graph& graph = held.network->graph;
  if (other == nullptr && !call.k && !call.independent)
    return evaluate(graph, held.plan, call.evaluate_options());
  const multicut::Plan plan =
      with_forecast(graph, held.plan, other != nullptr ? *other : held.plan.demands(),
                    call.arrivals(held.plan.forecast().arrivals()));
  return evaluate(graph, plan, call.evaluate_options());
}

struct HeldOnline {
  HeldOnline(SharedNetwork of, const Demands& demands, Call& call)
      : network(std::move(of)), online(network->graph, demands, call.online_options()) {}

  SharedNetwork network;
  multicut::Online online;
  std::mutex turn;
};

void bind_plan(nb::module_& module) {
  nb::class_<HeldPlan>(module, "Plan")
      .def("network", [](const HeldPlan& held) { return held.network; })
      .def("demands", [](const HeldPlan& held) { return held.plan.demands(); })
      .def_prop_ro("listed_only", [](const HeldPlan& held) { return held.plan.is_listed_only(); })
      .def("figures",
           [](const HeldPlan& held) {
             const multicut::Findings& found = held.plan.findings();
             return std::tuple(held.plan.forecast().arrivals().k(),
                               found.all_pairs_cost.value_or(held.plan.expected_cost()),
                               found.all_pairs_cost ? std::nullopt : found.min_cuts_cost,
                               found.stopped);
           })
      .def("call",
           [](const HeldPlan& held) {
             auto call = std::make_shared<Call>();
             call->recipe = held.recipe;
             call->k = held.plan.forecast().arrivals().k();
             call->independent = !call->k;
             return call;
           })
      .def("listed_cut",
           [](const HeldPlan& held, Index a, Index b) {
             const auto pair = held.plan.demands().find(NodeId(a), NodeId(b));
             return pair ? std::optional(held.plan.mapping()[*pair]) : std::nullopt;
           })
      .def(
          "cut",
          [](const HeldPlan& held, Index a, Index b) {
            return answer_of(*held.network, held.plan.any_cut(NodeId(a), NodeId(b)));
          },
          WithoutGil())
      .def(
          "attach",
          [](const HeldPlan& held, const SharedNetwork& network) {
            HeldPlan made{network, attach(saved_form(held), network->graph), held.recipe};
            made.fingerprint = network->whole ? "" : held.fingerprint;
            return made;
          },
          WithoutGil())
      .def("evaluate", &evaluate_plan, nb::arg().none(), nb::arg(), WithoutGil())
      .def(
          "view", [](const HeldPlan& held) { return HeldView{held.network->view(held.plan)}; },
          WithoutGil())
      .def(
          "save",
          [](const HeldPlan& held, const Path& path) {
            multicut::save_plan(path, held.network->graph, held.plan, held.recipe);
          },
          WithoutGil());
}

}  // namespace

void bind_multicut(nb::module_& module) {
  bind_plan(module);
  module.def(
      "plan",
      [](const SharedNetwork& network, const Demands& demands, Call& call) {
        return HeldPlan{network, multicut::plan(network->graph, demands, call.plan_options()),
                        call.recipe};
      },
      WithoutGil());
  module.def("replan", &plan_from, WithoutGil());
  module.def(
      "solve",
      [](const SharedNetwork& network, const Demands& demands, Call& call) {
        return HeldSolution{network, multicut::solve(network->graph, demands, call.solve_options()),
                            call.recipe.reading};
      },
      WithoutGil());
  module.def(
      "compare",
      [](const SharedNetwork& network, const Demands& demands, std::vector<std::uint64_t> lengths,
         Call& call) {
        return held(
            multicut::compare(network->graph, demands, call.compare_options(std::move(lengths))),
            [&](const multicut::Plan& plan) { return network->view(plan); });
      },
      WithoutGil());
  nb::class_<HeldOnline>(module, "Online")
      .def_static(
          "make",
          [](const SharedNetwork& network, const Demands& demands, Call& call) {
            return std::make_shared<HeldOnline>(network, demands, call);
          },
          WithoutGil())
      .def(
          "request",
          [](HeldOnline& self, Index a, Index b) {
            const std::scoped_lock lock(self.turn);
            return answer_of(*self.network, self.online.serve(NodeId(a), NodeId(b)));
          },
          WithoutGil());
}

}  // namespace blindcut::python
