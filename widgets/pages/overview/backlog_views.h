#pragma once

#include "core/workspace/assessor.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;

namespace plateau {

class BlockingView;
class ChartView;
class FailingTestsView;
class GroupsTable;
class PlainLabel;
class TaskQueue;

/// The lower half of a tracker's Overview: the bugs that block, the backlog, its ages, its groups, the tests and the
/// replayed forecast, one at a time.
class BacklogViews : public QWidget {
    Q_OBJECT

public:
    enum View { Blocking, Backlog, Ages, Groups, Tests, Replay };

    /// `forecastChoices` stand above the track record.
    BacklogViews(Project& project, QWidget* forecastChoices, const Assessor& assessor, TaskQueue& queue,
                 QWidget* parent = nullptr);

    /// The assessor has a readiness.
    void refresh();
    /// What the view on show needs.
    Assessor::Request request() const;
    View view() const;

signals:
    void requestChanged();
    void releaseDragged(int daysAhead);

protected:
    void changeEvent(QEvent* event) override;

private:
    void addView(const QString& title, const QList<QWidget*>& parts, const QList<int>& stretches);
    void offerViews(const ReleaseToday& today);
    void showCounts(const ReleaseToday& today);
    /// Returns the words under it.
    QString drawView(const Readiness& readiness);
    QString drawReplay(const Readiness& readiness);
    void listCount(const QString& which);
    void listAge(std::size_t band);

    const Assessor& m_assessor;
    std::shared_ptr<const ReleaseToday> m_today;
    QTabBar* m_tabs;
    QLabel* m_counts;
    QComboBox* m_field;
    QStackedWidget* m_views;
    BlockingView* m_blocking;
    QWidget* m_forecastChoices;
    /// Until then the view follows the data: the bugs that block, if there are any.
    bool m_hasUserChosen = false;
    ChartView* m_found;
    ChartView* m_open;
    ChartView* m_ages;
    GroupsTable* m_groups;
    ChartView* m_stacked;
    ChartView* m_tests;
    FailingTestsView* m_failingTests;
    ChartView* m_replay;
    PlainLabel* m_caption;
    /// What the stacked chart shows.
    std::shared_ptr<const Split> m_split;
};

} // namespace plateau
