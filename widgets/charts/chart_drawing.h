#pragma once

#include "widgets/charts/chart_geometry.h"
#include "widgets/controls/theme.h"

#include <QPicture>

namespace plateau {

/// A chart laid out and ready to paint, as vectors, on any device. Making one needs the interface
/// thread, as Qt Charts does; painting it does not.
class ChartDrawing {
public:
    ChartDrawing(const ChartSpec& spec, const QSizeF& size, const QFont& font, const Theme& theme);

    const ChartGeometry& geometry() const { return m_geometry; }
    void paint(QPainter& painter) const;
    void paintMarker(QPainter& painter, const ChartMarker& marker) const;

private:
    void paintGrid(QPainter& painter) const;
    void paintText(QPainter& painter) const;
    void paintLegend(QPainter& painter) const;
    /// Returns the box that the label took, which is clear of those taken before.
    QRectF paintReadout(QPainter& painter, const QPointF& at, const ChartMarker::Crossing& crossing,
                        const std::vector<QRectF>& taken) const;

    ChartGeometry m_geometry;
    Theme m_theme;
    ChartSpec m_spec;
    QPicture m_traces;
};

} // namespace plateau
