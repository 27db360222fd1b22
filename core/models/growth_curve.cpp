#include "core/models/growth_curve.h"

namespace plateau {

GrowthCurve::GrowthCurve(std::shared_ptr<const GrowthModel> model, double total, const Shape<double>& shape,
                         TotalIs totalIs)
    : m_model(std::move(model)),
      m_total(total),
      m_shape(shape),
      m_totalIs(totalIs)
{}

double GrowthCurve::meanValue(double t) const
{
    return -m_total * expm1(compute(LogOf::Survival, t));
}

double GrowthCurve::intensity(double t) const
{
    return m_total * exp(compute(LogOf::Density, t));
}

std::optional<double> GrowthCurve::total() const
{
    return m_totalIs == TotalIs::Known ? std::optional(m_total) : std::nullopt;
}

double GrowthCurve::failuresBetween(double from, double to) const
{
    const double before = compute(LogOf::Survival, from);
    return -m_total * exp(before) * expm1(compute(LogOf::Survival, to) - before);
}

std::optional<double> GrowthCurve::remainingFaults(double t) const
{
    return total() ? std::optional(m_total * exp(compute(LogOf::Survival, t))) : std::nullopt;
}

double GrowthCurve::compute(LogOf what, double t) const
{
    if (t == 0 && what == LogOf::Survival && m_model->startsAtZero())
        return -0.0;
    double result = 0;
    m_model->compute(what, {&t, 1}, m_shape, {&result, 1});
    return result;
}

} // namespace plateau
