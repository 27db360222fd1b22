#include "core/presentation/report/plan_sheets.h"

#include "core/io/translation.h"
#include "core/planning/allocation.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/wording/release_wording.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/verdict_wording.h"

namespace plateau {
namespace {

constexpr std::array costsOnASheet{&Costs::fixInTest, &Costs::fixInField, &Costs::perTime, &Costs::perEffort};

bool hasReleasePlan(const ScenarioFindings& each)
{
    return each.problem && !each.plan.obstacle;
}

} // namespace

std::vector<OutputSheet> PlanSheets::release(const Findings& findings)
{
    const Series& series = *findings.document->reading.series;
    const std::vector<ScenarioFindings>& all = findings.scenarios;
    return {scenarios(all, series), milestones(all, series, findings.document->whatIf().releaseTime),
            tools(all, series), efforts(all)};
}

std::vector<OutputSheet> PlanSheets::team(const Findings& findings)
{
    if (!findings.team)
        return {};
    return {teamPlans(*findings.team), teamTypes(findings.team->scenario), teamTerms(findings.team->scenario)};
}

OutputSheet PlanSheets::scenarios(const std::vector<ScenarioFindings>& all, const Series& series)
{
    QStringList header{tr("Scenario"), tr("Model"), tr("Currency")};
    for (double Costs::*cost : costsOnASheet)
        header << Wording::withUnits(ReleaseWording::labelOf(cost), series.unit);
    for (const Goal goal : allGoals)
        header << Wording::withUnits(VerdictWording::labelOf(goal), series.unit);
    header << tr("Confidence") << tr("%1 (%2)").arg(tr("Reliability over"), Wording::units(series.unit))
           << SheetParts::timeHeader(tr("Lifetime ends"), &series) << tr("Verdict") << tr("Notes");
    std::vector<SheetRow> rows;
    for (const ScenarioFindings& each : all) {
        const ReleaseScenario& scenario = each.scenario;
        SheetRow row{ReleaseWording::nameOf(scenario), translated(each.entry.model->info.name),
                     toQString(scenario.currency)};
        for (double Costs::*cost : costsOnASheet)
            row.emplace_back(scenario.cost.*cost);
        for (const Goal goal : allGoals) {
            if (scenario.hasOwnTarget() && scenario.targets.contains(goal))
                row.emplace_back(scenario.targets.at(goal));
            else
                row.emplace_back();
        }
        SheetParts::add(row, {Share{scenario.confidence}, each.problem ? each.problem->mission() : scenario.mission});
        SheetParts::addTime(row, scenario.lifetime, &series);
        SheetParts::add(row, {ReleaseWording(each).sentences(), ReleaseWording(each).notes()});
        rows.push_back(std::move(row));
    }
    return OutputSheet::of(tr("Scenarios"), header, std::move(rows));
}

OutputSheet PlanSheets::milestones(const std::vector<ScenarioFindings>& all, const Series& series, double releaseTime)
{
    std::vector<SheetRow> rows;
    const auto add = [&](const QString& name, double time, const ReleaseProblem& problem) {
        const ReleaseScenario& scenario = problem.scenario();
        const std::optional<CostParts> cost = scenario.hasCosts() ? problem.costAt(time) : std::nullopt;
        rows.push_back({ReleaseWording::nameOf(scenario), name});
        SheetParts::addTime(rows.back(), time, &series);
        SheetParts::add(rows.back(),
                        {cost ? SheetCell(cost->total()) : SheetCell(),
                         SheetParts::share(problem.valueOf(Goal::FoundFraction, time)), problem.escaped(time),
                         problem.valueOf(Goal::Intensity, time),
                         SheetParts::share(problem.valueOf(Goal::Reliability, time)),
                         SheetParts::share(scenario.hasOwnTarget() ? problem.chanceAt(time) : std::nullopt),
                         problem.stillOpen(time)});
    };
    for (const ScenarioFindings& each : all) {
        if (!hasReleasePlan(each))
            continue;
        for (const ReleaseWording::Milestone& milestone : ReleaseWording(each).milestones(releaseTime))
            add(milestone.name, milestone.time, milestone.problem);
    }
    const QStringList header = QStringList{tr("Scenario"), tr("Release")}
                               << SheetParts::timeHeader(tr("When"), &series) << tr("Cost") << tr("Share found")
                               << tr("Escaping") << tr("Intensity") << tr("Reliability") << tr("Target met")
                               << tr("Still open");
    return OutputSheet::of(tr("When to release"), header, std::move(rows));
}

OutputSheet PlanSheets::tools(const std::vector<ScenarioFindings>& all, const Series& series)
{
    std::vector<SheetRow> rows;
    for (const ScenarioFindings& each : all) {
        if (!hasReleasePlan(each) || !each.scenario.tool)
            continue;
        const ToolStudy study = studyTool(*each.problem, *each.scenario.tool);
        const auto add = [&](const GainOutcome& outcome, bool hasTool) {
            rows.push_back({ReleaseWording::nameOf(each.scenario), hasTool, Share{outcome.gain}});
            SheetParts::addTime(rows.back(), outcome.time, &series);
            SheetParts::add(rows.back(), {outcome.cost, study.without->cost - outcome.cost,
                                          SheetParts::share(outcome.foundFraction)});
        };
        if (study.without)
            add(*study.without, false);
        for (const GainOutcome& outcome : study.byGain)
            add(outcome, true);
    }
    const QStringList header = QStringList{tr("Scenario"), tr("With the tool"), tr("Gain")}
                               << SheetParts::timeHeader(tr("Cheapest release"), &series) << tr("Cost") << tr("Saving")
                               << tr("Share found");
    return OutputSheet::of(tr("A new tool"), header, std::move(rows));
}

OutputSheet PlanSheets::efforts(const std::vector<ScenarioFindings>& all)
{
    std::vector<SheetRow> rows;
    for (const ScenarioFindings& each : all) {
        if (!hasReleasePlan(each) || !each.scenario.effort || !each.entry.fit->activities)
            continue;
        const Allocation allocation = allocate(*each.entry.fit->activities, *each.scenario.effort);
        for (const Allotment& own : allocation.allotments)
            rows.push_back({ReleaseWording::nameOf(each.scenario), toQString(own.effect.name),
                            Share{std::expm1(own.effect.beta)}, own.effect.usual, own.terms.unitCost, own.terms.cap,
                            own.terms.planned, own.amount});
    }
    return OutputSheet::of(tr("The split of the effort"),
                           {tr("Scenario"), tr("Activity"), tr("Effect"), tr("Usual"), tr("Unit cost"), tr("Cap"),
                            tr("Planned"), tr("Split")},
                           std::move(rows));
}

OutputSheet PlanSheets::teamPlans(const TeamFindings& team)
{
    QStringList header;
    for (std::size_t type = 0; type < team.scenario.types.size(); ++type)
        header << TeamWording(team.scenario).nameOfAxis(type);
    header << Wording::withUnits(TeamWording::labelOf("release"), team.scenario.unit) << tr("Cost")
           << tr("Standard error") << tr("Escaping");
    std::vector<Measurement> finalists = team.search.ties;
    if (team.search.best)
        finalists.insert(finalists.begin(), *team.search.best);
    std::vector<SheetRow> rows;
    for (const Measurement& each : finalists) {
        rows.emplace_back(each.plan.counts.begin(), each.plan.counts.end());
        SheetParts::add(rows.back(), {each.plan.release, each.cost, each.costError, each.escaped});
    }
    return OutputSheet::of(tr("Team plan"), header, std::move(rows));
}

OutputSheet PlanSheets::teamTypes(const TeamScenario& scenario)
{
    QStringList header{tr("Type"), tr("People, at least"), tr("People, at most")};
    for (const char* key : {"detection", "fix_rate", "reintroduction", "wage"})
        header << Wording::withUnits(TeamWording::labelOf(key), scenario.unit);
    std::vector<SheetRow> rows;
    for (const DebuggerType& type : scenario.types)
        rows.push_back({TeamWording(scenario).nameOfAxis(rows.size()), type.count.low, type.count.high, type.detection,
                        type.fixRate, type.reintroduction, type.wage});
    return OutputSheet::of(tr("Types of people"), header, std::move(rows));
}

OutputSheet PlanSheets::teamTerms(const TeamScenario& scenario)
{
    const auto label = [&scenario](const char* key) {
        return Wording::withUnits(TeamWording::labelOf(key), scenario.unit);
    };
    return OutputSheet::of(tr("Terms of the team plan"), {},
                           {{label("faults"), scenario.faults},
                            {label("backlog"), scenario.backlog},
                            {label("fix_time.samples"), TeamWording::name(scenario.fixTime.kind)},
                            {tr("Currency"), toQString(scenario.currency)},
                            {label("cost.per_time"), scenario.cost.perTime},
                            {label("cost.per_fix"), scenario.cost.perFix},
                            {label("cost.per_escape"), scenario.cost.perEscape},
                            {label("release"), scenario.release.low, scenario.release.high},
                            {label("limits.people"), scenario.limits.people},
                            {label("limits.deadline"), scenario.limits.deadline},
                            {label("limits.escaped"), scenario.limits.escaped},
                            {label("runs"), scenario.runs}});
}

} // namespace plateau
