#include "core/planning/release_problem.h"

#include "core/data/base/number.h"
#include "core/planning/allocation.h"
#include "core/planning/bug_outlook.h"
#include "core/planning/queries.h"
#include "core/planning/what_if.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <limits>

namespace plateau {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

std::shared_ptr<const Curve> plannedCurve(const Fit& fit, const ReleaseScenario& scenario)
{
    if (!fit.activities || !fit.total || !scenario.effort)
        return fit.curve;
    return std::make_shared<CovariateCurve>(
        fit.activities->planned(allocate(*fit.activities, *scenario.effort).amounts()));
}

/// Without data, the span over which a curve does most of its growing.
double ownScaleOf(const Curve& curve)
{
    double scale = smallestTime;
    for (int power = -30; power < 40; ++power) {
        const double t = std::ldexp(1, power);
        scale = curve.failuresBetween(t / 2, t) > curve.failuresBetween(scale / 2, scale) ? t : scale;
    }
    return scale;
}

struct Sample {
    double time;
    /// The part of the cost that only rises with time, and the rest, which is monotone too.
    double rising;
    double faults;

    double cost() const { return rising + faults; }
};

/// Splits each step inside which the cost could dip below the least seen.
template <typename Sampler>
std::vector<Sample> refined(const std::vector<Sample>& coarse, Sampler sampleAt)
{
    constexpr int parts = 8;
    const double least = std::ranges::min(coarse, {}, &Sample::cost).cost();
    std::vector<Sample> fine{coarse.front()};
    for (std::size_t i = 1; i < coarse.size(); ++i) {
        const Sample& before = coarse[i - 1];
        const bool mayDip = before.rising + std::min(before.faults, coarse[i].faults) < least - 1e-12 * std::abs(least);
        for (int part = 1; mayDip && part < parts; ++part)
            fine.push_back(sampleAt(std::lerp(before.time, coarse[i].time, 1.0 * part / parts)));
        fine.push_back(coarse[i]);
    }
    return fine;
}

} // namespace

ReleaseProblem::ReleaseProblem(ReleaseScenario scenario, const ModelFit& entry, std::shared_ptr<const Series> series,
                               std::shared_ptr<const BugOutlook> bugs)
    : m_scenario(std::move(scenario)),
      m_entry(entry),
      m_curve(plannedCurve(*entry.fit, m_scenario)),
      m_series(std::move(series)),
      m_bugs(std::move(bugs)),
      m_now(m_scenario.now.value_or(m_series ? m_series->end : 0)),
      m_mission(m_scenario.mission.value_or(m_series ? usualPeriod(*m_series) : 1))
{
    const std::optional<double>& lifetime = m_scenario.lifetime;
    m_lifetimeFailures = lifetime ? ifFinite(m_curve->meanValue(*lifetime)) : m_curve->total();
    m_total = m_curve->total() ? m_curve->total() : m_lifetimeFailures;
    if (!m_lifetimeFailures && m_series && entry.model == recommended()) {
        m_assumedLifetime = m_now + usualLifetime(*m_series) - m_series->end;
        m_lifetimeFailures = ifFinite(m_curve->meanValue(*m_assumedLifetime));
    }
    const double scale = std::max(m_now, m_series ? m_series->end : ownScaleOf(*m_curve));
    m_times = timesAhead(m_now, lifetime ? std::clamp(*lifetime - m_now, 0.0, lookAhead * scale) : lookAhead * scale);
    if (m_series)
        m_distribution.emplace(*m_curve, *m_series);
}

ReleaseProblem ReleaseProblem::with(const Costs& costs, const std::optional<Tool>& tool) const
{
    ReleaseProblem other = *this;
    other.m_scenario.cost = costs;
    other.m_scenario.tool = tool;
    return other;
}

ReleaseProblem ReleaseProblem::with(std::shared_ptr<const BugOutlook> bugs) const
{
    ReleaseProblem other = *this;
    other.m_bugs = std::move(bugs);
    return other;
}

std::optional<double> ReleaseProblem::toolStart() const
{
    const std::optional<Tool>& tool = m_scenario.tool;
    return tool && tool->isUsed ? std::optional(tool->start.value_or(m_now)) : std::nullopt;
}

double ReleaseProblem::gainAt(double t) const
{
    return t >= toolStart().value_or(infinity) ? m_scenario.tool->gain : 0;
}

/// Where a test plan finds fewer bugs than the calendar would, the others stay hidden. Where it finds more, there were
/// more to find, so no fewer are taken to be left.
double ReleaseProblem::foundWithoutTool(double t) const
{
    const double byCalendar = m_curve->meanValue(t);
    if (!m_bugs || !m_bugs->followsTestPlan())
        return byCalendar;
    const double last = m_bugs->days().back();
    const double afterwards = t > last ? m_curve->failuresBetween(last, t) : 0;
    return std::min(byCalendar, m_curve->meanValue(m_series->end) + m_bugs->foundByPlan(t) + afterwards);
}

double ReleaseProblem::found(double t) const
{
    const double failures = (1 + gainAt(t)) * foundWithoutTool(t);
    return m_scenario.lifetime ? failures : std::min(failures, m_total.value_or(infinity));
}

double ReleaseProblem::newlyFound(double t) const
{
    const double end = m_series ? m_series->end : m_now;
    const std::optional<double> byBacklog = m_bugs ? m_bugs->newBy(t) : std::nullopt;
    const double byTool = gainAt(t) > 0 ? found(t) - foundWithoutTool(t) : 0;
    return (byBacklog ? *byBacklog : expectedBetween(*m_curve, end, std::max(t, end))) + byTool;
}

std::optional<double> ReleaseProblem::stillOpen(double t) const
{
    return m_bugs ? m_bugs->openAt(t) : std::nullopt;
}

std::optional<double> ReleaseProblem::escaped(double t) const
{
    const std::optional<double> unfound = hidden(t);
    return unfound ? std::optional(*unfound + stillOpen(t).value_or(0)) : std::nullopt;
}

std::optional<double> ReleaseProblem::hidden(double t) const
{
    if (m_assumedLifetime && t > *m_assumedLifetime)
        return std::nullopt;
    return m_lifetimeFailures ? ifFinite(*m_lifetimeFailures - found(t)) : std::nullopt;
}

std::optional<CostParts> ReleaseProblem::costAt(double t) const
{
    const Costs& cost = m_scenario.cost;
    if (cost.fixInField > 0 && (!m_lifetimeFailures || (m_assumedLifetime && t > *m_assumedLifetime)))
        return std::nullopt;
    const double failures = found(t);
    const double effort = effortBy(t);
    const double open = stillOpen(t).value_or(0);
    CostParts parts{cost.perEffort * (effort - effortBy(0)) + cost.perTime * t,
                    cost.fixInTest * std::max(failures - open, 0.0),
                    cost.fixInField * (m_lifetimeFailures.value_or(0) - failures + open)};
    if (const std::optional<double> start = toolStart(); start && t >= *start) {
        const Tool& tool = *m_scenario.tool;
        parts.tool = tool.fixed + tool.perEffort * std::pow(std::max(effort - effortBy(*start), 0.0), tool.exponent);
    }
    return std::isfinite(parts.total()) ? std::optional(parts) : std::nullopt;
}

std::vector<double> ReleaseProblem::timesToSearch(double from) const
{
    std::vector<double> times = timesAhead(from, std::max(m_times.back() - from, 0.0));
    const double last = times.back();
    // The cost jumps where the tool starts.
    if (const std::optional<double> start = toolStart(); start > from && start <= last)
        times.insert(times.end(), {std::nextafter(*start, 0), *start});
    // The open bugs may rise and fall, but from one day to the next they do only one of the two.
    if (m_bugs && m_bugs->forecastsOpen())
        std::ranges::copy_if(m_bugs->days(), std::back_inserter(times),
                             [from, last](double day) { return day > from && day < last; });
    std::ranges::sort(times);
    return times;
}

std::optional<double> ReleaseProblem::cheapestFrom(double from) const
{
    if (!m_scenario.hasCosts() || !costAt(from) || (m_assumedLifetime && m_scenario.cost.fixInField > 0))
        return std::nullopt;
    const auto sampleAt = [this](double t) {
        const CostParts parts = costAt(t).value_or(CostParts{std::numeric_limits<double>::max()});
        return Sample{t, parts.testing + parts.tool, parts.fixesInTest + parts.fixesInField};
    };
    const std::vector<double> times = timesToSearch(from);
    std::vector<Sample> samples(times.size());
    std::ranges::transform(times, samples.begin(), sampleAt);
    samples = refined(samples, sampleAt);

    Sample best = samples.front();
    const auto beats = [&best](const Sample& other) {
        return other.cost() < best.cost() - 1e-13 * std::abs(best.cost());
    };
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Sample& before = samples[i == 0 ? 0 : i - 1];
        const Sample& after = samples[std::min(i + 1, samples.size() - 1)];
        best = beats(samples[i]) ? samples[i] : best;
        const bool isDip = samples[i].cost() <= std::min(before.cost(), after.cost());
        if (!isDip || !beats({0, before.rising, std::min(before.faults, after.faults)}))
            continue;
        const auto costOf = [&](double share) { return sampleAt(std::lerp(before.time, after.time, share)).cost(); };
        const double share = boost::math::tools::brent_find_minima(costOf, 0.0, 1.0, 26).first;
        if (const Sample dip = sampleAt(std::lerp(before.time, after.time, share)); beats(dip))
            best = dip;
    }

    // A cost that only levels off has no cheapest time, unless a lifetime ends it or a tool has found everything.
    const bool endsWithLifetime = m_scenario.lifetime <= m_times.back() * (1 + 1e-9) && m_scenario.lifetime;
    const bool hasFoundAll = gainAt(best.time) > 0 && hidden(best.time) <= 1e-6;
    const bool levelsOff = best.time > from && samples.back().cost() <= best.cost() + 1e-10 * std::abs(best.cost());
    if (levelsOff && !hasFoundAll)
        return endsWithLifetime ? std::optional(m_times.back()) : std::nullopt;
    return best.time;
}

std::optional<double> ReleaseProblem::valueOf(Goal goal, double t) const
{
    switch (goal) {
    case Goal::FoundFraction:
        return m_total ? ifFinite(found(t) / *m_total) : std::nullopt;
    case Goal::Remaining:
        return m_total ? ifFinite(std::max(*m_total - found(t), 0.0)) : std::nullopt;
    case Goal::Intensity:
        return evaluate(*m_curve, Quantity::Intensity, t);
    case Goal::Mtbf:
        return evaluate(*m_curve, Quantity::Mtbf, t);
    case Goal::Reliability:
        break;
    }
    return evaluate(*m_curve, Quantity::Reliability, t, m_mission);
}

bool ReleaseProblem::meets(Goal goal, double t) const
{
    const double target = m_scenario.targets.at(goal);
    // An intensity that has underflowed to 0 has no MTBF, but meets any.
    if (goal == Goal::Mtbf)
        return valueOf(Goal::Intensity, t).value_or(infinity) <= 1 / target;
    const std::optional<double> value = valueOf(goal, t);
    return value && (isLowerBetter(goal) ? *value <= target : *value >= target);
}

bool ReleaseProblem::meetsTargets(double t) const
{
    return std::ranges::all_of(m_scenario.targets, [&](const auto& target) { return meets(target.first, t); });
}

double ReleaseProblem::chanceOf(Goal goal, double target, double t) const
{
    if (goal == Goal::Intensity || goal == Goal::Mtbf) {
        const auto intensity = [t](const Curve& curve) {
            return evaluate(curve, Quantity::Intensity, t).value_or(infinity);
        };
        return m_distribution->chanceOfAtMost(intensity, goal == Goal::Mtbf ? 1 / target : target);
    }
    if (goal == Goal::Reliability) {
        const auto failures = [this, t](const Curve& curve) { return curve.failuresBetween(t, t + m_mission); };
        return m_distribution->chanceOfAtMost(failures, -std::log(target));
    }
    if (!m_total)
        return 0;
    // A tool or a test plan changes the faults left by the same share, whichever outcome comes true.
    const auto leftWithoutTool = [this, t](const Curve& curve) {
        const std::optional<double> left = curve.remainingFaults(t);
        return std::max(left ? *left : curve.failuresBetween(t, *m_scenario.lifetime), 0.0);
    };
    const double usual = leftWithoutTool(*m_curve);
    const bool leavesTheCurve = gainAt(t) > 0 || (m_bugs && m_bugs->followsTestPlan());
    const double factor = usual > 0 && leavesTheCurve ? std::max(*m_total - found(t), 0.0) / usual : 1;
    const auto left = [&](const Curve& curve) {
        const double faults = leftWithoutTool(curve);
        return factor * (goal == Goal::Remaining ? faults : faults / (curve.meanValue(t) + faults));
    };
    return m_distribution->chanceOfAtMost(left, goal == Goal::Remaining ? target : 1 - target);
}

std::optional<double> ReleaseProblem::chanceAt(double t) const
{
    if (!m_distribution || m_scenario.targets.empty())
        return std::nullopt;
    // Each outcome lies above the one before, so the hardest target decides.
    double chance = 1;
    for (const auto& target : m_scenario.targets)
        chance = std::min(chance, chanceOf(target.first, target.second, t));
    return chance;
}

} // namespace plateau
