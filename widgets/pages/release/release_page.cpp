#include "widgets/pages/release/release_page.h"

#include "core/io/translation.h"
#include "core/presentation/wording/release_wording.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/what_if_bar.h"
#include "widgets/dialogs/scenario_files.h"
#include "widgets/pages/release/comparison_view.h"
#include "widgets/pages/release/dependence_view.h"
#include "widgets/pages/release/effort_view.h"
#include "widgets/pages/release/release_forms.h"
#include "widgets/pages/release/timing_view.h"
#include "widgets/pages/release/tool_view.h"

#include <QComboBox>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

ReleasePage::ReleasePage(const PageContext& context)
    : m_workspace(context.workspace),
      m_project(context.workspace.project),
      m_controls(new QWidget),
      m_scenarios(new QComboBox),
      m_model(makeModelBox("scenarioModel", [this](const Model* model) { m_project.setForecastModel(model); })),
      m_notice(new Notice),
      m_views(new QTabWidget),
      m_whatIf(new QWidget),
      m_toRecommended(new QPushButton(tr("Reco&mmended")))
{
    m_scenarios->setObjectName("scenario");
    m_scenarios->setAccessibleName(tr("Scenario on show"));
    m_scenarios->setFixedWidth(26 * gridStep);
    QHBoxLayout* tools = makeToolRow();
    tools->addWidget(makeMenuButton(tr("&Scenario"), makeScenarioMenu()));
    tools->addWidget(m_scenarios);
    addLabelled(tools, tr("Forecast &by"), m_model);
    addButtons(tools, context.reportActions);
    m_controls->setLayout(tools);

    m_notice->setObjectName("releaseNotice");
    m_views->setObjectName("releaseViews");
    m_views->setDocumentMode(true);
    m_views->addTab(new TimingView(context.workspace, context.queue), tr("When to release"));
    m_views->addTab(new DependenceView(context.workspace, context.queue), tr("How sure is that?"));
    m_views->addTab(new ToolView(context.workspace, context.queue), tr("A new tool"));
    m_views->addTab(new EffortView(context.workspace, context.queue), tr("Split the effort"));
    m_views->addTab(new ComparisonView(context.workspace, context.queue), tr("Compare scenarios"));
    keepRoomWhenHidden(m_views);

    m_toRecommended->setObjectName("toRecommended");
    m_toRecommended->setToolTip(tr("Move the line to the recommended release"));
    auto* bar = new QHBoxLayout(m_whatIf);
    bar->setContentsMargins(0, gridStep / 2, gridStep, 0);
    bar->addWidget(new WhatIfBar(context.workspace.analysis, WhatIfBar::Fields::Release), 1);
    bar->addWidget(m_toRecommended);

    QVBoxLayout* layout = makeTightColumn(this);
    layout->addWidget(m_controls);
    layout->addWidget(m_notice);
    layout->addWidget(m_views, 1);
    layout->addWidget(m_whatIf);

    connect(m_scenarios, &QComboBox::activated, &m_project, &Project::showScenario);
    connect(m_toRecommended, &QPushButton::clicked, this,
            [this] { m_workspace.analysis.setReleaseTime(*m_recommended); });
    connect(m_views, &QTabWidget::currentChanged, this, &ReleasePage::refresh);
    connect(&context.workspace.planner, &Planner::changed, this, &ReleasePage::refresh);
    connect(&context.workspace.planner, &Planner::planChanged, this, &ReleasePage::refresh);
    connect(&context.workspace.analysis, &Analysis::fitsChanged, this, &ReleasePage::refresh);
}

void ReleasePage::showNewTool()
{
    m_views->setCurrentWidget(findChild<ToolView*>());
}

void ReleasePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

QMenu* ReleasePage::makeScenarioMenu()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("&Duplicate"), this, &ReleasePage::duplicate)->setObjectName("duplicateScenario");
    menu->addAction(tr("&Rename…"), this, &ReleasePage::rename)->setObjectName("renameScenario");
    menu->addAction(tr("De&lete"), &m_project, &Project::removeScenario)->setObjectName("deleteScenario");
    menu->addSeparator();
    const auto take = [this](const JsonReader& json, const QString& fileName) {
        if (!m_workspace.analysis.series())
            return;
        // All is read before anything changes, so that a faulty file changes nothing.
        Choices waived = m_project.current()->choices();
        addWaivers(json, waived);
        releaseScenarioFor(json, *m_project.current());
        m_project.setSelection(selectionWithAnswers(json, *m_project.current()), tr("Take the Scenario's Answers"));
        m_project.choose(tr("Take the Scenario's Waivers"),
                         [&waived](Choices& choices) { choices.waivers = waived.waivers; });
        ReleaseScenario scenario = releaseScenarioFor(json, *m_project.current());
        if (scenario.name.empty())
            scenario.name = fileName.toStdString();
        m_project.addScenario(std::move(scenario), tr("Open a Scenario"));
    };
    menu->addAction(tr("&Open a File…"), this, [this, take] { ScenarioFiles::open(this, take); })
        ->setObjectName("openScenario");
    menu->addAction(tr("&Save as a File…"), this,
                    [this] {
                        const Document& document = *m_project.current();
                        ScenarioFiles::save(this, ReleaseWording::nameOf(document.scenario()),
                                            scenarioFileFor(document));
                    })
        ->setObjectName("saveScenario");
    return menu;
}

void ReleasePage::rename()
{
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename Scenario"));
    dialog->setLabelText(tr("Name"));
    dialog->setTextValue(toQString(m_project.current()->scenario().name));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& name) {
        edit(tr("Rename Scenario"),
             [&name](ReleaseScenario& scenario) { scenario.name = name.simplified().toStdString(); });
    });
    dialog->open();
}

void ReleasePage::duplicate()
{
    // The scenario on show is kept first, or there would be nothing to compare the copy with.
    m_project.undoStack()->beginMacro(tr("Duplicate Scenario"));
    m_project.setScenario(m_project.current()->scenario(), {});
    m_project.addScenario(m_project.current()->scenario(), {});
    m_project.undoStack()->endMacro();
}

void ReleasePage::refresh()
{
    if (!isVisible())
        return;
    const Document* document = m_project.current();
    const bool hasSeries = m_workspace.analysis.series() != nullptr;
    m_controls->setEnabled(hasSeries);
    m_views->setVisible(hasSeries);
    m_whatIf->setVisible(hasSeries && m_views->currentIndex() == 0);
    if (!hasSeries) {
        DataNotice::display(*m_notice, m_project, [this] { emit dataRequested(); });
        return;
    }
    const ReleaseScenario scenario = document->scenario();
    m_scenarios->clear();
    for (const ReleaseScenario& each : document->scenariosOnOffer())
        m_scenarios->addItem(ReleaseWording::nameOf(each));
    m_scenarios->setCurrentIndex(document->choices().scenarioOnShow);
    showModel(m_model, &document->modelOf(scenario));

    ScenarioFindings findings = m_workspace.planner.planFor(scenario);
    m_recommended = findings.recommendedRelease();
    m_toRecommended->setEnabled(m_recommended.has_value());
    refreshNotice(findings);
    static_cast<ReleaseView*>(m_views->currentWidget())->present(std::move(findings));
}

void ReleasePage::refreshNotice(const ScenarioFindings& findings)
{
    const double lifetime = usualLifetime(*m_workspace.analysis.series());
    const auto giveLifetime = [this, lifetime] {
        edit(tr("Give a Lifetime"), [lifetime](ReleaseScenario& scenario) { scenario.lifetime = lifetime; });
    };
    if (m_workspace.planner.isCancelled())
        m_notice->display(Notice::Level::Information, tr("Planning was cancelled."),
                          {tr("Resume"), [this] { m_workspace.planner.resume(); }});
    else if (findings.plan.obstacle == Obstacle::NeedsLifetime)
        m_notice->display(
            Notice::Level::Warning, tr("Until when do failures in the field matter?"),
            {tr("Until %1").arg(Wording::timeOrDate(lifetime, *m_workspace.analysis.series())), giveLifetime});
    else if (const std::optional<Text> note = m_project.current()->noteOnSetAside())
        m_notice->display(Notice::Level::Warning, translated(*note));
    else
        m_notice->clear();
}

void ReleasePage::edit(const QString& label, const std::function<void(ReleaseScenario&)>& change)
{
    if (!m_workspace.analysis.series())
        return;
    ReleaseScenario scenario = m_project.current()->scenario();
    change(scenario);
    m_project.setScenario(scenario, label);
}

} // namespace plateau
