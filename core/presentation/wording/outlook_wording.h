#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/outlook.h"

#include <QCoreApplication>

namespace plateau {

/// A headline figure.
struct Tile {
    QString title;
    QString value;
    QString detail;
    QString meaning;
};

/// Puts a forecast into a manager's words, alike on the Overview and in the report. Refers to the curve and the series.
class OutlookWording {
    Q_DECLARE_TR_FUNCTIONS(OutlookWording)

public:
    OutlookWording(const Curve& curve, const Series& series, const WhatIf& whatIf, double target);

    /// The trend, the failures to come, and the target.
    QString sentences() const;
    std::vector<Tile> tiles() const;
    /// What the forecast is made of, and what to mind. The entry has a curve.
    static QString recipe(const ModelFit& entry);

private:
    QString trend() const;
    QString target() const;
    Tile faultsLeft() const;
    Tile targetDate() const;
    QString when(double time) const;
    QString between(const CountRange& range) const;

    const Curve& m_curve;
    const Series& m_series;
    WhatIf m_whatIf;
    double m_target;
    Outlook m_outlook;
};

} // namespace plateau
