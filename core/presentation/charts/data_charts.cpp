#include "core/presentation/charts/data_charts.h"

#include "core/data/series/trend.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

std::vector<Point> pointsOfChart(const Series& series, DataChart chart)
{
    switch (chart) {
    case DataChart::Failures:
        return cumulativeFailures(series);
    case DataChart::Rate:
        return observedIntensity(series);
    case DataChart::Laplace:
        return runningLaplace(series);
    case DataChart::RunningMean:
        return runningMean(series);
    }
    return {};
}

} // namespace

ChartSpec DataCharts::of(const Series* series, DataChart chart)
{
    ChartSpec spec;
    if (!series) {
        spec.placeholder = tr("The chart appears once the table holds valid data");
        return spec;
    }
    spec.title = title(*series, chart);
    spec.x = timeAxis(*series, {0, series->end});
    const Trace trace = traceOf(nullptr, pointsOfChart(*series, chart), spec.x.range);
    if (trace.stroke == Stroke::Dots)
        spec.traces.push_back({nullptr, Stroke::Thin, trace.points});
    spec.traces.push_back(trace);

    Range range{0, 0};
    if (chart == DataChart::Laplace) {
        range = {-laplaceThreshold, laplaceThreshold};
        spec.bands = {
            {nullptr, {{0, range.low}, {series->end, range.low}}, {{0, range.high}, {series->end, range.high}}}};
    }
    for (const QPointF& point : trace.points)
        range = {std::min(range.low, point.y()), std::max(range.high, point.y())};
    spec.y.range = range.span() > 0 ? Range{1.06 * range.low, 1.06 * range.high} : Range();
    return spec;
}

QString DataCharts::meaning(DataChart chart)
{
    switch (chart) {
    case DataChart::Failures:
        return tr("The running total of failures.");
    case DataChart::Rate:
        return tr("How fast failures came, grouped where the data are dense.");
    case DataChart::Laplace:
        return tr(
            "The Laplace test, as it stood at each time. Below the shade, failures are slowing; above it, they are "
            "speeding up.");
    case DataChart::RunningMean:
        return tr(
            "The mean of all the data up to each time. With growth, failures per unit of time fall, and gaps between "
            "them rise.");
    }
    return {};
}

QString DataCharts::title(const Series& series, DataChart chart)
{
    const bool isBugs = countsBugs(&series);
    switch (chart) {
    case DataChart::Failures:
        return isBugs ? tr("Bugs so far") : tr("Failures so far");
    case DataChart::Rate:
        return (isBugs ? tr("Bugs %1") : tr("Failures %1")).arg(Wording::perUnit(series.unit));
    case DataChart::Laplace:
        return tr("Laplace trend");
    case DataChart::RunningMean:
        return series.kind == SeriesKind::Times ? tr("Running mean gap, %1").arg(Wording::units(series.unit))
                                                : tr("Running mean %1").arg(Wording::perUnit(series.unit));
    }
    return {};
}

} // namespace plateau
