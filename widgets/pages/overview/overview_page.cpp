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
#include "widgets/pages/overview/changes_line.h"
#include "widgets/pages/overview/earlier_button.h"
#include "widgets/pages/overview/first_forecast_view.h"

#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

OverviewPage::OverviewPage(const PageContext& context)
    : m_project(context.workspace.project),
      m_analysis(context.workspace.analysis),
      m_planner(context.workspace.planner),
      m_model(makeModelBox("forecastModel", [this](const Model* model) { m_project.setForecastModel(model); })),
      m_target(new NumberField),
      m_targetLabel(new PlainLabel),
      m_acceptTarget(new QToolButton),
      m_notice(new Notice),
      m_sentences(makeVerdictLabel("sentences", 1.35)),
      m_changes(new ChangesLine(context.queue)),
      m_chart(new ChartView(context.queue)),
      m_recipe((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_body(makeBody()),
      m_firstForecast(new FirstForecastView(context))
{
    m_notice->setObjectName("overviewNotice");
    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(context.reportActions));
    layout->addWidget(m_notice);
    // The two share one place, and at most one of them shows.
    auto* place = new QGridLayout;
    place->addWidget(m_body, 0, 0);
    place->addWidget(m_firstForecast, 0, 0);
    layout->addLayout(place, 1);
    layout->addWidget(new WhatIfBar(m_analysis));

    connect(&m_planner, &Planner::changed, this, &OverviewPage::refresh);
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
    connect(m_target, &NumberField::valueChanged, this, [this](double intensity) {
        if (m_analysis.series())
            m_project.setTarget(intensity);
    });
    m_targetLabel->setObjectName("targetLabel");
    m_targetLabel->setBuddy(m_target);
    m_acceptTarget->setObjectName("acceptTarget");
    m_acceptTarget->setText(tr("Use It"));
    m_acceptTarget->setToolTip(tr("Make this your own target"));
    connect(m_acceptTarget, &QToolButton::clicked, this,
            [this] { m_project.setTarget(m_project.current()->intensityTarget()); });
    QHBoxLayout* bar = makeToolRow();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_targetLabel, m_target, m_acceptTarget})
        bar->addWidget(widget);
    bar->addSpacing(gridStep);
    addLabelled(bar, tr("Forecast &by"), m_model);
    bar->addWidget(new EarlierButton(m_project));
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
    for (TileView*& tile : m_tiles) {
        tile = new TileView;
        tiles->addWidget(tile, 1);
    }
    auto* body = new QWidget;
    paintAsSheet(body);
    keepRoomWhenHidden(body);
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(2 * gridStep, 2 * gridStep, 2 * gridStep, gridStep);
    layout->setSpacing(gridStep + 4);
    layout->addWidget(m_sentences);
    layout->addWidget(m_changes);
    layout->addLayout(tiles);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_recipe);
    return body;
}

void OverviewPage::refresh()
{
    m_findings.reset();
    if (!isVisible())
        return;
    if (m_analysis.series())
        m_findings = m_planner.findingsFor(m_project.current()->scenario());
    const ModelFit entry = m_findings ? m_findings->entry : ModelFit();
    refreshNotice();
    refreshTarget();
    m_firstForecast->present(m_project.current());
    m_model->setEnabled(entry.model != nullptr);
    m_body->setVisible(entry.curve() != nullptr);
    if (entry.model)
        showModel(m_model, entry.model);
    if (entry.curve()) {
        m_recipe->setText(OutlookWording::recipe(entry));
        m_changes->present(m_project.current(), *m_findings, nullptr);
    }
    m_horizon = 0;
    followWhatIf();
}

void OverviewPage::refreshTarget()
{
    const ReleaseScenario scenario = m_findings ? m_findings->scenario : newScenario();
    const bool isExample = scenario.hasExampleTarget || scenario.targets.empty();
    // Targets of another kind are set on the Release page, and the sentences name them.
    const bool isRate = isExample || scenario.targets.contains(Goal::Intensity);
    m_targetLabel->setText(isExample ? tr("Example &target: under") : tr("&Target: under"));
    m_targetLabel->setVisible(isRate);
    m_target->setVisible(isRate);
    m_target->setEnabled(m_findings.has_value());
    m_acceptTarget->setVisible(isExample && m_findings);
    if (!m_findings)
        return;
    const double target = m_project.current()->intensityTarget();
    const double usual = exampleTarget(*m_analysis.series());
    m_target->presentRate(target, std::min(usual / 1000, target), std::max(1000 * usual, target), usual / 2,
                          m_analysis.series()->unit);
}

void OverviewPage::refreshNotice()
{
    const ModelFit entry = m_findings ? m_findings->entry : ModelFit();
    if (m_findings && !entry.fit && m_planner.isCancelled())
        m_notice->display(Notice::Level::Information, tr("The forecast was cancelled."),
                          {tr("Resume"), [this] { m_planner.resume(); }});
    else if (entry.fit && !entry.curve())
        m_notice->display(Notice::Level::Warning,
                          tr("This model gives no forecast. %1").arg(Wording::sentences(entry.fit->notes)));
    else
        DataNotice::display(*m_notice, m_project, [this] { emit dataRequested(); });
}

void OverviewPage::followWhatIf()
{
    if (!isVisible() || !m_findings || !m_findings->problem)
        return;
    const Series& series = *m_findings->problem->series();
    const ModelFit& entry = m_findings->entry;
    const OutlookWording wording(*m_findings, m_analysis.whatIf());
    m_sentences->setText(wording.sentences());
    const std::vector<Tile> tiles = wording.tiles();
    for (std::size_t i = 0; i < tiles.size(); ++i)
        m_tiles.at(i)->present(tiles[i]);
    if (m_horizon != m_analysis.horizon()) {
        m_horizon = m_analysis.horizon();
        m_chart->setSpec(ForecastCharts::outlook(series, entry, m_horizon));
    }
    m_chart->setMarker(
        FitCharts(series, {entry}, m_analysis.whatIf(), {0, m_horizon}).marker(ChartKind::Failures, entry.model));
}

} // namespace plateau
