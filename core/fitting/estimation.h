#pragma once

#include "core/fitting/problem.h"

namespace plateau {

/// Finds the model's best parameters and judges them. Absent only if `progress` stopped it.
std::optional<Fit> estimate(const ParametricModel& model, const Series& series, const FitOptions& options,
                            const Progress& progress);

} // namespace plateau
