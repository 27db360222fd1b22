#include "widgets/pages/team/team_comparison_view.h"

#include "widgets/charts/chart_view.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"

#include <QLineEdit>
#include <QVBoxLayout>

namespace plateau {

TeamComparisonView::TeamComparisonView(Workspace& workspace, TaskQueue& queue)
    : m_workspace(workspace),
      m_teams(new QLineEdit),
      m_notice(new Notice)
{
    m_teams->setObjectName("comparedTeams");
    m_teams->setToolTip(tr("A count for each type, with commas between the teams"));
    m_notice->setObjectName("comparedTeamsNotice");
    auto* row = new QHBoxLayout;
    addLabelled(row, tr("Teams"), m_teams);
    auto* charts = new QHBoxLayout;
    for (ChartView*& chart : m_charts) {
        chart = new ChartView(queue);
        chart->setObjectName("comparedTeamsChart");
        charts->addWidget(chart, 1);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, gridStep, 0, 0);
    layout->addLayout(row);
    layout->addWidget(m_notice);
    layout->addLayout(charts, 1);

    connect(m_teams, &QLineEdit::editingFinished, this, [this] {
        if (!m_teams->isModified())
            return;
        m_entered = m_teams->text().trimmed();
        m_teams->setModified(false);
        refresh();
    });
    connect(&workspace.project, &Project::wasReset, this, [this] { m_entered.clear(); });
    connect(&workspace.teamPlanner, &TeamPlanner::changed, this, &TeamComparisonView::refresh);
}

void TeamComparisonView::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

std::optional<TeamComparisonView::Request> TeamComparisonView::request()
{
    const TeamScenario& scenario = m_workspace.teamPlanner.scenario();
    const TeamPlan& plan = m_workspace.teamPlanner.plan();
    m_notice->clear();
    if (objectionTo(scenario))
        return std::nullopt;
    const QString text =
        m_entered.isEmpty() ? TeamComparison::written(TeamComparison::teamsAround(plan.counts, scenario)) : m_entered;
    if (!m_teams->isModified() && m_teams->text() != text)
        m_teams->setText(text);
    const auto teams = TeamComparison::read(text, scenario);
    if (const auto* objection = std::get_if<QString>(&teams)) {
        m_notice->display(Notice::Level::Error, *objection);
        return std::nullopt;
    }
    return Request{scenario, std::get<std::vector<Team>>(teams), plan, m_workspace.analysis.options().seed};
}

void TeamComparisonView::refresh()
{
    if (!isVisible())
        return;
    if (const std::optional<Request> wanted = request())
        m_curves.request(*wanted, [asked = *wanted](const Progress& progress) {
            return TeamComparison::simulated(asked.scenario, asked.teams, asked.plan, {asked.seed}, progress);
        });
    else
        m_curves.clear();
    present();
}

void TeamComparisonView::present()
{
    const std::array<ChartSpec, 3> specs = TeamComparison::charts(
        m_curves.current() ? *m_curves.current() : TeamComparison::Curves(), m_workspace.teamPlanner.scenario().unit);
    for (std::size_t i = 0; i < specs.size(); ++i)
        m_charts.at(i)->setSpec(specs.at(i));
}

} // namespace plateau
