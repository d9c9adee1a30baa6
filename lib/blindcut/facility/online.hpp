#pragma once

#include <vector>

#include "blindcut/core/options.hpp"
#include "blindcut/facility/facilities.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut::facility {

/// Connects clients one by one. Otherwise as `setcover::Online`.
class Online {
 public:
  Online(Facilities facilities, const std::vector<double>& weights,
         const OnlineOptions& options = {});

  /// The client's facility, at the cost of the connection and of opening it if it is not yet open;
  /// or `no_index` at cost 0, if the client is connected already.
  Offer request(Index client);

  [[nodiscard]] OnlineSchedule& schedule() { return schedule_; }

 private:
  Facilities facilities_;
  detail::Outlook outlook_;
  OnlineSchedule schedule_;
};

}  // namespace blindcut::facility
