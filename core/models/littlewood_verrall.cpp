#include "core/models/littlewood_verrall.h"

namespace plateau {
namespace {

/// The derivative of `psiUpTo` by the number of gaps.
template <typename Real>
Real psiSlope(const Real& gaps, const Real& beta0, const Real& beta1)
{
    return beta0 + beta1 * (gaps * (gaps + 1) + 1.0 / 6);
}

template <typename Real>
Real newtonStepToGaps(const Real& gaps, double psiSum, const Real& beta0, const Real& beta1)
{
    return gaps - (LittlewoodVerrall::psiUpTo(gaps, beta0, beta1) - psiSum) / psiSlope(gaps, beta0, beta1);
}

class ExpectedTimesCurve final : public Curve {
public:
    ExpectedTimesCurve(double beta0, double beta1, double timePerPsi)
        : m_beta0(beta0),
          m_beta1(beta1),
          m_timePerPsi(timePerPsi)
    {}

    double meanValue(double t) const override
    {
        return LittlewoodVerrall::gapsWithin(t / m_timePerPsi, m_beta0, m_beta1);
    }
    double intensity(double t) const override { return 1 / (m_timePerPsi * psiSlope(meanValue(t), m_beta0, m_beta1)); }
    std::optional<double> total() const override { return std::nullopt; }

private:
    double m_beta0;
    double m_beta1;
    double m_timePerPsi;
};

} // namespace

ModelInfo LittlewoodVerrall::info()
{
    return {"littlewood-verrall",
            Text::tr("Littlewood-Verrall"),
            ModelFamily::Gaps,
            Text::tr("A fix probably helps, but may make things worse: the rate of each gap is drawn by chance, and "
                     "tends to fall. Needs failure times."),
            Text::tr("gap i exceeds x with chance (psi / (psi + x))^alpha,  psi = beta0 + beta1 i²"),
            Text::verbatim("Littlewood, Verrall (1973)")};
}

std::vector<Parameter> LittlewoodVerrall::parameters()
{
    const Text exponentialGaps = Text::tr("a model of exponential gaps");
    return {{"alpha", Text::tr("the smaller, the more the gaps scatter")},
            {"beta0",
             Text::tr("scale of the gaps at the start"),
             Dimension::Time,
             Domain::Positive,
             -40,
             12,
             {-5, -1, 3},
             {},
             exponentialGaps},
            {"beta1",
             Text::tr("how fast the gaps lengthen"),
             Dimension::Time,
             Domain::Positive,
             -70,
             12,
             {-4, 0, 4},
             Text::tr("a model without growth"),
             exponentialGaps}};
}

GapLaw LittlewoodVerrall::gapLaw(std::span<const double> values)
{
    const auto psi = [beta0 = values[1], beta1 = values[2]](double found) {
        return beta0 + beta1 * (found + 1) * (found + 1);
    };
    return {[psi, alpha = values[0]](double found, double gap) { return alpha * log1p(gap / psi(found)); },
            [psi, alpha = values[0]](double found, double hazard) { return psi(found) * expm1(hazard / alpha); }};
}

std::shared_ptr<const Curve> LittlewoodVerrall::curve(double alpha, double beta0, double beta1, double timeScale)
{
    return std::make_shared<ExpectedTimesCurve>(beta0, beta1, gapPerPsi(alpha) * timeScale);
}

double LittlewoodVerrall::gapPerPsi(double alpha)
{
    return alpha > 1 ? 1 / (alpha - 1) : expm1(std::min(std::numbers::ln2 / alpha, 200.0));
}

double LittlewoodVerrall::gapsWithin(double psiSum, double beta0, double beta1)
{
    // The sum is convex, so Newton's method falls steadily from what either of its outer terms alone would give.
    double gaps = std::min(psiSum / (beta0 + beta1 / 6), std::cbrt(3 * psiSum / beta1));
    for (int step = 0; step < 30; ++step) {
        const double next = newtonStepToGaps(gaps, psiSum, beta0, beta1);
        const bool hasArrived = !(gaps - next > 1e-8 * gaps);
        gaps = next;
        if (hasArrived)
            break;
    }
    return gaps;
}

Jet LittlewoodVerrall::gapsWithin(double psiSum, const Jet& beta0, const Jet& beta1)
{
    // From the exact value, one step makes the first derivatives exact, and another the second.
    const Jet exact(gapsWithin(psiSum, beta0.value, beta1.value));
    return newtonStepToGaps(newtonStepToGaps(exact, psiSum, beta0, beta1), psiSum, beta0, beta1);
}

} // namespace plateau
