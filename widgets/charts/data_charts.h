#pragma once

#include "core/data/series.h"
#include "widgets/charts/chart_kind.h"
#include "widgets/charts/chart_spec.h"

namespace plateau {

/// The data alone: their running total for Failures, or their rate for Intensity. `series` may be null.
ChartSpec dataChart(const Series* series, ChartKind kind);

} // namespace plateau
