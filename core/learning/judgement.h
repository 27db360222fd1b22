#pragma once

#include "core/fitting/window.h"

namespace plateau {

/// Size, complexity and experience as grades, and a guess at the total.
std::vector<Setting> judgementSettings();

/// A normal distribution for the logarithm of the total.
struct TotalPrior {
    double logMedian = 0;
    double spread = 1;
};

/// Without a guess, it starts from twice the failures seen.
TotalPrior priorFrom(const HeldValues& judgement, double failuresSeen);

/// The most probable fit, under that prior, of a model whose total is its parameter `a`.
std::optional<Fit> fitWithJudgement(const Fitter& model, const Series& series, const FitOptions& options,
                                    const Progress& progress);

} // namespace plateau
