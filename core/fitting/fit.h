#pragma once

#include "core/data/series.h"
#include "core/fitting/measures.h"
#include "core/models/curve.h"
#include "core/models/model_info.h"

#include <memory>

namespace plateau {

enum class FitMethod { MaximumLikelihood, LeastSquares };

struct FitOptions {
    FitMethod method = FitMethod::MaximumLikelihood;

    bool operator==(const FitOptions&) const = default;
};

/// From most to least useful.
enum class FitStatus {
    Ok,            ///< a proper optimum
    Limit,         ///< a parameter ran to its edge, so the model has become a simpler one
    Unbounded,     ///< the total exceeds 1,000 times the failures seen, and is withheld
    NotApplicable, ///< the wrong kind of data, or too little
    Failed,        ///< no finite optimum was found
};

/// One model on one series. Every number in it is finite.
struct Fit {
    FitMethod method = FitMethod::MaximumLikelihood;
    FitStatus status = FitStatus::Failed;
    /// The reason for any status but Ok, and anything else a reader must know about this fit.
    std::vector<Text> notes;
    /// Null when the status is NotApplicable or Failed; everything below is then empty too.
    std::shared_ptr<const Curve> curve;
    std::vector<Estimate> parameters;
    /// Figures that follow from the parameters.
    std::vector<Estimate> derived;
    /// Only for a maximum-likelihood fit.
    std::optional<double> logLikelihood;
    std::optional<double> total;
    /// At the end of observation.
    std::optional<double> remaining;
    Measures measures;
    Residuals residuals;

    /// The parameters, and then the derived figures.
    std::vector<Estimate> estimates() const;

    static Fit without(FitMethod method, FitStatus status, Text reason);
};

/// Fills in all that follows from a fit's curve, parameters and log-likelihood, whatever model gave them.
Fit assessed(Fit fit, const Series& series);

} // namespace plateau
