#pragma once

#include "core/data/table/selection.h"

#include <cstddef>

namespace plateau {

enum class CriterionKind { Open, New, TestsRun, TestsPassed };

inline constexpr std::array allCriterionKinds{CriterionKind::Open, CriterionKind::New, CriterionKind::TestsRun,
                                              CriterionKind::TestsPassed};
inline constexpr std::size_t mostCriteria = 30;
inline constexpr int longestCriterionWindow = 3650;

/// A condition for release: at most so many bugs open or new, or at least a share of the planned tests run or passed.
struct Criterion {
    CriterionKind kind = CriterionKind::Open;
    double limit = 0;
    /// A bug is new for this many days, the day of the export included.
    int days = 14;
    /// A bug counts if it passes all of these.
    std::vector<Filter> where = {};

    bool countsBugs() const { return kind == CriterionKind::Open || kind == CriterionKind::New; }
    bool isMetBy(double value) const { return countsBugs() ? value <= limit : value >= limit - 1e-12; }
    bool operator==(const Criterion&) const = default;
};

inline constexpr double slowestFixing = 0.25;
inline constexpr double fastestFixing = 4;

/// Changes to the future. They move chances and dates, and never the verdict.
struct BacklogWhatIf {
    /// Multiplies every bug's hazard of closing.
    double fixing = 1;
    /// Open bugs that are put off to a later release: of those that a criterion counts, the least severe and oldest.
    int deferred = 0;

    bool operator==(const BacklogWhatIf&) const = default;
};

} // namespace plateau
