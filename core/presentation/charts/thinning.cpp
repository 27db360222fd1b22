#include "core/presentation/charts/thinning.h"

#include "core/forecast/model.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <algorithm>
#include <set>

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

std::vector<Trace> brokenLine(const Trace& style, const std::vector<std::optional<QPointF>>& points)
{
    std::vector<Trace> pieces;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!points[i])
            continue;
        if (i == 0 || !points[i - 1])
            pieces.push_back({style.ink, Stroke::Dots, {}, pieces.empty() ? style.label : QString(), style.scale});
        else
            pieces.back().stroke = style.stroke;
        pieces.back().points.append(*points[i]);
    }
    return pieces;
}

ChartSpec withLegend(ChartSpec spec)
{
    std::set<const Model*> named;
    for (Trace& trace : spec.traces) {
        if (trace.ink.model && named.insert(trace.ink.model).second)
            trace.label = translated(trace.ink.model->info.name);
    }
    return spec;
}

Axis timeAxis(const Series& series, const Range& range)
{
    return {range,
            series.calendar || series.unit == TimeUnit::Unspecified ? QString() : Wording::units(series.unit),
            Scale::Number,
            series.calendar,
            {},
            true};
}

Range spanOf(const ChartSpec& spec, Baseline baseline)
{
    std::vector<double> values(baseline == Baseline::Zero ? 1 : 0);
    for (const Trace& trace : spec.traces)
        std::ranges::transform(trace.points, std::back_inserter(values), &QPointF::y);
    for (const Band& band : spec.bands)
        std::ranges::transform(band.high, std::back_inserter(values), &QPointF::y);
    if (values.empty())
        return {};
    const Range all{std::ranges::min(values), std::ranges::max(values)};
    const double margin = std::max({0.08 * all.span(), 0.005 * std::abs(all.high), all.high == 0 ? 1.0 : 0.0});
    return {all.low >= 0 ? std::max(all.low - margin, 0.0) : all.low - margin, all.high + margin};
}

} // namespace plateau
