#include "core/models/curve_adapters.h"

#include <algorithm>

namespace plateau {
namespace {

enum class TotalIs { Known, Withheld };

class AdaptedCurve final : public Curve {
public:
    AdaptedCurve(std::shared_ptr<const Curve> curve, double start, double before, TotalIs totalIs,
                 std::vector<std::shared_ptr<const Curve>> outcomes = {})
        : m_curve(std::move(curve)),
          m_start(start),
          m_before(before),
          m_hasTotal(totalIs == TotalIs::Known && m_curve->total()),
          m_outcomes(std::move(outcomes))
    {
        for (const std::shared_ptr<const Curve>& outcome : m_curve->outcomes())
            m_outcomes.push_back(std::make_shared<AdaptedCurve>(outcome, start, before, totalIs));
    }

    std::span<const std::shared_ptr<const Curve>> outcomes() const override { return m_outcomes; }
    double start() const override { return m_start; }
    double meanValue(double t) const override { return m_before + m_curve->meanValue(since(t)); }
    double intensity(double t) const override { return m_curve->intensity(since(t)); }
    double failuresBetween(double from, double to) const override
    {
        return m_curve->failuresBetween(since(from), since(to));
    }
    std::optional<double> effortBy(double t) const override { return m_curve->effortBy(since(t)); }
    std::optional<double> fixedBy(double t) const override
    {
        const std::optional<double> fixed = m_curve->fixedBy(since(t));
        return fixed ? std::optional(m_before + *fixed) : std::nullopt;
    }
    std::optional<double> total() const override
    {
        return m_hasTotal ? std::optional(m_before + *m_curve->total()) : std::nullopt;
    }
    std::optional<double> remainingFaults(double t) const override
    {
        return m_hasTotal ? m_curve->remainingFaults(since(t)) : std::nullopt;
    }

private:
    double since(double t) const { return std::max(t - m_start, 0.0); }

    std::shared_ptr<const Curve> m_curve;
    double m_start;
    double m_before;
    bool m_hasTotal;
    std::vector<std::shared_ptr<const Curve>> m_outcomes;
};

} // namespace

std::shared_ptr<const Curve> withoutTotal(std::shared_ptr<const Curve> curve)
{
    return std::make_shared<AdaptedCurve>(std::move(curve), 0, 0, TotalIs::Withheld);
}

std::shared_ptr<const Curve> middleOf(std::vector<std::shared_ptr<const Curve>> outcomes)
{
    std::shared_ptr<const Curve> middle = outcomes[outcomes.size() / 2];
    return std::make_shared<AdaptedCurve>(std::move(middle), 0, 0, TotalIs::Known, std::move(outcomes));
}

std::shared_ptr<const Curve> startingAt(double start, double failuresBefore, std::shared_ptr<const Curve> curve)
{
    return std::make_shared<AdaptedCurve>(std::move(curve), start, failuresBefore, TotalIs::Known);
}

} // namespace plateau
