#include "widgets/charts/chart_drawing.h"

#include "widgets/charts/chart_overlays.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>
#include <QValueAxis>

namespace plateau {
namespace {

/// Room around the plot for a dot on its edge.
constexpr double bleed = 3;

/// Converts points to pixels, and not too far out: Qt Charts takes a range under 1e-12 for empty, and drops a line that
/// leaves the range of int.
QList<QPointF> inPixels(QList<QPointF> points, const ChartGeometry& geometry)
{
    const double reach = 4 * geometry.size().height();
    for (QPointF& point : points)
        point = {std::clamp(geometry.pixelX(point.x()), -1e6, 1e6),
                 -std::clamp(geometry.pixelY(point.y()), -reach, reach)};
    return points;
}

QAbstractSeries* seriesOf(const Band& band, const ChartGeometry& geometry, const Theme& theme)
{
    auto* area = new QAreaSeries;
    auto* high = new QLineSeries(area);
    auto* low = new QLineSeries(area);
    high->replace(inPixels(band.high, geometry));
    low->replace(inPixels(band.low, geometry));
    area->setUpperSeries(high);
    area->setLowerSeries(low);
    QColor colour = theme.colourOf(band.ink);
    colour.setAlpha(band.ink.isData() ? 36 : 48);
    area->setBrush(colour);
    area->setPen(Qt::NoPen);
    return area;
}

/// A model's own dashes are only needed among others.
QAbstractSeries* seriesOf(const Trace& trace, bool isAmongOthers, const ChartGeometry& geometry, const Theme& theme)
{
    QColor colour = theme.colourOf(trace.ink);
    if (trace.stroke == Stroke::Faint)
        colour.setAlpha(95);
    const bool isLarge = geometry.plot().width() > 300;
    QXYSeries* series = nullptr;
    if (trace.stroke == Stroke::Dots) {
        auto* dots = new QScatterSeries;
        dots->setMarkerSize((isLarge ? 5 : 3.6) - (trace.ink.isData() ? 0 : 0.6));
        dots->setBrush(colour);
        dots->setPen(Qt::NoPen);
        series = dots;
    } else {
        QPen pen(colour, trace.stroke == Stroke::Thin && !trace.ink.isData() ? 1 : 1.7, Qt::SolidLine, Qt::FlatCap,
                 Qt::RoundJoin);
        QList<qreal> dashes = isAmongOthers ? dashesOf(trace.ink) : QList<qreal>();
        if (trace.stroke == Stroke::Dashed && dashes.isEmpty())
            dashes = {3, 2};
        pen.setDashPattern(dashes);
        series = new QLineSeries;
        series->setPen(pen);
    }
    series->replace(inPixels(trace.points, geometry));
    return series;
}

QPicture recordTraces(const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    const QRectF area = geometry.plot().adjusted(-bleed, -bleed, bleed, bleed);
    QGraphicsScene scene;
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    auto* chart = new QChart;
    scene.addItem(chart);
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->resize(geometry.size());
    chart->setPlotArea(area);
    auto* x = new QValueAxis;
    auto* y = new QValueAxis;
    x->setVisible(false);
    y->setVisible(false);
    x->setTickCount(2);
    y->setTickCount(2);
    x->setRange(area.left(), area.right());
    y->setRange(-area.bottom(), -area.top());
    chart->addAxis(x, Qt::AlignBottom);
    chart->addAxis(y, Qt::AlignLeft);
    const auto add = [&](QAbstractSeries* series) {
        chart->addSeries(series);
        series->attachAxis(x);
        series->attachAxis(y);
    };
    for (const Band& band : spec.bands)
        add(seriesOf(band, geometry, theme));
    for (const Trace& trace : spec.traces)
        add(seriesOf(trace, hasSeveralInks(spec), geometry, theme));
    chart->layout()->activate();

    QPicture picture;
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, area, area);
    return picture;
}

/// The middle of a pixel, for a crisp line.
double crisp(double pixel)
{
    return std::floor(pixel) + 0.5;
}

} // namespace

ChartDrawing::ChartDrawing(const ChartSpec& spec, const QSizeF& size, const QFont& font, const Theme& theme)
    : m_geometry(spec, size, font),
      m_theme(theme),
      m_spec(spec)
{
    if (m_spec.placeholder.isEmpty() && !spec.traces.empty())
        m_traces = recordTraces(spec, m_geometry, theme);
}

void ChartDrawing::paint(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_spec.placeholder.isEmpty())
        paintGrid(painter);
    paintText(painter);
    // A picture scales itself to the device's resolution; these are logical pixels on any device.
    const double correction = static_cast<double>(m_traces.logicalDpiX()) / painter.device()->logicalDpiX();
    painter.save();
    painter.scale(correction, correction);
    painter.drawPicture(0, 0, m_traces);
    painter.restore();
    if (m_spec.placeholder.isEmpty()) {
        paintOverlays(painter, m_spec, m_geometry, m_theme);
        paintLegend(painter);
    }
    painter.restore();
}

void ChartDrawing::paintGrid(QPainter& painter) const
{
    const QRectF& plot = m_geometry.plot();
    if (m_spec.forecastFrom && *m_spec.forecastFrom < m_geometry.xRange().high) {
        QRectF future = plot;
        future.setLeft(std::max(m_geometry.pixelX(*m_spec.forecastFrom), plot.left()));
        painter.fillRect(future, m_theme.shade);
    }
    const QColor strong = mixed(m_theme.background, m_theme.text, 0.3);
    for (const Tick& tick : m_spec.y.categories.isEmpty() ? m_geometry.yTicks() : std::vector<Tick>()) {
        const double y = crisp(m_geometry.pixelY(tick.value));
        painter.setPen(QPen(tick.value == 0 ? strong : m_theme.grid, 1));
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
    }
    painter.setPen(QPen(strong, 1));
    for (const Tick& tick : m_geometry.xTicks()) {
        const double x = crisp(m_geometry.pixelX(tick.value));
        painter.drawLine(QPointF(x, plot.bottom() + 1), QPointF(x, plot.bottom() + 3));
    }
}

// Qt Charts' own labels are not used: at the size of a row of five it elides them, and it reads them as HTML.
void ChartDrawing::paintText(QPainter& painter) const
{
    const QRectF& plot = m_geometry.plot();
    QFont font = m_geometry.font();
    const QRectF titleBox(4, 3, m_geometry.size().width() - 6, QFontMetricsF(font).height());
    while (font.pixelSize() > 8 && QFontMetricsF(font).horizontalAdvance(m_spec.title) > titleBox.width())
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.setPen(m_theme.text);
    painter.drawText(titleBox, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip, m_spec.title);

    painter.setFont(m_geometry.font());
    painter.setPen(m_theme.mutedText);
    if (!m_spec.placeholder.isEmpty()) {
        const QRectF box(QPointF(4, plot.top()), plot.bottomRight());
        painter.fillRect(box, m_theme.shade);
        painter.drawText(box.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, m_spec.placeholder);
        return;
    }
    for (const Tick& tick : m_geometry.yTicks())
        painter.drawText(QRectF(0, m_geometry.pixelY(tick.value) - 10, plot.left() - 4, 20),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, tick.label);
    for (const Tick& tick : m_geometry.rightTicks())
        painter.drawText(QRectF(plot.right() + 6, m_geometry.pixelY(tick.value) - 10, 1, 20),
                         Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip, tick.label);
    for (const Tick& tick : m_geometry.xTicks())
        painter.drawText(m_geometry.labelBox(tick), Qt::AlignCenter | Qt::TextDontClip, tick.label + tick.suffix);
    if (!m_geometry.unitBox().isNull())
        painter.drawText(m_geometry.unitBox(), Qt::AlignCenter, m_spec.x.unit);
}

void ChartDrawing::paintLegend(QPainter& painter) const
{
    auto box = m_geometry.legendBoxes().begin();
    painter.setFont(m_geometry.font());
    for (const Trace& trace : m_spec.traces) {
        if (trace.label.isEmpty())
            continue;
        paintSwatch(painter, m_theme, trace.ink, {box->left(), box->center().y()}, ChartGeometry::swatchWidth - 4);
        painter.setPen(m_theme.mutedText);
        painter.drawText(box->adjusted(ChartGeometry::swatchWidth, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         trace.label);
        ++box;
    }
}

void ChartDrawing::paintMarker(QPainter& painter, const ChartMarker& marker) const
{
    if (!m_spec.placeholder.isEmpty() || !m_geometry.xRange().contains(marker.x))
        return;
    const QRectF& plot = m_geometry.plot();
    const double x = crisp(m_geometry.pixelX(marker.x));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // In a large chart on screen the marker is the thing to take hold of.
    const bool isHandle = !m_theme.isPaper && plot.width() > 240;
    const double size = isHandle ? 6 : 3;
    painter.setPen(QPen(isHandle ? m_theme.text : m_theme.mutedText, 1));
    painter.setBrush(painter.pen().color());
    painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
    painter.drawPolygon(
        QPolygonF({{x - size, plot.top() - 4}, {x + size, plot.top() - 4}, {x, plot.top() - 3 + size}}));
    std::vector<QRectF> readouts;
    for (const ChartMarker::Crossing& crossing : marker.crossings) {
        const QPointF at(x, std::clamp(m_geometry.pixelY(crossing.y), plot.top(), plot.bottom()));
        if (!crossing.label.isEmpty())
            readouts.push_back(paintReadout(painter, at, crossing, readouts));
        if (m_geometry.yRange().contains(crossing.y)) {
            painter.setPen(QPen(m_theme.background, 1));
            painter.setBrush(m_theme.colourOf(crossing.ink));
            painter.drawEllipse(at, 3.5, 3.5);
        }
    }
    painter.restore();
}

QRectF ChartDrawing::paintReadout(QPainter& painter, const QPointF& at, const ChartMarker::Crossing& crossing,
                                  const std::vector<QRectF>& taken) const
{
    const QRectF& plot = m_geometry.plot();
    const QString& label = crossing.label;
    QFont font = m_geometry.font();
    font.setBold(true);
    const QFontMetricsF metrics(font);
    QRectF box(0, 0, metrics.horizontalAdvance(label) + 4, metrics.height());
    const bool goesBelow = at.y() < plot.center().y();
    const bool fitsRight = at.x() + 4 + box.width() <= m_geometry.size().width();
    const bool fitsLeft = at.x() - 4 - box.width() >= plot.left();
    const bool goesRight = !fitsLeft || (fitsRight && crossing.isRising == goesBelow);
    box.moveLeft(goesRight ? at.x() + 4 : at.x() - 4 - box.width());
    box.moveRight(std::min(box.right(), m_geometry.size().width()));
    box.moveTop(goesBelow ? at.y() + 5 : at.y() - 5 - box.height());
    // A label that would cover another goes to the other side of its point, and on from there.
    const auto isTaken = [&box](const QRectF& other) { return other.intersects(box); };
    if (std::ranges::any_of(taken, isTaken))
        box.moveTop(goesBelow ? at.y() - 5 - box.height() : at.y() + 5);
    while (std::ranges::any_of(taken, isTaken))
        box.translate(0, goesBelow ? -2 : 2);
    QColor ground = m_theme.background;
    ground.setAlpha(210);
    painter.fillRect(box, ground);
    painter.setFont(font);
    painter.setPen(m_theme.text);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
    return box;
}

} // namespace plateau
