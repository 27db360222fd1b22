#pragma once

#include "core/data/series/series.h"

#include <optional>

namespace plateau {

inline constexpr double laplaceThreshold = 1.96;

enum class TrendVerdict { Growth, None, Decay };

struct Trend {
    /// Standard normal when failures come at a constant rate; negative when they slow. Absent for a single period.
    std::optional<double> laplace;
    /// Growth below -`laplaceThreshold`, and decay above it.
    TrendVerdict verdict = TrendVerdict::None;
};

/// The trend of the whole series. It calls a rebound growth, and a finished hump decay.
Trend laplaceTrend(const Series& series);

/// With fewer failures than this, a trend means next to nothing.
inline constexpr int fewestFailuresToJudge = 10;

enum class TrendNow { Slowing, Steady, Rising, Unknown };

/// The trend is judged on the recent stretch, with allowance for bursts. docs/models.md has the method.
TrendNow trendNow(const Series& series);

/// Failures per unit of time as they were lately seen: the highest over the last one, two or three periods.
double recentIntensity(const Series& series);
/// The same over the last quarter of the time.
double lastQuarterIntensity(const Series& series);

/// The Laplace factor as it stood at each failure or period end, and at the end of observation.
std::vector<Point> runningLaplace(const Series& series);

/// The mean gap between failures so far, or for counts the mean failures per unit of time, at each time of the data.
std::vector<Point> runningMean(const Series& series);

/// Where the running Laplace factor peaks, if it is ever above 0 and enough data follow to fit.
std::optional<double> growthStart(const Series& series);

} // namespace plateau
