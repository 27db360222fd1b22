#pragma once

#include "widgets/pages/page.h"

namespace plateau {

class BacktestTable;
class ChartView;
class Notice;
class PlainLabel;

/// The backtest: how each ticked model would have done on these data.
class ForecastPage : public Page {
    Q_OBJECT

public:
    explicit ForecastPage(const PageContext& context);

    QString title() const override { return tr("Forecast"); }
    bool comparesModels() const override { return true; }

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
