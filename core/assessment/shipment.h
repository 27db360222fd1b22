#pragma once

#include "core/planning/readiness/backlog_paths.h"

namespace plateau {

/// What was found in a release before and after the day on which it was shipped.
struct Shipment {
    Day day = 0;
    /// The day of shipping counts as before.
    int foundBefore = 0;
    /// The bugs found in it since, oldest first.
    std::vector<Bug> escaped = {};
    /// What the data of the day of shipping forecast for the time since. Absent if they gave no forecast.
    std::optional<CountForecast> forecast = {};

    /// Absent if no bug was found at all.
    std::optional<double> shareCaught() const;
};

/// The reading has bugs with dates.
Shipment shipmentOf(const Dataset& dataset, const SeriesReading& reading, Day day, const Arrivals::CurveOf& curveOf);

} // namespace plateau
