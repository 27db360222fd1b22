#pragma once

#include "core/models/curve.h"
#include "core/models/gap_law.h"
#include "core/models/model_info.h"
#include "core/models/shape.h"

namespace plateau {

/// Gap i exceeds x with the chance (psi / (psi + x))^alpha, where psi = beta0 + beta1 i². Its m(t) joins the times at
/// which the failures are expected, along the cubic on which they lie.
struct LittlewoodVerrall {
    static ModelInfo info();
    /// alpha, beta0 and beta1.
    static std::vector<Parameter> parameters();
    static GapLaw gapLaw(std::span<const double> values);
    static std::shared_ptr<const Curve> curve(double alpha, double beta0, double beta1, double timeScale);

    /// The mean gap over psi; or the median, where alpha <= 1 leaves no mean.
    static double gapPerPsi(double alpha);

    /// The sum of psi over the first gaps, continued between whole numbers.
    template <typename Real, typename Count>
    static Real psiUpTo(const Count& gaps, const Real& beta0, const Real& beta1)
    {
        return beta0 * gaps + beta1 * (gaps * (gaps + 1) * (2 * gaps + 1) * (1.0 / 6));
    }

    /// The inverse of that.
    static double gapsWithin(double psiSum, double beta0, double beta1);
    static Jet gapsWithin(double psiSum, const Jet& beta0, const Jet& beta1);
};

} // namespace plateau
