#include "core/io/output/plan_json.h"

#include "core/io/keys.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/planning/allocation.h"

namespace plateau {
namespace {

QJsonValue planDateToJson(const ReleaseProblem& problem, std::optional<double> time)
{
    const Series* series = problem.series();
    return time && series && series->calendar ? QJsonValue(toQString(toText(series->calendar->stampAt(*time))))
                                              : QJsonValue();
}

QJsonValue figuresAt(const ReleaseProblem& problem, std::optional<double> time)
{
    if (!time)
        return {};
    const std::optional<CostParts> cost = problem.costAt(*time);
    QJsonObject object{{"time", *time},
                       {"date", planDateToJson(problem, time)},
                       {"cost", cost ? QJsonValue(cost->total()) : QJsonValue()},
                       {"cost_parts", cost ? QJsonObject{{"testing", cost->testing},
                                                         {"fix_in_test", cost->fixesInTest},
                                                         {"fix_in_field", cost->fixesInField},
                                                         {"tool", cost->tool}}
                                           : QJsonValue()},
                       {"found", problem.found(*time)},
                       {"open", orNull(problem.stillOpen(*time))},
                       {"escaped", orNull(problem.escaped(*time))},
                       {"target_chance", orNull(problem.chanceAt(*time))}};
    for (const Goal goal : allGoals)
        object[keyOf(goal)] = orNull(problem.valueOf(goal, *time));
    return object;
}

QJsonObject toJson(const ToolStudy& study)
{
    const auto outcome = [](const GainOutcome& each) {
        return QJsonObject{{"gain", each.gain},
                           {"time", each.time},
                           {"cost", each.cost},
                           {"found_fraction", orNull(each.foundFraction)}};
    };
    return {{"break_even_gain", orNull(study.breakEven)},
            {"without", study.without ? outcome(*study.without) : QJsonValue()},
            {"by_gain", listOf(study.byGain, outcome)}};
}

QJsonObject toJson(const Allocation& allocation)
{
    const auto allotment = [](const Allotment& each) {
        return QJsonObject{{"name", toQString(each.effect.name)},
                           {"beta", each.effect.beta},
                           {"usual", each.effect.usual},
                           {"amount", each.amount}};
    };
    return {{"budget", allocation.budget},
            {"spent", allocation.spent()},
            {"activities", listOf(allocation.allotments, allotment)}};
}

QJsonObject toJson(const Measurement& measured)
{
    return {{"counts", listOf(measured.plan.counts, std::identity())},
            {"release", measured.plan.release},
            {"cost", measured.cost},
            {"cost_error", measured.costError},
            {"escaped", measured.escaped}};
}

QJsonObject toJson(const TeamCurves& curves)
{
    QJsonArray times;
    for (std::size_t i = 0; i < curves.grid.count; ++i)
        times.append(curves.grid.at(i));
    QJsonObject object{{"time", times}};
    const auto add = [&object](const QString& key, const Course& course) {
        object[key] = listOf(course.mean, std::identity());
        object[key + "_low"] = listOf(course.low, std::identity());
        object[key + "_high"] = listOf(course.high, std::identity());
    };
    add("found", curves.found);
    add("fixed", curves.fixed);
    add("introduced", curves.introduced);
    add("queue", curves.queue);
    return object;
}

} // namespace

QJsonObject toJson(const ReleaseProblem& problem, const ReleasePlan& plan, const Verdict& verdict)
{
    const ReleaseScenario& scenario = problem.scenario();
    const Fit& fit = *problem.entry().fit;
    QJsonObject best;
    for (const Shortfall& shortfall : plan.shortfalls)
        best[keyOf(shortfall.goal)] = orNull(shortfall.best);
    std::vector<Text> notes = plan.notes;
    if (plan.obstacle)
        notes.push_back(explanationOf(*plan.obstacle));
    return {{"model", toQString(problem.entry().model->info.id)},
            {"verdict", keyOf(verdict.decision)},
            {"chance", orNull(verdict.chance)},
            {"confidence", scenario.confidence},
            {"trend", problem.series() ? trendToJson(*problem.series(), verdict.trend) : QJsonValue()},
            {"now", figuresAt(problem.withoutTool(), problem.now())},
            {"cost_optimal", figuresAt(problem, plan.cheapest)},
            {"release", figuresAt(problem, plan.release)},
            {"target_time", orNull(plan.targetTime)},
            {"target_date", planDateToJson(problem, plan.targetTime)},
            {"target_met", verdict.decision == Decision::Go},
            {"best_within_reach", best},
            {"tool", scenario.tool && !plan.obstacle ? toJson(studyTool(problem, *scenario.tool)) : QJsonValue()},
            {"effort",
             scenario.effort && fit.activities ? toJson(allocate(*fit.activities, *scenario.effort)) : QJsonValue()},
            {"notes", listOf(notes, translated)}};
}

QJsonObject toJson(const TeamSearch& search, const std::optional<TeamCurves>& curves)
{
    return {{"best", search.best ? toJson(*search.best) : QJsonValue()},
            {"ties", listOf(search.ties, [](const Measurement& tie) { return toJson(tie); })},
            {"search", search.isExhaustive ? "exhaustive" : "local"},
            {"teams_tried", search.teamsTried},
            {"curves", curves ? toJson(*curves) : QJsonValue()}};
}

} // namespace plateau
