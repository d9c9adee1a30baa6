#include "blindcut/io/detail/group_builder.hpp"

#include <string>
#include <utility>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/look_alikes.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

void GroupBuilder::add(const Text& text, std::size_t line, NodeId member, std::string_view group) {
  const Index number = names_.add(group);
  if (number == groups_.size()) {
    if (graph_->names().find(group)) {
      text.fail(line, "{} is both a node and a group; rename the group, say to {}", cite(group),
                cite(fmt::format("group {}", group)));
    }
    if (is_placeholder(group)) {
      text.note("took {} on line {} as the name of a group; a node in none has no value there",
                cite(group), line);
    }
    last_text_ = &text;
    groups_.push_back({std::string(group)});
  }
  groups_[number].members.push_back(member);
}

std::vector<Group> GroupBuilder::finish() {
  if (last_text_ != nullptr) note_look_alikes(*last_text_, names_);
  for (Group& group : groups_) sort_unique(group.members);
  return std::move(groups_);
}

}  // namespace blindcut
