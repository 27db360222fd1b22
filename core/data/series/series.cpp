#include "core/data/series/series.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace plateau {

Series Series::ofTimes(std::vector<double> times, double end)
{
    Series series;
    series.kind = SeriesKind::Times;
    series.times = std::move(times);
    series.end = end;
    return series;
}

Series Series::ofCounts(std::vector<double> periodEnds, std::vector<std::int64_t> counts)
{
    Series series;
    series.end = periodEnds.empty() ? 0 : periodEnds.back();
    series.times = std::move(periodEnds);
    series.counts = std::move(counts);
    return series;
}

std::int64_t Series::failures() const
{
    return kind == SeriesKind::Times ? std::ssize(times) : std::reduce(counts.begin(), counts.end());
}

std::vector<Point> cumulativeFailures(const Series& series)
{
    std::vector<Point> points;
    points.reserve(series.times.size() + 1);
    points.resize(series.times.size());
    std::int64_t total = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        total += series.kind == SeriesKind::Times ? 1 : series.counts[i];
        points[i].time = series.times[i];
        points[i].value = static_cast<double>(total);
    }
    if (!points.empty() && series.end > points.back().time)
        points.push_back({series.end, points.back().value});
    return points;
}

Series withoutEmptySpans(const Series& rows)
{
    Series series = rows;
    series.times.clear();
    series.counts.clear();
    series.fixedSoFar.clear();
    std::int64_t waiting = 0;
    for (std::size_t i = 0; i < rows.times.size(); ++i) {
        waiting += rows.counts[i];
        if (rows.times[i] <= 0)
            continue;
        if (series.times.empty() || rows.times[i] > series.times.back()) {
            series.times.push_back(rows.times[i]);
            series.counts.push_back(0);
            series.fixedSoFar.resize(rows.fixedSoFar.empty() ? 0 : series.times.size());
        }
        series.counts.back() += std::exchange(waiting, 0);
        if (!rows.fixedSoFar.empty())
            series.fixedSoFar.back() = rows.fixedSoFar[i];
    }
    if (series.times.size() != rows.times.size()) {
        series.covariates.clear();
        series.effortSoFar = {};
    }
    series.end = series.times.empty() ? 0 : series.times.back();
    return series;
}

Series regrouped(const Series& series, std::vector<double> periodEnds)
{
    std::vector<std::int64_t> counts(periodEnds.size());
    std::size_t period = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        while (period + 1 < periodEnds.size() && series.times[i] > periodEnds[period])
            ++period;
        counts[period] += series.kind == SeriesKind::Times ? 1 : series.counts[i];
    }
    Series grouped = Series::ofCounts(std::move(periodEnds), std::move(counts));
    for (std::size_t i = 0; i < grouped.times.size() && !series.fixedSoFar.empty(); ++i) {
        const auto rows = std::ranges::upper_bound(series.times, grouped.times[i]) - series.times.begin();
        grouped.fixedSoFar.push_back(rows == 0 ? 0 : series.fixedSoFar[rows - 1]);
    }
    return grouped;
}

Series coarsened(const Series& series, std::size_t periods)
{
    const std::size_t stride = (series.times.size() + periods - 1) / periods;
    std::vector<double> ends;
    const auto endAt = [&ends](double time) {
        if (time > (ends.empty() ? 0 : ends.back()))
            ends.push_back(time);
    };
    for (std::size_t row = stride; row < series.times.size(); row += stride)
        endAt(series.times[row - 1]);
    endAt(series.times.back());
    endAt(series.end);
    return regrouped(series, std::move(ends));
}

Series sketched(const Series& series, std::size_t periods)
{
    const auto failures = static_cast<double>(series.failures());
    std::vector<double> totals(series.counts.size());
    std::partial_sum(series.counts.begin(), series.counts.end(), totals.begin());
    const bool isTimes = series.kind == SeriesKind::Times;
    std::vector<double> ends;
    const auto endAt = [&ends](double time) {
        if (time > (ends.empty() ? 0 : ends.back()))
            ends.push_back(time);
    };
    for (std::size_t i = 0; i <= periods; ++i) {
        const double share = (1 - std::cos(std::numbers::pi * i / periods)) / 2;
        const double total = std::max(std::min(share, 1.0) * failures, 1.0);
        const auto row = isTimes ? static_cast<std::ptrdiff_t>(std::ceil(total)) - 1
                                 : std::ranges::lower_bound(totals, total) - totals.begin();
        if (i == 0)
            endAt(isTimes ? 0.99 * series.times[row] : series.periodStart(row));
        endAt(series.times[row]);
    }
    endAt(series.end);
    return regrouped(series, std::move(ends));
}

std::vector<Point> observedIntensity(const Series& series)
{
    Series grouped;
    if (series.kind == SeriesKind::Counts) {
        grouped = coarsened(series, 48);
        // A last period that has barely begun would show as a spike.
        if (const std::size_t last = grouped.times.size() - 1;
            last > 1
            && 2 * (grouped.end - grouped.times[last - 1]) < grouped.times[last - 1] - grouped.times[last - 2]) {
            std::vector<double> ends = grouped.times;
            ends.erase(ends.end() - 2);
            grouped = regrouped(grouped, std::move(ends));
        }
    } else {
        const int periods = std::clamp(static_cast<int>(std::sqrt(2.0 * series.failures())), 3, 30);
        std::vector<double> ends;
        for (int i = 1; i <= periods; ++i)
            ends.push_back(series.end * i / periods);
        grouped = regrouped(series, std::move(ends));
    }
    std::vector<Point> rates;
    for (std::size_t i = 0; i < grouped.times.size(); ++i) {
        const double start = grouped.periodStart(i);
        rates.push_back({std::midpoint(start, grouped.times[i]), grouped.counts[i] / (grouped.times[i] - start)});
    }
    return rates;
}

} // namespace plateau
