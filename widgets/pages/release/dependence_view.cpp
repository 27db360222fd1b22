#include "widgets/pages/release/dependence_view.h"

#include "core/presentation/charts/release_charts.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/release/release_forms.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace plateau {

DependenceView::DependenceView(Workspace& workspace, TaskQueue& queue)
    : ReleaseView(workspace, queue, "dependenceVerdict"),
      m_models(makeChart("modelsChart")),
      m_costs(makeChart("sensitivityChart"))
{
    addForm<TermsForm>();
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(m_models);
    m_costs->setMeaning(tr("A long bar means that the date depends on that cost, so it is worth getting right."));
    sheet()->addWidget(area, 1);
    sheet()->addWidget(m_costs, 1);
    connect(&workspace.analysis, &Analysis::whatIfChanged, this, [this] {
        if (isVisible() && hasPlan() && !findings().scenario.hasTerms())
            present(findings());
    });
}

QString DependenceView::refresh()
{
    const std::vector<ScenarioFindings> all =
        findings().underEach(workspace().analysis.fits(), *workspace().project.current());
    const ReleaseCharts charts(findings());
    const double releaseTime = workspace().analysis.whatIf().releaseTime;
    m_models->setMinimumHeight(static_cast<int>(all.size() + 4) * (fontMetrics().height() + 3));
    m_models->setSpec(charts.byModel(all, releaseTime));
    m_costs->setVisible(findings().scenario.hasCosts());
    m_costs->setSpec(charts.sensitivity(sensitivitiesOf(*findings().problem)));
    return ReleaseWording::spread(all, releaseTime);
}

} // namespace plateau
