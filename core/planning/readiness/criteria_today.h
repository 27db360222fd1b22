#pragma once

#include "core/planning/readiness/bug_counter.h"

namespace plateau {

/// How a criterion stands on the day of the export.
struct CriterionToday {
    /// The value under the best reading. It is absent if the data cannot answer the criterion.
    std::optional<double> value = {};
    bool isMet = false;
    /// Why there is no value; or with one, what to mind.
    Text remark = {};
    /// It names a field or a value that the data lack, which is a mistake and not a gap in the data.
    bool isMistaken = false;
    /// It holds under the best reading, and fails under the cautious one.
    bool isInDoubt = false;
    /// Null unless it counts the bugs of a tracker's export.
    std::shared_ptr<const BugCount> bugs = nullptr;

    bool fails() const { return value && !isMet; }
};

/// The day that is taken for today, and the release's waivers.
struct CriteriaContext {
    Day today = 0;
    std::vector<Waiver> waivers = {};
};

std::vector<CriterionToday> criteriaToday(const std::vector<Criterion>& criteria, const Dataset& dataset,
                                          const SeriesReading& reading, const CriteriaContext& context);

/// The day that is under way, or has just ended, at a time of a series.
Day dayAt(const Calendar& calendar, double time);
/// The day of the export, or the last day of a table's last period. Absent without dates.
std::optional<Day> asOfDay(const SeriesReading& reading);
/// The open bugs that are planned for the release or were found in it; or a table's found less its fixed.
std::optional<std::int64_t> openToday(const SeriesReading& reading);
/// The failures of the series, and the release's bugs that lack a date to be among them.
std::int64_t foundToday(const SeriesReading& reading);

/// A set to start from, in the file's own severities and on its scale, of criteria that the data can answer.
std::vector<Criterion> exampleCriteria(const Dataset& dataset, const SeriesReading& reading);

} // namespace plateau
