#pragma once

#include <memory>
#include <vector>

#include "blindcut/discs/plan.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut::discs {

/// Covers positions one by one, in the forecast or not. Otherwise as `setcover::Online`.
class Online {
 public:
  Online(const DiscCover& cover, const std::vector<double>& weights,
         const OnlineOptions& options = {});

  /// The station to buy now; or `no_index` at cost 0, if one that was bought covers the position.
  /// Throws `ArgumentError`, and changes nothing, if no station covers it.
  Offer request(Position position);

  [[nodiscard]] OnlineSchedule& schedule() { return schedule_; }

 private:
  DiscCover cover_;
  detail::Outlook outlook_;
  OnlineSchedule schedule_;
  std::shared_ptr<std::vector<Locator>> locators_;  // by stage
};

}  // namespace blindcut::discs
