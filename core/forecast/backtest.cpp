#include "core/forecast/backtest.h"

#include "core/data/base/number.h"
#include "core/data/series/series_reading.h"
#include "core/data/series/slices.h"
#include "core/forecast/predictive_distribution.h"

#include <chrono>
#include <numeric>

namespace plateau {
namespace {

/// Kolmogorov's, between sorted ranks and the uniform distribution.
double distanceFromUniform(const std::vector<double>& ranks)
{
    double distance = 0;
    for (std::size_t i = 0; i < ranks.size(); ++i)
        distance = std::max({distance, ranks[i] - 1.0 * i / ranks.size(), (i + 1.0) / ranks.size() - ranks[i]});
    return distance;
}

/// The mean of the values that exist.
template <typename Value>
std::optional<double> meanOf(const std::vector<Replay>& replays, Value value)
{
    double sum = 0;
    int count = 0;
    for (const Replay& replay : replays) {
        if (const std::optional<double> each = value(replay)) {
            sum += *each;
            ++count;
        }
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

void scoreToTheEnd(Backtest& result)
{
    const std::vector<Replay>& replays = result.replays;
    const auto miss = [](const Replay& replay) { return std::abs(replay.expected - replay.actual); };
    result.error = meanOf(replays, std::mem_fn(&Replay::error));
    result.mae = meanOf(replays, miss);
    result.mre = meanOf(replays, [&](const Replay& replay) {
        return replay.actual > 0 ? std::optional(miss(replay) / replay.actual) : std::nullopt;
    });
    if (const std::optional<double> actual = meanOf(replays, std::mem_fn(&Replay::actual)); actual > 0.0)
        result.nrmse =
            std::sqrt(*meanOf(replays, [&](const Replay& replay) { return miss(replay) * miss(replay); })) / *actual;
}

/// The measures of fit, taken on what each replay had not seen: the running total at each later cut-off and at the end.
void scoreTheRunningTotals(Backtest& result, const Series& series, std::vector<double> times)
{
    times.push_back(series.end);
    std::vector<double> totals;
    double squares = 0;
    double relativeSquares = 0;
    for (const Replay& replay : result.replays) {
        const double seen = failuresBy(series, replay.cutOff);
        for (auto later = std::ranges::upper_bound(times, replay.cutOff); later != times.end(); ++later) {
            totals.push_back(failuresBy(series, *later));
            const double miss = seen + expectedBetween(*replay.curve, replay.cutOff, *later) - totals.back();
            squares += miss * miss;
            relativeSquares += miss * miss / (totals.back() * totals.back());
        }
    }
    if (totals.empty())
        return;
    const auto count = static_cast<double>(totals.size());
    const double mean = std::accumulate(totals.begin(), totals.end(), 0.0) / count;
    double spread = 0;
    for (const double total : totals)
        spread += (total - mean) * (total - mean);
    result.mse = squares / count;
    result.r2 = ifFinite(1 - squares / spread);
    result.pp = relativeSquares / static_cast<double>(result.replays.size());
}

/// The range is held against the end, and the distribution against the next cut-off: those stretches do not overlap,
/// so their scores add up.
void scoreTheDistributions(Backtest& result, const Series& series, const std::vector<double>& cutOffs)
{
    if (result.replays.empty())
        return;
    double covered = 0;
    for (const Replay& replay : result.replays) {
        const PredictiveDistribution distribution(*replay.curve, series, replay.cutOff);
        const CountRange range = distribution.rangeTo(series.end, usualLevel);
        covered += range.low <= replay.actual && replay.actual <= range.high ? 1 : 0;
        const auto later = std::ranges::upper_bound(cutOffs, replay.cutOff);
        const double next = later == cutOffs.end() ? series.end : *later;
        const double count = std::round(failuresBy(series, next) - failuresBy(series, replay.cutOff));
        const CountDistribution counts = distribution.failuresTo(next);
        result.prequential = result.prequential.value_or(0) + counts.logChanceOf(count);
        result.ranks.push_back(counts.rankOf(count));
    }
    result.coverage = covered / static_cast<double>(result.replays.size());
    std::ranges::sort(result.ranks);
    result.uDistance = distanceFromUniform(result.ranks);
}

} // namespace

double Replay::error() const
{
    return std::abs(std::log1p(expected) - std::log1p(actual));
}

std::vector<double> cutOffsOf(const Series& series)
{
    std::vector<double> cutOffs;
    for (int i = 0; i < 16; ++i) {
        double time = series.end * (0.4 + 0.035 * i);
        if (series.kind == SeriesKind::Counts)
            time = series.periodStart(std::ranges::upper_bound(series.times, time * (1 + 1e-9)) - series.times.begin());
        if (failuresBy(series, time) >= fewestFailures && time > (cutOffs.empty() ? 0 : cutOffs.back()))
            cutOffs.push_back(time);
    }
    return cutOffs;
}

std::optional<Backtest> backtest(const Model& model, const Series& series, FitOptions options, const Progress& progress)
{
    const auto start = std::chrono::steady_clock::now();
    const std::vector<double> cutOffs = cutOffsOf(series);
    Backtest result;
    options.intervalLevel.reset();
    options.assessment = Assessment::CurveOnly;
    for (std::size_t i = 0; i < cutOffs.size(); ++i) {
        options.window = {std::nullopt, cutOffs[i]};
        const std::optional<Fit> fit =
            model.fit(series, options, [&](double part) { return progress((i + part) / cutOffs.size()); });
        if (!fit)
            return std::nullopt;
        if (!fit->curve)
            continue;
        result.replays.push_back({cutOffs[i], fit->curve, expectedBetween(*fit->curve, cutOffs[i], series.end),
                                  std::round(series.failures() - failuresBy(series, cutOffs[i]))});
    }
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    scoreToTheEnd(result);
    scoreTheRunningTotals(result, series, cutOffs);
    scoreTheDistributions(result, series, cutOffs);
    return result;
}

std::vector<ModelBacktest> bestFirst(std::vector<ModelBacktest> entries)
{
    std::ranges::stable_sort(entries, {}, [](const ModelBacktest& entry) {
        return std::pair(-std::ssize(entry.result->replays), entry.result->error.value_or(0));
    });
    return entries;
}

} // namespace plateau
