#pragma once

#include "core/data/base/progress.h"
#include "core/fitting/fit.h"
#include "core/models/covariate_curve.h"
#include "core/models/parameter.h"

namespace plateau {

/// Every subset is fitted, so more would take too long.
inline constexpr std::size_t mostCovariates = 6;

/// a and b, which can be held. The fit adds a beta for each covariate.
std::vector<Parameter> covariateParameters();

/// Absent only if `progress` stopped it.
std::optional<Fit> estimateWithCovariates(Hazard hazard, const Series& series, const FitOptions& options,
                                          const Progress& progress);

/// The same, followed by the test of fit, which takes the subset of the columns as known.
std::optional<Fit> estimateAndTestWithCovariates(Hazard hazard, const Series& series, const FitOptions& options,
                                                 const Progress& progress);

} // namespace plateau
