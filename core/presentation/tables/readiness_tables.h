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

    /// A row for each criterion, and if several fail a last one for all together. It shows the what-if beside each
    /// chance.
    static TextTable criteria(const Readiness& readiness);
    /// A row for each of the first `most` groups.
    static TextTable groups(const Split& split, const Readiness& readiness, std::size_t most = SIZE_MAX);

private:
    static QString standing(const Criterion& criterion, const CriterionToday& state);
    /// The two dates and the chance. Empty for a criterion that holds today, or has no forecast.
    static QStringList outlookCells(const Readiness& readiness, std::optional<std::size_t> criterion);
};

} // namespace plateau
