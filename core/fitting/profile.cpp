#include "core/fitting/intervals.h"

#include <boost/math/distributions/normal.hpp>

namespace plateau {
namespace {

/// Maps the value of a parameter onto the whole real line, along which its profile is walked.
double onTheRealLine(Domain domain, double value)
{
    switch (domain) {
    case Domain::Positive:
        return log(value);
    case Domain::Real:
        return value;
    case Domain::Location:
        return std::asinh(value);
    case Domain::Share:
        return log(-log(value));
    }
    return value;
}

/// The end of an interval is found when |root - wanted| < this, where root = sqrt(2 × the loss of log-likelihood).
constexpr double rootTolerance = 1e-5;
constexpr int mostDetours = 30;
/// An end is open if it would move by more than this for each unit by which an edge of the search moved.
constexpr double edgeInfluence = 0.1;
/// The band is exact at these shares of the time observed. In between it is the envelope of the same curves.
constexpr std::array exactBandTimes{0.04, 0.12, 0.3, 0.55, 1.0, 1.4, 2.0};
/// The bounds on the intensity are exact at these shares of the time observed.
constexpr std::array exactRateTimes{0.15, 0.5, 1.0, 1.25, 2.0};
/// The intensity at t is profiled as the failures between t and this multiple of it.
constexpr double instantStretch = 1.0001;

/// A figure to profile, as a line u along which it can be held.
struct Line {
    std::function<Holds(double u)> holdsAt;
    std::function<double(double u)> valueAt;
    double start = 0;
    double lower = 0;
    double upper = 0;
    /// Whether to make sure, from the whole grid, that no other valley reaches further.
    bool isThorough = true;
    /// Whether the model has already become its limit there, so that going on could only find rounding.
    std::function<bool(double u, const Coordinates&)> hasArrived = nullptr;
    /// Whether to search the whole grid when the last shape cannot give the figure at any size.
    bool restartsIfStuck = false;
};

class Profiler {
public:
    Profiler(const FitContext& context, const Progress& progress)
        : m_context(context),
          m_search(context.model, context.series, FitMethod::MaximumLikelihood),
          m_progress(progress),
          m_wanted(quantile(boost::math::normal(), (1 + *context.options.intervalLevel) / 2))
    {
        m_search.hold(context.holds);
        m_best = m_search.near(context.best.at, runToTheEnd).value_or(context.best);
        m_solution = m_search.problem().solution(m_best.at);
        m_curves = {m_solution.curve};
    }

    Intervals run(const std::vector<double>& bandTimes)
    {
        Intervals intervals;
        for (std::size_t i = 0; i < m_solution.parameters.size(); ++i) {
            const std::optional<double>& held = m_context.holds.parameters.at(i);
            intervals.parameters.push_back({held ? Interval{held, held} : profile(lineOfParameter(i))});
        }
        const double end = m_context.series.end;
        const bool isSizeFree = !m_context.holds.parameters[0];
        if (m_context.fit.remaining && isSizeFree) {
            intervals.remaining =
                profile(lineOfTarget({Target::Kind::RemainingFaults, end, *m_solution.curve->remainingFaults(end)}));
            intervals.remaining->low = intervals.remaining->low.value_or(0);
        } else if (m_context.fit.remaining) {
            const BandPoint extremes = envelope(end, [end](const Curve& curve) { return *curve.remainingFaults(end); });
            intervals.remaining = {extremes.low, extremes.high};
        }
        for (const double share : exactBandTimes) {
            if (const double value = m_solution.curve->meanValue(share * end); isSizeFree && value > 1e-6)
                profile(lineOfTarget({Target::Kind::MeanValue, share * end, value}));
        }
        if (isSizeFree)
            profileRates();
        for (const double time : bandTimes)
            intervals.band.push_back(envelope(time, [time](const Curve& curve) { return curve.meanValue(time); }));
        intervals.curves = std::move(m_curves);
        return intervals;
    }

private:
    struct Probe {
        double u = 0;
        double root = 0;
        Coordinates at{};
        std::shared_ptr<const Curve> curve = nullptr;
    };

    struct Crossing {
        Probe probe;
        /// If not, the likelihood jumps just beyond the probe.
        bool isSmooth = true;
    };

    /// Adds the curves that bound the intensity, and the reliability over the mission.
    void profileRates()
    {
        const double end = m_context.series.end;
        for (const double share : exactRateTimes)
            profileFailures(share * end, share * end * instantStretch, share == 1);
        if (const std::optional<double>& mission = m_context.options.mission; mission > end * (instantStretch - 1))
            profileFailures(end, end + *mission, true);
    }

    void profileFailures(double from, double until, bool isThorough)
    {
        const double expected = m_solution.curve->failuresBetween(from, until);
        if (!std::isfinite(expected))
            return;
        Line line = lineOfTarget({Target::Kind::FailuresBetween, from, expected, until});
        line.lower = line.start - 16;
        line.isThorough = isThorough;
        line.restartsIfStuck = m_context.model.needsTimes;
        profile(line);
    }

    Line lineOfParameter(std::size_t index) const
    {
        const Parameter& parameter = m_context.model.parameters[index];
        const double scaled = parameter.rescaled(m_solution.parameters[index], m_search.timeScale());
        const bool isLocation = parameter.domain == Domain::Location;
        Line line;
        line.valueAt = [&parameter, isLocation, scale = m_search.timeScale()](double u) {
            return parameter.rescaled(isLocation ? std::sinh(u) : valueAt(parameter, u), 1 / scale);
        };
        line.holdsAt = [index, holds = m_context.holds, valueAt = line.valueAt](double u) mutable {
            holds.parameters.at(index) = valueAt(u);
            return holds;
        };
        line.start = onTheRealLine(parameter.domain, scaled);
        line.lower = index == 0 || isLocation ? line.start - 30 : parameter.lowerEdge;
        line.upper = index == 0 || isLocation ? line.start + 30 : parameter.upperEdge;
        if (isLocation && !m_context.holds.parameters.at(index + 1))
            line.hasArrived = [&parameter, index](double u, const Coordinates& at) {
                return std::sinh(u) < 2 * parameter.lowerEdge * exp(at.at(index));
            };
        return line;
    }

    Line lineOfTarget(const Target& target) const
    {
        const auto holdsAt = [target, holds = m_context.holds](double u) mutable {
            holds.target = {target.kind, target.time, exp(u), target.until};
            return holds;
        };
        const double start = log(std::max(target.value, 1e-250));
        return {holdsAt,
                [](double u) { return exp(u); },
                start,
                std::min(start, -14.0),
                log(largestTotalPerFailure * m_context.series.failures()),
                target.kind == Target::Kind::RemainingFaults};
    }

    Interval profile(const Line& line)
    {
        const auto valueOf = [&line](std::optional<double> u) {
            return u ? std::optional(line.valueAt(*u)) : std::nullopt;
        };
        const Interval interval{valueOf(findEnd(line, line.lower)), valueOf(findEnd(line, line.upper))};
        m_linesDone += 1;
        return line.valueAt(1) > line.valueAt(0) ? interval : Interval{interval.high, interval.low};
    }

    /// Walks from the optimum towards `limit` until the likelihood has fallen far enough. Absent if it never does.
    std::optional<double> findEnd(const Line& line, double limit)
    {
        const double direction = limit == line.lower ? -1 : 1;
        Probe inside{line.start, 0, m_best.at};
        int detours = 0;
        for (double step = 0.5 / std::sqrt(m_context.series.failures());
             !m_stopped && direction * (limit - inside.u) > 1e-9;) {
            Probe outside = probe(line, inside.u + direction * std::min(step, std::abs(limit - inside.u)), inside.at);
            if (outside.root >= m_wanted) {
                const Crossing crossing = close(line, inside, outside);
                // A probe may have lost its valley, or another valley may reach further.
                Probe beyond = crossing.isSmooth ? crossing.probe
                                                 : probe(line, crossing.probe.u + direction * 1e-6, crossing.probe.at);
                if (line.isThorough && beyond.root > m_wanted - 0.01)
                    beyond = probe(line, beyond.u, std::nullopt);
                ++detours;
                if (beyond.root > m_wanted - 0.01 || detours > mostDetours) {
                    keep(crossing.probe);
                    return isSetByAnEdge(line, crossing.probe, direction) ? std::nullopt
                                                                          : std::optional(crossing.probe.u);
                }
                inside = beyond;
                step = std::min(step, 0.5);
                continue;
            }
            // The root is nearly straight in u, so aim a little past where it would cross.
            const double slope = std::max(outside.root - inside.root, 1e-12) / step;
            step = std::clamp(1.2 * (m_wanted - outside.root) / slope, step / 2,
                              std::min(4 * step, 3 + std::abs(outside.u) / 4));
            inside = outside;
            if (direction > 0 ? hasRunAway(inside) : line.hasArrived && line.hasArrived(inside.u, inside.at))
                break;
        }
        keep(inside);
        return std::nullopt;
    }

    /// Whether the total has reached the cap at which the search for the optimum stops too.
    bool hasRunAway(const Probe& probe) const
    {
        const double cap = 0.9 * largestTotalPerFailure * m_context.series.failures();
        return probe.curve->total() > cap && probe.curve->total() > 1.5 * m_solution.curve->total().value_or(0);
    }

    /// Whether the likelihood only fell because another parameter, or the total, could follow no further.
    bool isSetByAnEdge(const Line& line, const Probe& end, double direction)
    {
        constexpr double nudge = 1e-4;
        const Holds holds = line.holdsAt(end.u);
        m_search.hold(holds);
        const std::vector<SearchAxis> axes = m_search.problem().axes();
        const Jet cost = m_search.problem().costWithDerivatives(end.at);
        double pressure = 0;
        for (std::size_t i = 0; i < axes.size(); ++i) {
            // A location is searched as it is, and the rest as logarithms.
            const bool isLinear =
                m_context.model.parameters[(i + 1) % m_solution.parameters.size()].domain == Domain::Location;
            if (axes[i].lower < axes[i].upper && (end.at.at(i) == axes[i].lower || end.at.at(i) == axes[i].upper))
                pressure += std::abs(cost.gradient.at(i) * (isLinear ? end.at.at(i) : 1));
        }
        const auto failures = static_cast<double>(m_context.series.failures());
        if (!holds.parameters[0] && !holds.target && end.curve
            && end.curve->total() > 0.99 * largestTotalPerFailure * failures)
            pressure += failures - end.curve->meanValue(m_context.series.end);
        m_search.hold(line.holdsAt(end.u - direction * nudge));
        return pressure > edgeInfluence * std::abs(cost.value - m_search.problem().cost(end.at)) / nudge + 0.01;
    }

    /// Regula falsi with the Illinois rule, each probe starting from the last point inside.
    Crossing close(const Line& line, Probe inside, Probe outside)
    {
        double below = inside.root - m_wanted;
        double above = outside.root - m_wanted;
        for (int round = 0, side = 0; round < 60 && std::abs(outside.u - inside.u) > 1e-7; ++round) {
            Probe middle = probe(
                line, std::lerp(inside.u, outside.u, std::isfinite(above) ? below / (below - above) : 0.5), inside.at);
            const double gap = middle.root - m_wanted;
            if (std::abs(gap) < rootTolerance)
                return {middle};
            const int newSide = gap < 0 ? -1 : 1;
            (gap < 0 ? inside : outside) = middle;
            (gap < 0 ? below : above) = gap;
            if (side == newSide)
                (gap < 0 ? above : below) /= 2;
            side = newSide;
        }
        return {inside, false};
    }

    /// The best fit with the figure held at u: from `start`, or else from the whole grid.
    Probe probe(const Line& line, double u, const std::optional<Coordinates>& start)
    {
        const auto progress = [this](double) {
            const std::size_t lines = m_solution.parameters.size() + 2 + exactBandTimes.size() + exactRateTimes.size();
            m_stopped = m_stopped || m_progress(m_linesDone / lines) == Proceed::Stop;
            return m_stopped ? Proceed::Stop : Proceed::Continue;
        };
        m_search.hold(line.holdsAt(u));
        std::optional<Minimum> minimum = start ? m_search.near(*start, progress) : std::nullopt;
        if (!start || (!minimum && line.restartsIfStuck))
            minimum = m_search.best(progress);
        if (!minimum)
            return {u, std::numeric_limits<double>::infinity()};
        return {u, std::sqrt(2 * std::max(minimum->cost - m_best.cost, 0.0)), minimum->at,
                m_search.problem().solution(minimum->at).curve};
    }

    void keep(const Probe& edge)
    {
        if (edge.curve)
            m_curves.push_back(edge.curve);
    }

    template <typename Figure>
    BandPoint envelope(double time, Figure figureOf) const
    {
        BandPoint point{time, figureOf(*m_solution.curve), figureOf(*m_solution.curve)};
        for (const std::shared_ptr<const Curve>& curve : m_curves) {
            if (const double value = figureOf(*curve); std::isfinite(value))
                point = {time, std::min(point.low, value), std::max(point.high, value)};
        }
        return point;
    }

    const FitContext& m_context;
    OptimumSearch m_search;
    const Progress& m_progress;
    double m_wanted;
    Minimum m_best;
    Solution m_solution;
    /// Each fits just well enough to belong in the intervals.
    std::vector<std::shared_ptr<const Curve>> m_curves;
    double m_linesDone = 0;
    bool m_stopped = false;
};

} // namespace

Intervals profileIntervals(const FitContext& context, const std::vector<double>& bandTimes, const Progress& progress)
{
    return Profiler(context, progress).run(bandTimes);
}

} // namespace plateau
