#pragma once

#include "core/models/gap_model.h"
#include "core/models/goel_okumoto.h"

#include <numeric>

namespace plateau {

/// The i-th gap is exponential, of rate phi (N - i + 1).
struct JelinskiMoranda {
    static constexpr bool hasTotal = true;

    static ModelInfo info()
    {
        return {"jelinski-moranda",
                Text::tr("Jelinski-Moranda"),
                ModelFamily::Gaps,
                Text::tr("There is a fixed number of faults, all equally harmful, and each fix lowers the failure rate "
                         "by the same step. Needs failure times."),
                Text::tr("rate of gap i = phi (N − i + 1);  m(t) = N (1 − exp(−phi t))"),
                Text()};
    }

    static std::vector<Parameter> parameters()
    {
        Parameter faults{"N",           Text::tr("faults at the start"), Dimension::None, Domain::Positive, -16,
                         std::log(1e6), {-5, -3, -1.5, 0, 2, 6}};
        return {faults.whenSmall(Text::tr("a model in which every fault has been found")),
                Parameter::rate("phi", Text::tr("failure rate of each fault"))};
    }

    template <typename Real>
    static Real logLikelihood(const Gaps& gaps, const Real& faults, const Real& phi)
    {
        const auto n = static_cast<double>(gaps.times.size());
        // Each fault is exposed until it is found, or to the end.
        const Real exposure = (faults - n) * gaps.end + std::reduce(gaps.times.begin(), gaps.times.end());
        // The sum of ln(faults - i), with one logarithm for several shares of the faults that are still hidden.
        constexpr std::size_t atOnce = 16;
        const Real share = Real(1) / faults;
        Real sum = n * (log(phi) + log(faults));
        for (std::size_t first = 0; first < gaps.times.size(); first += atOnce) {
            Real product(1);
            for (std::size_t i = first; i < std::min(first + atOnce, gaps.times.size()); ++i)
                product = product * (1 - static_cast<double>(i) * share);
            sum += log(product);
        }
        return sum - phi * exposure;
    }

    template <typename Real>
    static Real meanValue(double t, const Real& faults, const Real& phi)
    {
        return -faults * expm1(-phi * t);
    }

    template <typename Real>
    static Real sizeFor(double t, double value, const Real& phi)
    {
        return Real(-value) / expm1(-phi * t);
    }

    static GapLaw gapLaw(std::span<const double> values)
    {
        return GapLaw::exponential(
            [faults = values[0], phi = values[1]](double found) { return phi * (faults - found); });
    }

    static std::shared_ptr<const Curve> curve(double faults, double phi, double timeScale)
    {
        static const auto model = std::make_shared<const GrowthModelOf<GoelOkumoto>>();
        return std::make_shared<GrowthCurve>(model, faults, Shape<double>{phi}, timeScale);
    }
};

} // namespace plateau
