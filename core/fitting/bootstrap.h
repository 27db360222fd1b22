#pragma once

#include "core/data/base/progress.h"
#include "core/fitting/fit.h"

namespace plateau {

/// The fit to one resample, with each figure that ran off to an edge as an infinity.
struct Replica {
    std::vector<double> parameters;
    double remaining = 0;
    std::shared_ptr<const Curve> curve;
};

using Refit = std::function<std::optional<Replica>(const Series&, const Progress&)>;

/// Refits other series that the fit's curve might have given. Incomplete if `progress` stopped it.
Intervals bootstrap(const Fit& fit, const Series& series, const FitOptions& options, const Refit& refit,
                    const Progress& progress);

} // namespace plateau
