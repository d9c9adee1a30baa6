#pragma once

#include <vector>

#include "blindcut/facility/facilities.hpp"
#include "blindcut/universal/choice_plan.hpp"
#include "blindcut/universal/evaluation.hpp"
#include "blindcut/universal/options.hpp"

namespace blindcut::facility {

/// A facility for each client, given each client's weight. The expected cost is that of this fixed
/// assignment. Otherwise as `setcover::plan`, but it always needs `k` or `independent`.
ChoicePlan plan(const Facilities& facilities, const std::vector<double>& weights,
                const PlanOptions& options);

/// As `setcover::evaluate`, and it also samples `Evaluation::reconnected`.
Evaluation evaluate(const Facilities& facilities, const ChoicePlan& plan,
                    const EvaluateOptions& options = {});

}  // namespace blindcut::facility
