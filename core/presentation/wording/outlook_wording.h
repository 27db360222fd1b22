#pragma once

#include "core/planning/outlook.h"
#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// A headline figure.
struct Tile {
    QString title;
    QString value;
    QString detail;
    QString meaning;
};

/// Puts a forecast into a manager's words, alike on the Overview and in the report. Refers to the findings, which
/// have a problem and a series.
class OutlookWording {
    Q_DECLARE_TR_FUNCTIONS(OutlookWording)

public:
    OutlookWording(const ScenarioFindings& findings, const WhatIf& whatIf);

    /// The verdict, the trend, the failures to come, and the target.
    QString sentences() const;
    std::vector<Tile> tiles() const;
    /// What the forecast is made of, and what to mind. The entry has a curve.
    static QString recipe(const ModelFit& entry);
    /// Describes the forecast for a series with too few failures to fit.
    static QString firstForecast(const Series& series, const Forecast& forecast);

private:
    QString target() const;
    Tile faultsLeft() const;
    Tile targetDate() const;
    QString when(double time) const;
    QString between(const CountRange& range) const;

    const ScenarioFindings& m_findings;
    const Curve& m_curve;
    const Series& m_series;
    WhatIf m_whatIf;
    Outlook m_outlook;
};

} // namespace plateau
