#include "blindcut/multicut/detail/refine/move.hpp"

#include <array>

#include "blindcut/multicut/detail/refine/gather.hpp"
#include "blindcut/multicut/detail/refine/kernel.hpp"
#include "blindcut/multicut/detail/refine/reroute.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

template <class Kind>
std::unique_ptr<Move> make_move(const SearchIndex& index) {
  return std::make_unique<Kind>(index);
}

}  // namespace

std::span<const MoveKind> move_kinds(const Network& network) {
  static constexpr MoveKind gather{make_move<GatherMove>, tuning::gather_steps};
  static constexpr std::array undirected{gather,
                                         MoveKind{make_move<KernelMove>, tuning::kernel_steps}};
  static constexpr std::array directed{gather,
                                       MoveKind{make_move<RerouteMove>, tuning::reroute_steps}};
  return network.is_directed() ? directed : undirected;
}

}  // namespace blindcut::multicut
