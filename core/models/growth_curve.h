#pragma once

#include "core/models/curve.h"
#include "core/models/growth_model.h"

#include <memory>

namespace plateau {

/// A growth model at given parameters, which are for time in units of `timeScale`.
class GrowthCurve final : public Curve {
public:
    GrowthCurve(std::shared_ptr<const GrowthModel> model, double amplitude, const Shape<double>& shape,
                double timeScale = 1);

    double meanValue(double t) const override;
    double intensity(double t) const override;
    std::optional<double> total() const override;
    double failuresBetween(double from, double to) const override;
    std::optional<double> remainingFaults(double t) const override;

private:
    double compute(LogOf what, double t) const;

    std::shared_ptr<const GrowthModel> m_model;
    double m_amplitude;
    Shape<double> m_shape;
    double m_timeScale;
};

} // namespace plateau
