#include "core/forecast/training/quantile_regression.h"

#include "core/forecast/training/fan_loss.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int regressionSteps = 150;
constexpr double firstRegressionStep = 0.12;
constexpr double ridgeOfMedian = 0.02;
/// Few cases decide a tail, so its slopes are held back more.
constexpr double ridgeOfEnds = 0.05;
/// The upper end aims a little above the 95% point, since unseen families stray further than those of training.
constexpr double extraChanceAbove = 0.005;

/// One sequel of one cut.
struct Observation {
    /// Standardised.
    Regressors regressors{};
    /// The failures that the recent rate would bring, at the usual fade.
    double exposure = 0;
    double logActual = 0;
    double weight = 0;
    /// The say of the regression in the median, beside that of the growth curves.
    double say = 0;
    /// The failures that the fitted median expects, once there is one.
    double median = 0;
};

/// The mean and standard deviation of each regressor.
struct Standardisation {
    Regressors mean{};
    Regressors deviation{};

    explicit Standardisation(const std::vector<const CutExample*>& examples)
    {
        const auto count = static_cast<double>(examples.size());
        for (std::size_t i = 0; i < regressorCount; ++i) {
            double squares = 0;
            for (const CutExample* example : examples) {
                mean[i] += example->features.regressors[i] / count;
                squares += std::pow(example->features.regressors[i], 2) / count;
            }
            deviation[i] = std::sqrt(std::max(squares - mean[i] * mean[i], 0.01));
        }
    }

    Regressors standardised(Regressors regressors) const
    {
        for (std::size_t i = 0; i < regressorCount; ++i)
            regressors[i] = (regressors[i] - mean[i]) / deviation[i];
        return regressors;
    }

    /// The same function, of the regressors as they come.
    LinearFunction ofRawRegressors(LinearFunction function) const
    {
        for (std::size_t i = 0; i < regressorCount; ++i) {
            function.slopes[i] /= deviation[i];
            function.intercept -= function.slopes[i] * mean[i];
        }
        return function;
    }
};

/// The slope of the pinball loss by ln(start). `side` is 0 for the median, and −1 or 1 for an end of the range.
double pinballSlope(const Observation& observation, double expected, double side)
{
    const double chance = 0.5 + 0.45 * side + (side > 0 ? extraChanceAbove : 0);
    double value = std::log1p(expected);
    double slope = expected / (1 + expected);
    if (side != 0) {
        // An end that has crossed the median is taken to lie just on its own side, from where it can move out again.
        const double nearest = observation.median * (1 + side / 5);
        const double end = side < 0 ? std::min(expected, nearest) : std::max(expected, nearest);
        const RangeEnd count = rangeEndOf(observation.median, end, side);
        value = count.value;
        slope = count.byEnd * end;
    }
    return (observation.logActual > value ? -chance : 1 - chance) * slope / std::sqrt(chance * (1 - chance));
}

LinearFunction gradientOf(const LinearFunction& function, const std::vector<Observation>& observations, double side)
{
    LinearFunction gradient;
    double weights = 1e-9;
    for (const Observation& observation : observations) {
        const double weight = observation.weight * (side == 0 ? observation.say : 1);
        const double expected = observation.exposure * std::exp(function.valueAt(observation.regressors));
        const double slope = weight * pinballSlope(observation, expected, side);
        weights += weight;
        gradient.intercept += slope;
        for (std::size_t i = 0; i < regressorCount; ++i)
            gradient.slopes[i] += slope * observation.regressors[i];
    }
    gradient.intercept /= weights;
    const double ridge = side == 0 ? ridgeOfMedian : ridgeOfEnds;
    for (std::size_t i = 0; i < regressorCount; ++i)
        gradient.slopes[i] = gradient.slopes[i] / weights + ridge * function.slopes[i];
    return gradient;
}

/// Fits by gradient descent with momentum, on all observations at once.
LinearFunction fittedQuantile(const std::vector<Observation>& observations, double side)
{
    constexpr double momentum = 0.85;
    LinearFunction function{side, {}};
    LinearFunction velocity;
    for (int step = 0; step < regressionSteps; ++step) {
        const LinearFunction gradient = gradientOf(function, observations, side);
        const double size = firstRegressionStep * (1 - 1.0 * step / regressionSteps);
        velocity.intercept = momentum * velocity.intercept - size * gradient.intercept;
        function.intercept += velocity.intercept;
        for (std::size_t i = 0; i < regressorCount; ++i) {
            velocity.slopes[i] = momentum * velocity.slopes[i] - size * gradient.slopes[i];
            function.slopes[i] += velocity.slopes[i];
        }
    }
    return function;
}

} // namespace

TestRegression regressionOn(const std::vector<const CutExample*>& examples)
{
    const Standardisation scales(examples);
    TestRegression regression;
    regression.least = examples.front()->features.regressors;
    regression.most = regression.least;
    std::vector<Observation> observations;
    for (const CutExample* example : examples) {
        const Features& features = example->features;
        for (std::size_t i = 0; i < regressorCount; ++i) {
            regression.least[i] = std::min(regression.least[i], features.regressors[i]);
            regression.most[i] = std::max(regression.most[i], features.regressors[i]);
        }
        const FadingRate recent{features.logRecentRate, std::log(usualFade)};
        for (const Sequel& sequel : example->sequels)
            observations.push_back({scales.standardised(features.regressors), recent.failuresBy(sequel.ahead),
                                    std::log1p(sequel.failures), sequel.weight, 1 - features.curves.weight});
    }

    const LinearFunction median = fittedQuantile(observations, 0);
    for (Observation& observation : observations)
        observation.median = observation.exposure * std::exp(median.valueAt(observation.regressors));
    regression.low = scales.ofRawRegressors(fittedQuantile(observations, -1));
    regression.median = scales.ofRawRegressors(median);
    regression.high = scales.ofRawRegressors(fittedQuantile(observations, 1));
    return regression;
}

} // namespace plateau
