#include "core/presentation/charts/log_axes.h"

#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"

#include <algorithm>

namespace plateau {
namespace {

/// A logarithmic axis begins at no less than this share of the end of the linear one.
constexpr double leastLogShare = 1e-4;

bool allowsLogarithm(const Axis& axis)
{
    return !axis.isLogarithmic && axis.categories.isEmpty() && axis.range.low >= 0 && axis.range.high > 0;
}

/// It begins just before the first observation, or without any before the first point.
Range logRangeOfTimes(const ChartSpec& spec)
{
    const Range& linear = spec.x.range;
    const bool hasData = std::ranges::any_of(spec.traces, [](const Trace& trace) { return trace.ink.isData(); });
    double first = linear.high / 2;
    for (const Trace& trace : spec.traces) {
        for (const QPointF& point : trace.points) {
            if (point.x() > 0 && (trace.ink.isData() || !hasData))
                first = std::min(first, point.x());
        }
    }
    return {std::max({linear.low, first / 1.2, leastLogShare * linear.high}), linear.high};
}

void makeLogarithmic(Axis& axis, const Range& range)
{
    axis.range = range;
    axis.isLogarithmic = true;
    if (axis.calendar)
        axis.unit = Wording::units(axis.calendar->unit());
    axis.calendar.reset();
}

} // namespace

LogAxes possibleLogAxes(const ChartSpec& spec)
{
    if (!spec.patches.empty() || !spec.placeholder.isEmpty() || spec.traces.empty())
        return {};
    return {allowsLogarithm(spec.x), allowsLogarithm(spec.y) && !spec.y.calendar};
}

ChartSpec withLogAxes(ChartSpec spec, LogAxes wanted)
{
    const LogAxes possible = possibleLogAxes(spec);
    const LogAxes made{wanted.x && possible.x, wanted.y && possible.y};
    if (made == LogAxes())
        return spec;
    if (made.x)
        makeLogarithmic(spec.x, spec.x.logRange ? *spec.x.logRange : logRangeOfTimes(spec));
    if (made.y)
        makeLogarithmic(spec.y, spec.y.logRange ? *spec.y.logRange : logRangeOfValues(spec));
    std::vector<Trace> traces;
    for (const Trace& trace : spec.traces) {
        std::vector<std::optional<QPointF>> points;
        for (const QPointF& point : trace.points) {
            const bool hasLogarithm = (!made.x || point.x() > 0) && (!made.y || point.y() > 0);
            points.push_back(hasLogarithm ? std::optional(point) : std::nullopt);
        }
        std::ranges::move(brokenLine(trace, points), std::back_inserter(traces));
    }
    spec.traces = std::move(traces);
    for (Band& band : spec.bands) {
        for (QList<QPointF>* edge : {&band.low, &band.high})
            edge->removeIf([made](const QPointF& point) { return made.x && point.x() <= 0; });
    }
    return spec;
}

Range logRangeOfValues(const ChartSpec& spec)
{
    constexpr double margin = 1.25;
    const double top = spec.y.range.high;
    Range extent{top / 2, top / margin};
    for (const Trace& trace : spec.traces) {
        for (const QPointF& point : trace.points) {
            if (point.y() > 0 && spec.x.range.contains(point.x()))
                extent = {std::min(extent.low, point.y()), std::max(extent.high, point.y())};
        }
    }
    const bool endsAtCertainty = spec.y.scale == Scale::Percent && top == 1;
    return {std::max(extent.low / margin, leastLogShare * top),
            endsAtCertainty ? 1 : std::min(margin * extent.high, 100 * top)};
}

} // namespace plateau
