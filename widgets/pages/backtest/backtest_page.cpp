#include "widgets/pages/backtest/backtest_page.h"

#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/tables/backtest_columns.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_legend.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/pages/backtest/backtest_table.h"

#include <QGridLayout>
#include <QSplitter>
#include <QToolButton>

namespace plateau {
namespace {

/// More lines than this cannot be told apart.
constexpr std::size_t mostCharted = 8;
/// The charts before this one are always shown.
constexpr std::size_t firstFolded = 2;

} // namespace

BacktestPage::BacktestPage(const PageContext& context)
    : m_workspace(context.workspace),
      m_verdict(makeVerdictLabel("backtestVerdict", 1.25)),
      m_method((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_legend(new ChartLegend),
      m_notice(new Notice),
      m_table(new BacktestTable)
{
    m_method->setObjectName("backtestMethod");
    m_legend->setObjectName("backtestLegend");
    m_notice->setObjectName("backtestNotice");
    auto* more = new QToolButton;
    more->setObjectName("moreCharts");
    more->setText(tr("&More Charts"));
    more->setToolTip(
        Wording::toolTip(tr("The estimated totals, the errors by data and by computing time, and the u-plot.")));
    more->setCheckable(true);
    auto* copy = new QToolButton;
    copy->setText(tr("&Copy Table"));
    auto* top = new QGridLayout;
    top->setContentsMargins(2 * gridStep, gridStep, gridStep, gridStep);
    top->setHorizontalSpacing(gridStep);
    top->setColumnStretch(0, 1);
    top->addWidget(m_verdict, 0, 0);
    top->addWidget(more, 0, 1, Qt::AlignTop);
    top->addWidget(copy, 0, 2, Qt::AlignTop);
    top->addWidget(m_method, 1, 0, 1, 3);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("backtestSplit");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeCharts(context.queue, *more));
    splitter->addWidget(m_table);
    splitter->setSizes({6800, 3200});

    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(top);
    layout->addWidget(m_notice);
    layout->addWidget(splitter, 1);

    m_refreshTimer.setInterval(200);
    connect(&m_refreshTimer, &QTimer::timeout, this, &BacktestPage::refresh);
    connect(&context.workspace.forecaster, &Forecaster::backtestsChanged, this, &BacktestPage::followBacktests);
    connect(&context.workspace.forecaster, &Forecaster::stateChanged, this, &BacktestPage::followBacktests);
    connect(m_table, &BacktestTable::itemSelectionChanged, this, &BacktestPage::refreshCharts);
    connect(copy, &QToolButton::clicked, m_table, &BacktestTable::copy);
}

QWidget* BacktestPage::makeCharts(TaskQueue& queue, const QAbstractButton& unfolder)
{
    auto* charts = new QWidget;
    paintAsSheet(charts);
    auto* column = new QVBoxLayout(charts);
    column->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    column->setSpacing(gridStep);
    column->addWidget(m_legend);
    const std::array rows{new QHBoxLayout, new QHBoxLayout};
    column->addLayout(rows[0], 1);
    column->addLayout(rows[1], 0);
    connect(&unfolder, &QAbstractButton::toggled, column,
            [column, second = rows[1]](bool isUnfolded) { column->setStretchFactor(second, isUnfolded ? 1 : 0); });
    for (const BacktestChart kind : allBacktestCharts) {
        const std::size_t place = m_charts.size();
        ChartView* chart = m_charts.emplace_back(new ChartView(queue));
        chart->setMeaning(ForecastCharts::meaning(kind));
        rows.at(place / 3)->addWidget(chart, 1);
        if (place < firstFolded)
            continue;
        chart->hide();
        connect(&unfolder, &QAbstractButton::toggled, chart, &QWidget::setVisible);
    }
    return charts;
}

void BacktestPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_workspace.forecaster.setBacktesting(true);
    refresh();
}

void BacktestPage::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    m_workspace.forecaster.setBacktesting(false);
}

void BacktestPage::followBacktests()
{
    if (!m_workspace.forecaster.state() || m_workspace.forecaster.backtests().empty())
        refresh();
    else if (!m_refreshTimer.isActive())
        m_refreshTimer.start();
}

void BacktestPage::refresh()
{
    m_refreshTimer.stop();
    if (!isVisible())
        return;
    const std::vector<ModelBacktest> entries = m_workspace.forecaster.backtests();
    const Series* series = m_workspace.analysis.series().get();
    m_verdict->setText(m_workspace.forecaster.state() ? tr("Replaying the data…") : BacktestColumns::finding(entries));
    m_method->setText(series ? BacktestColumns::method(entries, *series) + ' '
                                   + tr("The charts show the best %1, or the rows that you select.").arg(mostCharted)
                             : QString());
    m_table->present(entries);
    refreshNotice();
    refreshCharts();
}

void BacktestPage::refreshCharts()
{
    const Series* series = m_workspace.analysis.series().get();
    const std::vector<ModelBacktest> all = m_workspace.forecaster.backtests();
    const std::vector<const Model*> selected = m_table->selectedModels();
    std::vector<ModelBacktest> shown;
    std::ranges::copy_if(all, std::back_inserter(shown), [&](const ModelBacktest& entry) {
        return selected.empty() ? shown.size() < mostCharted : std::ranges::count(selected, entry.model) > 0;
    });
    std::vector<const Model*> named;
    std::ranges::transform(shown, std::back_inserter(named), &ModelBacktest::model);
    m_legend->setModels(std::move(named));
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        const BacktestChart kind = allBacktestCharts.at(i);
        m_charts[i]->setSpec(series ? ForecastCharts::backtest(kind, *series,
                                                               kind == BacktestChart::ErrorByTime ? all : shown,
                                                               m_workspace.project.current()->intensityTarget())
                                    : ChartSpec::empty({}, tr("No series")));
    }
}

void BacktestPage::refreshNotice()
{
    const Series* series = m_workspace.analysis.series().get();
    if (!series)
        DataNotice::display(*m_notice, m_workspace.project, [this] { emit dataRequested(); });
    else if (cutOffsOf(*series).empty())
        m_notice->display(Notice::Level::Information, BacktestColumns::tooLittleData());
    else if (m_workspace.forecaster.isCancelled())
        m_notice->display(Notice::Level::Information, tr("The backtest was cancelled, so some results are missing."),
                          {tr("Run the Rest"), [this] { m_workspace.forecaster.resume(); }});
    else
        m_notice->clear();
}

} // namespace plateau
