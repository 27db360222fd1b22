#include "core/presentation/charts/fit_charts.h"

#include "core/data/base/number.h"
#include "core/fitting/bounds.h"
#include "core/io/translation.h"
#include "core/presentation/charts/log_axes.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int samplesPerTrace = 80;

/// The lower median, so that of two models the tamer one sets the scale.
double lowerMedian(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : values[(values.size() - 1) / 2];
}

QList<QPointF> presentPoints(const std::vector<std::optional<QPointF>>& points)
{
    QList<QPointF> present;
    for (const std::optional<QPointF>& point : points) {
        if (point)
            present.append(*point);
    }
    return present;
}

/// At most about 60 of the points, evenly spread on a logarithmic axis of time. All have a time above 0.
std::vector<Point> spreadOverLogTime(const std::vector<Point>& points)
{
    constexpr std::size_t most = 60;
    if (points.size() <= most)
        return points;
    const double ratio = std::pow(points.back().time / points.front().time, 1.0 / most);
    std::vector<Point> kept{points.front()};
    for (const Point& point : points) {
        if (point.time > ratio * kept.back().time || &point == &points.back())
            kept.push_back(point);
    }
    return kept;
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

/// How far from 0 the middle model gets. One wild model must not flatten the charts of all the others.
double middleReach(const ChartSpec& spec)
{
    std::map<const Model*, double> reaches;
    for (const Trace& trace : spec.traces) {
        for (const QPointF& point : trace.points)
            reaches[trace.ink.model] = std::max(reaches[trace.ink.model], std::abs(point.y()));
    }
    std::vector<double> values;
    std::ranges::transform(reaches, std::back_inserter(values), [](const auto& entry) { return entry.second; });
    return lowerMedian(std::move(values));
}

/// How far from 0 the traces get.
double reachOfTraces(const ChartSpec& spec)
{
    const Range extent = extentOf(spec, [](const Trace&) { return true; }).value_or(Range{0, 0});
    return std::max(-extent.low, extent.high);
}

double reachOfBand(const Band& band)
{
    return band.high.isEmpty() ? 0 : std::ranges::max(band.high, {}, &QPointF::y).y();
}

Range aroundZero(double reach)
{
    const double withMargin = 1.05 * std::clamp(reach, 0.5, 1e100);
    return {-withMargin, withMargin};
}

/// The effort or the fixes, as far as the data have them.
std::vector<Point> observedProcess(const Series& series, ChartKind kind)
{
    std::vector<Point> points;
    const std::vector<double>& effort = series.effortSoFar.values;
    for (std::size_t i = 0; i < effort.size() && kind <= ChartKind::EffortRate; ++i) {
        const double start = series.periodStart(i);
        const double rate = (effort[i] - (i == 0 ? 0 : effort[i - 1])) / (series.times[i] - start);
        points.push_back(kind == ChartKind::Effort ? Point{series.times[i], effort[i]}
                                                   : Point{(start + series.times[i]) / 2, rate});
    }
    double found = 0;
    for (std::size_t i = 0; i < series.fixedSoFar.size() && kind >= ChartKind::Fixed; ++i) {
        const auto fixed = static_cast<double>(series.fixedSoFar[i]);
        found += series.counts[i];
        points.push_back({series.times[i], kind == ChartKind::Fixed ? fixed : found - fixed});
    }
    return points;
}

} // namespace

FitCharts::FitCharts(const Series& series, std::vector<ModelFit> fits, const WhatIf& whatIf, const Range& time,
                     const FitWindow& window)
    : m_series(series),
      m_fits(std::move(fits)),
      m_whatIf(whatIf),
      m_time(time),
      m_fittedUntil(std::min(window.to.value_or(series.end), series.end))
{
    std::erase_if(m_fits, [](const ModelFit& entry) { return entry.curve() == nullptr; });
}

ChartSpec FitCharts::overlay(ChartKind kind) const
{
    ChartSpec spec;
    spec.title = ChartKinds::title(kind, m_series.unit, m_whatIf.mission);
    spec.x = timeAxis(m_series, m_time);
    if (!ChartKinds::isOverTime(kind))
        spec.x = {m_time, Wording::units(m_series.unit)};
    if (const std::vector<Point> points = observed(kind); !points.empty())
        spec.traces.push_back(traceOf(nullptr, points, m_time));
    if (ChartKinds::quantity(kind))
        addCurves(spec, kind);
    else
        addResiduals(spec, kind);
    spec.y.range = verticalRange(spec, kind);
    if (ChartKinds::quantity(kind) == Quantity::Reliability)
        spec.y.scale = Scale::Percent;
    if (possibleLogAxes(spec).y && kind != ChartKind::Duane)
        spec.y.logRange = logRangeOfValues(spec);
    if (kind == ChartKind::PeriodResiduals && !m_fits.empty())
        spec.bands = {residualBand(kind, {})};
    if (kind == ChartKind::PeriodResiduals && m_series.kind == SeriesKind::Times)
        spec.placeholder = tr("Failure times have no periods");
    return kind == ChartKind::Duane ? withLogAxes(std::move(spec), {true, true}) : spec;
}

ChartSpec FitCharts::part(const ChartSpec& overlay, ChartKind kind, const ModelFit& entry) const
{
    ChartSpec spec = overlay;
    std::erase_if(spec.traces, [&](const Trace& trace) { return trace.ink.model && trace.ink.model != entry.model; });
    const bool needsTotal = kind == ChartKind::RemainingFaults || kind == ChartKind::DetectionRate;
    if (needsTotal && entry.curve() && !entry.curve()->total())
        spec.placeholder = tr("Needs a total, and this fit gives none");
    if (entry.curve() && !ChartKinds::suits(kind, *entry.curve()))
        spec.placeholder = tr("Not part of this model");
    if (!entry.curve() || !spec.placeholder.isEmpty())
        return spec;
    addLandmarks(spec, kind, *entry.fit);
    if (ChartKinds::quantity(kind)) {
        spec.bands = confidenceBands(kind, entry, spec.x.range);
        frameCurve(spec, kind, entry);
    } else {
        frameResiduals(spec, overlay, kind, entry);
    }
    return spec;
}

void FitCharts::addLandmarks(ChartSpec& part, ChartKind kind, const Fit& fit)
{
    if (!ChartKinds::isOverTime(kind))
        return;
    if (fit.change && !ChartKinds::isOfProcess(kind))
        part.landmarks.push_back({fit.change->time, tr("change")});
    if (fit.effortPeak && (kind == ChartKind::Effort || kind == ChartKind::EffortRate))
        part.landmarks.push_back({*fit.effortPeak, tr("peak")});
    for (std::size_t i = 1; fit.arePhasesFound && i < fit.phases.size(); ++i)
        part.landmarks.push_back({fit.phases[i].from, {}});
}

std::vector<Band> FitCharts::confidenceBands(ChartKind kind, const ModelFit& entry, const Range& range) const
{
    const Fit& fit = *entry.fit;
    std::vector<Band> bands;
    // The intervals take the curve of effort as known.
    if (!fit.intervals || kind == ChartKind::Effort || kind == ChartKind::EffortRate)
        return bands;
    if (kind == ChartKind::Failures) {
        bands = {bandOf(entry.model, fit.intervals->band)};
        if (fit.widened)
            bands.push_back(bandOf(entry.model, fit.widened->band));
        return bands;
    }
    const auto add = [&](std::size_t band, double x, const Interval& interval) {
        bands.resize(std::max(bands.size(), band + 1), {entry.model, {}, {}});
        bands[band].low.append({x, interval.low.value_or(Band::openEnd)});
        bands[band].high.append({x, interval.high.value_or(Band::openEnd)});
    };
    for (const double x : samplePlaces(*fit.curve, kind, range)) {
        const WhatIf at = whatIfAt(kind, x);
        const std::optional<Bounds> bounds = boundsOf(fit, *ChartKinds::quantity(kind), at.releaseTime, at.mission);
        if (bounds)
            add(0, x, bounds->plain);
        if (bounds && bounds->widened)
            add(1, x, *bounds->widened);
    }
    return bands;
}

void FitCharts::frameCurve(ChartSpec& part, ChartKind kind, const ModelFit& entry) const
{
    qsizetype surplusInside = 0;
    for (const Trace& trace : part.traces) {
        if (trace.ink.isData() || trace.stroke != Stroke::Solid)
            continue;
        const auto isInside = [&part](const QPointF& point) { return point.y() <= part.y.range.high; };
        surplusInside += 2 * std::ranges::count_if(trace.points, isInside) - trace.points.size();
    }
    if (surplusInside >= 0 || m_fits.size() < 2)
        return;
    part.y = FitCharts(m_series, {entry}, m_whatIf, m_time, {{}, m_fittedUntil}).overlay(kind).y;
    part.title = tr("%1; own scale").arg(part.title);
}

void FitCharts::frameResiduals(ChartSpec& part, const ChartSpec& overlay, ChartKind kind, const ModelFit& entry) const
{
    const Band own = residualBand(kind, entry);
    part.bands = own.high.isEmpty() ? std::vector<Band>() : std::vector{own};
    std::vector<double> bandReaches;
    for (const ModelFit& each : m_fits) {
        if (const double reach = reachOfBand(residualBand(kind, each)); reach > 0)
            bandReaches.push_back(reach);
    }
    double shared = std::min(reachOfTraces(overlay), 3 * middleReach(overlay));
    if (!bandReaches.empty())
        shared = std::max(shared, std::min(std::ranges::max(bandReaches), 3 * lowerMedian(bandReaches)));
    const double needed = std::max(reachOfTraces(part), std::min(reachOfBand(own), 3 * shared));
    part.y.range = aroundZero(std::max(shared, needed));
    if (part.y.range != aroundZero(shared))
        part.title = tr("Residuals; own scale");
}

Band FitCharts::residualBand(ChartKind kind, const ModelFit& entry) const
{
    if (kind == ChartKind::PeriodResiduals)
        return bandOf(entry.model, {{0, -2, 2}, {m_series.end, -2, 2}});
    return entry.fit->goodness ? bandOf(entry.model, entry.fit->goodness->residualBand) : Band();
}

ChartSpec FitCharts::response(const ChartSpec& overlay, const ModelFit& entry, std::size_t parameter) const
{
    ChartSpec spec = part(overlay, ChartKind::Failures, entry);
    spec.title = tr("m(t) as %1 varies").arg(toQString(entry.model->parameters[parameter].name));
    spec.bands.clear();
    if (!entry.fit || !entry.fit->intervals || parameter >= entry.fit->intervals->parameters.size())
        return spec;
    const ParameterInterval& interval = entry.fit->intervals->parameters[parameter];
    if (!interval.atLow && !interval.atHigh)
        spec.placeholder = entry.fit->parameters[parameter].isHeld ? tr("This parameter is held")
                                                                   : tr("Its interval is open at both ends");
    const auto edge = [&](const std::shared_ptr<const Curve>& curve) {
        return presentPoints(sampled(curve ? *curve : *entry.curve(), ChartKind::Failures, m_time));
    };
    spec.bands = {{entry.model, edge(interval.atLow), edge(interval.atHigh)}};
    return spec;
}

Band FitCharts::bandOf(const Model* model, const std::vector<BandPoint>& points) const
{
    // With a point to spare at each side, so that it reaches the edges of the chart.
    Band band{model, {}, {}};
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[std::min(i + 1, points.size() - 1)].time > m_time.low
            && points[i == 0 ? 0 : i - 1].time < m_time.high) {
            band.low.append({points[i].time, points[i].low});
            band.high.append({points[i].time, points[i].high});
        }
    }
    return band;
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
    const bool isCumulativeMtbf = ChartKinds::quantity(kind) == Quantity::CumulativeMtbf;
    if (kind == ChartKind::Failures || isCumulativeMtbf)
        points = cumulativeFailures(m_series);
    else if (kind == ChartKind::Intensity || kind == ChartKind::Mtbf)
        points = observedIntensity(m_series);
    else if (ChartKinds::isOfProcess(kind))
        points = observedProcess(m_series, kind);
    if (kind == ChartKind::Mtbf || isCumulativeMtbf) {
        std::erase_if(points, [](const Point& point) { return point.value == 0 || point.time == 0; });
        for (Point& point : points)
            point.value = (kind == ChartKind::Mtbf ? 1 : point.time) / point.value;
    }
    return kind == ChartKind::Duane ? spreadOverLogTime(points) : points;
}

WhatIf FitCharts::whatIfAt(ChartKind kind, double x) const
{
    return ChartKinds::isOverTime(kind) ? WhatIf{x, m_whatIf.mission} : WhatIf{m_whatIf.releaseTime, x};
}

std::vector<double> FitCharts::samplePlaces(const Curve& curve, ChartKind kind, Range range) const
{
    const double start = ChartKinds::isOverTime(kind) ? curve.start() : 0;
    range.low = std::max(range.low, start);
    std::vector<double> places;
    if (!(range.span() > 0))
        return places;
    const double step = range.span() / samplesPerTrace;
    const int first = range.low == start ? 2 : 0;
    // Many rates are zero or infinite at the very start, which would show as a spike before the first observation.
    const bool isRate = kind != ChartKind::Failures && ChartKinds::isOverTime(kind);
    const double earliest = isRate ? std::min(m_series.times.front() / 2, step) : 0;
    for (const double share : {0.008, 0.016, 0.03, 0.06, 0.125, 0.25, 0.5, 1.0, 1.5}) {
        if (first > 0 && share * step >= earliest)
            places.push_back(start + share * step);
    }
    for (int i = first; i <= samplesPerTrace; ++i)
        places.push_back(range.low + range.span() * i / samplesPerTrace);
    return places;
}

std::optional<double> FitCharts::valueAt(const Curve& curve, ChartKind kind, double x) const
{
    return atRelease(curve, *ChartKinds::quantity(kind), whatIfAt(kind, x));
}

std::vector<std::optional<QPointF>> FitCharts::sampled(const Curve& curve, ChartKind kind, const Range& range) const
{
    std::vector<std::optional<QPointF>> points;
    for (const double x : samplePlaces(curve, kind, range)) {
        const std::optional<double> y = valueAt(curve, kind, x);
        points.push_back(y ? std::optional(QPointF(x, *y)) : std::nullopt);
    }
    return points;
}

void FitCharts::addCurves(ChartSpec& spec, ChartKind kind) const
{
    const auto add = [&](const ModelFit& entry, Stroke stroke, const Range& range) {
        std::ranges::move(brokenLine({entry.model, stroke, {}}, sampled(*entry.curve(), kind, range)),
                          std::back_inserter(spec.traces));
    };
    if (!ChartKinds::isOverTime(kind)) {
        spec.x.range = {0, roundedUpToStep(5 * m_whatIf.mission)};
        for (const ModelFit& entry : m_fits)
            add(entry, Stroke::Solid, spec.x.range);
        return;
    }
    const double end = m_fittedUntil;
    if (!m_fits.empty())
        spec.forecastFrom = end;
    for (const ModelFit& entry : m_fits) {
        if (!ChartKinds::suits(kind, *entry.curve()))
            continue;
        add(entry, Stroke::Solid, {m_time.low, std::min(end, m_time.high)});
        add(entry, Stroke::Dashed, {std::max(end, m_time.low), m_time.high});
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
        if (trace.stroke == Stroke::Dots)
            spec.traces.push_back({entry.model, Stroke::Thin, trace.points});
        spec.traces.push_back(std::move(trace));
    }
}

Range FitCharts::verticalRange(const ChartSpec& spec, ChartKind kind) const
{
    const std::optional<Quantity> quantity = ChartKinds::quantity(kind);
    std::optional<Range> all = extentOf(spec, [](const Trace&) { return true; });
    if (!all || quantity == Quantity::Reliability)
        return {quantity ? 0.0 : -1.0, 1};
    if (!quantity)
        return aroundZero(std::max(std::min(reachOfTraces(spec), 5 * middleReach(spec)),
                                   kind == ChartKind::PeriodResiduals ? 2.0 : 0.0));

    // The bands of m(t) may raise the axis by a third.
    const double highestCurve = all->high;
    for (const ModelFit& entry : m_fits) {
        if (const Band band = kind == ChartKind::Failures && entry.fit->intervals
                                  ? bandOf(entry.model, entry.fit->intervals->band)
                                  : Band();
            !band.high.isEmpty())
            all->high = std::clamp(band.high.last().y(), all->high, std::max(all->high, 1.33 * highestCurve));
    }
    // Some curves run off to infinity. The data, and the middle model where the data end, set the scale.
    const std::optional<Range> data = extentOf(spec, [](const Trace& trace) { return trace.ink.model == nullptr; });
    std::vector<double> values;
    for (const ModelFit& entry : m_fits) {
        if (const auto value = valueAt(*entry.curve(), kind, std::clamp(m_series.end, m_time.low, m_time.high)))
            values.push_back(*value);
    }
    const double typical = lowerMedian(std::move(values));
    const double room = quantity == Quantity::Mtbf ? 8 : 3;
    const double limit = std::max(1.25 * (data ? data->high : 0), room * typical);
    const double top = std::min(all->high, quantity == Quantity::RemainingFaults ? 2 * middleReach(spec) : limit);
    if (!(top > 1e-100 && top < 1e100))
        return {0, 1};
    const bool isZoomedIn = m_time.low > 0 && all->low > top / 2 && all->low < top * 0.999;
    const double bottom = isZoomedIn ? all->low : 0;
    return {bottom, top + 0.06 * (top - bottom)};
}

} // namespace plateau
