#include "core/fitting/phase_curve.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

double intensityIn(const Phase& phase, double t)
{
    return phase.rate * std::exp(-phase.b * (t - phase.from));
}

double failuresIn(const Phase& phase, double from, double to)
{
    return intensityIn(phase, from) * (phase.b > 0 ? -std::expm1(-phase.b * (to - from)) / phase.b : to - from);
}

class PhaseCurve final : public Curve {
public:
    explicit PhaseCurve(std::vector<Phase> phases) : m_phases(std::move(phases))
    {
        double soFar = 0;
        for (const Phase& phase : m_phases) {
            m_before.push_back(soFar);
            soFar += failuresIn(phase, phase.from, phase.to);
        }
    }

    double meanValue(double t) const override
    {
        const std::size_t i = indexAt(t);
        return m_before[i] + failuresIn(m_phases[i], m_phases[i].from, t);
    }

    double intensity(double t) const override { return intensityIn(m_phases[indexAt(t)], t); }

    std::optional<double> total() const override
    {
        return last().a ? std::optional(m_before.back() + *last().a) : std::nullopt;
    }

    double failuresBetween(double from, double to) const override
    {
        return std::min(from, to) >= last().from ? failuresIn(last(), from, to) : Curve::failuresBetween(from, to);
    }

    std::optional<double> remainingFaults(double t) const override
    {
        return last().a && t >= last().from ? intensityIn(last(), t) / last().b : Curve::remainingFaults(t);
    }

private:
    const Phase& last() const { return m_phases.back(); }

    /// A boundary belongs to the phase that it ends.
    std::size_t indexAt(double t) const
    {
        return std::ranges::lower_bound(m_phases.begin(), m_phases.end() - 1, t, {}, &Phase::to) - m_phases.begin();
    }

    std::vector<Phase> m_phases;
    /// m(t) at the start of each.
    std::vector<double> m_before;
};

} // namespace

std::shared_ptr<const Curve> phaseCurve(std::vector<Phase> phases)
{
    return std::make_shared<PhaseCurve>(std::move(phases));
}

} // namespace plateau
