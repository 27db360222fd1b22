#include "widgets/charts/chart_export.h"

#include "core/data/number.h"
#include "core/forecast/catalogue.h"
#include "core/io/output_file.h"
#include "core/io/translation.h"
#include "widgets/charts/chart_drawing.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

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
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(size());
    generator.setViewBox(QRect({}, size()));
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    return buffer.data();
}

QByteArray ChartExport::csv() const
{
    std::vector<Row> rows{{tr("Series").toStdString(),
                           (m_spec.x.unit.isEmpty() ? tr("Time") : m_spec.x.unit).toStdString(),
                           m_spec.title.toStdString()}};
    const Trace* previous = nullptr;
    for (const Trace& trace : m_spec.traces) {
        const bool repeats = previous && previous->model == trace.model && previous->points == trace.points;
        previous = &trace;
        for (const QPointF& point : repeats ? QList<QPointF>() : trace.points)
            rows.push_back(
                {nameOf(trace.model).toStdString(),
                 m_spec.x.calendar ? toText({m_spec.x.calendar->momentAt(point.x()), true}) : plainNumber(point.x()),
                 plainNumber(point.y())});
    }
    return toDelimited(rows, Separator::Comma);
}

QString ChartExport::nameOf(const Model* model)
{
    return model ? translated(model->info.name) : tr("Observed");
}

std::vector<const Model*> ChartExport::legend() const
{
    std::vector<const Model*> models;
    for (const Trace& trace : m_spec.traces) {
        if (models.empty() || models.back() != trace.model)
            models.push_back(trace.model);
    }
    return models;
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
    for (const Model* model : legend()) {
        const QPoint corner(32 + place % legendColumns * 200,
                            chartSize.height() + place / legendColumns * legendRowHeight);
        paintSwatch(painter, theme, model, corner + QPoint(0, 10), 24);
        painter.drawText(corner + QPoint(28, 15), nameOf(model));
        ++place;
    }
}

} // namespace plateau
