#include "widgets/pages/forecast/forecast_page.h"

#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/tables/backtest_columns.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/pages/forecast/backtest_table.h"

#include <QGridLayout>
#include <QSplitter>
#include <QToolButton>

namespace plateau {
namespace {

/// More lines than this cannot be told apart.
constexpr std::size_t mostCharted = 6;

} // namespace

ForecastPage::ForecastPage(const PageContext& context)
    : m_workspace(context.workspace),
      m_verdict((new PlainLabel)->wrapped()),
      m_notice(new Notice),
      m_table(new BacktestTable)
{
    m_verdict->setObjectName("backtestVerdict");
    m_notice->setObjectName("forecastNotice");
    auto* copy = new QToolButton;
    copy->setText(tr("&Copy Table"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(2 * gridStep, gridStep, gridStep, gridStep);
    top->setSpacing(2 * gridStep);
    top->addWidget(m_verdict, 1);
    top->addWidget(copy);

    auto* charts = new QWidget;
    paintAsSheet(charts);
    auto* grid = new QGridLayout(charts);
    grid->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    grid->setSpacing(gridStep);
    for (const BacktestChart kind : allBacktestCharts) {
        const auto place = static_cast<int>(m_charts.size());
        ChartView* chart = m_charts.emplace_back(new ChartView(context.queue));
        chart->setMeaning(ForecastCharts::meaning(kind));
        grid->addWidget(chart, place / 3, place % 3);
    }
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("forecastSplit");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(charts);
    splitter->addWidget(m_table);
    splitter->setSizes({6800, 3200});

    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(top);
    layout->addWidget(m_notice);
    layout->addWidget(splitter, 1);

    m_refreshTimer.setInterval(200);
    connect(&m_refreshTimer, &QTimer::timeout, this, &ForecastPage::refresh);
    connect(&context.workspace.forecaster, &Forecaster::backtestsChanged, this, &ForecastPage::followBacktests);
    connect(m_table, &BacktestTable::itemSelectionChanged, this, &ForecastPage::refreshCharts);
    connect(copy, &QToolButton::clicked, m_table, &BacktestTable::copy);
}

void ForecastPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_workspace.forecaster.setBacktesting(true);
    refresh();
}

void ForecastPage::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    m_workspace.forecaster.setBacktesting(false);
}

void ForecastPage::followBacktests()
{
    if (!m_workspace.forecaster.state() || m_workspace.forecaster.backtests().empty())
        refresh();
    else if (!m_refreshTimer.isActive())
        m_refreshTimer.start();
}

void ForecastPage::refresh()
{
    m_refreshTimer.stop();
    if (!isVisible())
        return;
    const std::vector<ModelBacktest> entries = m_workspace.forecaster.backtests();
    m_verdict->setText(BacktestColumns::verdict(entries) + ' '
                       + tr("The charts show the best six, or the rows that you select."));
    m_table->present(entries);
    refreshNotice();
    refreshCharts();
}

void ForecastPage::refreshCharts()
{
    const Series* series = m_workspace.analysis.series().get();
    const std::vector<ModelBacktest> all = m_workspace.forecaster.backtests();
    const std::vector<const Model*> selected = m_table->selectedModels();
    std::vector<ModelBacktest> shown;
    std::ranges::copy_if(all, std::back_inserter(shown), [&](const ModelBacktest& entry) {
        return selected.empty() ? shown.size() < mostCharted : std::ranges::count(selected, entry.model) > 0;
    });
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        const BacktestChart kind = allBacktestCharts.at(i);
        m_charts[i]->setSpec(series ? ForecastCharts::backtest(kind, *series,
                                                               kind == BacktestChart::ErrorByTime ? all : shown,
                                                               m_workspace.project.current()->intensityTarget())
                                    : ChartSpec::empty({}, tr("No series")));
    }
}

void ForecastPage::refreshNotice()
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
