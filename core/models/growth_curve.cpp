#include "core/models/growth_curve.h"

#include <limits>

namespace plateau {

GrowthCurve::GrowthCurve(std::shared_ptr<const GrowthModel> model, double amplitude, const Shape<double>& shape,
                         double timeScale)
    : m_model(std::move(model)),
      m_amplitude(amplitude),
      m_shape(shape),
      m_timeScale(timeScale)
{}

double GrowthCurve::meanValue(double t) const
{
    const double level = compute(LogOf::Level, t);
    return m_amplitude * (m_model->hasTotal() ? -expm1(level) : exp(level));
}

double GrowthCurve::intensity(double t) const
{
    return m_amplitude * exp(compute(LogOf::Density, t)) / m_timeScale;
}

std::optional<double> GrowthCurve::total() const
{
    return m_model->hasTotal() ? std::optional(m_amplitude) : std::nullopt;
}

double GrowthCurve::failuresBetween(double from, double to) const
{
    if (!m_model->hasTotal())
        return Curve::failuresBetween(from, to);
    const double before = compute(LogOf::Level, from);
    return -m_amplitude * exp(before) * expm1(std::min(compute(LogOf::Level, to) - before, -0.0));
}

std::optional<double> GrowthCurve::remainingFaults(double t) const
{
    return total() ? std::optional(m_amplitude * exp(compute(LogOf::Level, t))) : std::nullopt;
}

double GrowthCurve::compute(LogOf what, double t) const
{
    if (t == 0 && what == LogOf::Level && m_model->startsAtZero())
        return m_model->hasTotal() ? -0.0 : -std::numeric_limits<double>::infinity();
    const double scaled = t / m_timeScale;
    double result = 0;
    m_model->compute(what, {&scaled, 1}, m_shape, &result);
    return result;
}

} // namespace plateau
