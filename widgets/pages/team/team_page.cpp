#include "widgets/pages/team/team_page.h"

#include "core/presentation/charts/team_charts.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/what_if_bar.h"
#include "widgets/dialogs/scenario_files.h"
#include "widgets/pages/team/team_comparison_view.h"
#include "widgets/pages/team/team_form.h"
#include "widgets/pages/team/types_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

namespace plateau {

TeamPage::TeamPage(const PageContext& context)
    : m_workspace(context.workspace),
      m_planner(context.workspace.teamPlanner),
      m_fill(new QPushButton(tr("Fill fro&m the Data"))),
      m_keep(new QPushButton(tr("&Keep This Plan"))),
      m_axes(new QComboBox),
      m_notice(new Notice),
      m_form(new TeamForm(std::bind_front(&TeamPage::commitEdit, this))),
      m_types(new TypesTable(std::bind_front(&TeamPage::commitEdit, this))),
      m_verdict(makeVerdictLabel("teamVerdict", 1.2)),
      m_curves(new ChartView(context.queue)),
      m_costs(new ChartView(context.queue)),
      m_map(new ChartView(context.queue)),
      m_releaseDate(new WhatIfBar(context.workspace.analysis, WhatIfBar::Fields::Release))
{
    m_notice->setObjectName("teamNotice");
    auto* body = new QHBoxLayout;
    body->addWidget(m_form);
    body->addWidget(makeSheet(context.queue), 1);
    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(context.reportActions));
    layout->addWidget(m_notice);
    layout->addLayout(body, 1);
    layout->addWidget(m_releaseDate);

    connect(&m_planner, &TeamPlanner::changed, this, &TeamPage::refresh);
    connect(m_map, &ChartView::patchChosen, this, [this](std::size_t cell) {
        if (m_planner.study())
            m_planner.choose(TeamPlan(m_planner.study()->map.cells.at(cell).plan));
    });
    connect(m_axes, &QComboBox::activated, this, [this] {
        const QPoint axes = m_axes->currentData().toPoint();
        m_planner.setAxes({static_cast<std::size_t>(axes.x()), static_cast<std::size_t>(axes.y())});
    });
}

void TeamPage::showView(View view)
{
    m_views->setCurrentIndex(view == View::TeamsCompared ? 1 : 0);
    m_inMoney->setChecked(view == View::PlanInMoney);
}

void TeamPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_planner.setWanted(true);
}

void TeamPage::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    m_planner.setWanted(false);
}

QLayout* TeamPage::makeToolBar(const QList<QAction*>& reportActions)
{
    auto* menu = new QMenu(this);
    const auto take = [this](const JsonReader& json, const QString&) {
        commit(teamScenarioOf(json, m_workspace.analysis.series().get(), m_planner.facts()), tr("Open a Scenario"));
    };
    menu->addAction(tr("&Open a File…"), this, [this, take] { ScenarioFiles::open(this, take); })
        ->setObjectName("openTeam");
    menu->addAction(tr("&Save as a File…"), this,
                    [this] {
                        // The file gives the same plan with any data set, or with none.
                        TeamScenario scenario = m_planner.scenario();
                        scenario.followsData = false;
                        scenario.followsReleaseDate = false;
                        ScenarioFiles::save(this, tr("team"), toJson(scenario));
                    })
        ->setObjectName("saveTeam");
    menu->addAction(tr("De&lete"), this,
                    [this] { m_workspace.project.setTeam(std::nullopt, tr("Delete the Team Scenario")); })
        ->setObjectName("deleteTeam");
    m_fill->setObjectName("fillTeam");
    m_fill->setToolTip(Wording::toolTip(
        tr("Takes the hidden faults, the open bugs and the release date from the data set again, and scales the rates "
           "so that the team in the middle of the ranges works as the forecast expects.")));
    connect(m_fill, &QPushButton::clicked, this, &TeamPage::fillFromData);
    QHBoxLayout* tools = makeToolRow();
    tools->addWidget(makeMenuButton(tr("&Scenario"), menu));
    tools->addWidget(m_fill);
    addButtons(tools, reportActions);
    return tools;
}

QWidget* TeamPage::makeSheet(TaskQueue& queue)
{
    m_curves->setObjectName("teamCurves");
    m_costs->setObjectName("teamCosts");
    m_map->setObjectName("teamMap");
    m_map->setMeaning(
        tr("The stronger the colour, the cheaper. Click a cell, or use the arrow keys, to see that plan."));
    m_axes->setObjectName("mapAxes");
    m_axes->setAccessibleName(tr("Axes of the cost map"));
    m_axes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_keep->setObjectName("keepPlan");
    m_keep->setToolTip(tr("Replaces the ranges by this team and this release"));
    connect(m_keep, &QPushButton::clicked, this, &TeamPage::keepPlan);
    m_inMoney = new QCheckBox(tr("In money"));
    m_inMoney->setObjectName("mapInMoney");
    connect(m_inMoney, &QCheckBox::toggled, this, &TeamPage::refresh);
    auto* controls = new QHBoxLayout;
    controls->addWidget(m_axes, 1);
    controls->addWidget(m_inMoney);
    controls->addWidget(m_keep);
    auto* left = new QVBoxLayout;
    left->addWidget(m_curves, 1);
    left->addWidget(m_costs, 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_map, 1);
    right->addLayout(controls);
    auto* plan = new QWidget;
    auto* halves = new QHBoxLayout(plan);
    halves->setContentsMargins(0, gridStep / 2, 0, 0);
    halves->addLayout(left, 1);
    halves->addLayout(right, 1);
    m_views = new QTabWidget;
    m_views->setObjectName("teamViews");
    m_views->setDocumentMode(true);
    m_views->addTab(plan, tr("This plan"));
    m_views->addTab(new TeamComparisonView(m_workspace, queue), tr("Compare teams"));

    auto* sheet = new QWidget;
    paintAsSheet(sheet);
    auto* grid = new QGridLayout(sheet);
    grid->setContentsMargins(2 * gridStep, gridStep + 4, gridStep, gridStep);
    grid->setSpacing(gridStep);
    grid->addWidget(m_verdict, 0, 0, 1, 2);
    grid->addWidget(m_types, 1, 0, 1, 2);
    grid->addWidget(m_views, 2, 0, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    return sheet;
}

void TeamPage::commit(const TeamScenario& scenario, const QString& label)
{
    const std::optional<QString> objection = TeamWording(scenario).objection();
    // If the scenario is broken already, any step towards mending it is taken.
    const bool isTaken = !objection || objectionTo(m_planner.scenario());
    Notice::showError(this, isTaken ? QString() : *objection);
    m_shown.reset();
    if (isTaken)
        m_workspace.project.setTeam(scenario, label);
    refresh();
}

void TeamPage::commitEdit(const TeamScenario& scenario, const QString& label)
{
    // A field that loses the focus reports its text, even if that is because another data set has come on show.
    if (m_shown == m_planner.scenario())
        commit(afterEdit(m_planner.scenario(), scenario), label);
}

void TeamPage::fillFromData()
{
    if (const std::optional<TeamFacts>& facts = m_planner.facts())
        commit(filledFrom(m_planner.scenario(), *facts, *m_workspace.analysis.series()),
               tr("Fill the Team from the Data"));
}

void TeamPage::keepPlan()
{
    TeamScenario scenario = m_planner.scenario();
    const TeamPlan& plan = m_planner.plan();
    for (std::size_t i = 0; i < plan.counts.size(); ++i)
        scenario.types[i].count = {plan.counts[i], plan.counts[i]};
    scenario.release = {plan.release, plan.release};
    commitEdit(scenario, tr("Keep This Plan"));
}

void TeamPage::refresh()
{
    if (!isVisible())
        return;
    const TeamScenario& scenario = m_planner.scenario();
    if (m_shown != scenario) {
        m_shown = scenario;
        m_form->present(scenario, scenario.unit);
        m_types->present(scenario);
    }
    const bool hasSeries = m_workspace.analysis.series() != nullptr;
    m_form->setEnabled(!m_planner.awaitsForecast());
    m_form->setHasReleaseDate(hasSeries);
    m_types->setEnabled(!m_planner.awaitsForecast());
    m_releaseDate->setVisible(hasSeries && (scenario.followsReleaseDate || m_planner.awaitsForecast()));
    m_fill->setEnabled(m_planner.facts().has_value());
    m_keep->setEnabled(m_planner.study().has_value());
    refreshNotice();
    refreshResults();
    refreshAxes();
}

void TeamPage::refreshNotice()
{
    if (const std::optional<QString> objection = TeamWording(m_planner.scenario()).objection())
        m_notice->display(Notice::Level::Error, *objection);
    else if (m_planner.isCancelled())
        m_notice->display(Notice::Level::Information, tr("The simulation was cancelled."),
                          {tr("Resume"), [this] {
                               m_workspace.planner.resume();
                               m_planner.resume();
                           }});
    else if (const std::optional<TeamScenario>& other = m_workspace.project.teamWithoutDataset();
             other && !m_workspace.project.team())
        m_notice->display(Notice::Level::Information,
                          tr("This data set has no team of its own, but the project holds one without a data set."),
                          {tr("Use It Here"), [this, team = *other] { commit(team, tr("Use the Project's Team")); }});
    else
        m_notice->display(Notice::Level::Information, noteOnSource());
}

QString TeamPage::noteOnSource() const
{
    const TeamScenario& scenario = m_planner.scenario();
    const bool hasOwnTeam = m_workspace.project.team().has_value();
    const bool needsFacts = !hasOwnTeam || scenario.followsData || scenario.followsReleaseDate;
    if (m_planner.awaitsForecast())
        return {};
    if (needsFacts && !m_planner.facts() && m_workspace.analysis.series())
        return tr("The forecast does not tell how many faults are hidden, so these figures do not come from the data. "
                  "Forecast by a model that gives a total, or type in your own estimate.");
    if (!hasOwnTeam && !m_planner.facts())
        return tr("This team is only an example. Type in your own.");
    QStringList notes;
    if (scenario.followsData && scenario.hasExampleCosts)
        notes += tr("The work comes from the data, and a team in the middle of the ranges has their pace. The people, "
                    "wages and costs are still examples: type in your own.");
    const Series* series = m_workspace.analysis.series().get();
    if (series && scenario.followsReleaseDate && m_workspace.analysis.whatIf().releaseTime <= series->end)
        notes += tr("The release does not lie ahead, so the team works as far as the Overview forecasts: until %1.")
                     .arg(Wording::timeOrDate(defaultForecastEnd(*series), *series));
    return notes.join(' ');
}

void TeamPage::refreshResults()
{
    const TeamScenario& scenario = m_planner.scenario();
    const std::optional<TeamStudy>& study = m_planner.study();
    // While the next result is on its way, the last stays up, greyed out: the page would flicker otherwise.
    const bool isBusy = m_planner.state() || (m_planner.awaitsForecast() && !m_planner.isCancelled());
    const auto show = [isBusy](ChartView* chart, ChartSpec spec) {
        chart->setOutdated(isBusy && !spec.placeholder.isEmpty());
        if (!isBusy || spec.placeholder.isEmpty() || chart->spec().title.isEmpty())
            chart->setSpec(std::move(spec));
    };
    show(m_curves, TeamCharts::curves(scenario, m_planner.plan(), m_planner.curves()));
    show(m_costs, TeamCharts::costs(scenario, study));
    show(m_map, TeamCharts::heatMap(scenario, study,
                                    m_inMoney->isChecked() ? TeamCharts::MapFigures::Money
                                                           : TeamCharts::MapFigures::PercentAboveLeast));
    m_verdict->setEnabled(study.has_value());
    if (study || !isBusy)
        m_verdict->setText(study ? TeamWording(scenario).sentences(*m_planner.search(), study->chosen) : QString());
}

void TeamPage::refreshAxes()
{
    const TeamWording wording(m_planner.scenario());
    const auto types = static_cast<int>(m_planner.scenario().types.size());
    m_axes->clear();
    for (int across = 0; across < types; ++across) {
        for (int up = across + 1; up <= types; ++up)
            m_axes->addItem(tr("%1 and %2").arg(wording.nameOfAxis(across), wording.nameOfAxis(up)),
                            QPoint(across, up));
    }
    m_axes->setCurrentIndex(
        m_axes->findData(QPoint(static_cast<int>(m_planner.axes().across), static_cast<int>(m_planner.axes().up))));
}

} // namespace plateau
