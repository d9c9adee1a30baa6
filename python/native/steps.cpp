#include "call.hpp"
#include "network.hpp"

namespace blindcut::python {

void bind_steps(nb::module_& module) {
  nb::class_<Tree>(module, "Tree")
      .def("lists",
           [](const Tree& tree) {
             return std::tuple(listed(tree.parents()), listed(tree.ends()),
                               listed<double>(tree.costs()), listed(tree.homes()));
           })
      .def(
          "sets",
          [](const Tree& tree, const Demands& demands) {
            const setcover::SetSystem system =
                multicut::TreeSystem(tree, demands.pairs()).written_out();
            std::vector<Indices> sets;
            sets.reserve(system.choice_count());
            for (Index set = 0; set < system.choice_count(); ++set)
              sets.push_back(listed(system.elements(set)));
            return sets;
          },
          WithoutGil())
      .def(
          "universal_mapping",
          [](const Tree& tree, const Demands& demands, const Call& call) {
            return universal_mapping(multicut::TreeSystem(tree, demands.pairs()),
                                     Forecast(demands.weights(), call.arrivals()));
          },
          WithoutGil())
      .def(
          "map_back",
          [](const Tree& tree, const SharedNetwork& network, const Demands& demands,
             const Mapping& mapping, const Call& call) {
            return HeldPlan{
                network,
                multicut::map_back(network->graph, demands, call.arrivals(), tree, mapping),
                call.recipe};
          },
          WithoutGil());
  module.def(
      "decompose",
      [](const Network& network, std::size_t count, Call& call) {
        Decomposition found = decompose(network.graph, {count, call.recipe.seed, call.control()});
        return std::tuple(std::move(found.trees), std::move(found.weights), found.congestion);
      },
      WithoutGil());
  module.def(
      "refine",
      [](const HeldPlan& held, Call& call) {
        return HeldPlan{held.network,
                        multicut::refine(held.network->graph, held.plan,
                                         {call.recipe.effort, call.recipe.seed, call.control()}),
                        call.recipe};
      },
      WithoutGil());
}

}  // namespace blindcut::python
