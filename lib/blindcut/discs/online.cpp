#include "blindcut/discs/online.hpp"

#include "blindcut/choices/detail/online_choice.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::discs {
namespace {

OnlineSchedule schedule_of_cells(const Cells& cells, const std::vector<double>& weights,
                                 const OnlineOptions& options, detail::Outlook& outlook) {
  return setcover::sibling_of(cells.system)
      .schedule(cells.weights(weights, Arrivals::draws(1)), options, outlook);
}

}  // namespace

Online::Online(const DiscCover& cover, const std::vector<double>& weights,
               const OnlineOptions& options)
    : cover_(cover),
      schedule_(schedule_of_cells(CoverData::of(cover).cells(), weights, options, outlook_)),
      locators_(std::make_shared<std::vector<Locator>>()) {
  for (const auto& [last_request, mapping] : schedule_.stages()) {
    locators_->emplace_back(cover, Forecast(weights, Arrivals::draws(last_request)),
                            CoverData::of(cover).cells().spread(mapping));
  }
}

Offer Online::request(Position position) {
  const std::vector<Index> covering = cover_.stations().covering(position);
  require(!covering.empty(), "no station covers this position");
  schedule_.skip(1);
  const Links links = setcover::SystemAccess::matrix(CoverData::of(cover_).cells().system).links();
  const Index scheduled = (*locators_)[schedule_.stage()].station(position);
  const Index station = buy_set(outlook_, links, covering, no_index, scheduled, schedule_.count());
  return {station, station == no_index ? 0 : links.costs[station]};
}

}  // namespace blindcut::discs
