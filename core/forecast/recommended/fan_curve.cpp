#include "core/forecast/recommended/fan_curve.h"

#include "core/forecast/count_distribution.h"
#include "core/models/curve_adapters.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

/// The smoothed rate, easing into `lastRate` at the end, and scaled so that it gives the failures seen.
std::vector<Point> easedPast(const History& history, double failures, double end, double span, double lastRate)
{
    if (failures == 0)
        return {{0, 1}, {end, 1}};
    // The easing itself must not use up the failures.
    const double handOver = std::min(span / 20, failures / lastRate / 8);
    constexpr int steps = 120;
    std::vector<Point> smoothed;
    std::vector<double> eased;
    double smoothedArea = 0;
    double easedArea = 0;
    for (int step = 0; step <= steps; ++step) {
        const double age = end * std::pow(1 - 1.0 * step / steps, 2);
        const double weight = std::exp(-age / handOver);
        const double width = std::max({span / 8, 4 * std::sqrt(age * end) / steps});
        smoothed.push_back({end - age, (1 - weight) * smoothedRate(history, end - age, width, end)});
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
