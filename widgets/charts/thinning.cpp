#include "widgets/charts/thinning.h"

#include "widgets/wording.h"

#include <algorithm>

namespace plateau {

QList<QPointF> thinned(const std::vector<Point>& points, const Range& range)
{
    constexpr int strips = 200;
    auto first = std::ranges::lower_bound(points, range.low, {}, &Point::time);
    const auto last = std::ranges::upper_bound(points, range.high, {}, &Point::time);
    const bool isDense = last - first > 2L * strips;
    QList<QPointF> kept;
    while (first < last) {
        const auto stripEnd =
            isDense ? std::ranges::upper_bound(first, last, first->time + range.span() / strips, {}, &Point::time)
                    : first + 1;
        const auto extremes = std::ranges::minmax_element(first, stripEnd, {}, &Point::value);
        const auto earlier = std::min(extremes.min, extremes.max);
        const auto later = std::max(extremes.min, extremes.max);
        kept.append({earlier->time, earlier->value});
        if (later != earlier)
            kept.append({later->time, later->value});
        first = stripEnd;
    }
    return kept;
}

Trace traceOf(const Model* model, const std::vector<Point>& points, const Range& range)
{
    constexpr int mostDots = 64;
    QList<QPointF> kept = thinned(points, range);
    const Stroke stroke = kept.size() > mostDots ? Stroke::Thin : Stroke::Dots;
    return {model, stroke, std::move(kept)};
}

Axis timeAxis(const Series& series, const Range& range)
{
    return {range, series.calendar || series.unit == TimeUnit::Unspecified ? QString() : Wording::units(series.unit),
            Scale::Number, series.calendar};
}

} // namespace plateau
