#pragma once

#include "core/data/series.h"

#include <optional>

namespace plateau {

enum class TrendVerdict { Growth, None, Decay };

struct Trend {
    /// Standard normal when failures come at a constant rate; negative when they slow. Absent for a single period.
    std::optional<double> laplace;
    /// Growth below -1.96, decay above 1.96.
    TrendVerdict verdict = TrendVerdict::None;
};

Trend laplaceTrend(const Series& series);

} // namespace plateau
