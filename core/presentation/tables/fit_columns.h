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
    /// For sorting and export. Only called for a fit with a curve.
    std::function<std::optional<double>(const ModelFit&, const WhatIf&)> value;
    std::function<QString(std::optional<double>, const Fit&)> format;
    /// Absent where no value is the best one.
    std::optional<Better> better = {};
    /// Whether it follows the release time and the mission.
    bool isWhatIf = false;
    /// Whether it shows two figures, of which `value` is only the upper.
    bool isInterval = false;

    std::optional<double> valueFor(const ModelFit& entry, const WhatIf& whatIf) const;
    QString textFor(const ModelFit& entry, const WhatIf& whatIf) const;
};

/// The columns of every table of fits, in the window, the report and the terminal.
class FitColumns {
    Q_DECLARE_TR_FUNCTIONS(FitColumns)

public:
    enum class Test { Without, With };

    /// The total, the faults left, their interval if the options ask for one, the ranking measure and the weight. With
    /// the test of fit, also the widened interval, the p-value and the dispersion.
    static std::vector<FitColumn> summary(const FitOptions& options, Test test = Test::With);
    /// Every measure that the method has, the ranking measure among them.
    static std::vector<FitColumn> measures(FitMethod method);
    static std::vector<FitColumn> whatIf(TimeUnit unit);
    static std::vector<FitColumn> answers(const std::shared_ptr<const Series>& series, const Questions& questions);

private:
    static FitColumn widenedRange();
    static std::vector<FitColumn> testOfFit();
};

} // namespace plateau
