#pragma once

#include "core/presentation/charts/log_axes.h"
#include "widgets/charts/chart_drawing.h"

#include <QPointer>
#include <QWidget>

class QMenu;

namespace plateau {

class PhaseEditor;
class TaskQueue;

/// Shows a ChartSpec. The chart is drawn only when it comes into view, and kept as a pixmap, so moving
/// the marker costs next to nothing. A chart over time also shows the code drops of its window's PhaseEditor.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(TaskQueue& queue, QWidget* parent = nullptr);

    const ChartSpec& spec() const;
    void setSpec(ChartSpec spec);
    /// Sets a spec that is costly to make. `describe` runs only when the chart comes into view or its spec is asked
    /// for, so it must own all that it reads.
    void setSpecLater(std::function<ChartSpec()> describe);
    /// The user can also choose these in the chart's menu. An axis that cannot be logarithmic stays as it is.
    void setLogAxes(LogAxes axes);
    const std::optional<ChartMarker>& marker() const { return m_marker; }
    void setMarker(std::optional<ChartMarker> marker);
    /// Fades the chart while its successor is on its way.
    void setOutdated(bool isOutdated);
    void setMarkerMovable(bool movable) { m_isMovable = movable; }
    /// An arrow key moves a marker that snaps at least this far.
    void setLeastStep(double step) { m_leastStep = step; }
    /// Shown with the pointer on the title.
    void setMeaning(const QString& meaning) { m_meaning = meaning; }
    /// The widest horizontal range. Without one the chart does not zoom.
    void setZoomLimits(std::optional<Range> limits) { m_zoomLimits = limits; }

    /// Null until the current spec has been drawn at the current size.
    const ChartGeometry* drawnGeometry() const { return m_isStale || m_describe ? nullptr : &m_drawing->geometry(); }

signals:
    void markerDragged(double x);
    /// The hand has let go.
    void markerDropped();
    /// A patch is chosen by a click, or an arrow key from the chosen one.
    void patchChosen(std::size_t index);
    void zoomed(const plateau::Range& range);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A code drop in the hand. It moves in the project only when it is let go.
    struct DraggedDrop {
        std::size_t index = 0;
        /// Absent until the hand has moved.
        std::optional<double> x = {};
    };

    bool canDrag() const { return m_isMovable && m_marker && m_drawing; }
    void adopt(ChartSpec spec) const;
    ChartSpec shownSpec() const { return withLogAxes(spec(), m_logAxes); }
    void addLogActions(QMenu& menu);
    void findPhaseEditor();
    bool showsCodeDrops() const;
    /// The nearest within reach, unless the marker is nearer.
    std::optional<std::size_t> codeDropAt(const QPointF& pixel) const;
    void invalidate();
    void redraw();
    void dragTo(double pixel);
    std::optional<std::size_t> patchAt(const QPointF& pixel) const;
    void step(int key);
    void zoom(double factor, double centre);
    double zoomCentre() const;
    QString valuesAt(const QPointF& pixel) const;
    void copy() const;
    void save();

    TaskQueue& m_queue;
    // `spec()` runs a pending `m_describe`, and so may change these four.
    mutable ChartSpec m_spec;
    mutable std::function<ChartSpec()> m_describe;
    mutable std::optional<DraggedDrop> m_draggedDrop;
    mutable bool m_isStale = true;
    LogAxes m_logAxes;
    std::optional<ChartMarker> m_marker;
    QString m_meaning;
    std::optional<Range> m_zoomLimits;
    std::optional<ChartDrawing> m_drawing;
    QPixmap m_pixmap;
    QPointer<PhaseEditor> m_phases;
    double m_leastStep = 0;
    bool m_isMovable = false;
    bool m_isOutdated = false;
    bool m_isQueued = false;
    bool m_isDragging = false;
};

} // namespace plateau
