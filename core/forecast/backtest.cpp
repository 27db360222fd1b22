#include "core/forecast/backtest.h"

#include "core/data/base/number.h"
#include "core/data/series/series_reading.h"
#include "core/data/series/slices.h"
#include "core/forecast/predictive_distribution.h"

#include <chrono>
#include <limits>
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

void scoreToTheEnd(Backtest& result, const std::vector<Replay>& replays)
{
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
void scoreTheRunningTotals(Backtest& result, const std::vector<Replay>& replays)
{
    std::vector<double> totals;
    double squares = 0;
    double relativeSquares = 0;
    for (const Replay& replay : replays) {
        for (std::size_t i = 0; i < replay.laterTotals.size(); ++i) {
            totals.push_back(replay.laterTotals[i]);
            squares += std::pow(replay.laterMisses[i], 2);
            relativeSquares += std::pow(replay.laterMisses[i] / replay.laterTotals[i], 2);
        }
    }
    const auto count = static_cast<double>(totals.size());
    const double mean = std::accumulate(totals.begin(), totals.end(), 0.0) / count;
    double spread = 0;
    for (const double total : totals)
        spread += (total - mean) * (total - mean);
    result.mse = squares / count;
    result.r2 = ifFinite(1 - squares / spread);
    result.pp = relativeSquares / static_cast<double>(replays.size());
}

void scoreTheDistributions(Backtest& result, const std::vector<Replay>& replays)
{
    result.coverage = meanOf(replays, [](const Replay& replay) { return replay.isCovered ? 1.0 : 0.0; });
    for (const Replay& replay : replays) {
        result.prequential = result.prequential.value_or(0) + replay.logChance;
        result.ranks.push_back(replay.rank);
    }
    std::ranges::sort(result.ranks);
    result.uDistance = distanceFromUniform(result.ranks);
}

/// The same replays, with the scores of those at these cut-offs.
Backtest scoredOver(const Backtest& whole, const std::vector<double>& cutOffs)
{
    Backtest result;
    result.replays = whole.replays;
    result.seconds = whole.seconds;
    std::vector<Replay> scored = whole.replays;
    std::erase_if(scored, [&](const Replay& replay) { return !std::ranges::binary_search(cutOffs, replay.cutOff); });
    if (scored.empty())
        return result;
    std::ranges::transform(scored, std::back_inserter(result.scoredCutOffs), &Replay::cutOff);
    scoreToTheEnd(result, scored);
    scoreTheRunningTotals(result, scored);
    scoreTheDistributions(result, scored);
    return result;
}

/// Holds a replay against what came after its cut-off. The range is held against the end, and the distribution against
/// the next cut-off: those stretches do not overlap, so their scores add up.
void compareWithWhatCame(Replay& replay, const Series& series, std::vector<double> times)
{
    times.push_back(series.end);
    times.erase(times.begin(), std::upper_bound(times.begin(), times.end() - 1, replay.cutOff));
    const double seen = failuresBy(series, replay.cutOff);
    for (const double time : times) {
        replay.laterTotals.push_back(failuresBy(series, time));
        replay.laterMisses.push_back(seen + expectedBetween(*replay.curve, replay.cutOff, time)
                                     - replay.laterTotals.back());
    }
    const PredictiveDistribution distribution(*replay.curve, series, replay.cutOff);
    const CountRange range = distribution.rangeTo(series.end, usualLevel);
    replay.isCovered = range.low <= replay.actual && replay.actual <= range.high;
    const double count = std::round(replay.laterTotals.front() - seen);
    const CountDistribution counts = distribution.failuresTo(times.front());
    replay.logChance = counts.logChanceOf(count);
    replay.rank = counts.rankOf(count);
}

std::vector<double> replayedCutOffs(const Backtest& result)
{
    std::vector<double> cutOffs;
    std::ranges::transform(result.replays, std::back_inserter(cutOffs), &Replay::cutOff);
    return cutOffs;
}

/// `entries` come with the most replays first.
std::vector<double> sharedCutOffs(const std::vector<ModelBacktest>& entries)
{
    std::vector<double> shared = replayedCutOffs(*entries.front().result);
    const std::size_t most = shared.size();
    for (const ModelBacktest& entry : entries) {
        std::vector<double> both;
        std::ranges::set_intersection(shared, replayedCutOffs(*entry.result), std::back_inserter(both));
        if (2 * both.size() >= most)
            shared = std::move(both);
    }
    return shared;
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
    for (Replay& replay : result.replays)
        compareWithWhatCame(replay, series, cutOffs);
    return scoredOver(result, cutOffs);
}

std::vector<ModelBacktest> bestFirst(std::vector<ModelBacktest> entries)
{
    if (entries.empty())
        return entries;
    std::ranges::stable_sort(entries, {},
                             [](const ModelBacktest& entry) { return -std::ssize(entry.result->replays); });
    const std::vector<double> shared = sharedCutOffs(entries);
    for (ModelBacktest& entry : entries) {
        const bool hasAll = std::ranges::includes(replayedCutOffs(*entry.result), shared);
        entry.result =
            std::make_shared<const Backtest>(scoredOver(*entry.result, hasAll ? shared : std::vector<double>()));
    }
    std::ranges::stable_sort(entries, {}, [](const ModelBacktest& entry) {
        return entry.result->error.value_or(std::numeric_limits<double>::infinity());
    });
    return entries;
}

} // namespace plateau
