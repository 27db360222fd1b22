#pragma once

#include "core/data/base/text.h"
#include "core/data/series/series.h"
#include "core/models/curve.h"

#include <span>

namespace plateau {

/// How well a curve follows the data; docs/models.md defines each. Absent where undefined.
struct Measures {
    /// Only a likelihood fit has these. They must not be ranked against `aicLse`.
    std::optional<double> aic, aicc, bic;
    /// The AIC of any other fit.
    std::optional<double> aicLse;
    std::optional<double> sse, mse, mae, mre, nrmse, r2, prr, pp, theil, ks;
};

enum class Better { Lower, Higher };

struct MeasureInfo {
    std::optional<double> Measures::*value;
    /// The measure's name in JSON.
    std::string_view key;
    Text label;
    Text meaning;
    Better better = Better::Lower;
};

/// Every measure, in the order in which tables list them.
std::span<const MeasureInfo> measureInfos();

struct Residuals {
    /// y - m(t) at each point of `cumulativeFailures`.
    std::vector<Point> cumulative;
    /// (k - Δm) / sqrt(Δm) for each period that expects any failures; empty for failure times.
    std::vector<Point> perPeriod;
};

/// m(t) at each point of `cumulativeFailures`, from which the residuals and the measures follow.
std::vector<double> fittedValues(const Curve& curve, const Series& series);

Residuals residualsOf(const std::vector<double>& fitted, const Series& series);

Measures measure(const std::vector<double>& fitted, const Series& series, int freeParameters,
                 std::optional<double> logLikelihood);

} // namespace plateau
