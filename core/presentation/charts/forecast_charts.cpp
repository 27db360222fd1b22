#include "core/presentation/charts/forecast_charts.h"

#include "core/forecast/recommended/precedents.h"
#include "core/io/translation.h"
#include "core/planning/outlook.h"
#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/charts/log_axes.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

std::optional<double> heightOf(BacktestChart chart, const Replay& replay, const Series& series, double target)
{
    switch (chart) {
    case BacktestChart::Failures:
        return series.failures() - replay.actual + replay.expected;
    case BacktestChart::Total:
        return replay.curve->total();
    case BacktestChart::TargetTime:
        return targetTime(*replay.curve, replay.cutOff, target);
    default:
        return replay.error();
    }
}

/// A point is missing at each cut-off at which the model gave no such figure.
std::vector<std::optional<QPointF>> pointsOf(BacktestChart chart, const Backtest& result, const Series& series,
                                             double target)
{
    std::vector<std::optional<QPointF>> points;
    if (chart == BacktestChart::ErrorByTime) {
        if (result.error)
            points.emplace_back(QPointF(1000 * result.seconds, *result.error));
        return points;
    }
    if (chart == BacktestChart::UPlot) {
        const auto count = static_cast<double>(result.ranks.size());
        for (std::size_t i = 0; i < result.ranks.size(); ++i)
            points.insert(points.end(),
                          {QPointF(result.ranks[i], i / count), QPointF(result.ranks[i], (i + 1) / count)});
        return points;
    }
    for (const double cutOff : cutOffsOf(series)) {
        const auto replay = std::ranges::find(result.replays, cutOff, &Replay::cutOff);
        const std::optional<double> y =
            replay == result.replays.end() ? std::nullopt : heightOf(chart, *replay, series, target);
        points.emplace_back();
        if (y)
            points.back() =
                QPointF(chart == BacktestChart::ErrorByData ? series.failures() - replay->actual : cutOff, *y);
    }
    return points;
}

/// The range includes a margin. One wild model must not flatten the others, so it ends at a multiple of the median.
Range rangeOf(const ChartSpec& spec, qreal (QPointF::*coordinate)() const, double mostMedians, bool fromZero)
{
    std::vector<double> values;
    for (const Trace& trace : spec.traces)
        std::ranges::transform(trace.points, std::back_inserter(values), coordinate);
    std::ranges::sort(values);
    if (values.empty() || values.back() <= 0)
        return {0, 1};
    const double median = values[values.size() / 2];
    const double low = fromZero ? 0 : values.front();
    const double high = median > 0 ? std::min(values.back(), mostMedians * median) : values.back();
    const double margin = std::max(0.05 * (high - low), 0.01 * high);
    return {std::max(low - margin, 0.0), high + margin};
}

} // namespace

ChartSpec ForecastCharts::outlook(const Series& series, const ModelFit& entry, double horizon)
{
    ChartSpec spec = FitCharts(series, {entry}, {}, {0, horizon}).overlay(ChartKind::Failures);
    spec.title = tr("Failures found, and the forecast with its 90% range");
    Band band{entry.model, {}, {}};
    for (const BandPoint& point : forecastBand(*entry.curve(), series, horizon, usualLevel)) {
        band.low.append({point.time, point.low});
        band.high.append({point.time, point.high});
    }
    spec.y.range.high = std::clamp(1.04 * band.high.last().y(), spec.y.range.high, 1.6 * spec.y.range.high);
    spec.bands = {std::move(band)};
    if (entry.model == recommended()) {
        const std::vector<Trace> behind = precedents(series, spec.x.range, 0);
        spec.traces.insert(spec.traces.begin(), behind.begin(), behind.end());
    }
    return spec;
}

std::vector<Trace> ForecastCharts::precedents(const Series& series, const Range& times, int firstInk)
{
    std::vector<Trace> traces;
    for (const NamedHistory& precedent : precedentsBeside(series)) {
        QList<QPointF> points = thinned(precedent.history.points(), times);
        const Ink ink = Ink::numbered(firstInk + static_cast<int>(traces.size()));
        if (points.size() > 1)
            traces.push_back({ink, Stroke::Faint, std::move(points), toQString(excerpt(precedent.name))});
    }
    return traces;
}

ChartSpec ForecastCharts::backtest(BacktestChart chart, const Series& series, const std::vector<ModelBacktest>& entries,
                                   double target)
{
    ChartSpec spec;
    spec.title = title(chart, series);
    for (const ModelBacktest& entry : entries) {
        const std::vector<std::optional<QPointF>> points = pointsOf(chart, *entry.result, series, target);
        std::ranges::move(brokenLine({entry.model, Stroke::Solid, {}}, points), std::back_inserter(spec.traces));
        if (chart == BacktestChart::ErrorByTime && !points.empty())
            spec.pointLabels.push_back({*points.front(), translated(entry.model->info.name)});
    }
    if (spec.traces.empty())
        spec.placeholder = entries.empty() ? tr("No results yet") : tr("None of these models gave one");
    if (chart == BacktestChart::UPlot) {
        spec.traces.insert(spec.traces.begin(), {nullptr, Stroke::Thin, {{0, 0}, {1, 1}}});
        return spec;
    }
    const bool isError = chart == BacktestChart::ErrorByData || chart == BacktestChart::ErrorByTime;
    const Range across = rangeOf(spec, &QPointF::x, 1e9, chart == BacktestChart::ErrorByTime);
    spec.x = isError ? Axis{across, chart == BacktestChart::ErrorByTime ? tr("ms") : tr("failures")}
                     : timeAxis(series, across);
    if (const auto found = static_cast<double>(series.failures()); chart == BacktestChart::Failures)
        spec.traces.insert(spec.traces.begin(), {nullptr, Stroke::Solid, {{across.low, found}, {across.high, found}}});
    spec.y.range = rangeOf(spec, &QPointF::y, isError ? 5 : 2.5, isError);
    if (chart == BacktestChart::TargetTime)
        spec.y.calendar = series.calendar;
    if (chart != BacktestChart::ErrorByTime)
        return spec;
    // Computing times differ by orders of magnitude, and the labels need room at the right.
    spec.x.range.high *= 3;
    return withLogAxes(std::move(spec), {.x = true});
}

QString ForecastCharts::meaning(BacktestChart chart)
{
    switch (chart) {
    case BacktestChart::Failures:
        return tr(
            "What each model, fitted up to the cut-off, expected the count to be today. The grey line is what it is.");
    case BacktestChart::Total:
        return tr("The faults in all, as estimated at each cut-off. An estimate that keeps rising has not settled.");
    case BacktestChart::TargetTime:
        return tr(
            "When the Overview's target would be met, as predicted at each cut-off. A rising line is a slipping date.");
    case BacktestChart::ErrorByData:
        return tr("The error of each forecast, by the failures that the model had seen.");
    case BacktestChart::ErrorByTime:
        return tr("Each model's mean error, by the computing time of its backtest.");
    case BacktestChart::UPlot:
        return tr(
            "An unbiased model follows the diagonal. Above it, a model expected too many failures; below it, too few.");
    }
    return {};
}

QString ForecastCharts::title(BacktestChart chart, const Series& series)
{
    switch (chart) {
    case BacktestChart::Failures:
        return tr("Today's count, as forecast at each cut-off");
    case BacktestChart::Total:
        return tr("Estimated total, by cut-off");
    case BacktestChart::TargetTime:
        return series.calendar ? tr("Predicted target date, by cut-off") : tr("Predicted target time, by cut-off");
    case BacktestChart::ErrorByData:
        return tr("Error, by failures seen");
    case BacktestChart::ErrorByTime:
        return tr("Error, by computing time");
    case BacktestChart::UPlot:
        return tr("u-plot");
    }
    return {};
}

} // namespace plateau
