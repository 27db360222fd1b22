#pragma once

#include "core/forecast/recommended/network.h"
#include "core/forecast/training/examples.h"

namespace plateau {

struct TrainingRecipe {
    /// Each on a small batch of examples.
    int steps = 0;
    float weightDecay = 0;
    /// On the standardised inputs, so that a network is slow to recognise a history by them.
    float inputNoise = 0;
    /// Further decay of the weights into the spreads, which would otherwise narrow around the histories of training.
    float spreadDecay = 0;
};

inline constexpr TrainingRecipe recipeForTrackers{2500, 0.05F, 0.25F, 1};

/// There are examples.
FeatureScales scalesOf(const std::vector<const CutExample*>& examples);

/// Trains with the Adam optimiser, on batches that the seed picks.
Network trainNetwork(const std::vector<const CutExample*>& examples, const FeatureScales& scales,
                     const TrainingRecipe& recipe, std::uint64_t seed);

} // namespace plateau
