#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "blindcut/multicut/detail/model/instance.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// An augmented Lagrangian for the fairness of the shares, in a few numbers for each edge.
///
/// Let a pair's *use* of an edge be its rate over the highest that is ever fair, and its *weight*
/// its expected requests. The shares are fair exactly if, for each level from 0 to 1, the weighted
/// use above that level stays within a room that follows from the arrivals. Each band of levels has
/// one such constraint, and its multiplier and violation make a *pressure*. A pair pays the
/// positive pressures of the bands below its use, so its toll rises with its use, continuously.
class Tolls {
 public:
  static constexpr std::size_t band_count = 8;
  using Bands = std::array<float, band_count>;

  /// Past this use the toll alone outweighs what any flow earns.
  static constexpr float most_use = 1.02F;

  Tolls(const Instance& instance, const Arrivals& arrivals, double stiffness);

  [[nodiscard]] float weight(Index pair) const { return weights_[pair]; }

  /// The use that a unit of flow makes of an edge.
  [[nodiscard]] double use_of_unit(Index edge) const { return use_of_unit_[edge]; }

  [[nodiscard]] const Bands& pressure(Index edge) const { return pressure_[edge].bands; }
  [[nodiscard]] Bands& pressure(Index edge) { return pressure_[edge].bands; }

  /// A negative weight takes a use away.
  void add(Bands& pressure, float weight, float use) const {
    for (std::size_t band = 0; band < band_count; ++band)
      pressure[band] += weight * rise(band, use);
  }

  /// `others` is the pressure without this pair.
  [[nodiscard]] float toll(const Bands& others, float weight, float use) const {
    Bands parts;
    for (std::size_t band = 0; band < band_count; ++band)
      parts[band] = positive(others[band] + (weight * rise(band, use))) * entered(band, use);
    for (std::size_t lane = 0; lane < 4; ++lane) {
      for (std::size_t band = lane + 4; band < band_count; band += 4) parts[lane] += parts[band];
    }
    return (parts[0] + parts[2]) + (parts[1] + parts[3]) +
           (positive(use - full_use) / (most_use - full_use));
  }

  /// Up to this use the toll is 0.
  [[nodiscard]] float free_use(const Bands& others, float weight) const {
    for (std::size_t band = 0; band < band_count; ++band) {
      if (others[band] + (weight * full_rise_[band]) > 0) return low_[band];
    }
    return full_use;
  }

  /// How much of the edge's cost is shared out, about.
  [[nodiscard]] float fill(Index edge) const {
    return std::clamp(1 + (pressure(edge)[0] / stiffness_), 0.0F, 1.0F);
  }

  /// The multipliers are the relaxation's fractional cuts. This is small for an edge that they
  /// share among many pairs, and 1 for one that is of no interest.
  [[nodiscard]] double discount(Index edge) const;

  /// Moves the multipliers this share of the way to the pressures, and sets a new stiffness.
  void update_multipliers(double pace, double stiffness);

 private:
  static constexpr float full_use = 0.98F;

  struct alignas(sizeof(Bands)) Aligned {
    Bands bands;
  };

  static float positive(float value) { return value > 0 ? value : 0; }

  /// The share of a band that lies below a use.
  [[nodiscard]] float entered(std::size_t band, float use) const {
    const float share = positive(use - low_[band]) * per_width_[band];
    return share < 1 ? share : 1;
  }

  /// What a use adds to the pressure: its mean excess over the band's levels, against the room.
  [[nodiscard]] float rise(std::size_t band, float use) const {
    const float share = entered(band, use);
    return share * (use - low_[band] - (share * half_width_[band])) * per_room_[band];
  }

  Bands low_{};
  Bands half_width_{};
  Bands per_width_{};
  Bands per_room_{};  // times the stiffness
  Bands full_rise_{};
  float stiffness_ = 1;
  std::vector<float> weights_;
  std::vector<double> use_of_unit_;
  std::vector<Aligned> pressure_;
  std::vector<Bands> multipliers_;
};

}  // namespace blindcut::multicut
