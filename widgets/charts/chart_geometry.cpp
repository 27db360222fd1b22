#include "widgets/charts/chart_geometry.h"

#include "core/data/base/number.h"
#include "core/presentation/wording/wording.h"

#include <QFontMetricsF>
#include <QtMath>

namespace plateau {
namespace {

constexpr double gap = 4;

std::vector<Tick> ticksOf(const Axis& axis, double leastStep)
{
    if (axis.isLogarithmic)
        return logTicks(axis, leastStep / axis.range.span());
    if (axis.categories.isEmpty())
        return axis.calendar ? dateTicks(axis, leastStep) : numberTicks(axis, roundedUpToStep(leastStep));
    std::vector<Tick> ticks;
    for (qsizetype i = 0; i < axis.categories.size(); i += qCeil(leastStep))
        ticks.push_back({static_cast<double>(i), axis.categories[i]});
    return ticks;
}

/// How far along the range a value lies, from 0 to 1. On a logarithmic axis, 0 and below lie far before its start.
double shareAlong(const Range& range, bool isLogarithmic, double value)
{
    if (!isLogarithmic)
        return (value - range.low) / range.span();
    return std::log(std::max(value / range.low, 1e-30)) / std::log(range.high / range.low);
}

} // namespace

ChartGeometry::ChartGeometry(const ChartSpec& spec, const QSizeF& size, const QFont& font)
    : m_size(size),
      m_font(font),
      m_x(spec.x.range),
      m_y(spec.y.range),
      m_isLogX(spec.x.isLogarithmic),
      m_isLogY(spec.y.isLogarithmic)
{
    const QFontMetricsF metrics(font);
    const double top = layOutLegend(spec) + 2 * gap;
    const bool hasUnitLine = (size.height() >= 16 * metrics.height() || spec.isHeatMap()) && !spec.x.unit.isEmpty();
    const double height = std::max(size.height() - top - (hasUnitLine ? 2 : 1) * metrics.height() - 2 * gap, 1.0);
    const double step = m_y.span() / std::clamp(height / (1.35 * metrics.height()), 2.0, 7.0);
    m_yTicks = ticksOf(spec.y, spec.y.categories.isEmpty() ? step : 0.9 * metrics.height() * m_y.span() / height);
    double left = metrics.horizontalAdvance("00");
    for (const Tick& tick : m_yTicks)
        left = std::max(left, metrics.horizontalAdvance(tick.label));
    left = std::ceil(left) + 2 * gap;
    double right = 0;
    for (const Tick& tick : spec.rightScale ? m_yTicks : std::vector<Tick>()) {
        m_rightTicks.push_back({tick.value, Wording::number(tick.value * *spec.rightScale)});
        right = std::max(right, std::ceil(metrics.horizontalAdvance(m_rightTicks.back().label)));
    }
    m_plot = QRectF(left, std::ceil(top), std::max(size.width() - left - right - 3 * gap, 1.0), std::floor(height));
    if (hasUnitLine)
        m_unitBox = QRectF(left, m_plot.bottom() + gap + metrics.height(), m_plot.width(), metrics.height());
    chooseXTicks(spec.x);
}

double ChartGeometry::layOutLegend(const ChartSpec& spec)
{
    const QFontMetricsF metrics(m_font);
    QRectF box(m_size.width(), gap, 0, metrics.height());
    for (const Trace& trace : spec.traces) {
        if (trace.label.isEmpty())
            continue;
        box.moveLeft(box.right() + 3 * gap);
        box.setWidth(swatchWidth + metrics.horizontalAdvance(trace.label));
        if (box.right() > m_size.width())
            box.moveTopLeft({gap, box.bottom() + 1});
        m_legendBoxes.push_back(box);
    }
    return box.bottom();
}

QRectF ChartGeometry::boxOf(const Patch& patch) const
{
    const auto inside = [this](double x) { return pixelX(std::clamp(x, m_x.low, m_x.high)); };
    return {QPointF(inside(patch.x.low), pixelY(patch.y.high)), QPointF(inside(patch.x.high), pixelY(patch.y.low))};
}

void ChartGeometry::chooseXTicks(const Axis& axis)
{
    const auto touch = [this](const Tick& a, const Tick& b) {
        return labelBox(a).right() + 2 * gap > labelBox(b).left();
    };
    for (double step = m_x.span() / std::clamp(m_plot.width() / 28, 2.0, axis.categories.isEmpty() ? 10.0 : 100.0);;
         step *= 1.2) {
        m_xTicks = ticksOf(axis, step);
        if (!m_xTicks.empty() && !axis.unit.isEmpty() && m_unitBox.isNull())
            (axis.isLogarithmic ? m_xTicks.back() : m_xTicks.front()).suffix = ' ' + axis.unit;
        if (std::ranges::adjacent_find(m_xTicks, touch) == m_xTicks.end())
            return;
    }
}

QRectF ChartGeometry::labelBox(const Tick& tick) const
{
    const QFontMetricsF metrics(m_font);
    const double width = metrics.horizontalAdvance(tick.label + tick.suffix);
    const double centred = pixelX(tick.value) - metrics.horizontalAdvance(tick.label) / 2;
    return {std::max(std::min(centred, m_size.width() - width), 0.0), m_plot.bottom() + gap, width, metrics.height()};
}

double ChartGeometry::pixelX(double x) const
{
    return m_plot.left() + shareAlong(m_x, m_isLogX, x) * m_plot.width();
}

double ChartGeometry::pixelY(double y) const
{
    return m_plot.bottom() - shareAlong(m_y, m_isLogY, y) * m_plot.height();
}

double ChartGeometry::valueX(double pixel) const
{
    const double share = std::clamp((pixel - m_plot.left()) / m_plot.width(), 0.0, 1.0);
    return m_isLogX ? m_x.low * std::pow(m_x.high / m_x.low, share) : m_x.low + share * m_x.span();
}

} // namespace plateau
