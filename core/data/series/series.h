#pragma once

#include "core/data/base/calendar.h"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace plateau {

struct RelatedHistories;

enum class SeriesKind { Times, Counts };

/// What is counted, for the words: the reports in a tracker, or anything else.
enum class Subject { Failures, Bugs };

struct Point {
    double time = 0;
    double value = 0;

    bool operator==(const Point&) const = default;
};

/// A further number for each row, such as the hours of an activity.
struct Covariate {
    std::string name;
    std::vector<double> values;
};

/// What was observed, valid and ready to fit. `readSeries` makes one from a user's table.
struct Series {
    SeriesKind kind = SeriesKind::Counts;
    /// Failure times, never falling and at least 0; or period ends, rising and above 0.
    std::vector<double> times;
    /// Failures in (times[i - 1], times[i]]. Empty for failure times.
    std::vector<std::int64_t> counts;
    /// End of observation. Beyond the last failure time, the rest is quiet time; for counts, the last period end.
    double end = 0;
    TimeUnit unit = TimeUnit::Unspecified;
    std::vector<Covariate> covariates;
    /// Spent by the end of each period. Without values if the data have no effort.
    Covariate effortSoFar;
    /// Failures fixed by the end of each period. Empty if the data do not tell.
    std::vector<std::int64_t> fixedSoFar;
    /// The time from each report to its fix, where records have the dates.
    std::vector<double> fixDelays;
    /// Present if the data had dates.
    std::optional<Calendar> calendar;
    Subject subject = Subject::Failures;
    /// The export's other releases, and earlier data sets. Null if there are neither.
    std::shared_ptr<const RelatedHistories> related;

    static Series ofTimes(std::vector<double> times, double end);
    static Series ofCounts(std::vector<double> periodEnds, std::vector<std::int64_t> counts);

    std::int64_t failures() const;
    double periodStart(std::size_t period) const { return period == 0 ? 0 : times[period - 1]; }
};

inline bool countsBugs(const Series* series)
{
    return series && series->subject == Subject::Bugs;
}

/// The points (t, y) that least squares and the measures use: one per period or failure, and one
/// more at the end of any quiet time, which is evidence too.
std::vector<Point> cumulativeFailures(const Series& series);

/// Makes valid counts of ones whose times only never fall. Rows that end together become one period; failures
/// before any time has passed join the first. Covariates and effort survive only if no rows had to be joined.
Series withoutEmptySpans(const Series& rows);

/// The same failures counted in longer periods that end at `periodEnds`, the last at the end of observation.
Series regrouped(const Series& series, std::vector<double> periodEnds);

/// Counts in about `periods` periods with equally many rows each.
Series coarsened(const Series& series, std::size_t periods);

/// Counts in about `periods` periods that keep what a fit needs: as `coarsened`, but by failures, finer at both
/// ends, and with the quiet time before the first failure and after the last apart.
Series sketched(const Series& series, std::size_t periods);

/// Failures per unit of time at the middle of each period, to draw beside a fitted intensity.
/// Failure times, and periods too many to tell apart, are grouped first.
std::vector<Point> observedIntensity(const Series& series);

} // namespace plateau
