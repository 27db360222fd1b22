#pragma once

#include "core/models/curve.h"
#include "core/models/model_info.h"
#include "core/models/shape.h"

namespace plateau {

/// Goel-Okumoto finding, and a fix after an exponential delay of rate mu.
class DetectionCorrection final : public Curve {
public:
    static ModelInfo info()
    {
        return {"detection-correction",
                Text::tr("Detection-correction"),
                ModelFamily::Correction,
                Text::tr("Each fault is fixed some time after it is found, which gives the open backlog. Needs the "
                         "fixes as well as the failures."),
                Text::verbatim("m(t) = a (1 − exp(−bt));  fixed(t) = a (1 − (mu exp(−bt) − b exp(−mu t)) / (mu − b))"),
                Text::verbatim("Xie et al. (2007)")};
    }

    static std::vector<Parameter> parameters()
    {
        return {{"a", Text::tr("faults in all, found or not")},
                Parameter::rate("b", Text::tr("rate at which a hidden fault is found")),
                Parameter::rate("mu", Text::tr("rate at which a found fault is fixed"))
                    .whenLarge(Text::tr("the Goel-Okumoto model"))};
    }

    /// The share of all faults that is found and not yet fixed: bt e^(-slower t) (1 - e^(-x)) / x, where x is t
    /// times the gap between the rates. In this form it holds at mu = b too.
    template <typename Real>
    static Real openShare(double t, const Real& b, const Real& mu)
    {
        const bool findsSlower = valueOf(b) < valueOf(mu);
        const Real x = (findsSlower ? mu - b : b - mu) * t;
        const Real spread = valueOf(x) < 1e-4 ? 1 - x * (0.5 - x * (1.0 / 6)) : -expm1(-x) / x;
        return b * t * exp(-(findsSlower ? b : mu) * t) * spread;
    }

    DetectionCorrection(double a, double b, double mu) : m_a(a), m_b(b), m_mu(mu) {}

    double meanValue(double t) const override { return -m_a * expm1(-m_b * t); }
    double intensity(double t) const override { return m_a * m_b * exp(-m_b * t); }
    std::optional<double> total() const override { return m_a; }
    std::optional<double> remainingFaults(double t) const override { return m_a * exp(-m_b * t); }
    std::optional<double> fixedBy(double t) const override { return meanValue(t) - m_a * openShare(t, m_b, m_mu); }

private:
    double m_a;
    double m_b;
    double m_mu;
};

} // namespace plateau
