#pragma once

#include "blindcut/io/any_plan.hpp"
#include "blindcut/io/detail/text/text.hpp"
#include "blindcut/io/link_table.hpp"
#include "blindcut/io/read_graph.hpp"
#include "blindcut/io/read_siblings.hpp"

// The readers, for text that is loaded already.

namespace blindcut {

GraphFile parse_graph(const Text& text, const Text* node_table = nullptr,
                      LinkTable* links = nullptr);
Demands parse_demands(const Text& text, const Graph& graph);
Demands parse_terminals(const Text& text, const Graph& graph);
TerminalsFile parse_terminals_file(const Text& text, Graph graph);

Named<setcover::SetSystem> parse_sets(const Text& text);
Named<facility::Facilities> parse_facilities(const Text& text);
FacilitiesFile parse_sites(const Text& sites, const Text& clients);
WeightsFile parse_weights(const Text& text, const Names& elements);
StationsFile parse_stations(const Text& text);
PointsFile parse_points(const Text& text, discs::Surface surface);

AnyPlan parse_any_plan(const Text& text);

namespace multicut {
SavedPlan parse_plan(const Text& text);
}

}  // namespace blindcut
