#include "blindcut/multicut/detail/bound/tolls.hpp"

#include <cmath>
#include <numbers>

#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// The most by which the chance exceeds a line through 0, whose slope is this share of its first.
double room_above(double level, const Arrivals& arrivals, double total_mass) {
  const double slope = level * arrivals.slope(0);
  double low = 0;
  double high = total_mass;
  for (int halving = 0; halving < 80; ++halving) {
    const double middle = (low + high) / 2;
    (arrivals.slope(middle) > slope ? low : high) = middle;
  }
  return arrivals.chance(low) - (slope * low);
}

}  // namespace

Tolls::Tolls(const Instance& instance, const Arrivals& arrivals, double stiffness)
    : pressure_(instance.network.edge_count()), multipliers_(pressure_.size()) {
  double total_mass = 0;
  for (const Demand& pair : instance.pairs) {
    total_mass += pair.weight;
    weights_.push_back(static_cast<float>(std::min(pair.weight * arrivals.slope(0), 1e9)));
  }
  for (const Edge& edge : instance.network.edges()) use_of_unit_.push_back(1 / edge.cost);

  // Squares spread the error evenly over the chance. The first band is the level 0 alone.
  const auto top_of = [](std::size_t band) {
    return std::pow(static_cast<double>(band) / (band_count - 1), 2);
  };
  for (std::size_t band = 0; band < band_count; ++band) {
    const double low = band == 0 ? -1e-9 : top_of(band - 1);
    const double width = top_of(band) - low;
    double room = 0;
    for (const double side : {-std::numbers::inv_sqrt3, std::numbers::inv_sqrt3})
      room += room_above(low + (width * (1 + side) / 2), arrivals, total_mass) / 2;
    low_[band] = static_cast<float>(low);
    half_width_[band] = static_cast<float>(width / 2);
    per_width_[band] = static_cast<float>(1 / width);
    per_room_[band] = static_cast<float>(1 / std::max(room, 1e-20));
  }
  for (Aligned& pressure : pressure_) pressure.bands.fill(-stiffness_);
  update_multipliers(0, stiffness);
}

double Tolls::discount(Index edge) const {
  double saved = 0;
  for (std::size_t band = 0; band < band_count; ++band)
    saved += multipliers_[edge][band] * (1 - low_[band] - half_width_[band]);
  return std::exp(-tuning::relaxed_sharpness * std::min(saved, 1.0)) * (1 - (fill(edge) / 2));
}

void Tolls::update_multipliers(double pace, double stiffness) {
  const float factor = static_cast<float>(stiffness) / stiffness_;
  stiffness_ *= factor;
  for (std::size_t band = 0; band < band_count; ++band) {
    per_room_[band] *= factor;
    full_rise_[band] = rise(band, full_use);
  }
  for (std::size_t edge = 0; edge < pressure_.size(); ++edge) {
    for (std::size_t band = 0; band < band_count; ++band) {
      float& pressure = pressure_[edge].bands[band];
      float& multiplier = multipliers_[edge][band];
      const float violation = pressure - multiplier;
      multiplier += static_cast<float>(pace) * (positive(pressure) - multiplier);
      multiplier = multiplier > 1e-6F ? multiplier : 0;
      pressure = multiplier + (factor * violation);
    }
  }
}

}  // namespace blindcut::multicut
