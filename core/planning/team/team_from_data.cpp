#include "core/planning/team/team_from_data.h"

#include "core/data/base/number.h"
#include "core/fitting/correction.h"

#include <cmath>

namespace plateau {
namespace {

/// To three digits: nobody knows more.
double tidy(double value)
{
    if (!(value > 0))
        return 0;
    const double digits = 2 - std::floor(std::log10(value));
    return digits > 0 ? std::round(value * std::pow(10, digits)) / std::pow(10, digits)
                      : std::round(value / std::pow(10, -digits)) * std::pow(10, -digits);
}

double middleCount(const DebuggerType& type)
{
    return (type.count.low + type.count.high) / 2.0;
}

/// Scales one rate of every type, so that the team in the middle of the ranges has `total`.
void scaleTo(double total, double DebuggerType::*rate, std::vector<DebuggerType>& types)
{
    double people = 0;
    double sum = 0;
    for (const DebuggerType& type : types) {
        people += middleCount(type);
        sum += middleCount(type) * type.*rate;
    }
    for (DebuggerType& type : types)
        type.*rate = tidy(sum > 0 ? type.*rate * total / sum : total / std::max(people, 1.0));
}

} // namespace

std::optional<TeamFacts> factsOf(const Series& series, const Curve& forecast)
{
    const std::optional<double> left = forecast.remainingFaults(series.end);
    if (!(left > 0.01))
        return std::nullopt;
    // Without a record of fixes, the team is taken to have kept up, with a margin.
    const bool knowsFixes = !series.fixedSoFar.empty() && series.fixedSoFar.back() > 0;
    const std::int64_t fixed = knowsFixes ? series.fixedSoFar.back() : series.failures();
    TeamFacts facts{std::min(*left, mostFaults),
                    static_cast<int>(std::min<double>(series.failures() - fixed, mostFaults)),
                    forecast.intensity(series.end) / *left, 1.25 * fixed / series.end};
    if (const Fit lag = *estimateCorrection(series, {}, runToTheEnd); lag.status == FitStatus::Ok)
        facts.fixRate = lag.parameters.back().value;
    return facts;
}

TeamScenario exampleTeam()
{
    TeamScenario scenario;
    scenario.faults = 100;
    scenario.types = {{{}, {1, 10}, 0.015, 0.1, 0.1, 400}, {{}, {1, 10}, 0.002, 0.5, 0.1, 550}};
    scenario.cost = {1000, 100, 12'000};
    scenario.release = {1, 150};
    scenario.unit = TimeUnit::Day;
    return scenario;
}

TeamScenario filledFrom(TeamScenario scenario, const TeamFacts& facts, const Series& series)
{
    double people = 0;
    for (const DebuggerType& type : scenario.types)
        people += middleCount(type);
    people = std::max(people, 1.0);
    scenario.faults = tidy(facts.faults);
    scenario.backlog = facts.backlog;
    scaleTo(facts.detection, &DebuggerType::detection, scenario.types);
    scaleTo(people * facts.fixRateOfEach(people), &DebuggerType::fixRate, scenario.types);
    scenario.fixTime.samples = series.fixDelays;
    if (scenario.fixTime.kind == FixTimeKind::Resampled && series.fixDelays.empty())
        scenario.fixTime.kind = FixTimeKind::Exponential;
    if (scenario.unit != series.unit && scenario.unit != TimeUnit::Unspecified
        && series.unit != TimeUnit::Unspecified) {
        const double longer = 1.0 * secondsIn(series.unit) / secondsIn(scenario.unit);
        scenario.cost.perTime = tidy(scenario.cost.perTime * longer);
        for (DebuggerType& type : scenario.types)
            type.wage = tidy(type.wage * longer);
        if (scenario.limits.deadline)
            scenario.limits.deadline = std::max(tidy(*scenario.limits.deadline / longer), 1.0);
    }
    scenario.unit = series.unit;
    scenario.release = {1, std::clamp(roundedUpToStep(2 * series.end), 2.0, latestRelease)};
    return scenario;
}

double exampleEscapeCost(const TeamScenario& filled, const TeamFacts& facts)
{
    double outlay = filled.cost.perTime;
    for (const DebuggerType& type : filled.types)
        outlay += middleCount(type) * type.wage;
    const double pace = std::min(facts.detection * (facts.faults + facts.backlog), facts.capacity);
    return roundedUpToStep(std::clamp(4 * outlay / pace, 1.0, 1e12));
}

} // namespace plateau
