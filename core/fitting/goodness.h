#pragma once

#include "core/data/base/progress.h"
#include "core/fitting/fit.h"
#include "core/models/gap_law.h"
#include "core/models/parameter.h"

namespace plateau {

/// A fitted model, as far as it takes to draw series from it.
struct FittedProcess {
    std::shared_ptr<const Curve> curve;
    /// Absent for a Poisson process.
    std::optional<GapLaw> gaps = {};
};

/// What a model brings to its test of fit.
struct TestOfFit {
    /// The series that was fitted, or that in fewer periods.
    Series tested;
    /// Fits a series like `tested` as the real one was. Absent if it cannot, or if `progress` stopped it.
    std::function<std::optional<FittedProcess>(const Series&, const Progress&)> refit;
    /// The parameters of the fit.
    std::span<const Parameter> parameters;
    /// The number of parameters that were estimated.
    int freeParameters = 0;
    std::uint64_t seed = 1;
};

/// The series itself, or if it is long about 64 periods: a test takes hundreds of fits. The boundaries of the fit's
/// phases are among their ends.
Series groupedForTest(const Series& series, const Fit& fit);

/// A parametric bootstrap of the Cramér-von Mises distance, with each sample fitted again. Fills in the fit's goodness
/// and its widened intervals, unless too few samples could be fitted or `progress` stopped it.
void addTestOfFit(Fit& fit, const Series& series, const TestOfFit& test, const Progress& progress);

/// The integral of (N - m)² dm, over m(T)²; for a model of gaps, with the hazard so far in place of m. Where m(T) is
/// the number of failures, that is the usual W².
double cramerVonMisesDistance(const FittedProcess& process, const Series& series);

/// C² of MIL-HDBK-189, for the power law. Absent for counts, and with a failure at time 0.
std::optional<double> handbookStatistic(const Series& series);

} // namespace plateau
