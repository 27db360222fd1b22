#include "widgets/pages/release/comparison_view.h"

#include "core/presentation/charts/release_charts.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/table_view.h"

#include <QVBoxLayout>

namespace plateau {

ComparisonView::ComparisonView(Workspace& workspace, TaskQueue& queue)
    : ReleaseView(workspace, queue, "comparisonVerdict"),
      m_table(new TableView("scenarios", tr("Scenarios"))),
      m_chart(makeChart("scenariosChart"))
{
    sheet()->addWidget(m_table);
    sheet()->addWidget(m_chart, 1);
    connect(m_table, &TableView::rowChosen, this, [&project = workspace.project](int row) {
        if (row != project.current()->choices().scenarioOnShow)
            project.showScenario(row);
    });
}

QString ComparisonView::refresh()
{
    const Document& document = *workspace().project.current();
    std::vector<ScenarioFindings> all;
    for (const ReleaseScenario& scenario : document.scenariosOnOffer())
        all.push_back(workspace().planner.planFor(scenario));
    m_table->present(ReleaseWording::comparison(all), document.choices().scenarioOnShow);
    m_table->setFixedHeight(m_table->heightFor(std::min(m_table->rowCount(), 8)));
    m_chart->setSpec(ReleaseCharts::compared(all));
    if (all.size() == 1)
        return tr("To compare, duplicate this scenario from the Scenario menu, and change the copy.");
    return tr("%1: %2").arg(ReleaseWording::nameOf(findings().scenario), ReleaseWording(findings()).sentences());
}

} // namespace plateau
