#include <tuple>

#include "bindings.hpp"

namespace blindcut::python {
namespace {

nb::bytes bytes_of(const Indices& numbers) {
  return nb::bytes(numbers.data(), numbers.size() * sizeof(Index));
}

/// The ends of networkx's edges as arrays of numbers, and what it holds for each edge. The same
/// loop in Python takes twice as long as all the rest of a conversion.
auto walk_adjacency(const nb::iterable& adjacency, const nb::dict& numbers, bool directed) {
  Indices sources;
  Indices targets;
  nb::list rows;
  const auto number_of = [&](nb::handle node) {
    PyObject* found = PyDict_GetItemWithError(numbers.ptr(), node.ptr());
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    require(found != nullptr, "an edge leads to a node that the graph does not list");
    return nb::cast<Index>(nb::handle(found));
  };
  for (const nb::handle entry : adjacency) {
    const auto [node, neighbours] = nb::cast<std::pair<nb::object, nb::object>>(entry);
    const Index source = number_of(node);
    const nb::dict own =
        PyDict_CheckExact(neighbours.ptr()) != 0
            ? nb::borrow<nb::dict>(neighbours)
            : nb::borrow<nb::dict>(nb::module_::import_("builtins").attr("dict")(neighbours));
    for (const auto [other, data] : own) {
      const nb::object row = nb::borrow(data);  // a node's own hash could change the graph
      const Index target = number_of(nb::borrow(other));
      if (!directed && target < source) continue;
      sources.push_back(source);
      targets.push_back(target);
      rows.append(row);
    }
  }
  return std::tuple(bytes_of(sources), bytes_of(targets), rows);
}

}  // namespace

void bind_adjacency(nb::module_& module) { module.def("walk_adjacency", &walk_adjacency); }

}  // namespace blindcut::python
