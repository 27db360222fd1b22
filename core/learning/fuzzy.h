#pragma once

#include "core/learning/regression.h"

#include <array>

namespace plateau {

/// Gaussian membership functions for Low, Medium and High.
struct FuzzyPartition {
    std::array<double, 3> centres{};
    std::array<double, 3> logWidths{};

    /// Centred on the three values, each reaching half-way to the next.
    static FuzzyPartition around(double low, double medium, double high);
    /// They add up to 1.
    std::array<double, 3> memberships(double value) const;
};

/// Puts a rule into words, from the grades (0 to 2) of its two premises and its answer at their centres.
using RuleWording = std::function<Estimate(std::size_t first, std::size_t last, double answer)>;

/// Nine Takagi-Sugeno rules over the first and the last input, each with a consequent that is linear in all inputs.
/// With `epochs` above 0 it is an ANFIS: least squares for the consequents alternates with a gradient step on the
/// membership functions.
Predictor trainFuzzyRules(Examples examples, int epochs, const RuleWording& wording, const Training& training);

} // namespace plateau
