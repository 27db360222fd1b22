#include "core/planning/verdict.h"

#include "core/data/series/test_progress.h"
#include "core/planning/queries.h"

#include <algorithm>

namespace plateau {
namespace {

/// A model that can only fall misses a rebound or a level rate, so unless failures are slowing the targets are held
/// against the data too. At least the failures of another such quarter are then left, and no end is in sight if they
/// rise.
bool recentFailuresMeetTargets(const ReleaseProblem& problem, TrendNow trend)
{
    const Series& series = *problem.series();
    const double rate = intensityLately(series, trend);
    const double left = rate * series.end / 4;
    return std::ranges::all_of(problem.scenario().targets, [&](const auto& target) {
        switch (target.first) {
        case Goal::Intensity:
            return rate <= target.second;
        case Goal::Mtbf:
            return rate * target.second <= 1;
        case Goal::Reliability:
            return std::exp(-rate * problem.mission()) >= target.second;
        case Goal::FoundFraction:
            return trend != TrendNow::Rising && series.failures() >= target.second * (series.failures() + left);
        case Goal::Remaining:
            break;
        }
        return trend != TrendNow::Rising && left <= target.second;
    });
}

/// For as long again as testing has run. Before its peak, an S-shaped curve meets a target that it will miss.
bool targetsStayMet(const ReleaseProblem& problem, double today)
{
    const std::vector<double> times = today > 0 ? timesAhead(today, today) : problem.times();
    return std::ranges::all_of(times, [&](double t) { return problem.meetsTargets(t); });
}

VerdictReason reasonOfTargets(const ReleaseProblem& problem, double today, const Verdict& verdict)
{
    const ReleaseScenario& scenario = problem.scenario();
    if (problem.series() && problem.series()->failures() < fewestFailuresToJudge)
        return VerdictReason::TooFewFailures;
    const bool isBeliedByData =
        problem.series() && verdict.trend != TrendNow::Slowing && !recentFailuresMeetTargets(problem, verdict.trend);
    if (isBeliedByData && verdict.trend == TrendNow::Rising)
        return VerdictReason::MissedLately;
    if (scenario.needsTotal() && !problem.valueOf(Goal::Remaining, today))
        return VerdictReason::NoTotal;
    if (verdict.chance ? *verdict.chance < scenario.confidence : !problem.meetsTargets(today))
        return VerdictReason::Unlikely;
    if (isBeliedByData)
        return VerdictReason::MissedLately;
    return problem.meetsTargets(today) && !targetsStayMet(problem, today) ? VerdictReason::MissedLater
                                                                          : VerdictReason::Met;
}

std::vector<CriterionToday> criteriaOf(const Evidence& evidence)
{
    if (evidence.reading)
        return criteriaToday(evidence.scenario.criteria, *evidence.dataset, *evidence.reading);
    return {evidence.scenario.criteria.size(), {.remark = Text::tr("Criteria need data.")}};
}

/// The reason that the targets gave, joined with the criteria and with what the data may hide.
VerdictReason reasonOfAll(const Evidence& evidence, const Verdict& verdict)
{
    if (std::ranges::any_of(verdict.criteria, [](const CriterionToday& each) { return !each.value; }))
        return VerdictReason::CriterionUnanswered;
    if (!std::ranges::all_of(verdict.criteria, &CriterionToday::isMet))
        return VerdictReason::CriterionUnmet;
    const bool hasTarget = evidence.scenario.hasOwnTarget();
    const bool restsOnCriteria =
        !hasTarget && !verdict.criteria.empty() && verdict.reason != VerdictReason::ChoicesSetAside;
    if (verdict.reason != VerdictReason::Met && !restsOnCriteria)
        return verdict.reason;
    const SeriesReading* reading = evidence.reading;
    if (reading && reading->bugs && reading->bugs->cutAt)
        return VerdictReason::ExportCut;
    if (reading && hasTarget && reading->tests && reading->tests->stalledSince)
        return VerdictReason::TestingStalled;
    return VerdictReason::Met;
}

Decision decisionFor(VerdictReason reason)
{
    if (reason == VerdictReason::Met)
        return Decision::Go;
    constexpr std::array reasonsToWait{VerdictReason::CriterionUnmet, VerdictReason::Unlikely,
                                       VerdictReason::MissedLately, VerdictReason::MissedLater};
    return std::ranges::count(reasonsToWait, reason) > 0 ? Decision::Wait : Decision::Unknown;
}

} // namespace

double intensityLately(const Series& series, TrendNow trend)
{
    return trend == TrendNow::Rising ? recentIntensity(series) : lastQuarterIntensity(series);
}

Verdict verdictOn(const Evidence& evidence)
{
    Verdict verdict;
    if (evidence.series)
        verdict.trend = trendNow(evidence.reading ? *seriesForTrend(*evidence.reading) : *evidence.series);
    if (evidence.problem) {
        const ReleaseProblem soFar = evidence.problem->withoutTool();
        const double today = evidence.series ? evidence.series->end : soFar.now();
        verdict.chance = soFar.chanceAt(today);
        verdict.reason = reasonOfTargets(soFar, today, verdict);
    }
    if (evidence.lacksChoices)
        verdict.reason = VerdictReason::ChoicesSetAside;
    else if (evidence.scenario.hasExampleTarget)
        verdict.reason = VerdictReason::ExampleTarget;
    else if (evidence.scenario.targets.empty())
        verdict.reason = VerdictReason::NoTarget;
    verdict.criteria = criteriaOf(evidence);
    verdict.reason = reasonOfAll(evidence, verdict);
    verdict.decision = decisionFor(verdict.reason);
    return verdict;
}

} // namespace plateau
