#include "widgets/pages/release/release_view.h"

#include "core/presentation/wording/release_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/page_parts.h"

#include <QVBoxLayout>

namespace plateau {

ReleaseView::ReleaseView(Workspace& workspace, TaskQueue& queue, const char* verdictName)
    : m_workspace(workspace),
      m_queue(queue),
      m_verdict(makeVerdictLabel(verdictName, 1.2)),
      m_body(new QWidget),
      m_sheet(new QVBoxLayout(m_body))
{
    m_sheet->setContentsMargins({});
    m_sheet->setSpacing(gridStep);
    auto* paper = new QWidget;
    paintAsSheet(paper);
    auto* column = new QVBoxLayout(paper);
    column->setContentsMargins(2 * gridStep, gridStep + 4, 2 * gridStep, gridStep);
    column->setSpacing(gridStep);
    column->addWidget(m_verdict);
    column->addWidget(m_body, 1);
    column->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(paper, 1);
}

void ReleaseView::present(ScenarioFindings findings)
{
    m_findings = std::move(findings);
    if (m_form)
        m_form->present(editable(), series().unit, &series());
    const bool hasSheet = m_findings.entry.fit && (hasPlan() || !needsPlan());
    m_body->setVisible(hasSheet);
    if (hasSheet)
        m_verdict->setText(refresh());
    else
        m_verdict->setText(m_findings.entry.fit ? ReleaseWording(m_findings).sentences() : QString());
}

ReleaseScenario ReleaseView::editable() const
{
    ReleaseScenario scenario = m_findings.scenario;
    // The example target is the Overview's. Here it would look like one that the user had set.
    if (scenario.hasExampleTarget)
        scenario.targets.clear();
    scenario.mission = scenario.mission.value_or(usualPeriod(series()));
    return scenario;
}

ChartView* ReleaseView::makeChart(const char* name) const
{
    auto* chart = new ChartView(m_queue);
    chart->setObjectName(name);
    return chart;
}

void ReleaseView::setForm(Form* form)
{
    m_form = form;
    static_cast<QHBoxLayout*>(layout())->insertWidget(0, form);
}

void ReleaseView::commit(const ReleaseScenario& scenario, const QString& label)
{
    // A field that loses the focus reports its text, even if that is because its data set has gone.
    if (m_workspace.analysis.series() && m_workspace.project.current()->scenario() == m_findings.scenario)
        keep(scenario, label);
}

void ReleaseView::keep(ReleaseScenario scenario, const QString& label)
{
    if (scenario.hasExampleTarget && scenario.targets.empty())
        scenario.targets = m_findings.scenario.targets;
    else
        scenario.hasExampleTarget = false;
    m_workspace.project.setScenario(scenario, label);
}

} // namespace plateau
