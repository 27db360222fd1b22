#include "core/forecast/recommended/shape_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace plateau {
namespace {

struct TabledShape {
    std::array<double, shapeSlices> logShares{};
    double logRate = 0;
    double logLeft = 0;
    /// What it pays in log-likelihood for having more parameters than the others.
    double penalty = 0;
};

/// `survival` falls by the failures that come; the stretch runs from 0 to 1.
template <typename Survival>
TabledShape tabled(Survival survival, double penalty = 0)
{
    const auto logShare = [&survival](double from, double to) {
        return std::log((survival(from) - survival(to)) / (1 - survival(1)) + 1e-5 * (to - from));
    };
    TabledShape shape;
    shape.penalty = penalty;
    for (std::size_t i = 0; i < shapeSlices; ++i)
        shape.logShares[i] = logShare(1.0 * i / shapeSlices, (i + 1.0) / shapeSlices);
    shape.logRate = logShare(0.99, 1.01) - std::log(0.02);
    shape.logLeft = logShare(1, 101);
    return shape;
}

/// The share of its failures in the stretch that a rate has brought by t, if it grows e-fold `growth` times over the
/// stretch and then stays level for nine more.
double risenBy(double t, double growth)
{
    const double later = growth * std::exp(growth) * std::clamp(t - 1, 0.0, 9.0);
    return (std::expm1(growth * std::min(t, 1.0)) + later) / std::expm1(growth);
}

/// A first wave that has died down, and a rise after it.
void addRebounds(double power, std::vector<TabledShape>& shapes)
{
    constexpr double penalty = 2;
    for (const double hazard : {5.0, 8.0, 13.0}) {
        for (const double growth : {4.0, 6.0, 9.0}) {
            for (const double share : {0.25, 0.4, 0.6})
                shapes.push_back(tabled(
                    [=](double t) {
                        return (1 - share) * std::exp(-hazard * std::pow(t, power)) + share * (1 - risenBy(t, growth));
                    },
                    penalty));
        }
    }
}

std::vector<TabledShape> tabledShapes()
{
    std::vector<TabledShape> shapes;
    for (const double power : {0.5, 0.6, 0.7, 0.85, 1.0, 1.2, 1.45, 1.75, 2.1, 2.5, 3.1, 4.0}) {
        // The cumulative hazard at the end of the stretch: from 10% of the faults found to nearly all.
        for (const double hazard : {0.1, 0.3, 0.6, 0.9, 1.25, 1.6, 2.0, 2.5, 3.0, 3.6, 4.3, 5.2, 6.5}) {
            shapes.push_back(tabled([=](double t) { return std::exp(-hazard * std::pow(t, power)); }));
            shapes.push_back(tabled([=](double t) { return 1 / (1 + std::expm1(hazard) * std::pow(t, 1.3 * power)); }));
        }
    }
    // Most of the rising rates are nearly level.
    for (int step = 1; step <= 32; ++step)
        shapes.push_back(tabled([step](double t) { return 1 - risenBy(t, step * step / 200.0); }));
    addRebounds(1, shapes);
    addRebounds(1.5, shapes);
    return shapes;
}

/// Two more degrees of freedom are counted as if they had been rough, so that a short series is not taken for smooth.
double closenessOf(double deviance, double freedom, double failures)
{
    constexpr double misfitAtHalf = 1.86;
    constexpr double failuresToShowIt = 60;
    const double cautiousMisfit = (deviance + 10) / (freedom + 2);
    return std::min(failures / failuresToShowIt, 1.0) / (1 + std::pow(cautiousMisfit / misfitAtHalf, 9));
}

} // namespace

ShapeFit fitShapes(const std::array<double, shapeSlices>& slices, double periods)
{
    static const std::vector<TabledShape> shapes = tabledShapes();
    const double failures = std::accumulate(slices.begin(), slices.end(), 0.0);
    double perfect = 0;
    for (const double found : slices)
        perfect += found > 0 ? found * std::log(found / failures) : 0;
    std::vector<double> logLikelihoods;
    logLikelihoods.reserve(shapes.size());
    for (const TabledShape& shape : shapes)
        logLikelihoods.push_back(
            std::inner_product(slices.begin(), slices.end(), shape.logShares.begin(), -shape.penalty));
    const double best = std::ranges::max(logLikelihoods);

    const double deviance = std::max(2 * (perfect - best), 0.0);
    const double freedom = std::clamp(periods - 3, 0.0, shapeSlices - 3.0);
    ShapeFit fit;
    fit.misfit = (deviance + 4) / (freedom + 2);
    fit.closeness = closenessOf(deviance, freedom, failures);
    double weights = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        // A quasi-likelihood: scatter beyond Poisson's makes the data say less.
        const double weight =
            std::exp(std::max((logLikelihoods[i] - best) / std::max(fit.misfit, 1.0), -50.0) - shapes[i].penalty);
        weights += weight;
        fit.logRate += weight * shapes[i].logRate;
        fit.logLeft += weight * shapes[i].logLeft;
    }
    fit.logRate /= weights;
    fit.logLeft /= weights;
    return fit;
}

} // namespace plateau
