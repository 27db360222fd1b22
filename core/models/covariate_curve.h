#pragma once

#include "core/data/series/series.h"
#include "core/models/curve.h"
#include "core/models/model_info.h"

#include <memory>

namespace plateau {

enum class Hazard { Geometric, NegativeBinomial, DiscreteWeibull };

ModelInfo infoOf(Hazard hazard);

/// ln of the product of (1 - h) over the first `periods` periods, which for each hazard has a closed form that also
/// serves between the ends of periods.
double logBaseline(Hazard hazard, double b, double periods);

/// What one unit of an activity does, and how much of it a period has had.
struct CovariateEffect {
    std::string name;
    double beta = 0;
    double usual = 0;
    double most = 0;
};

/// The discrete proportional-hazards model: activities x raise a period's (1 - h) to the power g = exp(beta x).
/// Periods beyond the data are as long as the mean one, and have the usual activity unless another is planned.
class CovariateCurve final : public Curve {
public:
    /// `betas` belong to the series' covariates, in order.
    CovariateCurve(Hazard hazard, double a, double b, const std::vector<double>& betas, const Series& series);

    const std::vector<CovariateEffect>& effects() const { return m_effects; }
    /// With these amounts, in the order of the effects, in every period to come.
    CovariateCurve planned(const std::vector<double>& amounts) const;

    double meanValue(double t) const override;
    double intensity(double t) const override;
    std::optional<double> total() const override { return m_a; }
    std::optional<double> remainingFaults(double t) const override;

private:
    /// Where a time falls: after `whole` periods of the data, at `periods` in all.
    struct Place {
        std::size_t whole;
        double periods;
        double length;
    };

    Place placeOf(double t) const;
    double logSurvival(const Place& place) const;

    Hazard m_hazard;
    double m_a;
    double m_b;
    std::vector<CovariateEffect> m_effects;
    /// The ends of the periods, from 0 on.
    std::vector<double> m_ends{0};
    std::vector<double> m_logSurvivals{0};
    /// g of each period, and then of all to come.
    std::vector<double> m_factors;
};

} // namespace plateau
