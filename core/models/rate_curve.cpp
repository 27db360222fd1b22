#include "core/models/rate_curve.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

double areaBetween(const Point& a, const Point& b)
{
    return (b.time - a.time) * (a.value + b.value) / 2;
}

class RateCurve final : public Curve {
public:
    RateCurve(std::vector<Point> rates, Beyond beyond) : m_rates(std::move(rates)), m_sums{0}, m_beyond(beyond)
    {
        if (beyond == Beyond::NoFailures)
            m_rates.push_back({m_rates.back().time, 0});
        for (std::size_t i = 1; i < m_rates.size(); ++i)
            m_sums.push_back(m_sums.back() + areaBetween(m_rates[i - 1], m_rates[i]));
    }

    double meanValue(double t) const override
    {
        const std::size_t i = pointBefore(t);
        return m_sums[i] + areaBetween(m_rates[i], {t, intensity(t)});
    }

    double intensity(double t) const override
    {
        const std::size_t i = pointBefore(t);
        if (i + 1 == m_rates.size())
            return m_rates[i].value;
        return std::lerp(m_rates[i].value, m_rates[i + 1].value,
                         (t - m_rates[i].time) / (m_rates[i + 1].time - m_rates[i].time));
    }

    std::optional<double> total() const override
    {
        return m_beyond == Beyond::NoFailures ? std::optional(m_sums.back()) : std::nullopt;
    }

private:
    /// The last one at or before t.
    std::size_t pointBefore(double t) const
    {
        return std::ranges::upper_bound(m_rates.begin() + 1, m_rates.end(), t, {}, &Point::time) - m_rates.begin() - 1;
    }

    std::vector<Point> m_rates;
    /// m(t) at each point.
    std::vector<double> m_sums;
    Beyond m_beyond;
};

} // namespace

std::shared_ptr<const Curve> rateCurve(const Series& series, std::vector<Point> past, const std::vector<Point>& future,
                                       Beyond beyond)
{
    const double scale = series.failures() / RateCurve(past, Beyond::NoFailures).meanValue(series.end);
    for (Point& point : past)
        point.value *= scale;
    past.insert(past.end(), future.begin(), future.end());
    return std::make_shared<RateCurve>(std::move(past), beyond);
}

} // namespace plateau
