#pragma once

#include "core/presentation/charts/phase_marks.h"

#include <QObject>

class QMenu;
class QWidget;

namespace plateau {

class Project;

/// Keeps the code drops of the current data set for all the charts of a window, and makes their edits. Each edit is
/// one step to undo.
class PhaseEditor : public QObject {
    Q_OBJECT

public:
    PhaseEditor(Project& project, QWidget* parent);

    /// The one in the window that holds this widget. Null in a dialog, whose charts are of other data.
    static PhaseEditor* of(const QWidget& widget);

    const PhaseMarks& marks() const { return m_marks; }
    Project& project() const { return m_project; }

    // Without a series these do nothing. An index is a place among the marks' times.
    void add(double time);
    void move(std::size_t index, double time);
    void remove(std::size_t index);
    void removeAll();
    /// Puts those that the data show in place of the marked ones, if they show any. Says what came of it.
    QString find();
    void openDialog();

    /// The time at a place on a chart, rounded as befits that chart.
    double timeAt(const Axis& axis, double x) const;
    /// Fills a chart's context menu. `time` is the time under the pointer, and `drop` the code drop there.
    void addActions(QMenu& menu, std::optional<double> time, std::optional<std::size_t> drop);

signals:
    void changed();

private:
    void followProject();
    void setDrops(std::vector<double> times, const QString& label);

    Project& m_project;
    PhaseMarks m_marks;
};

} // namespace plateau
