#include "core/fitting/phases.h"

#include "core/data/base/parallel.h"
#include "core/data/series/series_reading.h"
#include "core/fitting/estimation.h"
#include "core/fitting/goodness.h"
#include "core/fitting/phase_curve.h"
#include "core/fitting/phase_search.h"
#include "core/fitting/window.h"

namespace plateau {
namespace {

/// Counts can only be divided at the end of a period.
double nearestDivision(const Series& series, double time)
{
    if (series.kind == SeriesKind::Times || time >= series.end)
        return time;
    const std::size_t period = std::ranges::lower_bound(series.times, time) - series.times.begin();
    const double start = series.periodStart(period);
    return time - start < series.times[period] - time ? start : series.times[period];
}

std::vector<double> dropsWithin(const Series& series, std::span<const double> marked)
{
    std::vector<double> drops;
    for (const double mark : marked) {
        const double time = nearestDivision(series, mark);
        if (time > (drops.empty() ? 0 : drops.back()) && time < series.end)
            drops.push_back(time);
    }
    return drops;
}

/// The rows in (from, to], on a clock that starts at `from`.
Series phaseOf(const Series& series, double from, double to)
{
    const auto first = from > 0 ? std::ranges::upper_bound(series.times, from) - series.times.begin() : 0;
    const auto last = std::ranges::upper_bound(series.times, to) - series.times.begin();
    std::vector<double> times(series.times.begin() + first, series.times.begin() + last);
    for (double& time : times)
        time -= from;
    if (series.kind == SeriesKind::Times)
        return Series::ofTimes(std::move(times), to - from);
    return Series::ofCounts(std::move(times), {series.counts.begin() + first, series.counts.begin() + last});
}

/// At the mean rate, for a phase with too few failures for anything else.
double logLikelihoodAtMeanRate(const Series& part)
{
    const auto failures = static_cast<double>(part.failures());
    double sum = failures > 0 ? failures * (std::log(failures / part.end) - 1) : 0;
    for (std::size_t i = 0; i < part.counts.size(); ++i)
        sum += part.counts[i] * std::log(part.times[i] - part.periodStart(i)) - logGamma(part.counts[i] + 1.0);
    return sum;
}

Phase phaseFrom(const Fit& fit, const Series& part, double from, double to)
{
    if (!fit.curve)
        return {from, to, {}, 0, part.failures() / part.end};
    const double size = fit.parameters.front().value;
    return fit.total ? Phase{from, to, size, fit.parameters[1].value, size * fit.parameters[1].value}
                     : Phase{from, to, {}, 0, size};
}

/// A boundary that was searched for counts too.
int estimatedFiguresOf(const Fit& fit)
{
    int count = fit.arePhasesFound ? static_cast<int>(fit.phases.size()) - 1 : 0;
    for (const Phase& phase : fit.phases)
        count += phase.a ? 2 : 1;
    return count;
}

} // namespace

PhasesModel::PhasesModel(ParametricModel goelOkumoto, ParametricModel constantRate)
    : m_goelOkumoto(std::move(goelOkumoto)),
      m_constantRate(std::move(constantRate))
{}

ModelInfo PhasesModel::info()
{
    return {"phases", Text::tr("Phases"), ModelFamily::Effort,
            Text::tr("New code brings new faults, so each code drop starts a fresh curve. It uses the drops that you "
                     "mark, or else finds them, and forecasts from the last phase."),
            Text::tr("in each phase, m(t) = m(from) + a (1 − exp(−b (t − from)))")};
}

std::optional<Fit> PhasesModel::fit(const Series& series, const FitOptions& options, const Progress& progress) const
{
    const bool searches = options.phases.empty();
    const std::vector<double> drops = searches ? findCodeDrops(series) : dropsWithin(series, options.phases);
    std::optional<Fit> fit = fitBetween(drops, series, options, progress);
    if (!fit || !fit->curve)
        return fit;
    fit->arePhasesFound = searches;
    if (!fit->curve->total()) {
        fit->status = FitStatus::Unbounded;
        fit->notes = {Text::tr("The last phase shows no growth yet, so it has a constant rate and there is no total.")};
    }
    if (!searches && nearestDivision(series, options.phases.back()) >= series.end)
        fit->notes.push_back(Text::tr("A code drop lies at or after the end of the data. The faults that it brings are "
                                      "not in these figures."));
    Fit whole = assessed(std::move(*fit), series);
    whole.measures =
        measure(fittedValues(*whole.curve, series), series, estimatedFiguresOf(whole), whole.logLikelihood);
    return whole;
}

std::optional<Fit> PhasesModel::fitAndTest(const Series& series, const FitOptions& options,
                                           const Progress& progress) const
{
    std::optional<Fit> whole = fit(series, options, partOf(progress, 0, 0.2));
    if (!whole || !whole->curve)
        return whole;
    std::vector<double> drops;
    std::transform(whole->phases.begin() + 1, whole->phases.end(), std::back_inserter(drops),
                   std::mem_fn(&Phase::from));
    const auto refit = [&](const Series& sample, const Progress& own) {
        const std::optional<Fit> other = fitBetween(drops, sample, {.method = options.method}, own);
        return other && other->curve ? std::optional(FittedProcess{other->curve}) : std::nullopt;
    };
    const ParametricModel& last = whole->total ? m_goelOkumoto : m_constantRate;
    addTestOfFit(*whole, series,
                 {groupedForTest(series, *whole), refit, last.parameters, estimatedFiguresOf(*whole), options.seed},
                 partOf(progress, 0.2, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::move(whole);
}

std::optional<Fit> PhasesModel::fitPhase(const Series& part, const FitOptions& options, const Progress& progress) const
{
    if (part.failures() < fewestFailures)
        return Fit::without(
            options.method, FitStatus::NotApplicable,
            Text::tr("Needs at least %1 failures; the data have %2.").arg(fewestFailures).arg(part.failures()));
    std::optional<Fit> fit = estimate(m_goelOkumoto, part, options, partOf(progress, 0, 0.8));
    return !fit || fit->total ? std::move(fit) : estimate(m_constantRate, part, options, partOf(progress, 0.8, 1));
}

std::optional<Fit> PhasesModel::fitBetween(std::span<const double> drops, const Series& series,
                                           const FitOptions& options, const Progress& progress) const
{
    std::vector<Phase> phases;
    double logLikelihood = 0;
    std::optional<Fit> last;
    for (std::size_t i = 0; i <= drops.size(); ++i) {
        const double from = i == 0 ? 0 : drops[i - 1];
        const double to = i < drops.size() ? drops[i] : series.end;
        const Series part = phaseOf(series, from, to);
        const FitOptions own{.method = options.method,
                             .intervalLevel = i == drops.size() ? options.intervalLevel : std::nullopt,
                             .seed = options.seed,
                             .mission = options.mission};
        last = fitPhase(part, own, partOf(progress, i / (drops.size() + 1.0), (i + 1) / (drops.size() + 1.0)));
        if (!last)
            return std::nullopt;
        phases.push_back(phaseFrom(*last, part, from, to));
        logLikelihood += last->logLikelihood ? *last->logLikelihood : logLikelihoodAtMeanRate(part);
    }
    if (!last->curve)
        return Fit::without(options.method, FitStatus::NotApplicable,
                            Text::tr("The last phase is too short to forecast from. %1").arg(last->notes.front()));

    Fit fit;
    fit.method = options.method;
    fit.status = last->status;
    for (const Text& note : last->notes)
        fit.notes.push_back(drops.empty() ? note : Text::tr("In the last phase: %1").arg(note));
    fit.curve = phaseCurve(phases);
    fit.parameters = std::move(last->parameters);
    if (options.method == FitMethod::MaximumLikelihood)
        fit.logLikelihood = logLikelihood;
    fit.looseMultiple = last->looseMultiple;
    fit.intervals = std::move(last->intervals);
    if (fit.intervals)
        moveIntervals(*fit.intervals, phases.back().from, fit.curve->meanValue(phases.back().from));
    fit.phases = std::move(phases);
    return fit;
}

} // namespace plateau
