#include "widgets/charts/chart_overlays.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace plateau {
namespace {

constexpr int onOneLine = Qt::AlignCenter | Qt::TextDontClip;

void paintPatch(QPainter& painter, const Patch& patch, bool isCell, const ChartGeometry& geometry, const Theme& theme)
{
    const QRectF box = geometry.boxOf(patch).adjusted(0, 0, isCell ? -1 : 0, isCell ? -1 : 0);
    const QColor colour = mixed(theme.background, theme.colourOf(patch.ink), 0.07 + 0.93 * patch.strength);
    painter.fillRect(box, colour);
    QFont font = geometry.font();
    while (isCell && font.pixelSize() > 8 && QFontMetricsF(font).horizontalAdvance(patch.label) + 3 > box.width())
        font.setPixelSize(font.pixelSize() - 1);
    const QFontMetricsF metrics(font);
    QRectF label(0, 0, metrics.horizontalAdvance(patch.label) + (isCell ? 2 : 8), metrics.height());
    label.moveCenter(box.center());
    painter.setFont(font);
    if (label.width() <= box.width() && label.height() <= box.height() + 4) {
        painter.setPen(qGray(colour.rgb()) < 140 ? Qt::white : Qt::black);
        painter.drawText(label, onOneLine, patch.label);
    } else if (!isCell) {
        label.moveLeft(box.right() + label.width() <= geometry.size().width() ? box.right()
                                                                              : box.left() - label.width());
        painter.setPen(theme.text);
        painter.drawText(label, onOneLine, patch.label);
    }
}

/// Each label takes the highest line on which it touches no other.
void paintLandmarks(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    const QRectF& plot = geometry.plot();
    const QFontMetricsF metrics(geometry.font());
    std::vector<std::pair<QRectF, QString>> labels;
    for (const Landmark& landmark : spec.landmarks) {
        if (!geometry.xRange().contains(landmark.x))
            continue;
        const double x = std::floor(geometry.pixelX(landmark.x)) + 0.5;
        painter.setPen(QPen(theme.mutedText, theme.isPaper ? 0.7 : 1, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        QRectF box(x + 1, plot.top(), metrics.horizontalAdvance(landmark.label) + 5, metrics.height());
        const bool crossesAnother = std::ranges::any_of(spec.landmarks, [&](const Landmark& other) {
            return other.x > landmark.x && geometry.pixelX(other.x) < box.right();
        });
        if (box.right() > geometry.size().width() || (crossesAnother && x - box.width() > plot.left()))
            box.moveRight(x - 1);
        while (std::ranges::any_of(labels, [&box](const auto& other) { return other.first.intersects(box); }))
            box.translate(0, metrics.height() + 1);
        labels.emplace_back(box, landmark.label);
    }
    QColor ground = theme.background;
    ground.setAlpha(theme.isPaper ? 255 : 215);
    painter.setFont(geometry.font());
    painter.setPen(theme.text);
    for (const auto& label : labels) {
        if (!label.second.isEmpty())
            painter.fillRect(label.first, ground);
        painter.drawText(label.first, onOneLine, label.second);
    }
}

/// Each carries the number of the phase that it begins, at the foot of the plot, where there is room.
void paintCodeDrops(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    const QRectF& plot = geometry.plot();
    const QFontMetricsF metrics(geometry.font());
    painter.setFont(geometry.font());
    double taken = 0;
    for (std::size_t i = 0; i < spec.codeDrops.size(); ++i) {
        if (!geometry.xRange().contains(spec.codeDrops[i]))
            continue;
        const double x = std::floor(geometry.pixelX(spec.codeDrops[i])) + 0.5;
        painter.setPen(QPen(theme.mutedText, theme.isPaper ? 0.7 : 1, Qt::DashDotLine, Qt::FlatCap));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        const QString number = QString::number(i + 2);
        const QRectF flag(x, plot.bottom() - metrics.ascent(), metrics.horizontalAdvance(number) + 3, metrics.ascent());
        if (flag.left() < taken)
            continue;
        taken = flag.right();
        painter.fillRect(flag, theme.mutedText);
        painter.setPen(theme.background);
        painter.drawText(flag, onOneLine, number);
    }
}

/// Two to a line, staggered so that those of lines that run together do not cover each other.
void paintMarks(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    std::vector<Ink> inks;
    for (const Trace& trace : spec.traces) {
        if (trace.ink.isData() || trace.stroke == Stroke::Dots || trace.points.isEmpty())
            continue;
        if (inks.empty() || inks.back() != trace.ink)
            inks.push_back(trace.ink);
        for (const double share : {0.1, 0.56}) {
            const QPointF point = trace.points[qRound((share + 0.06 * (inks.size() % 7)) * (trace.points.size() - 1))];
            if (geometry.xRange().contains(point.x()) && geometry.yRange().contains(point.y()))
                paintMark(painter, theme, trace.ink, {geometry.pixelX(point.x()), geometry.pixelY(point.y())});
        }
    }
}

/// Each label takes the first place around its point that is inside the plot and covers no point and no other label.
void paintPointLabels(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    const QFontMetricsF metrics(geometry.font());
    const auto pixelOf = [&geometry](const PointLabel& label) {
        return QPointF(geometry.pixelX(label.point.x()), geometry.pixelY(label.point.y()));
    };
    std::vector<QRectF> taken;
    taken.reserve(2 * spec.pointLabels.size());
    for (const PointLabel& label : spec.pointLabels)
        taken.emplace_back(pixelOf(label) - QPointF(2, 2), QSizeF(4, 4));
    const QRectF room = geometry.plot().adjusted(0, -4, 10, 0);
    const auto isFree = [&](const QRectF& box) {
        return room.contains(box)
               && std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); });
    };
    painter.setFont(geometry.font());
    for (const PointLabel& label : spec.pointLabels) {
        const QPointF at = pixelOf(label);
        const QSizeF size(metrics.horizontalAdvance(label.text), metrics.ascent());
        std::vector<QRectF> places;
        for (const double lines : {0.0, -0.6, 0.6, -1.2, 1.2, -2.0, 2.0, -3.0, 3.0}) {
            const double reach = 5 + 4 * std::floor(std::abs(lines));
            for (const double left : {reach, -reach - size.width()})
                places.emplace_back(at + QPointF(left, (lines - 0.5) * size.height()), size);
        }
        const auto place = std::ranges::find_if(places, isFree);
        if (place == places.end() || !room.contains(at))
            continue;
        taken.push_back(*place);
        painter.setPen(QPen(theme.mutedText, 0.6));
        if (std::abs(place->center().y() - at.y()) > size.height())
            painter.drawLine(at,
                             QPointF(std::clamp(at.x(), place->left() - 1, place->right() + 1), place->center().y()));
        painter.setPen(theme.text);
        painter.drawText(*place, onOneLine, label.text);
    }
}

} // namespace

void paintOverlays(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme)
{
    if (theme.isPaper && hasSeveralInks(spec))
        paintMarks(painter, spec, geometry, theme);
    paintCodeDrops(painter, spec, geometry, theme);
    paintLandmarks(painter, spec, geometry, theme);
    paintPointLabels(painter, spec, geometry, theme);
    for (const Patch& patch : spec.patches)
        paintPatch(painter, patch, spec.isHeatMap(), geometry, theme);
    if (spec.chosenPatch) {
        painter.setPen(QPen(theme.text, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(geometry.boxOf(spec.patches[*spec.chosenPatch]).translated(-0.5, -0.5));
    }
}

bool hasSeveralInks(const ChartSpec& spec)
{
    const auto first = std::ranges::find_if(spec.traces, [](const Trace& trace) { return !trace.ink.isData(); });
    return std::any_of(first, spec.traces.end(),
                       [&](const Trace& trace) { return !trace.ink.isData() && trace.ink != first->ink; });
}

} // namespace plateau
