#include "core/models/covariate_curve.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// Keeps a wild plan from overflowing.
double factorOf(double exponent)
{
    return std::exp(std::clamp(exponent, -200.0, 200.0));
}

double baselineRate(Hazard hazard, double b, double periods)
{
    if (hazard == Hazard::DiscreteWeibull)
        return -2 * periods * std::log(b);
    return -std::log1p(-b) - (hazard == Hazard::NegativeBinomial ? b / (1 + periods * b) : 0);
}

} // namespace

ModelInfo infoOf(Hazard hazard)
{
    const Text source = Text::tr("discrete proportional hazards");
    if (hazard == Hazard::Geometric)
        return {"covariate-geometric",
                Text::tr("Activities, geometric"),
                ModelFamily::Covariate,
                Text::tr("Each period finds a share of the hidden faults, which grows with the testing done in it."),
                Text::verbatim("Δm(i) = (a − m(i − 1)) (1 − (1 − h)^exp(beta·x));  h = b"),
                source};
    if (hazard == Hazard::NegativeBinomial)
        return {"covariate-negative-binomial",
                Text::tr("Activities, binomial"),
                ModelFamily::Covariate,
                Text::tr("The share found grows with the testing done, and also rises at first as testers learn."),
                Text::verbatim("Δm(i) = (a − m(i − 1)) (1 − (1 − h)^exp(beta·x));  h = i b² / (1 + b (i − 1))"),
                source};
    return {"covariate-discrete-weibull",
            Text::tr("Activities, Weibull"),
            ModelFamily::Covariate,
            Text::tr("The share found grows with the testing done, and also rises steadily from period to period."),
            Text::verbatim("Δm(i) = (a − m(i − 1)) (1 − (1 − h)^exp(beta·x));  h = 1 − b^(2i − 1)"),
            source};
}

double logBaseline(Hazard hazard, double b, double periods)
{
    if (hazard == Hazard::DiscreteWeibull)
        return periods * periods * std::log(b);
    return periods * std::log1p(-b) + (hazard == Hazard::NegativeBinomial ? std::log1p(periods * b) : 0);
}

CovariateCurve::CovariateCurve(Hazard hazard, double a, double b, const std::vector<double>& betas,
                               const Series& series)
    : m_hazard(hazard),
      m_a(a),
      m_b(b)
{
    double usual = 0;
    for (std::size_t k = 0; k < betas.size(); ++k) {
        const std::vector<double>& values = series.covariates[k].values;
        m_effects.push_back({series.covariates[k].name, betas[k],
                             std::reduce(values.begin(), values.end()) / values.size(), std::ranges::max(values)});
        usual += betas[k] * m_effects.back().usual;
    }
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        double exponent = 0;
        for (std::size_t k = 0; k < betas.size(); ++k)
            exponent += betas[k] * series.covariates[k].values[i];
        m_factors.push_back(factorOf(exponent));
        m_logSurvivals.push_back(logSurvival({i, i + 1.0, 1}));
        m_ends.push_back(series.times[i]);
    }
    m_factors.push_back(factorOf(usual));
}

CovariateCurve CovariateCurve::planned(const std::vector<double>& amounts) const
{
    double exponent = 0;
    for (std::size_t k = 0; k < m_effects.size(); ++k)
        exponent += m_effects[k].beta * amounts[k];
    CovariateCurve curve = *this;
    curve.m_factors.back() = factorOf(exponent);
    return curve;
}

double CovariateCurve::meanValue(double t) const
{
    return -m_a * std::expm1(logSurvival(placeOf(t)));
}

double CovariateCurve::intensity(double t) const
{
    const Place place = placeOf(t);
    return m_a * std::exp(logSurvival(place)) * m_factors[place.whole] * baselineRate(m_hazard, m_b, place.periods)
           / place.length;
}

std::optional<double> CovariateCurve::remainingFaults(double t) const
{
    return m_a * std::exp(logSurvival(placeOf(t)));
}

CovariateCurve::Place CovariateCurve::placeOf(double t) const
{
    const std::size_t all = m_ends.size() - 1;
    const std::size_t whole = std::upper_bound(m_ends.begin() + 1, m_ends.end(), t) - m_ends.begin() - 1;
    const double length = whole < all ? m_ends[whole + 1] - m_ends[whole] : m_ends.back() / all;
    return {whole, whole + (t - m_ends[whole]) / length, length};
}

double CovariateCurve::logSurvival(const Place& place) const
{
    const double loss =
        logBaseline(m_hazard, m_b, place.periods) - logBaseline(m_hazard, m_b, static_cast<double>(place.whole));
    return m_logSurvivals[place.whole] + m_factors[place.whole] * std::min(loss, 0.0);
}

} // namespace plateau
