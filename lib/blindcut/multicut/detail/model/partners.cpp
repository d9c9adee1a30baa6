#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {

Partners::Partners(const Instance& instance)
    : is_directed_(instance.network.is_directed()),
      is_symmetric_(!is_directed_ || !instance.reversed.empty()) {
  for (const Way way : {forwards, backwards}) {
    if (way == backwards && !is_directed_) break;
    lists_.at(way) = ListsOf<Partner>::gather(instance.network.node_count(), [&](auto put) {
      const auto add = [&](Index pair, Index source, Index target) {
        way == forwards ? put(source, {pair, target}) : put(target, {pair, source});
      };
      for (Index pair = 0; pair < instance.pairs.size(); ++pair) {
        const Demand& ends = instance.pairs[pair];
        add(pair, ends.source, ends.target);
        if (!is_directed_) add(pair, ends.target, ends.source);
        if (is_directed_ && is_symmetric_)
          add(pair, instance.reversed[pair].source, instance.reversed[pair].target);
      }
    });
  }
}

std::span<const Way> Partners::ways() const {
  static constexpr std::array both{forwards, backwards};
  return std::span(both).first(is_symmetric_ ? 1 : 2);
}

}  // namespace blindcut::multicut
