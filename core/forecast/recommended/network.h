#pragma once

#include "core/forecast/recommended/features.h"
#include "core/forecast/recommended/rate_fan.h"

#include <span>

namespace plateau {

inline constexpr std::size_t hiddenUnits = 32;
/// The coefficients of the three splines, and two to spare, which keeps rows a multiple of four.
inline constexpr std::size_t networkOutputs = 3 * fanCoefficients + 2;

using NetworkInput = std::array<float, featureCount>;
using NetworkLayer = std::array<float, hiddenUnits>;
using NetworkOutput = std::array<float, networkOutputs>;

/// One hidden layer of units x / √(1 + x²). The last row of each layer's weights is its bias.
struct Network {
    std::array<NetworkLayer, featureCount + 1> toHidden{};
    std::array<NetworkOutput, hiddenUnits + 1> toOutput{};

    NetworkLayer hiddenFor(const NetworkInput& input) const;
    NetworkOutput outputFor(const NetworkLayer& hidden) const;
};

/// The outputs for the median are steps from one coefficient to the next, and those for the spreads pass through a
/// logistic curve up to `widestSpread`.
RateFan fanOf(const NetworkOutput& output, double logRecentRate);
inline constexpr float widestSpread = 3;

/// What each feature was like in training.
struct FeatureScales {
    NetworkInput mean{};
    NetworkInput deviation{};
    NetworkInput least{};
    NetworkInput most{};

    /// Standardised, and kept within what training saw.
    NetworkInput inputFor(const Features& features) const;
};

/// Networks from different seeds, whose outputs are averaged.
struct NetworkEnsemble {
    /// How many real histories it learned from.
    int histories = 0;
    FeatureScales scales;
    std::vector<Network> networks;

    RateFan fanFor(const Features& features) const;
    /// Whether any feature that it goes by lies well outside what training saw.
    bool isUnfamiliar(const Features& features) const;
};

} // namespace plateau
