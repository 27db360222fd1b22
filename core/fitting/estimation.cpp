#include "core/fitting/estimation.h"

#include "core/data/base/parallel.h"
#include "core/fitting/goodness.h"
#include "core/fitting/intervals.h"
#include "core/models/curve_adapters.h"

#include <set>

namespace plateau {
namespace {

/// A parameter has run to its edge when cost(there) <= cost(optimum) + this.
constexpr double edgeTolerance = 1e-6;
/// A total of at least this many times the failures seen rests on the shape of the curve, and hardly on the data.
constexpr double looseTotalPerFailure = 5;

std::optional<Text> whyNotApplicable(const ParametricModel& model, const Series& series, const FitOptions& options)
{
    if (std::optional<Text> objection = model.objection(series.kind, options.method))
        return objection;
    if (std::optional<Text> objection = objectionToHeld(model.parameters, options.held))
        return objection;
    const std::int64_t needed = pointsNeeded(model.parameters, options.held);
    if (series.failures() < needed)
        return Text::tr("Needs at least %1 failures; the data have %2.").arg(needed).arg(series.failures());
    std::set<double> distinct;
    for (std::size_t i = 0; i < series.times.size() && std::ssize(distinct) < needed; ++i)
        distinct.insert(series.times[i]);
    if (std::ssize(distinct) >= needed)
        return std::nullopt;
    if (series.kind == SeriesKind::Counts)
        return tooFewPeriods(needed, std::ssize(distinct));
    return Text::tr("Needs at least %1 different failure times; the data have %2.").arg(needed).arg(distinct.size());
}

std::optional<Text> edgeReached(const ParametricModel& model, const Problem& problem, const Minimum& best)
{
    const std::vector<SearchAxis> axes = problem.axes();
    // This also holds for a parameter that stopped short of its edge only because next to nothing changes any more.
    const auto fitsAsWellAt = [&](std::size_t axis, double edge) {
        Coordinates moved = best.at;
        moved.at(axis) = edge;
        if (problem.cost(moved) <= best.cost + edgeTolerance)
            return true;
        // Far out on a ridge, the other parameters must come along.
        const double x = best.at.at(axis);
        if (edge > x ? x < axes[axis].grid.back() + 1 : x > axes[axis].grid.front() - 1)
            return false;
        std::vector<SearchAxis> pinned = axes;
        pinned[axis] = {edge, edge, {edge}};
        const std::optional<Minimum> there = descend(problem, pinned, moved, runToTheEnd);
        return there && there->cost <= best.cost + edgeTolerance;
    };
    std::optional<Text> unnamed;
    for (std::size_t i = axes.size(); i-- > 0;) {
        if (axes[i].lower == axes[i].upper)
            continue;
        const Parameter& parameter = model.parameters[(i + 1) % model.parameters.size()];
        const bool lower = fitsAsWellAt(i, axes[i].lower);
        if (!lower && !fitsAsWellAt(i, axes[i].upper))
            continue;
        if (const Text& becomes = lower ? parameter.atLowerEdge : parameter.atUpperEdge; !becomes.isEmpty())
            return Text::tr("Its parameter %1 ran to the edge of its range, so it has become %2.")
                .arg(parameter.name)
                .arg(becomes);
        unnamed =
            Text::tr("Its parameter %1 ran to the edge of its range: the data do not settle it.").arg(parameter.name);
    }
    return unnamed;
}

Fit fitAt(const ParametricModel& model, const Problem& problem, const Minimum& best, const Series& series,
          const Holds& holds)
{
    const Solution solution = problem.solution(best.at);
    Fit fit;
    fit.curve = solution.curve;
    fit.logLikelihood = solution.logLikelihood;
    for (std::size_t i = 0; i < model.parameters.size(); ++i)
        fit.parameters.push_back({model.parameters[i].name, solution.parameters[i], model.parameters[i].meaning,
                                  holds.parameters.at(i).has_value()});
    fit.derived = model.derived(solution.parameters);
    std::erase_if(fit.derived, [](const Estimate& figure) { return !std::isfinite(figure.value); });

    fit.status = FitStatus::Ok;
    const bool isBounded = holds.parameters[0] || !withholdRunawayTotal(fit, series);
    if (const std::optional<Text> edge = isBounded ? edgeReached(model, problem, best) : std::nullopt) {
        fit.status = FitStatus::Limit;
        fit.notes.push_back(*edge);
    }
    if (!holds.parameters[0])
        noteLooseTotal(fit, series);
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (const Parameter& parameter = model.parameters[i];
            parameter.dimension == Dimension::PowerOfTime && !parameter.admits(solution.parameters[i]))
            fit.notes.push_back(
                Text::tr("In this unit of time its parameter %1 rounds to %2. The curve is not affected.")
                    .arg(parameter.name)
                    .arg(solution.parameters[i]));
    }
    if (const double start = std::round(10 * fit.curve->meanValue(0)) / 10; start != 0)
        fit.notes.push_back(Text::tr("The curve starts at m(0) = %1, not at 0, which flatters its fit.").arg(start));
    return fit;
}

/// A fit, and where the search found it if it has a curve.
struct LocatedFit {
    Fit fit;
    Coordinates at = {};
};

std::optional<LocatedFit> locateFit(const ParametricModel& model, const Series& series, const FitOptions& options,
                                    const Progress& progress)
{
    const Holds holds = holdsOf(model, options.held);
    if (const std::optional<Text> reason = whyNotApplicable(model, series, options))
        return LocatedFit{Fit::without(options.method, FitStatus::NotApplicable, *reason)};

    bool stopped = false;
    const auto between = [&](double from, double to) {
        return [&, from, to](double fraction) {
            stopped = stopped || progress(std::lerp(from, to, fraction)) == Proceed::Stop;
            return stopped ? Proceed::Stop : Proceed::Continue;
        };
    };
    const double searchShare = options.intervalLevel ? 0.1 : 1;
    OptimumSearch search(model, series, options.method);
    search.hold(holds);
    const std::optional<Minimum> best = search.best(between(0, searchShare));
    if (stopped)
        return std::nullopt;
    if (!best && std::ranges::any_of(holds.parameters, [](std::optional<double> value) { return value.has_value(); }))
        return LocatedFit{Fit::without(options.method, FitStatus::NotApplicable,
                                       Text::tr("These data are impossible at the held values."))};
    if (!best)
        return LocatedFit{
            Fit::without(options.method, FitStatus::Failed, Text::tr("No parameters give these data a finite fit."))};

    Fit fit = assessed(fitAt(model, search.problem(), *best, series, holds), series, options.assessment);
    fit.method = options.method;
    if (options.intervalLevel)
        fit.intervals = intervalsOf({model, series, options, holds, *best, fit}, between(searchShare, 1));
    return stopped ? std::nullopt : std::optional(LocatedFit{std::move(fit), best->at});
}

} // namespace

std::optional<Fit> estimate(const ParametricModel& model, const Series& series, const FitOptions& options,
                            const Progress& progress)
{
    std::optional<LocatedFit> located = locateFit(model, series, options, progress);
    return located ? std::optional(std::move(located->fit)) : std::nullopt;
}

std::optional<Fit> estimateAndTest(const ParametricModel& model, GapLawOf gapLawOf, const Series& series,
                                   const FitOptions& options, const Progress& progress)
{
    const double fittingShare = options.intervalLevel ? 0.5 : 0.05;
    std::optional<LocatedFit> located = locateFit(model, series, options, partOf(progress, 0, fittingShare));
    if (!located)
        return std::nullopt;
    Fit& fit = located->fit;
    const Holds holds = holdsOf(model, options.held);
    const auto refit = [&](const Series& sample, const Progress& own) -> std::optional<FittedProcess> {
        // The samples of a model of gaps are never grouped, but least squares can be fitted to them so.
        const bool groups = gapLawOf && options.method == FitMethod::LeastSquares;
        OptimumSearch search(model, groups ? brief(sample) : sample, options.method);
        search.hold(holds);
        const std::optional<Minimum> best = search.near(located->at, own);
        if (!best)
            return std::nullopt;
        const Solution solution = search.problem().solution(best->at);
        return FittedProcess{solution.curve, gapLawOf ? std::optional(gapLawOf(solution.parameters)) : std::nullopt};
    };
    if (fit.curve)
        addTestOfFit(fit, series,
                     {gapLawOf ? series : groupedForTest(series, fit), refit, model.parameters, fit.freeParameters(),
                      options.seed},
                     partOf(progress, fittingShare, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::optional(std::move(fit));
}

std::optional<Text> objectionToHeld(std::span<const Parameter> parameters, const HeldValues& held)
{
    for (const Parameter& parameter : parameters) {
        if (const auto value = held.find(parameter.name); value != held.end() && !parameter.admits(value->second))
            return Text::tr("Its parameter %1 cannot be held at %2.").arg(parameter.name).arg(value->second);
    }
    return std::nullopt;
}

std::int64_t pointsNeeded(std::span<const Parameter> parameters, const HeldValues& held)
{
    return 1 + std::ranges::count_if(parameters, [&held](const Parameter& each) { return !held.contains(each.name); });
}

Text tooFewPeriods(std::int64_t needed, std::int64_t present)
{
    return Text::tr("Needs at least %1 periods; the data have %2.").arg(needed).arg(present);
}

Holds holdsOf(const ParametricModel& model, const HeldValues& held)
{
    Holds holds;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (const auto value = held.find(model.parameters[i].name); value != held.end())
            holds.parameters.at(i) = value->second;
    }
    return holds;
}

std::shared_ptr<const Curve> curveAt(const ParametricModel& model, const HeldValues& values)
{
    // With everything held, the data do not matter.
    const std::unique_ptr<Problem> problem = model.problem(Series::ofTimes({1}, 1), 1, FitMethod::MaximumLikelihood);
    problem->hold(holdsOf(model, values));
    return problem->solution({}).curve;
}

bool withholdRunawayTotal(Fit& fit, const Series& series)
{
    if (!(fit.curve->total() > unboundedTotalPerFailure * series.failures()))
        return false;
    fit.status = FitStatus::Unbounded;
    fit.curve = withoutTotal(fit.curve);
    fit.parameters.front().isWithheld = true;
    fit.notes.push_back(Text::tr(
        "These data do not yet bound the total under this model, so the total and the faults left are withheld."));
    return true;
}

void noteLooseTotal(Fit& fit, const Series& series)
{
    const double multiple = fit.curve->total().value_or(0) / series.failures();
    if (multiple < looseTotalPerFailure)
        return;
    fit.looseMultiple = multiple;
    fit.notes.push_back(Text::tr("Its total is %1 times the failures seen, so the data barely bound it: it rests on "
                                 "the shape of the curve, and a few more failures can move it far.")
                            .arg(std::llround(multiple)));
}

} // namespace plateau
