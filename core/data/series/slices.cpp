#include "core/data/series/slices.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace plateau {

std::vector<double> failuresPerSlice(const Series& series, double until, std::size_t count)
{
    std::vector<double> slices(count);
    double before = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const double soFar = failuresBy(series, until * (i + 1) / count);
        slices[i] = soFar - std::exchange(before, soFar);
    }
    return slices;
}

double failuresBy(const Series& series, double t)
{
    const auto row = std::ranges::upper_bound(series.times, t * (1 + 1e-12)) - series.times.begin();
    if (series.kind == SeriesKind::Times)
        return static_cast<double>(row);
    const double whole = std::accumulate(series.counts.begin(), series.counts.begin() + row, 0.0);
    if (row == std::ssize(series.times))
        return whole;
    const double start = series.periodStart(row);
    return whole + series.counts[row] * std::max(t - start, 0.0) / (series.times[row] - start);
}

} // namespace plateau
