#include "core/fitting/problem.h"

namespace plateau {

std::vector<SearchAxis> Problem::axes() const
{
    std::vector<SearchAxis> all;
    for (std::size_t i = 1; i < m_parameters.size(); ++i) {
        const Parameter& parameter = m_parameters[i];
        all.push_back(held(i) ? SearchAxis() : SearchAxis{parameter.lowerEdge, parameter.upperEdge, parameter.grid});
    }
    return all;
}

Jet Problem::costWithDerivatives(const Coordinates& x) const
{
    return costOf(Shape<Jet>{Jet::variable(x[0], 0), Jet::variable(x[1], 1), Jet::variable(x[2], 2)});
}

std::optional<double> Problem::held(std::size_t parameter) const
{
    const std::optional<double>& value = m_holds.parameters.at(parameter);
    return value ? std::optional(m_parameters[parameter].rescaled(*value, m_timeScale)) : std::nullopt;
}

std::vector<double> Problem::reported(double size, const Shape<double>& shape) const
{
    std::vector<double> values(m_parameters.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = m_holds.parameters.at(i).value_or(
            m_parameters[i].rescaled(i == 0 ? size : shape.at(i - 1), 1 / m_timeScale));
    return values;
}

CumulativePoints::CumulativePoints(const Series& series, double timeScale)
{
    for (const Point& point : cumulativeFailures(series)) {
        // A hair above 0 stands for 0, where the formulas have no derivatives.
        times.push_back(std::max(point.time / timeScale, 1e-100));
        counts.push_back(point.value);
    }
}

} // namespace plateau
