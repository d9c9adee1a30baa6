#pragma once

#include <span>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut {

/// Serves a request by one of the `sets` that hold it, which the `scheduled` one is among; by none
/// if one of them is bought. `element` is `no_index` for a request outside the forecast.
Index buy_set(detail::Outlook& outlook, const Links& links, std::span<const Index> sets,
              Index element, Index scheduled, std::uint64_t request);

}  // namespace blindcut
