#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// The tests beside a data set's bugs.
struct TestProgress {
    /// The periods are in order of time: first those that are over, then those that are only planned.
    std::vector<TestPeriod> periods;
    /// How many are over. At least one.
    std::size_t observed = 0;
    /// The start of the first period.
    double start = 0;
    /// Whether the times are Timestamps.
    bool isDated = false;
    /// The bugs by tests run in place of time. Null if too little is known for that.
    std::shared_ptr<const Series> perTest;
    /// Since when hardly any test has been run.
    std::optional<double> stalledSince;

    /// The number of tests in the whole plan.
    std::optional<double> planned() const;
    std::optional<double> run() const;
    std::optional<double> passed() const;
    double startOf(std::size_t period) const { return period == 0 ? start : periods[period - 1].end; }
};

/// Reads the table's own columns, or else `Dataset::tests`. Returns null if neither tells of a test that was run.
/// The reading has its series, and gets the warnings.
std::shared_ptr<const TestProgress> readTestProgress(const Dataset& dataset, SeriesReading& reading);

/// The series on which to judge the trend: per test run where that is known. Null without a series.
const Series* seriesForTrend(const SeriesReading& reading);

} // namespace plateau
