#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/queries.h"
#include "core/planning/what_if.h"

#include <QCoreApplication>

namespace plateau {

/// A column of figures in a table with a row for each fit.
struct FitColumn {
    /// Untranslated, to remember a choice of columns by.
    QString key;
    QString header;
    QString meaning;
    /// The figure for sorting and export, and the cell as it reads. Both are only called for a fit with a curve.
    std::function<std::optional<double>(const ModelFit&, const WhatIf&)> value;
    std::function<QString(const ModelFit&, const WhatIf&)> text;
    /// Absent where no value is the best one.
    std::optional<Better> better = {};
    /// Whether it follows the release time and the mission.
    bool isWhatIf = false;
    /// Whether the cell holds several figures, of which `value` is only one.
    bool isCompound = false;
    /// Gives both ends in a column of confidence bounds. It is null for any other column.
    std::function<std::optional<Interval>(const ModelFit&, const WhatIf&)> bounds = nullptr;
    /// What a reader must know about one cell. Null if there is never anything.
    std::function<QString(const ModelFit&)> remark = nullptr;

    std::optional<double> valueFor(const ModelFit& entry, const WhatIf& whatIf) const;
    QString textFor(const ModelFit& entry, const WhatIf& whatIf) const;
};

/// The columns of every table of fits, in the window, the report and the terminal.
class FitColumns {
    Q_DECLARE_TR_FUNCTIONS(FitColumns)

public:
    enum class Test { Without, With };
    static constexpr int usualDigits = 4;

    /// The total, the faults left, their interval if the options ask for one, the ranking measure and the weight. With
    /// the test of fit, also the widened interval, the p-value and the dispersion.
    static std::vector<FitColumn> summary(const FitOptions& options, Test test = Test::With);
    /// Every measure that the method has, the ranking measure among them.
    static std::vector<FitColumn> measures(FitMethod method, int digits = usualDigits);
    /// Explains the dagger after the measures of a curve that was drawn through the data.
    static QString flatteryNote();
    /// This column shows all of a fit's parameters in one cell.
    static FitColumn parameters(int digits = usualDigits);
    /// The figures at the release time. With a level, each rate is followed by its confidence bounds.
    static std::vector<FitColumn> whatIf(TimeUnit unit, std::optional<double> level = {});
    static std::vector<FitColumn> answers(const std::shared_ptr<const Series>& series, const Questions& questions);

private:
    static FitColumn weight();
    static FitColumn widenedRange();
    static std::vector<FitColumn> testOfFit();
};

} // namespace plateau
