#include "widgets/charts/fit_charts.h"

#include "core/data/number.h"
#include "widgets/charts/thinning.h"
#include "widgets/wording.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int samplesPerTrace = 80;
/// More dots than this run together, and are drawn as a line.
constexpr int mostDots = 64;

Trace traceOf(const Model* model, const std::vector<Point>& points, const Range& range)
{
    QList<QPointF> kept = thinned(points, range);
    const Stroke stroke = kept.size() > mostDots ? Stroke::Thin : Stroke::Dots;
    return {model, stroke, std::move(kept)};
}

/// The least and greatest y of the traces that pass the test, within the chart's width.
template <typename Test>
std::optional<Range> extentOf(const ChartSpec& spec, Test counts)
{
    std::optional<Range> extent;
    for (const Trace& trace : spec.traces) {
        for (const QPointF& point : trace.points) {
            if (counts(trace) && spec.x.range.contains(point.x()))
                extent = extent ? Range{std::min(extent->low, point.y()), std::max(extent->high, point.y())}
                                : Range{point.y(), point.y()};
        }
    }
    return extent;
}

} // namespace

FitCharts::FitCharts(const Series& series, std::vector<ModelFit> fits, const WhatIf& whatIf, const Range& time)
    : m_series(series),
      m_fits(std::move(fits)),
      m_whatIf(whatIf),
      m_time(time)
{
    std::erase_if(m_fits, [](const ModelFit& entry) { return entry.curve() == nullptr; });
}

ChartSpec FitCharts::overlay(ChartKind kind) const
{
    ChartSpec spec;
    spec.title = ChartKinds::title(kind, m_series.unit, m_whatIf.mission);
    spec.x = {m_time, m_series.unit == TimeUnit::Unspecified ? QString() : Wording::units(m_series.unit)};
    if (m_series.calendar && ChartKinds::isOverTime(kind))
        spec.x = {m_time, {}, Scale::Number, m_series.calendar};
    if (const std::vector<Point> points = observed(kind); !points.empty())
        spec.traces.push_back(traceOf(nullptr, points, m_time));
    if (ChartKinds::quantity(kind))
        addCurves(spec, kind);
    else
        addResiduals(spec, kind);
    spec.y.range = verticalRange(spec, kind);
    if (ChartKinds::quantity(kind) == Quantity::Reliability)
        spec.y.scale = Scale::Percent;
    if (kind == ChartKind::PeriodResiduals && m_series.kind == SeriesKind::Times)
        spec.placeholder = tr("Failure times have no periods");
    return spec;
}

ChartSpec FitCharts::part(const ChartSpec& overlay, ChartKind kind, const ModelFit& entry) const
{
    ChartSpec spec = overlay;
    std::erase_if(spec.traces, [&](const Trace& trace) { return trace.model && trace.model != entry.model; });
    const bool needsTotal = kind == ChartKind::RemainingFaults || kind == ChartKind::DetectionRate;
    if (needsTotal && entry.curve() && !entry.curve()->total())
        spec.placeholder = tr("Needs a total, and this fit gives none");
    return spec;
}

std::optional<ChartMarker> FitCharts::marker(ChartKind kind, const Model* model) const
{
    const std::optional<Quantity> quantity = ChartKinds::quantity(kind);
    if (!quantity)
        return std::nullopt;
    ChartMarker marker{ChartKinds::isOverTime(kind) ? m_whatIf.releaseTime : m_whatIf.mission, {}};
    for (const ModelFit& entry : m_fits) {
        if (model && entry.model != model)
            continue;
        if (const std::optional<double> value = atRelease(*entry.curve(), *quantity, m_whatIf))
            marker.crossings.push_back({entry.model, *value, model ? Wording::reading(*quantity, value) : QString(),
                                        valueAt(*entry.curve(), kind, 1.01 * marker.x) >= value});
    }
    return marker;
}

std::vector<Point> FitCharts::observed(ChartKind kind) const
{
    std::vector<Point> points;
    if (kind == ChartKind::Failures || kind == ChartKind::CumulativeMtbf)
        points = cumulativeFailures(m_series);
    else if (kind == ChartKind::Intensity || kind == ChartKind::Mtbf)
        points = observedIntensity(m_series);
    if (kind == ChartKind::Mtbf || kind == ChartKind::CumulativeMtbf) {
        std::erase_if(points, [](const Point& point) { return point.value == 0; });
        for (Point& point : points)
            point.value = (kind == ChartKind::Mtbf ? 1 : point.time) / point.value;
    }
    return points;
}

std::optional<double> FitCharts::valueAt(const Curve& curve, ChartKind kind, double x) const
{
    return atRelease(curve, *ChartKinds::quantity(kind),
                     ChartKinds::isOverTime(kind) ? WhatIf{x, m_whatIf.mission} : WhatIf{m_whatIf.releaseTime, x});
}

Trace FitCharts::sampled(const ModelFit& entry, ChartKind kind, const Range& range, Stroke stroke) const
{
    Trace trace{entry.model, stroke, {}};
    for (int i = 0; i <= samplesPerTrace; ++i) {
        // Many curves have no intensity at 0 itself.
        const double x = std::max(range.low + range.span() * i / samplesPerTrace, range.high * 1e-3);
        if (const std::optional<double> y = valueAt(*entry.curve(), kind, x))
            trace.points.append({x, *y});
    }
    return trace;
}

void FitCharts::addCurves(ChartSpec& spec, ChartKind kind) const
{
    if (!ChartKinds::isOverTime(kind)) {
        spec.x.range = {0, roundedUpToStep(5 * m_whatIf.mission)};
        for (const ModelFit& entry : m_fits)
            spec.traces.push_back(sampled(entry, kind, spec.x.range, Stroke::Solid));
        return;
    }
    const double end = m_series.end;
    if (!m_fits.empty())
        spec.forecastFrom = end;
    for (const ModelFit& entry : m_fits) {
        if (m_time.low < end)
            spec.traces.push_back(sampled(entry, kind, {m_time.low, std::min(end, m_time.high)}, Stroke::Solid));
        if (m_time.high > end)
            spec.traces.push_back(sampled(entry, kind, {std::max(end, m_time.low), m_time.high}, Stroke::Dashed));
    }
}

void FitCharts::addResiduals(ChartSpec& spec, ChartKind kind) const
{
    if (m_time.low < m_series.end)
        spec.x.range.high = std::min(m_time.high, m_series.end);
    for (const ModelFit& entry : m_fits) {
        const Residuals& residuals = entry.fit->residuals;
        Trace trace =
            traceOf(entry.model, kind == ChartKind::Residuals ? residuals.cumulative : residuals.perPeriod, m_time);
        if (trace.stroke == Stroke::Dots && kind == ChartKind::Residuals)
            spec.traces.push_back({entry.model, Stroke::Thin, trace.points});
        spec.traces.push_back(std::move(trace));
    }
}

Range FitCharts::verticalRange(const ChartSpec& spec, ChartKind kind) const
{
    const std::optional<Quantity> quantity = ChartKinds::quantity(kind);
    const std::optional<Range> all = extentOf(spec, [](const Trace&) { return true; });
    if (!all || quantity == Quantity::Reliability)
        return {quantity ? 0.0 : -1.0, 1};
    if (!quantity) {
        const double reach = 1.05 * std::max({-all->low, all->high, 0.5});
        return {-reach, reach};
    }

    // Some curves run off to infinity. The data, and the middle model where the data end, set the scale.
    const std::optional<Range> data = extentOf(spec, [](const Trace& trace) { return trace.model == nullptr; });
    std::vector<double> values;
    for (const ModelFit& entry : m_fits) {
        if (const auto value = valueAt(*entry.curve(), kind, std::clamp(m_series.end, m_time.low, m_time.high)))
            values.push_back(*value);
    }
    std::ranges::sort(values);
    const double typical = values.empty() ? 0 : values[(values.size() - 1) / 2];
    const double room = quantity == Quantity::Mtbf ? 8 : 3;
    const double limit = std::max(1.25 * (data ? data->high : 0), room * typical);
    const double top = quantity == Quantity::RemainingFaults ? all->high : std::min(all->high, limit);
    if (!(top > 1e-100 && top < 1e100))
        return {0, 1};
    const bool isZoomedIn = m_time.low > 0 && all->low > top / 2 && all->low < top * 0.999;
    const double bottom = isZoomedIn ? all->low : 0;
    return {bottom, top + 0.06 * (top - bottom)};
}

} // namespace plateau
