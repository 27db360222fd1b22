#pragma once

#include "core/planning/readiness/backlog_forecast.h"

namespace plateau {

/// How the forecast of open bugs would have done on a data set's own past, against "as many as today".
struct BacklogBacktest {
    struct Replay {
        Day cutOff = 0;
        int openThen = 0;
        CountForecast forecast;
        int actual = 0;
    };

    int daysAhead = 0;
    /// Oldest first.
    std::vector<Replay> replays = {};
    /// The mean of |ln((forecast + 1) / (actual + 1))|.
    double error = 0;
    double errorOfNoChange = 0;
    /// The number of replays in which the range held.
    int held = 0;
};

/// At up to twelve cut-offs, each with only what was known then. Absent with under three, without resolved dates, or if
/// it was stopped.
std::optional<BacklogBacktest> backtestBacklog(const Dataset& dataset, const SeriesReading& reading,
                                               const Arrivals::CurveOf& curveOf, std::uint64_t seed,
                                               const Progress& progress = runToTheEnd);

} // namespace plateau
