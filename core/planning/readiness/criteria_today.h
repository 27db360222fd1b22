#pragma once

#include "core/data/tracker/bugs.h"
#include "core/planning/readiness/criterion.h"

namespace plateau {

/// How a criterion stands on the day of the export.
struct CriterionToday {
    /// Absent if the data cannot answer it.
    std::optional<double> value = {};
    bool isMet = false;
    /// Why there is no value; or with one, what to mind.
    Text remark = {};
    /// It names a field or a value that the data lack, which is a mistake and not a gap in the data.
    bool isMistaken = false;
};

std::vector<CriterionToday> criteriaToday(const std::vector<Criterion>& criteria, const Dataset& dataset,
                                          const SeriesReading& reading);

/// For each row of the table, whether it passes. None does if a field is missing.
std::vector<bool> rowsWhere(const Dataset& dataset, const std::vector<Filter>& where);

/// The bugs that make up the value of a criterion that counts bugs.
std::vector<Bug> bugsCountedBy(const Criterion& criterion, const Dataset& dataset, const BugList& list);

/// The day that is under way, or has just ended, at a time of a series.
Day dayAt(const Calendar& calendar, double time);

/// The day of the export, or the last day of a table's last period. Absent without dates.
std::optional<Day> asOfDay(const SeriesReading& reading);

/// From a tracker's reports, or from a table's counts of found and fixed.
std::optional<std::int64_t> openToday(const SeriesReading& reading);

/// A set to start from, in the file's own severities and on its scale, of criteria that the data can answer.
std::vector<Criterion> exampleCriteria(const Dataset& dataset, const SeriesReading& reading);

} // namespace plateau
