#pragma once

#include "core/fitting/window.h"

#include <array>

namespace plateau {

struct ParametricModel;

/// Size, complexity and experience as grades, and a guess at the total.
std::vector<Setting> expertPriorSettings();

/// How far a grade from 0 to 2 is Low, Medium and High: triangles that peak at 0, 1 and 2, and add up to 1.
std::array<double, 3> membershipsOfGrade(double grade);

/// A normal distribution for the logarithm of the total.
struct TotalPrior {
    double logMedian = 0;
    double spread = 1;
};

/// Without a guess, the prior starts from twice the failures seen.
TotalPrior priorFrom(const HeldValues& grades, double failuresSeen);

/// The most probable fit, under that prior, of a model whose total is its parameter `a`. The total is searched on
/// `searched`, and `model` then fits the same curve at that total.
std::optional<Fit> fitWithExpertPrior(const ParametricModel& searched, const Fitter& model, const Series& series,
                                      const FitOptions& options, const Progress& progress);

} // namespace plateau
