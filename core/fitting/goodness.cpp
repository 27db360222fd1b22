#include "core/fitting/goodness.h"

#include "core/data/base/number.h"
#include "core/data/base/parallel.h"
#include "core/data/series/series_reading.h"
#include "core/fitting/dispersion.h"
#include "core/fitting/phase_curve.h"
#include "core/fitting/resampler.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostRowsTested = 128;
constexpr std::size_t periodsTested = 64;

/// With fewer samples than this, no p-value could fall below the significance level.
constexpr int fewestSamples = 20;

/// A model of gaps needs every failure time, so on a long series it makes do with fewer samples.
int mostSamplesFor(const Series& tested)
{
    return tested.times.size() > 5000 ? 99 : 499;
}

double distanceOverCounts(const Curve& curve, const Series& series)
{
    double sum = 0;
    double seen = 0;
    double expected = 0;
    double squareBefore = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const double soFar = curve.meanValue(series.times[i]);
        seen += series.counts[i];
        const double square = (seen - soFar) * (seen - soFar);
        sum += (squareBefore + square) / 2 * (soFar - expected);
        squareBefore = square;
        expected = soFar;
    }
    return sum / (expected * expected);
}

double distanceOverTimes(const FittedProcess& process, const Series& series)
{
    double sum = 0;
    double expected = process.curve->meanValue(0);
    for (std::size_t found = 0; found <= series.times.size(); ++found) {
        const double time = found < series.times.size() ? series.times[found] : series.end;
        const double soFar = process.gaps ? expected + process.gaps->hazardOver(found, time - series.periodStart(found))
                                          : process.curve->meanValue(time);
        const double from = expected - found;
        const double to = soFar - found;
        sum += (to - from) * (from * from + from * to + to * to) / 3;
        expected = soFar;
    }
    return sum / (expected * expected);
}

/// How far the residuals of the samples scatter at each of some times.
class ResidualSpread {
public:
    explicit ResidualSpread(const Series& tested) : m_times(tested.times)
    {
        if (tested.kind == SeriesKind::Times) {
            m_times.resize(periodsTested);
            for (std::size_t i = 0; i < periodsTested; ++i)
                m_times[i] = tested.end * std::pow((i + 1.0) / periodsTested, 2);
        }
        m_squares.resize(m_times.size());
    }

    void add(const Curve& curve, const Series& sample)
    {
        const Series counted = regrouped(sample, m_times);
        double seen = 0;
        for (std::size_t i = 0; i < m_times.size(); ++i) {
            seen += counted.counts[i];
            m_squares[i] += std::pow(seen - curve.meanValue(m_times[i]), 2);
        }
    }

    std::vector<BandPoint> band(int samples) const
    {
        std::vector<BandPoint> points(1);
        for (std::size_t i = 0; i < m_times.size(); ++i) {
            if (const std::optional<double> reach = ifFinite(1.96 * std::sqrt(m_squares[i] / samples)))
                points.push_back({m_times[i], -*reach, *reach});
        }
        return points;
    }

private:
    std::vector<double> m_times;
    std::vector<double> m_squares;
};

/// If observation ended on a failure, so does that of the sample.
Series drawnLike(const Series& tested, const FittedProcess& process, Resampler& resampler)
{
    Series sample = process.gaps ? resampler.next(*process.gaps) : resampler.next();
    if (sample.kind == SeriesKind::Times && tested.times.back() == tested.end)
        sample.times.push_back(sample.end);
    return sample;
}

/// The failures on a clock that counts the hazard so far, on which a true model of gaps has the constant rate 1.
Series onTheHazardClock(const GapLaw& law, const Series& series)
{
    std::vector<double> times;
    times.reserve(series.times.size());
    double hazard = 0;
    for (std::size_t found = 0; found < series.times.size(); ++found) {
        hazard += law.hazardOver(found, series.times[found] - series.periodStart(found));
        times.push_back(hazard);
    }
    hazard += law.hazardOver(series.times.size(), series.end - series.times.back());
    return Series::ofTimes(std::move(times), hazard);
}

std::optional<double> dispersionOfGaps(const GapLaw& law, const Series& series, int freeParameters)
{
    const Series clocked = onTheHazardClock(law, series);
    return dispersionOf(*phaseCurve({{.to = clocked.end, .rate = 1}}), clocked, freeParameters);
}

/// Sampling stops once a tenth of the most samples have strayed as far as the data, since the model then plainly fits.
/// The p-value stays exact: Besag and Clifford's sequential Monte Carlo test.
std::optional<Goodness> bootstrappedTest(const FittedProcess& process, const TestOfFit& test, const Progress& progress)
{
    const int mostSamples = mostSamplesFor(test.tested);
    const int enoughFarther = std::max((mostSamples + 1) / 10, fewestSamples);
    int samples = 0;
    int farther = 0;
    const Progress soFar = [&](double) {
        return progress(std::max(1.0 * samples / mostSamples, 1.0 * farther / enoughFarther));
    };
    const std::optional<double> observed = ifFinite(cramerVonMisesDistance(process, test.tested));
    if (!observed)
        return std::nullopt;

    Resampler resampler(*process.curve, test.tested, test.seed);
    ResidualSpread spread(test.tested);
    for (int drawn = 0; drawn < 2 * mostSamples && samples < mostSamples && farther < enoughFarther; ++drawn) {
        if (soFar(0) == Proceed::Stop)
            return std::nullopt;
        const Series sample = drawnLike(test.tested, process, resampler);
        const bool canBeFitted = sample.failures() >= fewestFailures && sample.times.back() > 0;
        const std::optional<FittedProcess> refitted = canBeFitted ? test.refit(sample, soFar) : std::nullopt;
        if (!refitted)
            continue;
        ++samples;
        // A tie, as between two perfect fits, counts for the model.
        farther += cramerVonMisesDistance(*refitted, sample) < *observed - 1e-9 ? 0 : 1;
        spread.add(*refitted->curve, sample);
    }
    if (samples < fewestSamples)
        return std::nullopt;
    const double pValue = farther == enoughFarther ? 1.0 * farther / samples : (farther + 1.0) / (samples + 1);
    return Goodness{.pValue = pValue, .samples = samples, .residualBand = spread.band(samples)};
}

} // namespace

Series groupedForTest(const Series& series, const Fit& fit)
{
    if (series.times.size() <= mostRowsTested && !needsCountsToResample(*fit.curve, series))
        return series;
    // A sketch puts its ends on failures, which would bias the distance if there were few.
    const bool hasManyFailures = series.failures() > static_cast<std::int64_t>(mostRowsTested);
    std::vector<double> ends = (hasManyFailures ? sketched : coarsened)(series, periodsTested).times;
    std::ranges::transform(fit.phases, std::back_inserter(ends), &Phase::to);
    std::ranges::sort(ends);
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    return regrouped(series, std::move(ends));
}

void addTestOfFit(Fit& fit, const Series& series, const TestOfFit& test, const Progress& progress)
{
    const std::optional<FittedProcess> process = test.refit(test.tested, partOf(progress, 0, 0));
    fit.goodness = process ? bootstrappedTest(*process, test, progress) : std::nullopt;
    if (!fit.goodness)
        return;
    fit.goodness->dispersion = process->gaps ? dispersionOfGaps(*process->gaps, series, test.freeParameters)
                                             : dispersionOf(*fit.curve, series, test.freeParameters);
    fit.widened = widenedIntervals(fit, test.parameters, series);
    if (fit.isRejected())
        fit.notes.insert(
            fit.notes.begin(),
            Text::tr("The test of fit rejects this model: the data stray further from its curve than chance allows, so "
                     "do not rely on its figures. Try other models, mark the code drops, or fit only the later data."));
}

double cramerVonMisesDistance(const FittedProcess& process, const Series& series)
{
    return series.kind == SeriesKind::Counts ? distanceOverCounts(*process.curve, series)
                                             : distanceOverTimes(process, series);
}

std::optional<double> handbookStatistic(const Series& series)
{
    if (series.kind != SeriesKind::Times || series.times.front() <= 0)
        return std::nullopt;
    const std::size_t used = series.times.size() - (series.times.back() == series.end ? 1 : 0);
    double logSum = 0;
    for (const double time : series.times)
        logSum += std::log(series.end / time);
    // β (M - 1) / n, where β = n / logSum.
    const double unbiasedShape = (used - 1.0) / logSum;
    double statistic = 1 / (12.0 * used);
    for (std::size_t i = 0; i < used; ++i)
        statistic += std::pow(std::pow(series.times[i] / series.end, unbiasedShape) - (i + 0.5) / used, 2);
    return ifFinite(statistic);
}

} // namespace plateau
