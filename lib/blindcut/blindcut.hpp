#pragma once

// All of Blindcut, but for the adapters to Boost.Graph and LEMON. docs/library.md is the guide.

#include "blindcut/core/error.hpp"
#include "blindcut/discs/online.hpp"
#include "blindcut/discs/plan.hpp"
#include "blindcut/discs/solve.hpp"
#include "blindcut/facility/online.hpp"
#include "blindcut/facility/plan.hpp"
#include "blindcut/facility/solve.hpp"
#include "blindcut/io/plan_file.hpp"
#include "blindcut/io/read_graph.hpp"
#include "blindcut/io/read_siblings.hpp"
#include "blindcut/io/solution_file.hpp"
#include "blindcut/multicut/online.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/multicut/solve.hpp"
#include "blindcut/multicut/steps.hpp"
#include "blindcut/multicut/tree_system.hpp"
#include "blindcut/setcover/online.hpp"
#include "blindcut/setcover/plan.hpp"
#include "blindcut/setcover/solve.hpp"
#include "blindcut/trees/decomposition.hpp"
