#include "core/forecast/training/simulated_tests.h"

#include <algorithm>
#include <numbers>

namespace plateau {
namespace {

using RunningShape = std::function<double(double)>;

/// A distribution function that has reached `found` at time 1.
RunningShape randomGrowthCurve(double found, double steepest, Random& random)
{
    const double kind = random.uniform();
    const double power = random.logUniform(0.55, steepest);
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

/// A rate that grows e-fold `pace` times up to time 1, and levels off some time later.
RunningShape randomRise(Random& random)
{
    const double pace = random.uniform(0.5, 5);
    const double turn = random.uniform(1.1, 2.2);
    return [=](double t) {
        const auto softPlus = [](double x) { return x > 30 ? x : std::log1p(std::exp(x)); };
        return softPlus(pace * (t - turn)) - softPlus(-pace * turn);
    };
}

/// A test that has slowed, and a second wave that begins before the cut.
RunningShape randomRebound(Random& random)
{
    const RunningShape first = randomGrowthCurve(random.uniform(0.9, 0.995), 3.5, random);
    const double start = random.uniform(0.4, 0.85);
    const double length = random.uniform(0.3, 0.9);
    const double size = random.logUniform(0.5, 4);
    return [=](double t) { return first(t) - size * std::expm1(-std::pow(std::max(t - start, 0.0) / length, 2.5)); };
}

RunningShape normalisedAtOne(RunningShape shape)
{
    const double atOne = shape(1);
    return [atOne, whole = std::move(shape)](double t) { return whole(t) / atOne; };
}

/// As real tests are: cut well before the faults run out, with long bursts, and tailing off as the work ends.
TestProcess randomRoughProcess(Random& random)
{
    TestProcess process;
    process.shape = normalisedAtOne(randomGrowthCurve(-std::expm1(-random.logUniform(0.2, 1.5)), 1.8, random));
    process.failures = random.logUniform(12, 600);
    process.burstiness = random.uniform(0.1, 1);
    process.burstLength = random.logUniform(0.02, 0.3);
    process.taperStart = random.uniform(1, 2.2);
    process.taper = random.uniform(0.5, 3);
    return process;
}

} // namespace

TestProcess randomProcess(Random& random)
{
    const double kind = random.uniform();
    if (kind < 0.25)
        return randomRoughProcess(random);
    TestProcess process;
    process.isFinite = kind < 0.72;
    if (process.isFinite)
        process.shape = randomGrowthCurve(-std::expm1(-random.uniform(2.6, 5.2)), 3.5, random);
    else if (kind < 0.82)
        process.shape = [](double t) { return t; };
    else
        process.shape = kind < 0.95 ? randomRise(random) : randomRebound(random);
    process.shape = normalisedAtOne(std::move(process.shape));
    process.failures = random.logUniform(40, 4000);
    process.burstiness = random.uniform() < 0.7 ? 0 : random.uniform(0.1, 0.7);
    return process;
}

TestProcess siblingOf(const TestProcess& process, Random& random)
{
    const double unlikeness = random.uniform(0.1, 0.7);
    const double pace = std::exp(0.6 * unlikeness * random.normal());
    const double bend = std::exp(0.4 * unlikeness * random.normal());
    TestProcess sibling = process;
    sibling.shape = [=, shape = process.shape](double t) { return shape(pace * std::pow(t, bend)); };
    sibling.failures *= std::exp(1.2 * unlikeness * random.normal());
    return sibling;
}

History simulateTest(const TestProcess& process, std::size_t periods, double until, Random& random)
{
    const double period = 1 / static_cast<double>(periods);
    const double memory = std::exp(-period / process.burstLength);
    History history;
    double drift = random.normal();
    double from = 0;
    double before = 0;
    for (std::size_t step = 1; from < until; ++step) {
        // Far ahead, longer periods will do.
        const double to = step <= 2 * periods ? static_cast<double>(step) * period : 1.15 * from;
        const double soFar = process.failures * process.shape(to);
        drift = memory * drift + std::sqrt(1 - memory * memory) * random.normal();
        const double factor = std::exp(process.burstiness * (drift - process.burstiness / 2)
                                       - process.taper * std::max((from + to) / 2 - process.taperStart, 0.0));
        history.append(from, to, static_cast<double>(random.poisson(factor * std::max(soFar - before, 0.0))));
        from = to;
        before = soFar;
    }
    return history;
}

} // namespace plateau
