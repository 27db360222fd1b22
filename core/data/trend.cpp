#include "core/data/trend.h"

#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// (mean t - T/2) / (T / sqrt(12 n)). A failure that ends the observation is not free to fall anywhere.
double factorOfTimes(const Series& series)
{
    const auto last = series.times.end() - (series.times.back() < series.end ? 0 : 1);
    const auto n = static_cast<double>(last - series.times.begin());
    return (std::accumulate(series.times.begin(), last, 0.0) / n / series.end - 0.5) * std::sqrt(12 * n);
}

/// Sum k (c - T/2) / sqrt(n Sum (w/T) (c - T/2)^2), over midpoints c and widths w.
double factorOfCounts(const Series& series)
{
    double lean = 0;
    double spread = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const double start = series.periodStart(i) / series.end;
        const double stop = series.times[i] / series.end;
        const double offset = std::midpoint(start, stop) - 0.5;
        lean += series.counts[i] * offset;
        spread += (stop - start) * offset * offset;
    }
    return lean / std::sqrt(series.failures() * spread);
}

} // namespace

Trend laplaceTrend(const Series& series)
{
    const double factor = series.kind == SeriesKind::Times ? factorOfTimes(series) : factorOfCounts(series);
    if (!std::isfinite(factor))
        return {};
    if (std::abs(factor) <= 1.96)
        return {factor, TrendVerdict::None};
    return {factor, factor < 0 ? TrendVerdict::Growth : TrendVerdict::Decay};
}

} // namespace plateau
