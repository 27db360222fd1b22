#include "core/data/series/history.h"

#include <algorithm>
#include <cmath>

namespace plateau {

History::History(const Series& series)
{
    if (series.kind == SeriesKind::Counts) {
        for (std::size_t i = 0; i < series.times.size(); ++i)
            append(series.periodStart(i), series.times[i], static_cast<double>(series.counts[i]));
        return;
    }
    // Very many failure times are taken in batches.
    const std::size_t batch = series.times.size() / 4096 + 1;
    for (std::size_t first = 0; first < series.times.size(); first += batch) {
        const std::size_t count = std::min(batch, series.times.size() - first);
        append(series.times[first], series.times[first + count - 1], static_cast<double>(count));
    }
}

double History::by(double t) const
{
    const auto next = std::ranges::upper_bound(m_points, t + 1e-12 * std::abs(t), {}, &Point::time);
    if (next == m_points.begin())
        return 0;
    const Point& last = *(next - 1);
    if (next == m_points.end() || t <= last.time + 1e-12 * std::abs(t))
        return last.value;
    return last.value + (next->value - last.value) * (t - last.time) / (next->time - last.time);
}

double History::timeOf(double failures) const
{
    const auto next = std::ranges::lower_bound(m_points.begin() + 1, m_points.end() - 1, failures, {}, &Point::value);
    const Point& last = *(next - 1);
    return last.time + (next->time - last.time) * (failures - last.value) / (next->value - last.value);
}

void History::append(double from, double to, double failures)
{
    if (failures <= 0)
        return;
    const double before = total();
    if (m_points.empty() || from > m_points.back().time)
        m_points.push_back({from, before});
    m_points.push_back({to, before + failures});
}

History History::weighted(double from, double to, double factor) const
{
    std::vector<Point> points = m_points;
    for (const double edge : {from, to})
        points.insert(std::ranges::upper_bound(points, edge, {}, &Point::time), {edge, by(edge)});
    const double low = by(from);
    const double high = by(to);
    for (Point& point : points)
        point.value += (factor - 1) * (std::clamp(point.value, low, high) - low);
    return History(std::move(points));
}

History History::onClock(double origin, double scale) const
{
    std::vector<Point> points = m_points;
    for (Point& point : points)
        point.time = (point.time - origin) * scale;
    return History(std::move(points));
}

} // namespace plateau
