#pragma once

#include "core/models/curve.h"
#include "core/models/growth_model.h"

#include <memory>

namespace plateau {

enum class TotalIs { Known, Withheld };

/// A growth model at given parameters.
class GrowthCurve final : public Curve {
public:
    GrowthCurve(std::shared_ptr<const GrowthModel> model, double total, const Shape<double>& shape,
                TotalIs totalIs = TotalIs::Known);

    double meanValue(double t) const override;
    double intensity(double t) const override;
    std::optional<double> total() const override;
    double failuresBetween(double from, double to) const override;
    std::optional<double> remainingFaults(double t) const override;

private:
    double compute(LogOf what, double t) const;

    std::shared_ptr<const GrowthModel> m_model;
    double m_total;
    Shape<double> m_shape;
    TotalIs m_totalIs;
};

} // namespace plateau
