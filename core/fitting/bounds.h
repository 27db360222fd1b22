#pragma once

#include "core/fitting/fit.h"
#include "core/models/quantity.h"

#include <functional>

namespace plateau {

/// The confidence bounds on a figure of a fit's curve. An absent end is open.
struct Bounds {
    Interval plain;
    /// The bounds on the intensity, the MTBF or the reliability that allow for a dispersion above 1.
    std::optional<Interval> widened = {};
};

/// Bounds a figure at time t, at the level of the fit's intervals. Absent if the fit has no intervals, or its curve
/// does not have the figure.
std::optional<Bounds> boundsOf(const Fit& fit, Quantity quantity, double t, double mission = 0);

/// Replaces every curve of the intervals, for a fit that moves to another clock.
void adaptCurves(Intervals& intervals,
                 const std::function<std::shared_ptr<const Curve>(std::shared_ptr<const Curve>)>& adapted);

} // namespace plateau
