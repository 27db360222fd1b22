#pragma once

#include "core/presentation/charts/ticks.h"

#include <QFont>
#include <QRectF>

namespace plateau {

/// Where everything in a chart goes at one size, in logical pixels.
class ChartGeometry {
public:
    ChartGeometry(const ChartSpec& spec, const QSizeF& size, const QFont& font);

    const QSizeF& size() const { return m_size; }
    const QFont& font() const { return m_font; }
    const QRectF& plot() const { return m_plot; }
    /// Round values whose labels do not touch.
    const std::vector<Tick>& xTicks() const { return m_xTicks; }
    const std::vector<Tick>& yTicks() const { return m_yTicks; }
    /// The ticks of the right axis stand at the same heights. There are none without a right axis.
    const std::vector<Tick>& rightTicks() const { return m_rightTicks; }
    /// Where the horizontal unit goes. Null in a small chart, where it follows the first tick instead.
    const QRectF& unitBox() const { return m_unitBox; }
    /// Each trace that has a label gets two boxes, in order: its swatch, and then its label.
    const std::vector<QRectF>& legendBoxes() const { return m_legendBoxes; }
    static constexpr double swatchWidth = 28;
    /// The box of a horizontal tick's label, kept inside the chart.
    QRectF labelBox(const Tick& tick) const;

    double pixelX(double x) const;
    double pixelY(double y) const;
    double valueX(double pixel) const;
    QRectF boxOf(const Patch& patch) const;
    const Range& xRange() const { return m_x; }
    const Range& yRange() const { return m_y; }

private:
    /// Returns its lower edge.
    double layOutLegend(const ChartSpec& spec);
    void chooseXTicks(const Axis& axis);

    QSizeF m_size;
    QFont m_font;
    Range m_x;
    Range m_y;
    bool m_isLogX;
    bool m_isLogY;
    QRectF m_plot;
    QRectF m_unitBox;
    std::vector<QRectF> m_legendBoxes;
    std::vector<Tick> m_xTicks;
    std::vector<Tick> m_yTicks;
    std::vector<Tick> m_rightTicks;
};

} // namespace plateau
