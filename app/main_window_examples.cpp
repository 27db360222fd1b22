#include "app/main_window.h"
#include "widgets/controls/example_note.h"
#include "widgets/pages/models/models_page.h"
#include "widgets/pages/release/release_page.h"
#include "widgets/pages/start/start_page.h"
#include "widgets/pages/team/team_page.h"

#include <QStackedWidget>

// How the window opens the papers' examples.
namespace plateau {

void MainWindow::connectExamples()
{
    connect(m_start, &StartPage::exampleChosen, this, [this](const PaperExample* example) { openExample(example, 0); });
    connect(m_exampleNote, &ExampleNote::partChosen, this, &MainWindow::openExample);
    const auto leave = [this] {
        if (!std::exchange(m_exampleDataset, std::nullopt))
            return;
        m_exampleNote->hide();
        m_pages->findChild<ModelsPage*>()->restoreChoiceOfCharts();
    };
    connect(&project(), &Project::wasReset, this, leave);
    connect(&project(), &Project::listChanged, this, [this, leave] {
        if (project().current() != m_exampleDataset)
            leave();
    });
    // The user's own data must not take on a paper's method or team, so an untouched example gives way to them.
    connect(&m_workspace.opener, &Opener::aboutToOpen, this, [this] {
        if (m_exampleDataset && !m_workspace.store.isModified() && m_workspace.store.path().isEmpty())
            m_workspace.store.startAfresh();
    });
}

void MainWindow::openExample(const PaperExample* example, int part)
{
    m_files.newProject(contentOf(example->parts.at(part)), [this, example, part] {
        m_exampleDataset = project().current();
        m_exampleNote->present(*example, part);
        showExampleView(example->parts.at(part).view);
    });
}

void MainWindow::showExampleView(ExampleView view)
{
    const auto showModels = [this](const std::vector<ChartKind>& kinds, const QStringList& columns) {
        auto* page = m_pages->findChild<ModelsPage*>();
        showPage(page);
        page->showOverlay(kinds, columns);
    };
    const auto showTeam = [this](TeamPage::View part) {
        auto* page = m_pages->findChild<TeamPage*>();
        showPage(page);
        page->showView(part);
    };
    switch (view) {
    case ExampleView::ParametersAndMeasures:
        showModels({ChartKind::Failures, ChartKind::Residuals}, {"parameters", "mse", "prr", "pp", "r2", "aic_lse"});
        break;
    case ExampleView::SevenCurves:
        showModels(
            {ChartKind::Failures, ChartKind::Intensity, ChartKind::Mtbf, ChartKind::Reliability,
             ChartKind::RemainingFaults, ChartKind::DetectionRate, ChartKind::CumulativeMtbf},
            {"parameters", "total", "release_remaining", "release_intensity", "release_mtbf", "release_reliability"});
        break;
    case ExampleView::AllFamilies:
        showModels({ChartKind::Failures, ChartKind::Intensity}, {"mse", "mre", "nrmse", "r2", "pp"});
        break;
    case ExampleView::NewTool:
        showPage(m_pages->findChild<ReleasePage*>());
        m_pages->findChild<ReleasePage*>()->showNewTool();
        break;
    case ExampleView::TeamCurves:
        showTeam(TeamPage::View::Plan);
        break;
    case ExampleView::TeamsCompared:
        showTeam(TeamPage::View::TeamsCompared);
        break;
    case ExampleView::CostMap:
        showTeam(TeamPage::View::PlanInMoney);
        break;
    }
}

} // namespace plateau
