#include "core/forecast/recommended/fan_curve.h"

#include "core/forecast/count_distribution.h"
#include "core/models/curve_adapters.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr int pastSteps = 120;

/// The smoothed rate from time 0 to the end, at times that are closest together near the end.
std::vector<Point> smoothedPast(const History& history, double end, double span)
{
    std::vector<Point> rates;
    for (int step = 0; step <= pastSteps; ++step) {
        const double age = end * std::pow(1 - 1.0 * step / pastSteps, 2);
        const double width = std::max(span / 8, 4 * std::sqrt(age * end) / pastSteps);
        rates.push_back({end - age, smoothedRate(history, end - age, width, end)});
    }
    return rates;
}

/// The smoothed rate, easing into `lastRate`, and scaled so that it gives the failures seen. A last stretch that was
/// quieter than `lastRate` is taken for luck and drawn at that rate, so that the curve does not dip and jump back.
std::vector<Point> easedPast(const History& history, double failures, double end, double span, double lastRate)
{
    if (failures == 0)
        return {{0, 1}, {end, 1}};
    const std::vector<Point> rates = smoothedPast(history, end, span);
    const auto lastAsBusy =
        std::find_if(rates.rbegin(), rates.rend(), [lastRate](const Point& point) { return point.value >= lastRate; });
    // Neither the quiet stretch nor the easing may use up the failures.
    const double joinsAt = lastAsBusy == rates.rend() ? end : std::max(lastAsBusy->time, end - failures / lastRate / 2);
    const double handOver = std::min(span / 20, failures / lastRate / 8);
    std::vector<Point> smoothed;
    std::vector<double> eased;
    double smoothedArea = 0;
    double easedArea = 0;
    for (int step = 0; step <= pastSteps; ++step) {
        const double weight = std::exp(std::min(rates[step].time - joinsAt, 0.0) / handOver);
        smoothed.push_back({rates[step].time, (1 - weight) * rates[step].value});
        eased.push_back(weight * lastRate);
        if (step > 0) {
            const double half = (smoothed[step].time - smoothed[step - 1].time) / 2;
            smoothedArea += half * (smoothed[step].value + smoothed[step - 1].value);
            easedArea += half * (eased[step] + eased[step - 1]);
        }
    }
    const double scale = smoothedArea > 0 ? std::max(failures - easedArea, 0.0) / smoothedArea : 0;
    for (std::size_t i = 0; i < smoothed.size(); ++i)
        smoothed[i].value = scale * smoothed[i].value + eased[i];
    return smoothed;
}

} // namespace

double smoothedRate(const History& history, double t, double width, double end)
{
    // Boxes of rising widths add up to a triangle.
    constexpr int boxes = 8;
    double failures = 0;
    double exposure = 0;
    for (int box = 1; box <= boxes; ++box) {
        const double from = t - width * box / boxes;
        const double to = std::min(t + width * box / boxes, end);
        failures += history.by(to) - (from > 0 ? history.by(from) : 0);
        exposure += to - std::max(from, 0.0);
    }
    return failures / exposure;
}

std::shared_ptr<const Curve> fanCurve(const Series& series, const History& history, double span,
                                      const std::function<std::vector<Point>(double)>& futureAt, Beyond beyond)
{
    const std::vector<Point> past =
        easedPast(history, static_cast<double>(series.failures()), series.end, span, futureAt(0).front().value);
    std::vector<std::shared_ptr<const Curve>> outcomes;
    for (std::size_t i = 0; i < outcomeCount; ++i)
        outcomes.push_back(rateCurve(series, past, futureAt(deviateOfOutcome(i)), beyond));
    return middleOf(std::move(outcomes));
}

} // namespace plateau
