#include "widgets/charts/chart_view.h"

#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_export.h"
#include "widgets/charts/phase_editor.h"
#include "widgets/charts/task_queue.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/save_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace plateau {
namespace {

constexpr double zoomStep = 1.5;
constexpr double deepestZoom = 200;

/// A line's height at x; or the nearest dot, if it is within `reach`.
std::optional<double> heightAt(const Trace& trace, double x, double reach)
{
    const auto after = std::ranges::lower_bound(trace.points, x, {}, &QPointF::x);
    if (trace.stroke == Stroke::Dots) {
        const auto nearest =
            std::ranges::min_element(trace.points, {}, [x](const QPointF& point) { return std::abs(point.x() - x); });
        return nearest != trace.points.end() && std::abs(nearest->x() - x) <= reach ? std::optional(nearest->y())
                                                                                    : std::nullopt;
    }
    if (after == trace.points.begin() || after == trace.points.end())
        return std::nullopt;
    const QPointF& before = *(after - 1);
    return std::lerp(before.y(), after->y(), (x - before.x()) / (after->x() - before.x()));
}

/// Whole on a line of counts, also between its points.
QString figureOn(const Trace& trace, double height)
{
    const bool isOfCounts = std::ranges::all_of(trace.points, [&trace](const QPointF& point) {
        const double value = point.y() * trace.scale;
        return value == 0 || (value > 0.5 && value < 1e15 && std::abs(value - std::round(value)) < 1e-6);
    });
    const double value = height * trace.scale;
    return isOfCounts ? QLocale().toString(static_cast<qlonglong>(std::llround(value))) : Wording::figure(value, 3);
}

} // namespace

ChartView::ChartView(TaskQueue& queue, QWidget* parent) : QWidget(parent), m_queue(queue)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(152, 128);
}

const ChartSpec& ChartView::spec() const
{
    if (m_describe)
        adopt(std::exchange(m_describe, nullptr)());
    return m_spec;
}

void ChartView::setSpec(ChartSpec spec)
{
    m_describe = nullptr;
    adopt(std::move(spec));
    setAccessibleName(m_spec.title);
    if (m_isStale)
        update();
}

void ChartView::setSpecLater(std::function<ChartSpec()> describe)
{
    m_describe = std::move(describe);
    update();
}

void ChartView::adopt(ChartSpec spec) const
{
    if (m_phases)
        m_phases->marks().mark(spec);
    if (spec == m_spec)
        return;
    if (spec.codeDrops != m_spec.codeDrops)
        m_draggedDrop.reset();
    m_spec = std::move(spec);
    m_isStale = true;
}

void ChartView::setLogAxes(LogAxes axes)
{
    if (std::exchange(m_logAxes, axes) != axes)
        invalidate();
}

void ChartView::addLogActions(QMenu& menu)
{
    const LogAxes possible = possibleLogAxes(spec());
    const auto add = [&](const char* name, const QString& text, bool LogAxes::*axis) {
        if (!(possible.*axis))
            return;
        QAction* action = menu.addAction(text, this, [this, axis](bool isLogarithmic) {
            m_logAxes.*axis = isLogarithmic;
            invalidate();
        });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(m_logAxes.*axis);
    };
    add("logX", tr("Logarithmic &Horizontal Axis"), &LogAxes::x);
    add("logY", tr("Logarithmic V&ertical Axis"), &LogAxes::y);
    menu.addSeparator();
}

void ChartView::setMarker(std::optional<ChartMarker> marker)
{
    if (marker == m_marker)
        return;
    m_marker = std::move(marker);
    update();
}

void ChartView::setOutdated(bool isOutdated)
{
    if (m_isOutdated != isOutdated)
        update();
    m_isOutdated = isOutdated;
}

bool ChartView::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::PaletteChange:
    case QEvent::FontChange:
        invalidate();
        break;
    case QEvent::Show:
        findPhaseEditor();
        break;
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), valuesAt(help->pos()), this);
        return true;
    }
    default:
        break;
    }
    return QWidget::event(event);
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    if (m_pixmap.devicePixelRatio() != devicePixelRatio())
        m_isStale = true;
    if ((m_isStale || m_describe) && !m_isQueued) {
        m_isQueued = true;
        m_queue.post(this, [this] { redraw(); });
    }

    QPainter painter(this);
    if (m_isStale)
        painter.fillRect(rect(), palette().base());
    painter.drawPixmap(0, 0, m_pixmap);
    if (m_drawing && m_marker)
        m_drawing->paintMarker(painter, *m_marker);
    if (m_draggedDrop && m_draggedDrop->x) {
        const ChartGeometry& geometry = m_drawing->geometry();
        const double x = geometry.pixelX(*m_draggedDrop->x);
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawLine(QPointF(x, geometry.plot().top()), QPointF(x, geometry.plot().bottom()));
    }
    if (m_isOutdated) {
        QColor veil = palette().base().color();
        veil.setAlpha(150);
        painter.fillRect(rect(), veil);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().highlight().color());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    if (const std::optional<std::size_t> drop = codeDropAt(event->position());
        drop && event->button() == Qt::LeftButton) {
        m_draggedDrop = {*drop};
        return;
    }
    m_isDragging = event->button() == Qt::LeftButton && canDrag()
                   && event->position().y() >= m_drawing->geometry().plot().top() - 6;
    if (m_isDragging)
        dragTo(event->position().x());
    else if (const std::optional<std::size_t> patch = patchAt(event->position());
             patch && event->button() == Qt::LeftButton)
        emit patchChosen(*patch);
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_draggedDrop) {
        m_draggedDrop->x = m_drawing->geometry().valueX(event->position().x());
        update();
        return;
    }
    if (m_isDragging) {
        dragTo(event->position().x());
        return;
    }
    const bool isOnMarker =
        canDrag() && std::abs(m_drawing->geometry().pixelX(m_marker->x) - event->position().x()) < 8;
    if (m_spec.isHeatMap() && patchAt(event->position()))
        setCursor(Qt::PointingHandCursor);
    else
        setCursor(isOnMarker || codeDropAt(event->position()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (QToolTip::isVisible())
        QToolTip::showText(event->globalPosition().toPoint(), valuesAt(event->position()), this);
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (const std::optional<DraggedDrop> drop = std::exchange(m_draggedDrop, {}); drop && drop->x && showsCodeDrops()) {
        update();
        m_phases->move(drop->index, m_phases->timeAt(m_spec.x, *drop->x));
    }
    if (!m_isDragging)
        return;
    m_isDragging = false;
    emit markerDropped();
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    // The bare wheel scrolls the rows of charts.
    event->setAccepted(event->modifiers().testFlag(Qt::ControlModifier) && m_drawing);
    if (event->isAccepted())
        zoom(std::pow(zoomStep, event->angleDelta().y() / 120.0), m_drawing->geometry().valueX(event->position().x()));
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (key >= Qt::Key_Left && key <= Qt::Key_Down && (canDrag() || m_spec.isHeatMap()))
        step(key);
    else if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Plus ? zoomStep : 1 / zoomStep, zoomCentre());
    else if (key == Qt::Key_0 && m_zoomLimits)
        emit zoomed(*m_zoomLimits);
    else
        QWidget::keyPressEvent(event);
}

void ChartView::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (showsCodeDrops()) {
        const bool isPointedAt = event->reason() == QContextMenuEvent::Mouse && drawnGeometry();
        m_phases->addActions(
            *menu,
            isPointedAt ? std::optional(m_phases->timeAt(m_spec.x, drawnGeometry()->valueX(event->x()))) : std::nullopt,
            isPointedAt ? codeDropAt(event->pos()) : std::nullopt);
    }
    if (m_zoomLimits) {
        menu->addAction(tr("Zoom &In\tCtrl+Wheel"), this, [this] { zoom(zoomStep, zoomCentre()); });
        menu->addAction(tr("Zoom &Out"), this, [this] { zoom(1 / zoomStep, zoomCentre()); });
        menu->addAction(tr("&Reset Zoom\t0"), this, [this] { emit zoomed(*m_zoomLimits); });
        menu->addSeparator();
    }
    addLogActions(*menu);
    menu->addAction(tr("&Copy Picture"), this, &ChartView::copy);
    menu->addAction(tr("Copy &Values"), this,
                    [this] { QGuiApplication::clipboard()->setText(ChartExport(m_spec, m_marker).csv()); });
    menu->addAction(tr("&Save as PNG, SVG or CSV…"), this, &ChartView::save);
    menu->popup(event->globalPos());
}

void ChartView::findPhaseEditor()
{
    if (m_phases)
        return;
    m_phases = PhaseEditor::of(*this);
    if (!m_phases)
        return;
    // A spec that is still to be made gets its marks then.
    const auto markAgain = [this] {
        if (!m_describe)
            setSpec(m_spec);
    };
    connect(m_phases, &PhaseEditor::changed, this, markAgain);
    markAgain();
}

bool ChartView::showsCodeDrops() const
{
    return m_phases && m_phases->marks().suits(m_spec);
}

std::optional<std::size_t> ChartView::codeDropAt(const QPointF& pixel) const
{
    if (!m_drawing || pixel.y() < m_drawing->geometry().plot().top())
        return std::nullopt;
    const auto distanceTo = [&](double x) { return std::abs(m_drawing->geometry().pixelX(x) - pixel.x()); };
    // At the foot, where its number is, a code drop can be taken even from under the marker.
    const bool isAtFoot = pixel.y() > m_drawing->geometry().plot().bottom() - 12;
    double reach = canDrag() && !isAtFoot ? std::min(distanceTo(m_marker->x), 5.0) : 8;
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; i < m_spec.codeDrops.size(); ++i) {
        if (m_spec.x.range.contains(m_spec.codeDrops[i]) && distanceTo(m_spec.codeDrops[i]) < reach) {
            reach = distanceTo(m_spec.codeDrops[i]);
            nearest = i;
        }
    }
    return nearest;
}

void ChartView::invalidate()
{
    m_isStale = true;
    update();
}

void ChartView::redraw()
{
    m_isQueued = false;
    // It may have left the view while it waited: new rows all start at the top, before they are laid out.
    if (visibleRegion().isEmpty())
        return;
    setAccessibleName(spec().title);
    if (!m_isStale)
        return;
    QFont small = font();
    small.setPixelSize(std::max(fontInfo().pixelSize() - (width() > 300 ? 0 : 1), 9));
    const Theme theme(palette());
    m_drawing.emplace(shownSpec(), size(), small, theme);
    m_pixmap = QPixmap(size() * devicePixelRatio());
    m_pixmap.setDevicePixelRatio(devicePixelRatio());
    m_pixmap.fill(theme.background);
    QPainter painter(&m_pixmap);
    m_drawing->paint(painter);
    m_isStale = false;
    update();
}

void ChartView::dragTo(double pixel)
{
    emit markerDragged(m_drawing->geometry().valueX(pixel));
}

std::optional<std::size_t> ChartView::patchAt(const QPointF& pixel) const
{
    for (std::size_t i = 0; drawnGeometry() && i < m_spec.patches.size(); ++i) {
        if (drawnGeometry()->boxOf(m_spec.patches[i]).contains(pixel))
            return i;
    }
    return std::nullopt;
}

void ChartView::step(int key)
{
    const int direction = key == Qt::Key_Left || key == Qt::Key_Down ? -1 : 1;
    if (!m_spec.isHeatMap()) {
        emit markerDragged(std::clamp(m_marker->x + direction * std::max(m_spec.x.range.span() / 40, m_leastStep),
                                      m_spec.x.range.low, m_spec.x.range.high));
        emit markerDropped();
        return;
    }
    const qsizetype columns = m_spec.x.categories.size();
    const auto from = static_cast<qsizetype>(m_spec.chosenPatch.value_or(0));
    const bool isSideways = key == Qt::Key_Left || key == Qt::Key_Right;
    const qsizetype to = from + direction * (isSideways ? 1 : columns);
    if (to >= 0 && to < std::ssize(m_spec.patches) && (!isSideways || to / columns == from / columns))
        emit patchChosen(to);
}

void ChartView::zoom(double factor, double centre)
{
    if (!m_zoomLimits)
        return;
    const Range& now = m_spec.x.range;
    const double span = std::clamp(now.span() / factor, m_zoomLimits->span() / deepestZoom, m_zoomLimits->span());
    const double low = centre - (centre - now.low) / now.span() * span;
    const double kept = std::max(std::min(low, m_zoomLimits->high - span), m_zoomLimits->low);
    emit zoomed({kept, kept + span});
}

double ChartView::zoomCentre() const
{
    const Range& now = m_spec.x.range;
    return m_marker && now.contains(m_marker->x) ? m_marker->x : now.low + now.span() / 2;
}

QString ChartView::valuesAt(const QPointF& pixel) const
{
    if (const std::optional<std::size_t> patch = patchAt(pixel))
        return Wording::toolTip(m_spec.patches[*patch].description);
    if (!m_drawing || !m_drawing->geometry().plot().contains(pixel) || m_spec.traces.empty()
        || !m_spec.placeholder.isEmpty())
        return Wording::toolTip(m_meaning);
    const double x = m_drawing->geometry().valueX(pixel.x());
    const double reach =
        (m_drawing->geometry().valueX(pixel.x() + 8) - m_drawing->geometry().valueX(pixel.x() - 8)) / 2;
    QStringList lines{m_spec.x.calendar ? Wording::date(m_spec.x.calendar->stampAt(x))
                                        : tr("At %1").arg(Wording::figure(x, 3) + ' ' + m_spec.x.unit)};
    if (const std::optional<std::size_t> drop = codeDropAt(pixel))
        lines += tr("Code drop: phase %1 begins. Drag it to move it.").arg(*drop + 2);
    std::optional<Ink> last;
    for (const Trace& trace : m_spec.traces) {
        const std::optional<double> y = heightAt(trace, x, reach);
        if (!y || last == trace.ink)
            continue;
        last = trace.ink;
        const QString figure = m_spec.y.scale == Scale::Percent ? Wording::percent(y) : figureOn(trace, *y);
        lines += tr("%1: %2").arg(ChartExport::nameOf(m_spec, trace.ink),
                                  m_spec.y.calendar ? Wording::date(m_spec.y.calendar->stampAt(*y)) : figure);
    }
    return Wording::toolTip(lines.join('\n'));
}

void ChartView::copy() const
{
    QGuiApplication::clipboard()->setImage(ChartExport(shownSpec(), m_marker).image());
}

void ChartView::save()
{
    const std::vector<FileType> types{{tr("PNG picture"), "png"}, {tr("SVG drawing"), "svg"}, {tr("CSV table"), "csv"}};
    askWhereToSave(this, tr("Save Chart"), tr("chart"), types, [this](const QString& path) {
        const bool isTable = path.endsWith(".csv", Qt::CaseInsensitive);
        const ChartExport chart(isTable ? spec() : shownSpec(), m_marker);
        QByteArray content;
        if (path.endsWith(".svg", Qt::CaseInsensitive))
            content = chart.svg();
        else
            content = isTable ? chart.csv() : chart.png();
        if (const std::optional<Refusal> refusal = writeFile(path, content))
            Notice::showError(this, translated(refusal->reason));
    });
}

} // namespace plateau
