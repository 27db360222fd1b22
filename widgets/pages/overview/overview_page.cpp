#include "widgets/pages/overview/overview_page.h"

#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/tile_view.h"
#include "widgets/controls/what_if_bar.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace plateau {

OverviewPage::OverviewPage(Workspace& workspace, TaskQueue& queue, const QList<QAction*>& reportActions,
                           QWidget* parent)
    : QWidget(parent),
      m_project(workspace.project),
      m_analysis(workspace.analysis),
      m_forecaster(workspace.forecaster),
      m_model(makeModelBox("forecastModel", [this](const Model* model) { m_project.setForecastModel(model); })),
      m_target(new NumberField),
      m_notice(new Notice),
      m_sentences(makeVerdictLabel("sentences", 1.35)),
      m_chart(new ChartView(queue)),
      m_recipe((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_body(makeBody())
{
    m_notice->setObjectName("overviewNotice");
    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(reportActions));
    layout->addWidget(m_notice);
    layout->addWidget(m_body, 1);
    layout->addWidget(new WhatIfBar(m_analysis));

    connect(&m_forecaster, &Forecaster::forecastChanged, this, &OverviewPage::refresh);
    connect(&m_analysis, &Analysis::whatIfChanged, this, &OverviewPage::followWhatIf);
    connect(m_chart, &ChartView::markerDragged, this,
            [this](double time) { m_analysis.dragReleaseTo(time, m_horizon); });
}

void OverviewPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

QLayout* OverviewPage::makeToolBar(const QList<QAction*>& reportActions)
{
    m_target->setObjectName("target");
    m_target->setToolTip(Wording::toolTip(tr("The failure intensity that is low enough to release.")));
    connect(m_target, &NumberField::valueChanged, &m_analysis, &Analysis::setTarget);
    QHBoxLayout* bar = makeToolRow();
    addLabelled(bar, tr("&Target: under"), m_target);
    addLabelled(bar, tr("Forecast &by"), m_model);
    addButtons(bar, reportActions);
    return bar;
}

QWidget* OverviewPage::makeBody()
{
    m_chart->setObjectName("outlookChart");
    m_chart->setMarkerMovable(true);
    m_chart->setMeaning(tr("Drag the vertical line to move the release."));
    m_recipe->setObjectName("recipe");

    auto* tiles = new QHBoxLayout;
    tiles->setSpacing(gridStep);
    for (TileView*& tile : m_tiles)
        tiles->addWidget(tile = new TileView, 1);
    auto* body = new QWidget;
    paintAsSheet(body);
    keepRoomWhenHidden(body);
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(2 * gridStep, 2 * gridStep, 2 * gridStep, gridStep);
    layout->setSpacing(gridStep + 4);
    layout->addWidget(m_sentences);
    layout->addLayout(tiles);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_recipe);
    return body;
}

void OverviewPage::refresh()
{
    if (!isVisible())
        return;
    const ModelFit entry = m_forecaster.forecast();
    refreshNotice(entry);
    m_model->setEnabled(entry.model != nullptr);
    m_target->setEnabled(entry.model != nullptr);
    m_body->setVisible(entry.curve() != nullptr);
    if (entry.model)
        showModel(m_model, entry.model);
    if (entry.curve())
        m_recipe->setText(OutlookWording::recipe(entry));
    m_horizon = 0;
    followWhatIf();
}

void OverviewPage::refreshNotice(const ModelFit& entry)
{
    if (m_forecaster.isCancelled() && !entry.fit)
        m_notice->display(Notice::Level::Information, tr("The forecast was cancelled."),
                          {tr("Resume"), [this] { m_forecaster.resume(); }});
    else if (entry.fit && !entry.curve())
        m_notice->display(Notice::Level::Warning,
                          tr("This model gives no forecast. %1").arg(Wording::sentences(entry.fit->notes)));
    else
        DataNotice::display(*m_notice, m_project.current(), [this] { emit dataRequested(); });
}

void OverviewPage::followWhatIf()
{
    const Series* series = m_analysis.series().get();
    const ModelFit entry = m_forecaster.forecast();
    if (!series || !isVisible())
        return;
    const double target = m_analysis.target();
    const double usual = defaultTarget(*series);
    m_target->presentRate(target, std::min(usual / 1000, target), std::max(1000 * usual, target), usual / 2,
                          series->unit);
    if (!entry.curve())
        return;
    const OutlookWording wording(*entry.curve(), *series, m_analysis.whatIf(), target);
    m_sentences->setText(wording.sentences());
    const std::vector<Tile> tiles = wording.tiles();
    for (std::size_t i = 0; i < tiles.size(); ++i)
        m_tiles.at(i)->present(tiles[i]);
    if (std::exchange(m_horizon, m_analysis.horizon()) != m_analysis.horizon())
        m_chart->setSpec(ForecastCharts::outlook(*series, entry, m_horizon));
    m_chart->setMarker(
        FitCharts(*series, {entry}, m_analysis.whatIf(), {0, m_horizon}).marker(ChartKind::Failures, entry.model));
}

} // namespace plateau
