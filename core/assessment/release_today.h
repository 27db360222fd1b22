#pragma once

#include "core/assessment/scenario_findings.h"
#include "core/document/refresh_history.h"
#include "core/planning/readiness/backlog_history.h"

namespace plateau {

/// The document's warnings without the caveat on totals, of which a backlog shows none.
std::vector<Text> warningsOnBacklog(const Document& document);

/// The notes of the verdict, what a forecast would need, and those warnings.
std::vector<Text> caveatsOf(const Document& document, const Verdict& verdict);

/// A bug that the meeting should hear of.
struct ListedBug {
    enum class Why {
        Blocks,   ///< a criterion that fails counts it
        MayBlock, ///< a criterion would fail if a doubt about it were true
        Waived,
        Deferred, ///< a criterion that allows none would count it, but it is planned for a later release
    };

    Bug bug;
    Why why = Why::Blocks;
    /// The place of the strictest criterion that it concerns.
    std::size_t criterion = 0;
};

/// A release on the day of its export.
struct ReleaseToday {
    ReleaseToday(const Document& document, const ScenarioFindings& judged, CriteriaContext day, bool wantsExamples);

    /// Whether it was counted from the same reading, with the same criteria and waivers, on the same day.
    bool isOf(const Document& document, const std::vector<Criterion>& own, const CriteriaContext& day) const;
    bool knowsWhenClosed() const { return reading.bugs && reading.bugs->closing == Closing::Dated; }
    /// Null if the bug has none.
    const Waiver* waiverOf(const Bug& bug) const;

    Dataset dataset;
    SeriesReading reading;
    CriteriaContext context;
    /// Empty unless one release is chosen, or a filter keeps just one.
    std::string release;
    std::optional<Day> asOf;
    /// The release's own bugs, and their history. Empty and absent for a table; the history also without dates.
    std::vector<Bug> bugs;
    std::optional<BacklogHistory> history;
    std::int64_t found = 0;
    std::optional<std::int64_t> open;
    /// Since the last refresh.
    std::optional<BugChanges> changes;
    /// The fields that split the bugs, the most telling first: severity, then component.
    std::vector<std::string> splitFields;

    /// The scenario's, or else examples, which give no verdict.
    std::vector<Criterion> criteria;
    bool areExamples = false;
    std::vector<CriterionToday> states;
    /// The bugs are sorted by `Why`, then by the strictest criterion, then by severity and age.
    std::vector<ListedBug> listed;
};

} // namespace plateau
