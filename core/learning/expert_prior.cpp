#include "core/learning/expert_prior.h"

#include <boost/math/tools/minima.hpp>

namespace plateau {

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

std::optional<Fit> fitWithExpertPrior(const Fitter& model, const Series& series, const FitOptions& options,
                                      const Progress& progress)
{
    const auto seen = static_cast<double>(series.failures());
    const TotalPrior prior = priorFrom(options.held, seen);
    const Series sketch = brief(series);
    constexpr int rounds = 14;
    int round = 0;
    const auto withTotal = [&](double logTotal) {
        const double done = std::min(round++ / (rounds + 2.0), 1.0);
        return model(sketch, {.held = {{"a", std::exp(logTotal)}}}, [&](double) { return progress(done); });
    };
    const auto cost = [&](double logTotal) {
        const std::optional<Fit> fit = withTotal(logTotal);
        return std::pow((logTotal - prior.logMedian) / prior.spread, 2) / 2
               - (fit ? fit->logLikelihood : std::nullopt).value_or(-1e100);
    };
    std::uintmax_t mostRounds = rounds;
    const double highest = std::max(prior.logMedian, std::log(seen)) + 5 * prior.spread;
    std::optional<Fit> fit =
        withTotal(boost::math::tools::brent_find_minima(cost, std::log(seen), highest, 12, mostRounds).first);
    if (!fit || !fit->curve)
        return fit;
    fit->method = options.method;
    fit->derived = std::exchange(fit->parameters, {});
    for (Estimate& estimate : fit->derived)
        estimate.isHeld = false;
    fit->derived.push_back({"prior", std::exp(prior.logMedian), Text::tr("faults in all, by the judgement alone")});
    return unranked(assessed(std::move(*fit), series));
}

} // namespace plateau
