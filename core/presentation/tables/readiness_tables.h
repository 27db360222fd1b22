#pragma once

#include "core/assessment/readiness.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// The tables of a release's readiness.
class ReadinessTables {
    Q_DECLARE_TR_FUNCTIONS(ReadinessTables)

public:
    enum CriteriaColumn { CriterionName, ValueToday, HoldsToday };
    enum GroupColumn { GroupName, GroupFound, GroupOpen, GroupTrend, GroupToBeFound, GroupOpenThen };

    /// A row for each criterion, and with several a last one for all together. It shows the what-if beside each chance.
    static TextTable criteria(const Readiness& readiness);
    /// A row for each of the first `most` groups.
    static TextTable groups(const Split& split, const Readiness& readiness, std::size_t most = SIZE_MAX);
};

} // namespace plateau
