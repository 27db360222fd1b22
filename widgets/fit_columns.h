#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/what_if.h"

#include <QCoreApplication>

namespace plateau {

/// A column of figures in a table with a row for each fit.
struct FitColumn {
    QString header;
    QString meaning;
    std::function<std::optional<double>(const Fit&, const WhatIf&)> value;
    std::function<QString(std::optional<double>)> format;
    /// Absent where no value is the best one.
    std::optional<Better> better;

    std::optional<double> valueFor(const ModelFit& entry, const WhatIf& whatIf) const
    {
        return entry.curve() ? value(*entry.fit, whatIf) : std::nullopt;
    }
};

/// The columns of every table of fits, in the window, the report and the terminal.
class FitColumns {
    Q_DECLARE_TR_FUNCTIONS(FitColumns)

public:
    /// The total, the faults left, and the three main measures.
    static std::vector<FitColumn> summary(FitMethod method);
    /// Every measure that the method has.
    static std::vector<FitColumn> measures(FitMethod method);
    static std::vector<FitColumn> whatIf(TimeUnit unit);
};

} // namespace plateau
