#pragma once

#include "core/fitting/problem.h"
#include "core/fitting/window.h"

namespace plateau {

ParametricModel littlewoodVerrallModel();

/// Runs a fitter of that model. Its m(t) depends only on the betas over alpha - 1, so for least squares alpha is
/// first taken from the likelihood, and the intervals of the betas take it as known.
std::optional<Fit> fitLittlewoodVerrall(const Fitter& fitter, const Series& series, FitOptions options,
                                        const Progress& progress);

} // namespace plateau
