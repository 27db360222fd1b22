#pragma once

#include "core/learning/regression.h"

/// Trainers that minimise any loss over a vector of weights, without derivatives.
namespace plateau {

struct WeightSearch {
    std::function<double(const Vector&)> loss;
    std::size_t weights = 1;
    /// The population must be at least 3.
    int population = 24;
    int generations = 80;
    /// The first generation lies within this of 0.
    double reach = 1;
};

using PopulationTrainer = Vector (*)(const WeightSearch&, const Training&);

/// v ← w v + c₁r₁(own best − x) + c₂r₂(swarm's best − x), with Clerc's constants.
Vector particleSwarm(const WeightSearch& search, const Training& training);
/// Tournaments, blend crossover and a shrinking Gaussian mutation. The best always survives.
Vector geneticAlgorithm(const WeightSearch& search, const Training& training);
/// Each wolf moves to the mean of three steps, one towards each of the best three places found.
Vector greyWolf(const WeightSearch& search, const Training& training);

} // namespace plateau
