#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <blindcut/blindcut.hpp>
#include <blindcut/show/report.hpp>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

// The module `blindcut._native`. It knows nodes, links and choices only by number, and the package
// keeps the user's own objects. Every value that it hands out is a copy or shares ownership.

namespace blindcut::python {

namespace nb = nanobind;
using Path = std::filesystem::path;
using Indices = std::vector<Index>;

/// For a function whose arguments have all been turned into C++ values.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

void bind_adjacency(nb::module_& module);
void bind_call(nb::module_& module);
void bind_network(nb::module_& module);
void bind_multicut(nb::module_& module);
void bind_steps(nb::module_& module);
void bind_siblings(nb::module_& module);
void bind_results(nb::module_& module);

template <class To = Index, class Range>
std::vector<To> listed(const Range& items) {
  return std::vector<To>(items.begin(), items.end());
}

inline std::vector<std::string> strings_of(const Names& names) {
  std::vector<std::string> strings;
  strings.reserve(names.size());
  for (Index at = 0; at < names.size(); ++at) strings.emplace_back(names[at]);
  return strings;
}

inline void require(bool holds, const char* fault) {
  if (!holds) throw ArgumentError(fault);
}

inline Names names_of(const std::vector<std::string>& strings) {
  Names names;
  for (const std::string& name : strings) names.add(name);
  require(names.size() == strings.size(), "two things have the same name");
  return names;
}

using Point = std::pair<double, double>;

inline std::vector<Position> positions_of(const std::vector<Point>& points) {
  std::vector<Position> positions;
  positions.reserve(points.size());
  for (const auto& [x, y] : points) positions.push_back({x, y});
  return positions;
}

}  // namespace blindcut::python
