// The tables with a row for each link.

#include <algorithm>
#include <memory>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/io/detail/csv.hpp"
#include "blindcut/show/detail/removal.hpp"
#include "blindcut/show/detail/sheet.hpp"

namespace blindcut::show {
namespace {

/// "007", "+49" and an id of twenty digits are no numbers, as they would not come back the same.
Column::Type type_of_cells(const std::vector<std::string>& cells) {
  Column::Type type = Column::Type::text;
  for (std::string_view cell : cells) {
    if (cell.empty()) continue;
    if (cell.front() == '-') cell.remove_prefix(1);
    const bool is_whole = std::ranges::all_of(cell, is_digit);
    if (!parse_real(cell) || !is_digit(cell.front()) || (is_whole && cell.size() > 15) ||
        (cell.size() > 1 && cell[0] == '0' && is_digit(cell[1])))
      return Column::Type::text;
    if (type != Column::Type::real) type = is_whole ? Column::Type::whole : Column::Type::real;
  }
  return type;
}

/// The columns that tell of a link or a removed node, and their cells.
class LinkCells {
 public:
  LinkCells(const Cuts& cuts, OwnNumbers numbers)
      : removal(cuts),
        cuts_(&cuts),
        plan_(std::get_if<multicut::Plan>(&cuts.result)),
        numbers_(numbers),
        is_mixed_(has_two_way_marks(cuts.graph)),
        first_of_edge_(cuts.graph.edge_count(), no_index),
        next_of_edge_(link_count()) {
    for (Index link = link_count(); link-- > 0;)
      next_of_edge_[link] = std::exchange(first_of_edge_[edge_of(link)], link);
    for (const auto& column : cuts.links.columns) own_types_.push_back(type_of_cells(column.cells));
  }

  [[nodiscard]] Index link_count() const {
    return cuts_->links.rows.empty() ? count_of(cuts_->graph.edges()) : count_of(cuts_->links.rows);
  }

  [[nodiscard]] EdgeId edge_of(Index link) const {
    return cuts_->links.rows.empty() ? EdgeId(link) : cuts_->links.rows[link].edge;
  }

  template <class Visit>
  void each_link_of(EdgeId edge, Visit visit) const {
    for (Index link = first_of_edge_[edge]; link != no_index; link = next_of_edge_[link])
      visit(link);
  }

  /// After those that a table has of its own. A heading of the user's yields to all of ours.
  [[nodiscard]] std::vector<Column> columns(std::vector<Column> all) const {
    all.insert(all.end(), {{"link"}, {"source"}, {"target"}, {"cost", Column::Type::real}});
    if (plan_ != nullptr) all.push_back({"chance", Column::Type::real});
    if (has_node_items(cuts_->graph)) all.push_back({"node"});
    if (is_mixed_) all.push_back({"two_way", Column::Type::flag});
    Names taken;
    for (const Column& column : all) taken.add(column.name);
    for (std::size_t at = 0; at < own_types_.size(); ++at) {
      std::string name = cuts_->links.columns[at].name;
      // A table without a header has only the columns' numbers.
      if (name.size() < 3 && std::ranges::all_of(name, is_digit)) name.insert(0, "column_");
      while (taken.find(lowered(name))) name += "_in_file";
      taken.add(lowered(name));
      all.push_back({std::move(name), own_types_[at]});
    }
    return all;
  }

  /// In place of the row's cells from `first` on.
  void fill_link(Sheet::Row& row, std::size_t first, Index link) const {
    const Graph& graph = cuts_->graph;
    const EdgeId edge = edge_of(link);
    Edge ends = graph.edges()[edge];
    Cell name;
    if (!cuts_->links.rows.empty()) {
      const LinkTable::Row& own = cuts_->links.rows[link];
      ends = {own.source, own.target, own.cost};
      if (!own.name.empty()) name = std::string_view(own.name);
    }
    row.cells.resize(first);
    row.cells.insert(row.cells.end(),
                     {name, graph.name(ends.source), graph.name(ends.target), ends.cost});
    if (plan_ != nullptr) row.cells.emplace_back(plan_->edge_chances()[edge]);
    if (has_node_items(graph)) row.cells.emplace_back();
    if (is_mixed_) row.cells.emplace_back(!graph.is_one_way(edge));
    for (std::size_t at = 0; at < own_types_.size(); ++at) row.cells.push_back(own_cell(at, link));
    row.start = position_in(cuts_->positions, ends.source);
    row.end = position_in(cuts_->positions, ends.target);
    if (!row.end) row.start.reset();
  }

  void fill_node(Sheet::Row& row, std::size_t first, NodeId node) const {
    row.cells.resize(first);
    row.cells.insert(row.cells.end(), {Cell(), Cell(), Cell(), cuts_->graph.node_cost(node)});
    if (plan_ != nullptr) row.cells.emplace_back(plan_->node_chances()[node]);
    row.cells.emplace_back(cuts_->graph.name(node));
    row.cells.resize(row.cells.size() + (is_mixed_ ? 1 : 0) + own_types_.size());
    row.start = position_in(cuts_->positions, node);
    row.end.reset();
  }

  Removal removal;

 private:
  [[nodiscard]] Cell own_cell(std::size_t column, Index link) const {
    const std::string_view text = cuts_->links.columns[column].cells[link];
    if (text.empty()) return {};
    if (own_types_[column] == Column::Type::text || numbers_ == OwnNumbers::as_written) return text;
    const double number = parse_real(text).value_or(0);
    if (own_types_[column] == Column::Type::whole) return static_cast<std::int64_t>(number);
    return number;
  }

  const Cuts* cuts_;
  const multicut::Plan* plan_;
  OwnNumbers numbers_;
  bool is_mixed_;
  std::vector<Index> first_of_edge_;
  std::vector<Index> next_of_edge_;  // by link
  std::vector<Column::Type> own_types_;
};

}  // namespace

Sheet edges_sheet(const Cuts& cuts, OwnNumbers numbers) {
  const auto links = std::make_shared<const LinkCells>(cuts, numbers);
  return {links->columns({}), [links](const Sheet::Visitor& visit) {
            Sheet::Row row;
            for (Index link = 0; link < links->link_count(); ++link) {
              if (!links->removal.edges[links->edge_of(link)]) continue;
              links->fill_link(row, 0, link);
              visit(row);
            }
            for (Index node = 0; node < links->removal.nodes.size(); ++node) {
              if (!links->removal.nodes[node]) continue;
              links->fill_node(row, 0, NodeId(node));
              visit(row);
            }
          }};
}

Sheet pairs_sheet(const Cuts& cuts, OwnNumbers numbers) {
  const auto links = std::make_shared<const LinkCells>(cuts, numbers);
  const auto rows = [links, &cuts](const Sheet::Visitor& visit) {
    const auto& plan = std::get<multicut::Plan>(cuts.result);
    Sheet::Row row;
    for (Index at = 0; at < plan.demands().size(); ++at) {
      const Demand& pair = plan.demands().pairs()[at];
      row.cells = {cuts.graph.name(pair.source), cuts.graph.name(pair.target),
                   plan.forecast().probabilities()[at]};
      const std::size_t first = row.cells.size();
      for (const EdgeId edge : plan.cuts()[plan.mapping()[at]]) {
        links->each_link_of(edge, [&](Index link) {
          links->fill_link(row, first, link);
          visit(row);
        });
      }
      for (const NodeId node : plan.node_cuts()[plan.mapping()[at]]) {
        links->fill_node(row, first, node);
        visit(row);
      }
    }
  };
  return {
      links->columns({{"request_source"}, {"request_target"}, {"probability", Column::Type::real}}),
      rows};
}

Sheet network_sheet(const Cuts& cuts) {
  const auto links = std::make_shared<const LinkCells>(cuts, OwnNumbers::parsed);
  return {links->columns({{"cut", Column::Type::flag}}), [links](const Sheet::Visitor& visit) {
            Sheet::Row row;
            for (Index link = 0; link < links->link_count(); ++link) {
              row.cells = {Cell(bool{links->removal.edges[links->edge_of(link)]})};
              links->fill_link(row, 1, link);
              visit(row);
            }
          }};
}

}  // namespace blindcut::show
