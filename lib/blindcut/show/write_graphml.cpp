#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "blindcut/io/detail/csv.hpp"
#include "blindcut/io/detail/drawing.hpp"
#include "blindcut/show/detail/sheet.hpp"
#include "blindcut/show/maps.hpp"

namespace blindcut::show {
namespace {

/// A sheet's columns as attributes, but for those that become the ids. It refers to the sheet.
class SheetAttributes {
 public:
  SheetAttributes(const Sheet& sheet, std::initializer_list<std::string_view> ids)
      : sheet_(&sheet) {
    using enum Drawing::Kind;
    constexpr std::array kinds{text, flag, whole, real};
    for (std::size_t at = 0; at < sheet.columns.size(); ++at) {
      const auto& [name, type] = sheet.columns[at];
      if (std::ranges::count(ids, name) > 0) continue;
      keys.push_back({name, kinds.at(static_cast<std::size_t>(type))});
      columns_.push_back(at);
    }
  }

  [[nodiscard]] std::vector<std::string> values(const Sheet::Row& row) const {
    std::vector<std::string> texts;
    for (const std::size_t at : columns_) {
      const auto* real = std::get_if<double>(&row.cells[at]);
      texts.push_back(real != nullptr && std::isinf(*real) ? "INF" : cell_text(row.cells[at]));
    }
    return texts;
  }

  /// Empty if there is no such column.
  [[nodiscard]] std::string cell(const Sheet::Row& row, std::string_view column) const {
    const auto found = std::ranges::find(sheet_->columns, column, &Column::name);
    if (found == sheet_->columns.end()) return "";
    return cell_text(row.cells[static_cast<std::size_t>(found - sheet_->columns.begin())]);
  }

  std::vector<Drawing::Key> keys;

 private:
  const Sheet* sheet_;
  std::vector<std::size_t> columns_;
};

void add_figure(Drawing& drawing, std::string_view name, double value) {
  drawing.graph_keys.push_back({name, Drawing::Kind::real});
  drawing.graph_values.push_back(real_text(value));
}

template <class Item>
void add_figures(Drawing& drawing, const SolutionOf<Item>& solution) {
  add_figure(drawing, "cost", solution.cost);
  add_figure(drawing, "lower_bound", solution.lower_bound);
}

void add_figures(Drawing& drawing, const multicut::Plan& plan) {
  add_figure(drawing, "expected_cost",
             plan.findings().all_pairs_cost.value_or(plan.expected_cost()));
}

void add_figures(Drawing& drawing, const ChoicePlan& plan) {
  add_figure(drawing, "expected_cost", plan.expected_cost);
}

void draw_result(std::ostream& stream, const Cuts& cuts, Drawing drawing) {
  const Sheet nodes = nodes_sheet(cuts);
  const Sheet links = network_sheet(cuts);
  const SheetAttributes of_nodes(nodes, {"node"});
  const SheetAttributes of_links(links, {"source", "target"});
  const bool is_mixed = has_two_way_marks(cuts.graph);
  drawing.directed = cuts.graph.is_directed();
  drawing.node_keys = of_nodes.keys;
  drawing.edge_keys = of_links.keys;
  drawing.nodes = [&](const Drawing::NodeWriter& put) {
    nodes.for_each_row(
        [&](const Sheet::Row& row) { put(of_nodes.cell(row, "node"), of_nodes.values(row)); });
  };
  drawing.edges = [&](const Drawing::EdgeWriter& put) {
    links.for_each_row([&](const Sheet::Row& row) {
      const std::array ends{of_links.cell(row, "source"), of_links.cell(row, "target")};
      const std::vector<std::string> values = of_links.values(row);
      put(ends[0], ends[1], values);
      // networkx refuses a graph that mixes the two kinds.
      if (is_mixed && of_links.cell(row, "two_way") == "true") put(ends[1], ends[0], values);
    });
  };
  blindcut::write_graphml(stream, drawing);
}

/// An element and a choice may have the same name, so an id begins with the kind.
void draw_result(std::ostream& stream, const Choices& choices, Drawing drawing) {
  const Sheet chosen = choices_sheet(choices);
  const Sheet assigned = assignments_sheet(choices);
  const SheetAttributes of_choices(chosen, {"choice"});
  const SheetAttributes of_assignments(assigned, {"element", "choice", "cost", "x", "y"});
  drawing.node_keys = {{"kind", Drawing::Kind::text}, {"name", Drawing::Kind::text}};
  drawing.node_keys.insert(drawing.node_keys.end(), of_choices.keys.begin(), of_choices.keys.end());
  drawing.edge_keys = of_assignments.keys;
  drawing.nodes = [&](const Drawing::NodeWriter& put) {
    chosen.for_each_row([&](const Sheet::Row& row) {
      const std::string name = of_choices.cell(row, "choice");
      std::vector<std::string> values = of_choices.values(row);
      values.insert(values.begin(), {std::string("choice"), name});
      put("choice:" + name, values);
    });
    assigned.for_each_row([&](const Sheet::Row& row) {
      const std::string name = of_assignments.cell(row, "element");
      std::vector<std::string> values{"element", name};
      for (const Drawing::Key& key : of_choices.keys)
        values.push_back(key.name == "cost" ? "" : of_assignments.cell(row, key.name));
      put("element:" + name, values);
    });
  };
  drawing.edges = [&](const Drawing::EdgeWriter& put) {
    assigned.for_each_row([&](const Sheet::Row& row) {
      const std::string choice = of_assignments.cell(row, "choice");
      if (choice.empty()) return;
      put("element:" + of_assignments.cell(row, "element"), "choice:" + choice,
          of_assignments.values(row));
    });
  };
  blindcut::write_graphml(stream, drawing);
}

}  // namespace

void write_graphml(std::ostream& stream, const View& view) {
  std::visit(
      [&](const auto& shown) {
        Drawing drawing;
        std::visit([&](const auto& result) { add_figures(drawing, result); }, shown.result);
        draw_result(stream, shown, std::move(drawing));
      },
      view);
}

}  // namespace blindcut::show
