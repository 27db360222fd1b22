#include "core/learning/expert_prior.h"

#include "core/data/base/parallel.h"
#include "core/fitting/optimum.h"

#include <boost/math/tools/minima.hpp>

namespace plateau {
namespace {

/// The whole grid is searched at the first total only. From there the best shape is followed as the total moves.
double mostProbableLogTotal(const ParametricModel& model, const Series& series, const TotalPrior& prior,
                            const Progress& progress)
{
    constexpr double impossible = 1e100;
    OptimumSearch search(model, series, FitMethod::MaximumLikelihood);
    std::optional<Minimum> best;
    const auto cost = [&](double logTotal) {
        search.hold({.parameters = {std::exp(logTotal)}});
        const std::optional<Minimum> shape = best ? search.near(best->at, runToTheEnd) : search.best(progress);
        if (!shape)
            return impossible;
        const double sum = std::pow((logTotal - prior.logMedian) / prior.spread, 2) / 2 + shape->cost;
        if (!best || sum < best->cost)
            best = {shape->at, sum};
        return sum;
    };
    std::uintmax_t mostRounds = 14;
    const double lowest = std::log(static_cast<double>(series.failures()));
    const double highest = std::max(prior.logMedian, lowest) + 5 * prior.spread;
    cost(std::max(prior.logMedian, lowest + prior.spread));
    return boost::math::tools::brent_find_minima(cost, lowest, highest, 12, mostRounds).first;
}

} // namespace

std::vector<Setting> expertPriorSettings()
{
    return {{"size", Text::tr("size of the software, beside your others"), SettingKind::Grade, 1, 0, 2},
            {"complexity", Text::tr("its complexity"), SettingKind::Grade, 1, 0, 2},
            {"experience", Text::tr("the team's experience"), SettingKind::Grade, 1, 0, 2},
            {"guess", Text::tr("your guess at the faults in all; 0 for none"), SettingKind::Whole, 0, 0, 1e9}};
}

std::array<double, 3> membershipsOfGrade(double grade)
{
    return {std::max(1 - grade, 0.0), 1 - std::abs(grade - 1), std::max(grade - 1, 0.0)};
}

TotalPrior priorFrom(const HeldValues& grades, double failuresSeen)
{
    // What each grade of size, complexity and experience adds to ln(total), in the 27 rules.
    constexpr std::array effects{0.2, 0.25, -0.2};
    // An experienced team's guess is trusted more.
    constexpr std::array spreads{0.45, 0.35, 0.25};
    const std::vector<Setting> settings = expertPriorSettings();
    const auto memberships = [&](std::size_t i) { return membershipsOfGrade(settings[i].valueIn(grades)); };
    const double guess = settings.back().valueIn(grades);
    TotalPrior prior{std::log(guess > 0 ? guess : 2 * failuresSeen), 0};
    for (int rule = 0; rule < 27; ++rule) {
        const std::array premise{rule / 9, rule / 3 % 3, rule % 3};
        double strength = 1;
        double shift = 0;
        for (std::size_t i = 0; i < premise.size(); ++i) {
            strength *= memberships(i).at(premise.at(i));
            shift += effects.at(i) * (premise.at(i) - 1);
        }
        prior.logMedian += strength * shift;
        prior.spread += strength * spreads.at(premise[2]);
    }
    return prior;
}

std::optional<Fit> fitWithExpertPrior(const ParametricModel& searched, const Fitter& model, const Series& series,
                                      const FitOptions& options, const Progress& progress)
{
    const TotalPrior prior = priorFrom(options.held, static_cast<double>(series.failures()));
    const Series sketch = brief(series);
    const double logTotal = mostProbableLogTotal(searched, sketch, prior, partOf(progress, 0, 0.5));
    std::optional<Fit> fit = model(sketch, {.held = {{"a", std::exp(logTotal)}}}, partOf(progress, 0.5, 1));
    if (!fit || !fit->curve)
        return fit;
    fit->method = options.method;
    fit->derived = std::exchange(fit->parameters, {});
    for (Estimate& estimate : fit->derived)
        estimate.isHeld = false;
    fit->derived.push_back({"prior", std::exp(prior.logMedian), Text::tr("faults in all, by the judgement alone")});
    return unranked(assessed(std::move(*fit), series, options.assessment));
}

} // namespace plateau
