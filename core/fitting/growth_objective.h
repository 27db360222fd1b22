#pragma once

#include "core/fitting/fit.h"
#include "core/fitting/search.h"
#include "core/models/growth_model.h"

namespace plateau {

/// The misfit of a growth model as a function of the logarithms of its shape parameters. The best
/// total has a closed form at each shape, so it is never searched.
class GrowthObjective : public Objective {
public:
    /// The best total at x, at most a million times the failures seen.
    virtual double total(const Coordinates& x) const = 0;
    /// In the series' own unit of time. Absent for least squares.
    virtual std::optional<double> logLikelihood(const Coordinates& x) const = 0;
};

/// Times are divided by `timeScale`, which makes the search the same in any unit. Refers to `model`.
std::unique_ptr<GrowthObjective> makeObjective(const GrowthModel& model, const Series& series, double timeScale,
                                               FitMethod method);

} // namespace plateau
