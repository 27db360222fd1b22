#pragma once

#include "core/data/series/series.h"

#include <optional>

namespace plateau {

enum class ColumnRole {
    Other, ///< kept, shown and filtered on; a covariate if it is all numbers

    // Exactly one column of a table has one of these four.
    Time,        ///< since the start of testing: a period's end, or a failure's time
    Interval,    ///< since the row above: a period's length, or the gap between failures
    Date,        ///< when a record was created; beside counts, a period's last day
    PeriodStart, ///< a period's first day

    // A table of periods has one of these two.
    Count,           ///< failures in the period
    CumulativeCount, ///< failures so far

    // It may also have these.
    Effort,           ///< spent in the period; a covariate too
    CumulativeEffort, ///< spent so far
    Fixed,            ///< faults fixed in the period
    CumulativeFixed,  ///< faults fixed so far

    // The rest belong to records.
    Resolved, ///< the date of the fix
    Key,
    Type,
    Labels, ///< with commas between
    Status,
    Resolution,
    Severity,
    Level,   ///< of a line in a log
    Message, ///< of a line in a log, or a report's title
    PullRequest,
    Priority,
    StatusCategory, ///< the tracker's own word on whether a status is open
    FoundIn,        ///< the versions in which a bug was found
    FixVersion,     ///< the versions or milestones in which it is to be fixed
    Component,
    Assignee,
    LeftOut, ///< not empty if the user left the record out; Plateau's own column, and always the last
};

struct Column {
    std::string name;
    ColumnRole role = ColumnRole::Other;
    /// Whether a cell may hold several values with commas between, as one of versions or components does.
    bool holdsLists = false;

    bool isList() const { return holdsLists || role == ColumnRole::Labels; }

    bool operator==(const Column&) const = default;
};

enum class TableKind {
    Periods,      ///< a row for each period, with its count
    FailureTimes, ///< a row for each failure, with its time as a number
    Records,      ///< a row for each dated report or line of a log
};

/// What the cells of a table mean.
struct Layout {
    std::vector<Column> columns;
    /// The unit of a time that is given as a number.
    TimeUnit unit = TimeUnit::Unspecified;
    /// For failure times, the end of observation that the file states.
    std::optional<double> end;
    /// Whether one period may take several rows, such as one for each severity.
    bool rowsSharePeriods = false;

    std::optional<int> find(ColumnRole role) const;
    /// Whatever the case.
    std::vector<int> named(std::string_view name) const;
    int timeColumn() const;
    std::optional<int> countColumn() const;
    TableKind kind() const;
    bool isDated() const { return find(ColumnRole::Date) || find(ColumnRole::PeriodStart); }

    bool operator==(const Layout&) const = default;
};

constexpr bool holdsDates(ColumnRole role)
{
    return role == ColumnRole::Date || role == ColumnRole::PeriodStart || role == ColumnRole::Resolved;
}

/// Whether it is a column of a table of periods that the failures can be read without.
constexpr bool isFurther(ColumnRole role)
{
    return role == ColumnRole::Other || (role >= ColumnRole::Effort && role <= ColumnRole::CumulativeFixed);
}

} // namespace plateau
