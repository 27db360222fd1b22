#pragma once

#include "widgets/pages/page.h"

class QAbstractButton;

namespace plateau {

class BacktestTable;
class ChartLegend;
class ChartView;
class Notice;
class PlainLabel;

/// The backtest: how each ticked model would have done on these data.
class BacktestPage : public Page {
    Q_OBJECT

public:
    explicit BacktestPage(const PageContext& context);

    QString title() const override { return tr("Backtest"); }
    QString manualPage() const override { return "guide/models.md"; }
    bool comparesModels() const override { return true; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeCharts(TaskQueue& queue, const QAbstractButton& unfolder);
    void followBacktests();
    void refresh();
    void refreshCharts();
    void refreshNotice();

    Workspace& m_workspace;
    PlainLabel* m_verdict;
    PlainLabel* m_method;
    ChartLegend* m_legend;
    Notice* m_notice;
    std::vector<ChartView*> m_charts;
    BacktestTable* m_table;
    /// Gathers results that arrive faster than they can be drawn.
    QTimer m_refreshTimer;
};

} // namespace plateau
