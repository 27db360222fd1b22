#pragma once

#include "core/data/series/history.h"
#include "core/models/rate_curve.h"

#include <functional>

namespace plateau {

/// A curve that follows the smoothed history up to the end of the series, and goes on from there without a kink.
/// `futureAt` gives the rates of each outcome, from its deviate. Time is smoothed over about a twentieth of `span`.
std::shared_ptr<const Curve> fanCurve(const Series& series, const History& history, double span,
                                      const std::function<std::vector<Point>(double)>& futureAt, Beyond beyond);

/// Failures per unit of time around t, under a triangular kernel that reaches `width` to each side and stays within
/// (0, end].
double smoothedRate(const History& history, double t, double width, double end);

} // namespace plateau
