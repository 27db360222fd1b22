#pragma once

#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>
#include <QImage>

namespace plateau {

/// A chart as a file: dark on white and at one size, whatever the window is like.
class ChartExport {
    Q_DECLARE_TR_FUNCTIONS(ChartExport)

public:
    ChartExport(ChartSpec spec, std::optional<ChartMarker> marker);

    QImage image() const;
    QByteArray png() const;
    QByteArray svg() const;
    /// The points as drawn, one to a row.
    QByteArray csv() const;

    /// The label of a trace in this ink; or else the model's name, or "Observed".
    static QString nameOf(const ChartSpec& spec, const Ink& ink);

private:
    std::vector<Ink> legend() const;
    QSize size() const;
    void paint(QPainter& painter) const;

    ChartSpec m_spec;
    std::optional<ChartMarker> m_marker;
};

} // namespace plateau
