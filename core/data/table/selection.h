#pragma once

#include "core/data/base/calendar.h"
#include "core/data/table/answers.h"

#include <set>

namespace plateau {

/// A reason to leave records out, which the user can switch.
enum class Rule { PullRequests, NotDefects, Enhancements, Rejected, BelowError, Repeats };

inline constexpr std::array allRules{Rule::PullRequests, Rule::NotDefects, Rule::Enhancements,
                                     Rule::Rejected,     Rule::BelowError, Rule::Repeats};

/// How dated failures are counted. From Second on, in the order of TimeUnit.
enum class Grouping { Automatic, Second, Minute, Hour, Day, Week, Month, ExactTimes };

/// Keeps the rows that have one of these values in a column of this name.
struct Filter {
    std::string field;
    std::vector<std::string> values;

    bool operator==(const Filter&) const = default;
};

/// A column of effort that stands in for time.
struct EffortClock {
    std::string column;
    bool isCumulative = false;
    TimeUnit unit = TimeUnit::Unspecified;

    bool operator==(const EffortClock&) const = default;
};

/// The user's choices on the way from a table to its series. They outlast a refresh from a newer file.
struct Selection {
    std::set<Rule> rules{Rule::PullRequests, Rule::NotDefects, Rule::Enhancements, Rule::Rejected, Rule::BelowError};
    std::vector<Filter> filters;
    /// Observation runs from `start` up to `end`: Timestamps for dated data, and otherwise the table's own times.
    std::optional<double> start;
    std::optional<double> end;
    Grouping grouping = Grouping::Automatic;
    WorkingDays workingDays;
    std::optional<EffortClock> clock;
    /// The release that is judged, in any of its spellings. Empty for the whole product.
    std::string release = {};
    /// For each release that the tracker has renamed, the name under which its choices and snapshots are kept.
    std::map<std::string, std::string, std::less<>> formerNames = {};
    Answers answers = {};
    /// For a table of numbered days, weeks or months: the first second of the day on which the first one begins.
    std::optional<Timestamp> startDate = {};
    /// The errors of a log that do not count, each as `patternOf` gives its message.
    std::set<std::string> ignoredErrors = {};

    bool operator==(const Selection&) const = default;
};

} // namespace plateau
