#pragma once

#include "core/models/gap_model.h"
#include "core/models/musa_okumoto.h"

namespace plateau {

/// The i-th gap is exponential, of rate D ratio^(i-1). Its m(t) is the Musa-Okumoto curve, with c = -ln ratio.
struct Geometric {
    static constexpr bool hasTotal = false;

    static ModelInfo info()
    {
        return {"geometric",
                Text::tr("Geometric"),
                ModelFamily::Gaps,
                Text::tr("Each fix lowers the failure rate by the same percentage, so failures never quite end. Needs "
                         "failure times."),
                Text::tr("rate of gap i = D ratio^(i − 1);  m(t) = ln(1 + c D t / ratio) / c,  c = −ln ratio"),
                Text()};
    }

    static std::vector<Parameter> parameters()
    {
        Parameter ratio{"ratio",
                        Text::tr("share of the failure rate that is left after each fix"),
                        Dimension::None,
                        Domain::Share,
                        -22,
                        2.5,
                        {-14, -12, -10, -8.5, -7, -6, -5, -4, -3, -2, -1, 0}};
        return {{"D",
                 Text::tr("failure rate at the start"),
                 Dimension::PerTime,
                 Domain::Positive,
                 -40,
                 60,
                 {-1, 0, 1, 2.5, 4, 8}},
                ratio.whenSmall(Text::tr("a constant rate"))};
    }

    template <typename Real>
    static Real logLikelihood(const Gaps& gaps, const Real& first, const Real& ratio)
    {
        const auto n = static_cast<double>(gaps.times.size());
        // Sum of gap i times ratio^(i-1), the quiet time being the last gap, by Horner's rule.
        Real exposure(gaps.end - gaps.times.back());
        for (std::size_t i = gaps.times.size(); i-- > 0;)
            exposure = exposure * ratio + (gaps.times[i] - (i == 0 ? 0 : gaps.times[i - 1]));
        return n * log(first) + n * (n - 1) / 2 * log(ratio) - first * exposure;
    }

    template <typename Real>
    static Real meanValue(double t, const Real& first, const Real& ratio)
    {
        const Real c = -log(ratio);
        return log1p(c * first / ratio * t) / c;
    }

    template <typename Real>
    static Real sizeFor(double t, double value, const Real& ratio)
    {
        const Real c = -log(ratio);
        return ratio * expm1(c * value) / (c * t);
    }

    static GapLaw gapLaw(std::span<const double> values)
    {
        return GapLaw::exponential(
            [first = values[0], logRatio = log(values[1])](double found) { return first * exp(logRatio * found); });
    }

    static std::shared_ptr<const Curve> curve(double first, double ratio, double timeScale)
    {
        static const auto model = std::make_shared<const GrowthModelOf<MusaOkumoto>>();
        const double c = -log(ratio);
        return std::make_shared<GrowthCurve>(model, 1 / c, Shape<double>{c * first / ratio}, timeScale);
    }
};

} // namespace plateau
