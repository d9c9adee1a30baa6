#include "blindcut/discs/online.hpp"

#include <algorithm>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::discs {
namespace {

OnlineSchedule schedule_of_cells(const Cells& cells, const std::vector<double>& weights,
                                 const OnlineOptions& options) {
  return setcover::sibling_of(cells.system)
      .schedule(cells.weights(weights, Arrivals::draws(1)), options, Run(options.control));
}

}  // namespace

Online::Online(const DiscCover& cover, const std::vector<double>& weights,
               const OnlineOptions& options)
    : stations_(cover.stations()),
      schedule_(schedule_of_cells(CoverData::of(cover).cells(), weights, options)),
      locators_(std::make_shared<std::vector<Locator>>()),
      bought_(stations_.all().size()) {
  for (const auto& [last_request, mapping] : schedule_.stages()) {
    locators_->emplace_back(cover, Forecast(weights, Arrivals::draws(last_request)),
                            CoverData::of(cover).cells().spread(mapping));
  }
}

Offer Online::request(Position position) {
  const std::vector<Index> covering = stations_.covering(position);
  require(!covering.empty(), "no station covers this position");
  schedule_.skip(1);
  if (std::ranges::any_of(covering, [&](Index station) { return bought_[station]; }))
    return {no_index, 0};
  const Index station = (*locators_)[schedule_.stage()].station(position);
  bought_[station] = true;
  return {station, stations_.all()[station].cost};
}

}  // namespace blindcut::discs
