#include "core/forecast/recommended/shape_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace plateau {
namespace {

struct TabledShape {
    std::array<double, shapeSlices> logShares{};
    double logLeft = 0;
};

/// `survival` gives the share of the faults that is left at a time; the stretch runs from 0 to 1.
template <typename Survival>
TabledShape tabled(Survival survival)
{
    const auto logShare = [&survival](double from, double to) {
        return std::log((survival(from) - survival(to)) / (1 - survival(1)) + 1e-5 * (to - from));
    };
    TabledShape shape;
    for (std::size_t i = 0; i < shapeSlices; ++i)
        shape.logShares[i] = logShare(1.0 * i / shapeSlices, (i + 1.0) / shapeSlices);
    shape.logLeft = logShare(1, 101);
    return shape;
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
    return shapes;
}

} // namespace

ShapeFit fitShapes(const std::array<double, shapeSlices>& slices)
{
    static const std::vector<TabledShape> shapes = tabledShapes();
    const double failures = std::accumulate(slices.begin(), slices.end(), 0.0);
    double perfect = 0;
    for (const double found : slices)
        perfect += found > 0 ? found * std::log(found / failures) : 0;
    std::vector<double> logLikelihoods;
    logLikelihoods.reserve(shapes.size());
    for (const TabledShape& shape : shapes)
        logLikelihoods.push_back(std::inner_product(slices.begin(), slices.end(), shape.logShares.begin(), 0.0));
    const double best = std::ranges::max(logLikelihoods);

    ShapeFit fit;
    fit.misfit = std::max(2 * (perfect - best) / (shapeSlices - 3), 0.0);
    double weights = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        // A quasi-likelihood: scatter beyond Poisson's makes the data say less.
        const double weight = std::exp(std::max((logLikelihoods[i] - best) / std::max(fit.misfit, 1.0), -50.0));
        weights += weight;
        fit.logLeft += weight * shapes[i].logLeft;
    }
    fit.logLeft /= weights;
    return fit;
}

} // namespace plateau
