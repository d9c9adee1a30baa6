#pragma once

#include <memory>

#include "bindings.hpp"

namespace blindcut::python {

/// A result as it is shown.
struct HeldView {
  show::View view;
};

/// A comparison as its report needs it.
struct HeldComparison {
  show::Compared compared;
  bool stopped = false;
};

/// `view_of` turns one of the best plans into a view.
template <class Plan, class ViewOf>
HeldComparison held(const Comparison<Plan>& found, ViewOf view_of) {
  HeldComparison result{{"", "", found.rounds, found.tree_rounds, found.left_out}, found.stopped};
  for (const Plan& plan : found.plans) result.compared.plans.emplace_back(view_of(plan));
  return result;
}

}  // namespace blindcut::python
