#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "blindcut/multicut/plan.hpp"
#include "support/instances.hpp"

// Cases with one-way links, removable nodes and groups, and answers for them by enumeration.

namespace blindcut::test {

struct Variant {
  enum class Links { two_way, one_way, mixed };
  Links links;
  Removable cut;
  bool removable_ends;
  bool groups;

  [[nodiscard]] std::string name() const;
};

/// Every combination but the plain one.
std::vector<Variant> all_variants();

/// Some costs are 0 or infinite. There may be fewer pairs than asked for, and each can be
/// separated.
Case variant_case(const Variant& variant, std::uint64_t seed, Index nodes, Index edges,
                  Index pairs);

/// Infinite if the cut removes what the rules protect, given that `named` are requested.
double allowed_cost(const Graph& graph, const multicut::Cut& cut, std::span<const Demand> named);

bool separates(const Graph& graph, const multicut::Cut& cut, std::span<const Demand> pairs);

/// It separates them, and does not once any one item is put back.
bool separates_minimally(const Graph& graph, const multicut::Cut& cut,
                         std::span<const Demand> pairs);

/// All cuts that are allowed and separate the pairs minimally, by trying every set of items.
std::vector<multicut::Cut> minimal_cuts(const Graph& graph, std::span<const Demand> pairs,
                                        std::span<const Demand> named);

double least_cut_cost(const Graph& graph, std::span<const Demand> pairs,
                      std::span<const Demand> named);

/// The least expected cost of any plan, by trying every minimal cut for every pair.
double least_plan_cost(const Case& given, const Arrivals& arrivals);

}  // namespace blindcut::test
