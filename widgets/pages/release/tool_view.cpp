#include "widgets/pages/release/tool_view.h"

#include "core/fitting/change_search.h"
#include "core/io/translation.h"
#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/charts/release_charts.h"
#include "core/presentation/wording/option_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/table_view.h"
#include "widgets/pages/release/release_forms.h"

#include <QVBoxLayout>

namespace plateau {

ToolView::ToolView(Workspace& workspace, TaskQueue& queue)
    : ReleaseView(workspace, queue, "toolVerdict"),
      m_offer(new Notice),
      m_table(new TableView("gains", tr("Outcome by gain")))
{
    addForm<ToolForm>();
    m_offer->setObjectName("gainOffer");
    auto* charts = new QHBoxLayout;
    for (ChartView*& chart : m_charts)
        charts->addWidget(chart = makeChart("gainChart"), 1);
    sheet()->addWidget(m_offer);
    sheet()->addLayout(charts, 4);
    m_effort = makeChart("toolEffortChart");
    auto* below = new QHBoxLayout;
    below->addWidget(m_table, 2);
    below->addWidget(m_effort, 1);
    sheet()->addLayout(below, 5);
}

ReleaseScenario ToolView::editable() const
{
    ReleaseScenario scenario = ReleaseView::editable();
    const double outlay = 0.02 * series().failures() * scenario.cost.fixInField;
    if (!scenario.tool)
        scenario.tool = Tool{.gain = 0.05, .fixed = outlay > 0 ? roundedUpToStep(outlay) : 0, .isUsed = false};
    return scenario;
}

QString ToolView::refresh()
{
    const Tool tool = *editable().tool;
    const ToolStudy study = studyTool(*findings().problem, tool);
    const ReleaseWording wording(findings());
    const std::array<ChartSpec, 3> specs = ReleaseCharts(findings()).byGain(study);
    for (std::size_t i = 0; i < specs.size(); ++i)
        m_charts.at(i)->setSpec(specs.at(i));
    // A curve whose parameters were all given has no estimates, and so nothing to round away.
    const ModelFit& entry = findings().entry;
    const bool isGiven = entry.model->curveAt && entry.fit->parameters.empty();
    m_table->present(isGiven ? OptionWording::exactlyByGain(study, wording, series())
                             : OptionWording::byGain(study, wording));
    refreshEffort();
    offerTheGainOfAChange();
    return OptionWording::verdict(study, tool, wording);
}

void ToolView::refreshEffort()
{
    const ModelFit& entry = findings().entry;
    const bool hasEffort = ChartKinds::suits(ChartKind::Effort, *entry.curve());
    m_effort->setVisible(hasEffort);
    if (!hasEffort)
        return;
    const FitCharts charts(series(), {entry}, workspace().analysis.whatIf(),
                           {0, ReleaseCharts(findings()).time().high});
    m_effort->setSpec(charts.overlay(ChartKind::Effort));
}

void ToolView::offerTheGainOfAChange()
{
    std::vector<ModelFit> entries = workspace().analysis.fits();
    entries.insert(entries.begin(), findings().entry);
    for (const ModelFit& entry : entries) {
        const std::optional<ChangeGain> gain = entry.curve() ? gainOf(*entry.fit, series().end) : std::nullopt;
        if (!gain || gain->found < 0.001 || gain->found > 10)
            continue;
        const auto use = [this, found = std::round(1000 * gain->found) / 1000] {
            ReleaseScenario scenario = editable();
            scenario.tool->gain = found;
            keep(scenario, tr("Use the Measured Gain"));
        };
        m_offer->display(Notice::Level::Information,
                         tr("By %1, the change in your data (%2) has found %3 more faults.")
                             .arg(translated(entry.model->info.name),
                                  Wording::timeOrDate(entry.fit->change->time, series()),
                                  Wording::percent(gain->found)),
                         {tr("Use This Gain"), use});
        return;
    }
    m_offer->clear();
}

} // namespace plateau
