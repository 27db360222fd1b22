#include "core/presentation/report/plan_sections.h"

#include "core/presentation/charts/release_charts.h"
#include "core/presentation/charts/team_charts.h"
#include "core/presentation/wording/option_wording.h"
#include "core/presentation/wording/team_wording.h"

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

std::vector<Section> PlanSections::release(const Findings& findings)
{
    const std::vector<ScenarioFindings>& all = findings.scenarios;
    std::vector<Section> sections;
    if (all.size() > 1)
        sections.push_back({ReleaseWording::comparison(all), ChartRow({{ReleaseCharts::compared(all)}}, 200)});
    for (const ScenarioFindings& each : all)
        std::ranges::move(scenario(each, findings), std::back_inserter(sections));
    if (!sections.empty())
        sections.front().insert(sections.front().begin(), Paragraph{tr("When to release"), Style::Heading});
    return sections;
}

std::vector<Section> PlanSections::scenario(const ScenarioFindings& own, const Findings& findings)
{
    const ReleaseWording wording(own);
    Section main{Paragraph{ReleaseWording::nameOf(own.scenario), Style::Subheading}, Paragraph{wording.sentences()}};
    if (const QString notes = wording.notes(); !notes.isEmpty())
        main.emplace_back(Paragraph{notes, Style::Warning});
    if (own.problem)
        main.emplace_back(wording.terms());
    if (!own.problem || own.plan.obstacle)
        return {main};
    const double line = std::max(findings.document->whatIf().releaseTime, own.problem->now());
    const ReleaseCharts charts(own, line);
    main.emplace_back(wording.milestoneTable(line));
    main.emplace_back(
        ChartRow({{charts.escaping(), charts.escapingMarker(line)}, {charts.risk(), charts.riskMarker(line)}}, 190));

    // A page holds only so many bars.
    std::vector<ScenarioFindings> byModel = own.underEach(findings.fits, *findings.document);
    Section dependence{Paragraph{ReleaseWording::spread(byModel, line)}};
    byModel.resize(std::min<std::size_t>(byModel.size(), 12));
    dependence.emplace_back(ChartRow({{charts.byModel(byModel, line)}}, 60 + 16.0 * byModel.size()));
    if (own.scenario.hasCosts()) {
        main.emplace_back(ChartRow({{charts.cost(), charts.costMarker(line)}}, 190));
        const std::vector<Sensitivity> costs = sensitivitiesOf(*own.problem);
        dependence.emplace_back(ChartRow({{charts.sensitivity(costs)}}, 60 + 30.0 * costs.size()));
    }

    std::vector sections{main, dependence};
    if (own.scenario.tool)
        sections.push_back(tool(own));
    if (own.scenario.effort && own.entry.fit->activities)
        sections.push_back(effort(own));
    return sections;
}

Section PlanSections::tool(const ScenarioFindings& own)
{
    const ReleaseWording wording(own);
    const ToolStudy study = studyTool(*own.problem, *own.scenario.tool);
    std::vector<report::Chart> charts;
    for (const ChartSpec& spec : ReleaseCharts(own).byGain(study))
        charts.push_back({spec});
    return {Paragraph{tr("Is the new tool worth it?"), Style::Subheading},
            Paragraph{OptionWording::verdict(study, *own.scenario.tool, wording)}, ChartRow(std::move(charts), 150),
            OptionWording::byGain(study, wording)};
}

Section PlanSections::effort(const ScenarioFindings& own)
{
    const Series& series = *own.problem->series();
    const Allocation allocation = allocate(*own.entry.fit->activities, *own.scenario.effort);
    return {Paragraph{tr("The split of the effort"), Style::Subheading},
            Paragraph{OptionWording::verdict(allocation, own.entry, series, own.scenario.currency)},
            OptionWording::allotments(allocation),
            ChartRow({{ReleaseCharts::plannedEffort(series, own.entry, allocation)}}, 190)};
}

std::vector<Section> PlanSections::team(const Findings& findings)
{
    if (!findings.team)
        return {{Paragraph{tr("The cheapest team"), Style::Heading},
                 Paragraph{tr("The team cannot be simulated with the latest data. The Team page says why."),
                           Style::Warning}}};
    const TeamFindings& team = *findings.team;
    const TeamWording wording(team.scenario);
    std::vector<Section> sections{{Paragraph{tr("The cheapest team"), Style::Heading},
                                   Paragraph{wording.sentences(team.search)}, wording.types(), wording.terms()}};
    if (!team.search.best)
        return sections;
    sections.front().emplace_back(ChartRow({{TeamCharts::curves(team.scenario, team.search.best->plan, team.curves)},
                                            {TeamCharts::costs(team.scenario, team.study)}},
                                           210));
    sections.push_back(
        {ChartRow({{TeamCharts::heatMap(team.scenario, team.study)}}, 240), wording.finalists(team.search),
         Paragraph{tr("The costs were measured again on fresh runs, because the lowest of many random estimates tends "
                      "to be too low. The further rows are teams that the simulation cannot tell from the first."),
                   Style::Note}});
    return sections;
}

} // namespace plateau
