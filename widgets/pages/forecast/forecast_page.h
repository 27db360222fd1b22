#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

namespace plateau {

class BacktestTable;
class ChartView;
class Notice;
class PlainLabel;
class TaskQueue;

/// The backtest: how each ticked model would have done on these data.
class ForecastPage : public QWidget {
    Q_OBJECT

public:
    ForecastPage(Workspace& workspace, TaskQueue& queue, QWidget* parent = nullptr);

signals:
    void dataRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void followBacktests();
    void refresh();
    void refreshCharts();
    void refreshNotice();

    Workspace& m_workspace;
    PlainLabel* m_verdict;
    Notice* m_notice;
    std::vector<ChartView*> m_charts;
    BacktestTable* m_table;
    /// Gathers results that arrive faster than they can be drawn.
    QTimer m_refreshTimer;
};

} // namespace plateau
