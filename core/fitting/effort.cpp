#include "core/fitting/effort.h"

#include "core/data/base/parallel.h"
#include "core/fitting/bounds.h"
#include "core/fitting/estimation.h"
#include "core/fitting/intervals.h"
#include "core/fitting/search.h"

#include <algorithm>
#include <array>
#include <utility>

namespace plateau {
namespace {

constexpr std::array members{&LogisticEffort::budget, &LogisticEffort::lag, &LogisticEffort::alpha,
                             &LogisticEffort::kappa};
/// At this kappa the curve cannot be told from its limit, the Gompertz curve.
constexpr double leastLogKappa = -7;

/// The axes are ln (A / kappa), ln (alpha kappa T) and ln kappa, along which the Gompertz limit lies straight.
class EffortProblem final : public Objective {
public:
    EffortProblem(const Series& series, const HeldValues& held) : m_series(series)
    {
        const std::vector<Parameter> parameters = LogisticEffort::parameters();
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            if (const auto value = held.find(parameters[i].name); value != held.end())
                m_held.at(i) = value->second;
        }
    }

    std::vector<SearchAxis> axes() const
    {
        return {m_held[1] ? SearchAxis() : SearchAxis{-10, 60, {-1, 0.5, 1.5, 3, 6, 12}},
                m_held[2] ? SearchAxis() : SearchAxis{-8, 6, {-1, 0.3, 1.2, 2, 3}},
                m_held[3] ? SearchAxis() : SearchAxis{leastLogKappa, 4, {-3, 0, 1.5}}};
    }

    double cost(const Coordinates& x) const override { return evaluate(x).cost; }
    Jet costWithDerivatives(const Coordinates& x) const override
    {
        return evaluate(Shape<Jet>{Jet::variable(x[0], 0), Jet::variable(x[1], 1), Jet::variable(x[2], 2)}).cost;
    }

    LogisticEffort solution(const Coordinates& x) const
    {
        const Evaluation<double> at = evaluate(x);
        return {at.budget, m_held[1].value_or(exp(at.logLag)), m_held[2].value_or(at.pace / at.kappa), at.kappa};
    }

private:
    template <typename Real>
    struct Evaluation {
        Real kappa, logLag, pace, budget, cost;
    };

    template <typename Real>
    Evaluation<Real> evaluate(const Shape<Real>& x) const
    {
        Evaluation<Real> at{};
        at.kappa = m_held[3] ? Real(*m_held[3]) : exp(x[2]);
        at.logLag = m_held[1] ? Real(log(*m_held[1])) : x[0] + log(at.kappa);
        at.pace = m_held[2] ? *m_held[2] * at.kappa : exp(x[1]) * (1 / m_series.end);
        const std::vector<double>& spent = m_series.effortSoFar.values;
        std::vector<Real> shares;
        Real cross(0);
        Real square(0);
        for (std::size_t i = 0; i < spent.size(); ++i) {
            shares.push_back(exp(LogisticEffort::logShare(m_series.times[i], at.logLag, at.pace, at.kappa)));
            cross += shares[i] * spent[i];
            square += shares[i] * shares[i];
        }
        at.budget = m_held[0] ? Real(*m_held[0]) : cross / square;
        Real sse(1e-14 * spent.back() * spent.back());
        for (std::size_t i = 0; i < spent.size(); ++i) {
            const Real gap = at.budget * shares[i] - spent[i];
            sse += gap * gap;
        }
        at.cost = 0.5 * spent.size() * log(sse);
        return at;
    }

    const Series& m_series;
    /// The held values, in the order of `members`.
    std::array<std::optional<double>, members.size()> m_held;
};

std::optional<Text> objectionTo(const Series& series, const HeldValues& held)
{
    if (series.effortSoFar.values.empty() || series.effortSoFar.values.back() <= 0)
        return Text::tr("Needs a column of the effort spent in each period, such as “CPU hours”, “test cases” or "
                        "“person-days”. These data have none.");
    const std::vector<Parameter> parameters = LogisticEffort::parameters();
    if (std::optional<Text> objection = objectionToHeld(parameters, held))
        return objection;
    if (const std::int64_t needed = pointsNeeded(parameters, held); std::ssize(series.times) < needed)
        return tooFewPeriods(needed, std::ssize(series.times));
    return std::nullopt;
}

/// The end of the first period by which the clock has reached `reading`.
double timeAt(double reading, const LogisticEffort& effort, const Series& series)
{
    return *std::partition_point(series.times.begin(), series.times.end() - 1,
                                 [&](double t) { return effort.sinceStart(t) < reading; });
}

void moveOffTheClock(Intervals& intervals, const LogisticEffort& effort, double end)
{
    adaptCurves(intervals, std::bind_front(onEffort, effort));
    const std::vector<BandPoint> band = std::exchange(intervals.band, {});
    for (const double t : bandTimesFor(end)) {
        const double reading = effort.sinceStart(t);
        const auto after = std::ranges::upper_bound(band, reading, {}, &BandPoint::time);
        if (after == band.begin() || after == band.end())
            continue;
        const BandPoint& before = *(after - 1);
        const double share = (reading - before.time) / (after->time - before.time);
        intervals.band.push_back(
            {t, std::lerp(before.low, after->low, share), std::lerp(before.high, after->high, share)});
    }
}

void moveOffTheClock(Fit& fit, const LogisticEffort& effort, const Series& series, std::optional<double> heldTau)
{
    fit.curve = onEffort(effort, fit.curve);
    fit.residuals = residualsOf(fittedValues(*fit.curve, series), series);
    if (fit.change) {
        fit.parameters.back().value = heldTau.value_or(timeAt(fit.change->time, effort, series));
        fit.change = {fit.parameters.back().value, onEffort(effort, fit.change->unchanged)};
    }
    if (fit.goodness) {
        for (BandPoint& point : fit.goodness->residualBand)
            point.time = point.time > 0 ? timeAt(point.time, effort, series) : 0;
    }
    for (std::optional<Intervals>* intervals : {&fit.intervals, &fit.widened}) {
        if (!*intervals)
            continue;
        moveOffTheClock(**intervals, effort, series.end);
        if (!fit.change)
            continue;
        Interval& tau = (*intervals)->parameters.back().values;
        for (std::optional<double>* end : {&tau.low, &tau.high})
            *end = heldTau.value_or(timeAt(end->value_or(0), effort, series));
    }
}

void addEffort(Fit& fit, const LogisticEffort& effort, const HeldValues& held)
{
    const std::vector<Parameter> parameters = LogisticEffort::parameters();
    for (std::size_t i = 0; i < parameters.size(); ++i)
        fit.parameters.push_back(
            {parameters[i].name, effort.*members.at(i), parameters[i].meaning, held.contains(parameters[i].name)});
    fit.effortPeak = effort.peak();
    fit.derived.push_back({"peak", effort.peak(), Text::tr("time at which effort is spent fastest")});
    if (!held.contains("kappa") && log(effort.kappa) < leastLogKappa + 0.01) {
        fit.status = std::max(fit.status, FitStatus::Limit);
        fit.notes.push_back(Text::tr("Its parameter %1 ran to the edge of its range, so it has become %2.")
                                .arg("kappa")
                                .arg(Text::tr("a Gompertz curve of effort")));
    }
}

} // namespace

std::optional<Fit> estimateOnEffort(const Fitter& onClock, const Series& series, FitOptions options,
                                    const Progress& progress)
{
    if (std::optional<Text> objection = objectionTo(series, options.held))
        return Fit::without(options.method, FitStatus::NotApplicable, std::move(*objection));
    const EffortProblem problem(series, options.held);
    const std::vector<Minimum> minima = findMinima(problem, problem.axes(), {6, 0}, partOf(progress, 0, 0.1));
    if (progress(0.1) == Proceed::Stop)
        return std::nullopt;

    const LogisticEffort effort = problem.solution(minima.empty() ? Coordinates() : minima.front().at);
    Series clocked = Series::ofCounts(series.times, series.counts);
    for (double& time : clocked.times)
        time = effort.sinceStart(time);
    if (minima.empty() || !(clocked.times.back() > 0 && std::isfinite(clocked.times.back() + effort.peak())))
        return Fit::without(options.method, FitStatus::Failed, Text::tr("No logistic curve follows this effort."));

    const auto tau = options.held.find("tau");
    const std::optional<double> heldTau = tau == options.held.end() ? std::nullopt : std::optional(tau->second);
    if (heldTau)
        tau->second = effort.sinceStart(*heldTau);
    if (options.mission)
        options.mission = effort.sinceStart(series.end + *options.mission) - effort.sinceStart(series.end);
    std::optional<Fit> fit = onClock(withoutEmptySpans(clocked), options, partOf(progress, 0.1, 1));
    if (fit && fit->curve) {
        moveOffTheClock(*fit, effort, series, heldTau);
        addEffort(*fit, effort, options.held);
    }
    return fit;
}

LogisticEffort effortAt(const HeldValues& values)
{
    return {values.at("N"), values.at("A"), values.at("alpha"), values.at("kappa")};
}

} // namespace plateau
