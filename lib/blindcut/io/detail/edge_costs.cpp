#include "blindcut/io/detail/edge_costs.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace blindcut {
namespace {

bool names_a_link(std::string_view attribute) {
  return is_one_of(heading_key(attribute), {"id", "key", "label", "name", "linkid", "edgeid"});
}

}  // namespace

int EdgeCosts::rank_of(std::string_view name) const {
  const std::string key = heading_key(name);
  if (!wanted_.empty()) {
    if (wanted_ == "unit") return no_rank;
    if (name == wanted_) return 0;
    return key == heading_key(wanted_) ? 1 : no_rank;
  }
  if (preferred_ == "unit") return no_rank;
  if (name == preferred_) return 0;
  int rank = 1;
  for (const std::string_view usual : {"cost", "weight", "capacity"}) {
    if (key == usual) return same_word(name, usual) ? rank : rank + 1;
    rank += 2;
  }
  return no_rank;
}

void EdgeCosts::add(std::size_t link, std::size_t line, std::string_view name,
                    std::string_view value) {
  // Each link mostly has the same attributes in the same order.
  const Index expected = last_ + 1 < attributes_.size() ? last_ + 1 : 0;
  const bool is_expected = !attributes_.empty() && names_[expected] == name;
  const Index id = last_ = is_expected ? expected : names_.add(name);
  if (id == attributes_.size()) {
    text_->check_limit(line, id, 100'000, "different attributes");
    attributes_.push_back({rank_of(name)});
  }
  Attribute& attribute = attributes_[id];
  value = trimmed(value);
  if (value.empty()) return;
  if (attribute.count < 100) attribute.numeric = attribute.numeric && looks_numeric(value);
  if (!is_digit(value.front())) {
    if (is_placeholder(value)) ++attribute.placeholders;
    attribute.could_cost = attribute.could_cost && value.front() != '-' && looks_numeric(value);
  }
  if (attribute.rank != no_rank && attribute.count > link) {
    text_->fail(line, "the link has two values for {}; remove one", cite(name));
  }
  if (attribute.count < link) attribute.first_gap = std::min(attribute.first_gap, attribute.count);
  if (attribute.rank != no_rank) attribute.values.add(value, line);
  ++attribute.count;
}

std::string EdgeCosts::cure(Index chosen, std::size_t links) const {
  std::vector<std::string> cited;
  for (Index id = 0; id < attributes_.size() && cited.size() < 12; ++id) {
    const Attribute& attribute = attributes_[id];
    const bool works = attribute.numeric && attribute.could_cost && attribute.count == links;
    if (id != chosen && works && !names_a_link(names_[id])) cited.push_back(cite(names_[id]));
  }
  if (cited.empty()) return "give --cost unit";
  return fmt::format("give --cost unit or one of {}", fmt::join(cited, ", "));
}

EdgeCosts::Choice EdgeCosts::finish(std::span<const Index> lines) {
  const auto merit = [](const Attribute& attribute) {
    return attribute.is_empty() && attribute.rank != no_rank ? no_rank - 1 : attribute.rank;
  };
  const auto best = std::ranges::min_element(attributes_, {}, merit);
  bool found = best != attributes_.end() && best->rank != no_rank;
  if (found && best->is_empty() && wanted_.empty() && preferred_.empty()) {
    text_->note("{} has no values, so it gives no costs",
                cite(names_[static_cast<Index>(best - attributes_.begin())]));
    found = false;
  }
  const auto chosen = found ? static_cast<Index>(best - attributes_.begin()) : no_index;
  Choice choice{{}, found ? std::string(names_[chosen]) : "unit", {}};
  std::vector<std::string> cited;
  for (Index id = 0; id < attributes_.size(); ++id) {
    const Attribute& attribute = attributes_[id];
    const bool is_key = names_a_link(names_[id]);
    if (id == chosen || !attribute.numeric || attribute.count == 0 || is_key) continue;
    choice.others.emplace_back(names_[id]);
    if (cited.size() < 12) cited.push_back(cite(names_[id]));
  }
  const std::string others = fmt::format("{}", fmt::join(cited, ", "));

  if (!found) {
    if (!wanted_.empty() && wanted_ != "unit" && !lines.empty()) {
      text_->fail(lines[0], "no link has a value for {}; {}", cite(wanted_),
                  cure(chosen, lines.size()));
    }
    if (wanted_.empty() && !others.empty()) {
      text_->note("every edge costs 1; passed over {}, which --cost can select", others);
    }
    choice.costs.assign(lines.size(), 1);
    return choice;
  }
  const auto rival = std::find_if(best + 1, attributes_.end(), [&](const Attribute& other) {
    return merit(other) == merit(*best);
  });
  if (rival != attributes_.end()) {
    text_->fail(lines[0], "both {} and {} could be the cost; choose one with --cost",
                cite(choice.source), cite(names_[static_cast<Index>(rival - attributes_.begin())]));
  }
  const std::string otherwise = cure(chosen, lines.size());
  if (best->count < lines.size()) {
    text_->fail(lines[std::min(best->first_gap, best->count)],
                "the cost ({}) is missing here, and {} of {} links have one; fill it in, or {}",
                cite(choice.source), best->count, lines.size(), otherwise);
  }
  if (wanted_.empty() && !others.empty()) {
    text_->note("costs come from {}; passed over {}, which --cost can select", cite(choice.source),
                others);
  }
  choice.costs = best->values.finish(*text_, "cost", NumberColumn::Range::cost, otherwise);
  return choice;
}

}  // namespace blindcut
