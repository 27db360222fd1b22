#pragma once

#include "core/data/base/day.h"
#include "core/data/table/selection.h"

namespace plateau {

enum class CriterionKind { Open, New, TestsRun, TestsPassed, DataAge, SignOff };

inline constexpr std::array allCriterionKinds{CriterionKind::Open,     CriterionKind::New,
                                              CriterionKind::TestsRun, CriterionKind::TestsPassed,
                                              CriterionKind::DataAge,  CriterionKind::SignOff};
inline constexpr std::size_t mostCriteria = 30;
inline constexpr int longestCriterionWindow = 3650;

/// A condition for release: at most so many bugs open or new, at least a share of the planned tests run or passed,
/// data that are at most so many days old, or a sign-off.
struct Criterion {
    CriterionKind kind = CriterionKind::Open;
    double limit = 0;
    /// A bug is new for this many days, the day of the export included.
    int days = 14;
    /// A bug counts if it passes all of these.
    std::vector<Filter> where = {};
    /// Whether bugs that are carried over from earlier releases count. Absent for the usual rule.
    std::optional<bool> carriedOver = {};
    /// What is to be signed off, and whether it has been.
    std::string name = {};
    bool isSigned = false;

    bool countsBugs() const { return kind == CriterionKind::Open || kind == CriterionKind::New; }
    bool countsTests() const { return kind == CriterionKind::TestsRun || kind == CriterionKind::TestsPassed; }
    /// As a rule, "no open Blocker" looks at the whole product, and "at most 10 open" at the release's own bugs.
    bool countsCarriedOver() const { return carriedOver.value_or(limit == 0 && !where.empty()); }
    /// The value of a sign-off is 1 once it is signed.
    bool isMetBy(double value) const;
    /// Whether the two look at the same thing, whatever their limits.
    bool hasSubjectOf(const Criterion& other) const;

    bool operator==(const Criterion&) const = default;
};

/// The user's decision that one bug counts for no criterion of a release.
struct Waiver {
    std::string key;
    /// The reason is never empty.
    std::string reason;
    std::string by = {};
    /// The last day on which it holds.
    std::optional<Day> until = {};

    bool operator==(const Waiver&) const = default;
};

inline constexpr double slowestFixing = 0.25;
inline constexpr double fastestFixing = 4;

/// Changes to the future. They move chances and dates, and never the verdict.
struct BacklogWhatIf {
    /// Multiplies every bug's hazard of closing.
    double fixing = 1;
    /// Open bugs that are put off to a later release: of those that a criterion counts, the least severe and oldest.
    int deferred = 0;
    /// The keys of further bugs that are put off, in the form of `comparableKey`.
    std::vector<std::string> deferredKeys = {};

    bool operator==(const BacklogWhatIf&) const = default;
};

} // namespace plateau
