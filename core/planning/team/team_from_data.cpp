#include "core/planning/team/team_from_data.h"

#include "core/data/base/number.h"
#include "core/fitting/correction.h"
#include "core/planning/bug_outlook.h"
#include "core/planning/what_if.h"

#include <cmath>

namespace plateau {
namespace {

/// Rounds to three digits, since nobody knows more.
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

/// The length of one unit in others. A unit without a name is taken to be the other one.
double lengthIn(TimeUnit other, TimeUnit unit)
{
    const bool areNamed = unit != TimeUnit::Unspecified && other != TimeUnit::Unspecified;
    return areNamed ? 1.0 * secondsIn(unit) / secondsIn(other) : 1;
}

/// An example cost of an escaped fault, at which the team in the middle of the ranges about earns its wages.
/// At an arbitrary one, the answer is often the smallest team or the largest.
double exampleEscapeCost(const TeamScenario& filled, const TeamFacts& facts)
{
    double outlay = filled.cost.perTime;
    for (const DebuggerType& type : filled.types)
        outlay += middleCount(type) * type.wage;
    const double work = facts.backlog - facts.faults * std::expm1(-facts.detection * facts.untilRelease);
    const double pace = std::min(work / facts.untilRelease, facts.capacity);
    return roundedUpToStep(std::clamp(outlay / std::max(pace, 1e-12), 1.0, 1e12));
}

} // namespace

std::optional<TeamFacts> factsOf(const ReleaseProblem& problem, double releaseTime)
{
    const ReleaseProblem usual = problem.withoutTool();
    const Series& series = *usual.series();
    const std::optional<double> hidden = usual.hidden(series.end);
    const double open = usual.stillOpen(series.end).value_or(0);
    if (!hidden || !(*hidden + open > 0.01))
        return std::nullopt;
    const double end = forecastEnd(series, releaseTime);
    const double length = std::max(end - series.end, smallestTime);
    // Where the forecast finds more than it leaves hidden, as one without a total may, there were more to find.
    const double found = usual.newlyFound(end);
    const double faults = std::max({*hidden, found * (1 + 1e-6), 1e-9});
    // Without a forecast of closing, the team is taken to fix a quarter more than it has so far.
    const double closed = usual.bugs() && usual.bugs()->forecastsOpen() ? open + found - *usual.stillOpen(end) : 0;
    const double fixedSoFar = std::max(static_cast<double>(series.failures()) - open, 1.0);
    TeamFacts facts{std::min(faults, mostFaults), static_cast<int>(std::min(open, mostFaults)),
                    -std::log1p(-found / faults) / length,
                    closed > 0 ? closed / length : 1.25 * fixedSoFar / series.end};
    facts.untilRelease = length;
    if (closed > 0)
        return facts;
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
    scaleTo(facts.detection, &DebuggerType::detection, scenario.types);
    scaleTo(people * facts.fixRateOfEach(people), &DebuggerType::fixRate, scenario.types);
    scenario.fixTime.samples = series.fixDelays;
    if (scenario.fixTime.kind == FixTimeKind::Resampled && series.fixDelays.empty())
        scenario.fixTime.kind = FixTimeKind::Exponential;
    if (const double longer = lengthIn(scenario.unit, series.unit); longer != 1) {
        scenario.cost.perTime = tidy(scenario.cost.perTime * longer);
        for (DebuggerType& type : scenario.types)
            type.wage = tidy(type.wage * longer);
        if (scenario.limits.deadline)
            scenario.limits.deadline = std::max(tidy(*scenario.limits.deadline / longer), 1.0);
    }
    scenario.unit = series.unit;
    scenario.followsData = true;
    scenario.followsReleaseDate = true;
    scenario = following(std::move(scenario), facts, series.unit);
    if (scenario.hasExampleCosts)
        scenario.cost.perEscape = exampleEscapeCost(scenario, facts);
    return scenario;
}

TeamScenario startingTeam(TeamScenario example, const TeamFacts& facts, const Series& series)
{
    // The forecast of new bugs already holds those that bad fixes cause.
    for (DebuggerType& type : example.types)
        type.reintroduction = 0;
    example.hasExampleCosts = true;
    TeamScenario scenario = filledFrom(std::move(example), facts, series);
    // Many faults need fewer runs for the same relative noise, and the first search should take about a second.
    constexpr double faultsPerTeam = 2e5;
    scenario.runs = static_cast<int>(std::clamp(roundedUpToStep(faultsPerTeam / scenario.workPerRun()), 10.0, 1000.0));
    return scenario;
}

TeamScenario following(TeamScenario scenario, const TeamFacts& facts, TimeUnit unit)
{
    if (scenario.followsData) {
        scenario.faults = tidy(facts.faults);
        scenario.backlog = facts.backlog;
    }
    if (scenario.followsReleaseDate) {
        const double length = std::clamp(tidy(facts.untilRelease * lengthIn(scenario.unit, unit)), 1e-3, latestRelease);
        scenario.release = {length, length};
    }
    return scenario;
}

TeamScenario afterEdit(const TeamScenario& shown, TeamScenario edited)
{
    edited.followsData = edited.followsData && edited.faults == shown.faults && edited.backlog == shown.backlog;
    edited.followsReleaseDate = edited.followsReleaseDate && edited.release == shown.release;
    const bool hasSameWages =
        edited.types.size() != shown.types.size()
        || std::ranges::equal(edited.types, shown.types, {}, &DebuggerType::wage, &DebuggerType::wage);
    edited.hasExampleCosts = edited.hasExampleCosts && edited.cost == shown.cost && hasSameWages;
    return edited;
}

} // namespace plateau
