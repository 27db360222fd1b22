#pragma once

#include "core/models/covariate_curve.h"
#include "core/planning/release_scenario.h"

namespace plateau {

/// One activity in each period to come.
struct Allotment {
    CovariateEffect effect;
    /// The terms, with its cap filled in.
    CovariateTerms terms;
    double amount = 0;
};

struct Allocation {
    double budget = 0;
    /// The allotments are in the order of the curve's effects.
    std::vector<Allotment> allotments;

    double spent() const;
    std::vector<double> amounts() const;
};

/// Planned amounts come first. What they leave of the budget is split so as to find the most faults. Those depend on
/// the sum of beta x alone, so the best split fills the activities in order of beta per unit of cost.
Allocation allocate(const CovariateCurve& curve, const EffortPlan& plan);

} // namespace plateau
