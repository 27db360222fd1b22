#include "core/forecast/training/simulated_tests.h"

#include "core/forecast/recommended/rate_fan.h"

#include <algorithm>
#include <functional>

namespace plateau {
namespace {

using RunningShape = std::function<double(double)>;

/// A distribution function that has reached `found` at time 1.
RunningShape randomGrowthCurve(double found, Random& random)
{
    const double kind = random.uniform();
    const double power = random.logUniform(0.55, 3.5);
    if (kind < 0.6)
        return [=](double t) { return -std::expm1(std::log1p(-found) * std::pow(t, power)); };
    if (kind < 0.75)
        return [=](double t) { return 1 - 1 / (1 + found / (1 - found) * std::pow(t, 0.6 + 1.2 * power)); };
    if (kind < 0.9) {
        const double inflection = random.logUniform(0.5, 100);
        const double rate = std::log((1 + inflection * found) / (1 - found));
        return [=](double t) { return -std::expm1(-rate * t) / (1 + inflection * std::exp(-rate * t)); };
    }
    const double tail = random.logUniform(1, 4);
    return [=](double t) { return 1 - std::pow(1 + (std::pow(1 - found, -1 / tail) - 1) * t, -tail); };
}

} // namespace

History simulatedTest(Random& random)
{
    constexpr int periods = 24;
    // How much of a burst is left after one period.
    constexpr double memory = 0.5;
    const RunningShape shape = randomGrowthCurve(1 - random.logUniform(0.01, 0.15), random);
    const double faults = random.logUniform(40, 4000);
    // The standard deviation of the logarithm of a factor on the rate.
    const double burstiness = random.uniform() < 0.7 ? 0 : random.uniform(0.1, 0.7);
    History history;
    double drift = random.normal();
    double from = 0;
    for (int step = 1; from < fanReach; ++step) {
        // Far ahead, longer periods will do.
        const double to = step <= 2 * periods ? 1.0 * step / periods : 1.15 * from;
        drift = memory * drift + std::sqrt(1 - memory * memory) * random.normal();
        const double factor = std::exp(burstiness * (drift - burstiness / 2));
        const double mean = factor * faults * std::max(shape(to) - shape(from), 0.0);
        history.append(from, to, static_cast<double>(random.poisson(mean)));
        from = to;
    }
    return history;
}

} // namespace plateau
