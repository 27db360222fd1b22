#include "widgets/charts/chart_export.h"

#include "core/data/base/number.h"
#include "core/forecast/catalogue.h"
#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "widgets/charts/chart_drawing.h"
#include "widgets/report/svg_picture.h"

#include <QBuffer>
#include <QPainter>

namespace plateau {
namespace {

constexpr QSize chartSize(640, 400);
constexpr int legendColumns = 3;
constexpr int legendRowHeight = 20;

} // namespace

ChartExport::ChartExport(ChartSpec spec, std::optional<ChartMarker> marker)
    : m_spec(std::move(spec)),
      m_marker(std::move(marker))
{}

QImage ChartExport::image() const
{
    QImage image(2 * size(), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(2, 2);
    paint(painter);
    return image;
}

QByteArray ChartExport::png() const
{
    QBuffer buffer;
    image().save(&buffer, "PNG");
    return buffer.data();
}

QByteArray ChartExport::svg() const
{
    return report::svgFileOf(size(), m_spec.title, [this](QPainter& painter) { paint(painter); });
}

QByteArray ChartExport::csv() const
{
    std::vector<Row> rows{{tr("Series").toStdString(),
                           (m_spec.x.unit.isEmpty() ? tr("Time") : m_spec.x.unit).toStdString(),
                           m_spec.title.toStdString()}};
    const auto cell = [](const Axis& axis, double value) {
        return axis.calendar ? toText({axis.calendar->timestampAt(value), true}) : plainNumber(value);
    };
    const Trace* previous = nullptr;
    for (const Trace& trace : m_spec.traces) {
        const bool repeats = previous && previous->ink == trace.ink && previous->points == trace.points;
        previous = &trace;
        for (const QPointF& point : repeats ? QList<QPointF>() : trace.points)
            rows.push_back({nameOf(m_spec, trace.ink).toStdString(), cell(m_spec.x, point.x()),
                            cell(m_spec.y, point.y() * trace.scale)});
    }
    for (auto band = m_spec.bands.begin(); band != m_spec.bands.end(); ++band) {
        const bool isWidened = band != m_spec.bands.begin() && band->ink.model && (band - 1)->ink == band->ink;
        const QString name = isWidened ? tr("%1, widened").arg(nameOf(m_spec, band->ink)) : nameOf(m_spec, band->ink);
        const auto addEdge = [&](const QString& edge, const QList<QPointF>& points) {
            for (const QPointF& point : points)
                rows.push_back({edge.arg(name).toStdString(), cell(m_spec.x, point.x()),
                                point.y() < Band::openEnd ? cell(m_spec.y, point.y()) : std::string()});
        };
        addEdge(tr("%1, lower edge of the shade"), band->low);
        addEdge(tr("%1, upper edge of the shade"), band->high);
    }
    if (m_spec.traces.empty())
        rows = {{m_spec.title.toStdString()}};
    for (const Patch& patch : m_spec.patches)
        rows.push_back({patch.description.toStdString()});
    return toDelimited(rows, Separator::Comma);
}

QString ChartExport::nameOf(const ChartSpec& spec, const Ink& ink)
{
    for (const Trace& trace : spec.traces) {
        if (trace.ink == ink && !trace.label.isEmpty())
            return trace.label;
    }
    return ink.model ? translated(ink.model->info.name) : tr("Observed");
}

std::vector<Ink> ChartExport::legend() const
{
    std::vector<Ink> inks;
    // A chart with labels has its own.
    const bool hasLabels =
        std::ranges::any_of(m_spec.traces, [](const Trace& trace) { return !trace.label.isEmpty(); });
    for (const Trace& trace : m_spec.traces) {
        if (!hasLabels && (inks.empty() || inks.back() != trace.ink))
            inks.push_back(trace.ink);
    }
    return inks;
}

QSize ChartExport::size() const
{
    const int rows = (static_cast<int>(legend().size()) + legendColumns - 1) / legendColumns;
    return chartSize + QSize(0, rows * legendRowHeight + 8);
}

void ChartExport::paint(QPainter& painter) const
{
    const Theme theme = Theme::paper();
    QFont font;
    font.setPixelSize(13);
    painter.fillRect(QRect({}, size()), theme.background);
    const ChartDrawing drawing(m_spec, chartSize, font, theme);
    drawing.paint(painter);
    if (m_marker)
        drawing.paintMarker(painter, *m_marker);

    painter.setFont(font);
    painter.setPen(theme.text);
    int place = 0;
    for (const Ink& ink : legend()) {
        const QPoint corner(32 + place % legendColumns * 200,
                            chartSize.height() + place / legendColumns * legendRowHeight);
        paintSwatch(painter, theme, ink, corner + QPoint(0, 10), 24);
        painter.drawText(corner + QPoint(28, 15), nameOf(m_spec, ink));
        ++place;
    }
}

} // namespace plateau
