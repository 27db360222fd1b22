#pragma once

#include "core/models/removal_efficiency_exact.h"

namespace plateau {

/// The curve as published. It leaves the exponent phi off the numerator of the exact solution, which
/// multiplies S by (1 + beta)^(1 - phi): m(0) is not 0 unless phi is 1.
struct RemovalEfficiency : RemovalEfficiencyExact {
    static constexpr bool startsAtZero = false;

    static ModelInfo info()
    {
        return {"removal-efficiency",
                Text::tr("Removal efficiency"),
                ModelFamily::Flexible,
                Text::tr("Testers learn, and a fix may remove more or less than one fault. As published, the curve "
                         "does not start at zero, and that head start flatters its fit."),
                Text::verbatim("m(t) = (N/phi) (1 − (1 + beta) / (beta + exp(bt))^phi)"),
                Text::verbatim("Haque, Ahmad (2022)")};
    }

    static std::vector<Parameter> parameters()
    {
        std::vector<Parameter> all = RemovalEfficiencyExact::parameters();
        all[1] = all[1].whenLarge(Text::tr("a plain logistic curve"));
        // With a large beta, only a phi close to 1 starts the curve anywhere near the data.
        all[2] = all[2].whenLarge({}).searchedFrom({-5, -3, -1.5, -0.5, -0.1, -0.01, 0, 0.01, 0.05, 0.2, 0.8, 3});
        return all;
    }

    static std::vector<Estimate> derived(std::span<const double> values)
    {
        const double start = -values[0] / values[3] * expm1(logHeadStart<double>({values[1], values[2], values[3]}));
        return {headStart(start)};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return RemovalEfficiencyExact::logSurvival(t, p) + logHeadStart(p);
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return RemovalEfficiencyExact::logDensity(t, p) + logHeadStart(p);
    }

private:
    template <typename Real>
    static Real logHeadStart(const Shape<Real>& p)
    {
        return (1 - p[2]) * log1p(p[1]);
    }
};

} // namespace plateau
