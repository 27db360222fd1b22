#pragma once

#include "core/data/series/series.h"
#include "core/fitting/measures.h"
#include "core/models/curve.h"
#include "core/models/model_info.h"
#include "core/models/setting.h"

#include <memory>

namespace plateau {

class CovariateCurve;

enum class FitMethod { MaximumLikelihood, LeastSquares };

/// The part of a series to fit, in its own time.
struct FitWindow {
    std::optional<double> from;
    std::optional<double> to;

    bool operator==(const FitWindow&) const = default;
};

/// The level of every forecast's range, and of the confidence intervals unless the user chooses another.
inline constexpr double usualLevel = 0.9;

/// On a long series, the measures and residuals take as long as many a search.
enum class Assessment { Full, CurveOnly };

struct FitOptions {
    FitMethod method = FitMethod::MaximumLikelihood;
    /// A model passes over the names that it lacks.
    HeldValues held = {};
    FitWindow window = {};
    /// Asks for Intervals, such as 0.9 for 90%.
    std::optional<double> intervalLevel = {};
    std::uint64_t seed = 1;
    /// The activities of the covariate models, by name. If absent, they take the subset that scores best.
    std::optional<std::vector<std::string>> covariates = {};
    /// The times of the code drops, rising, for the model of phases. If there are none, it looks for them.
    std::vector<double> phases = {};
    Assessment assessment = Assessment::Full;
    /// Asks for the reliability over this mission, from the end of the data, to be profiled too.
    std::optional<double> mission = {};

    bool operator==(const FitOptions&) const = default;
};

/// An absent end is open: the data do not bound the figure on that side.
struct Interval {
    std::optional<double> low;
    std::optional<double> high;
};

struct ParameterInterval {
    Interval values;
    /// The curve with this parameter at each end, and the others as fitted. Null at an open end, and if it is held.
    std::shared_ptr<const Curve> atLow = nullptr;
    std::shared_ptr<const Curve> atHigh = nullptr;
};

struct BandPoint {
    double time = 0;
    double low = 0;
    double high = 0;
};

/// How far the data leave a fit open, if its model is true: from the profile likelihood, or for least squares
/// from a bootstrap.
struct Intervals {
    double level = 0;
    /// The intervals in the order of the fit's parameters. The last parameters may have none.
    std::vector<ParameterInterval> parameters;
    /// Absent if the fit gives no total.
    std::optional<Interval> remaining;
    /// The pointwise confidence band of m(t).
    std::vector<BandPoint> band;
    /// The curves that the data allow, from which `boundsOf` reads the bounds of any other figure.
    std::vector<std::shared_ptr<const Curve>> curves = {};
    /// The share of those curves that lies beyond each bound. It is 0 for the curves of a profile likelihood.
    double tailShare = 0;
};

/// A model is rejected when its p-value is below this.
inline constexpr double significanceLevel = 0.05;

/// The test of whether a model could have given the data.
struct Goodness {
    /// The share of series drawn from the fitted model that stray as far from their own fit as the data do.
    double pValue = 1;
    /// The series drawn.
    int samples = 0;
    /// Pearson's χ² over its degrees of freedom. Absent if there are none.
    std::optional<double> dispersion = {};
    /// The statistic of MIL-HDBK-189, for the power law on failure times.
    std::optional<double> cramerVonMises = {};
    /// Where 95% of the residuals lie at each time, if the model is true.
    std::vector<BandPoint> residualBand = {};

    bool isRejected() const { return pValue < significanceLevel; }
};

/// A total above this many times the failures seen is taken to be unbounded.
inline constexpr double unboundedTotalPerFailure = 1000;

/// The statuses run from most to least useful.
enum class FitStatus {
    Ok,            ///< a proper optimum
    Limit,         ///< a parameter ran to its edge, so the model has become a simpler one
    Unbounded,     ///< the data do not bound the total, which is withheld
    NotApplicable, ///< the wrong kind of data, or too little
    Failed,        ///< no finite optimum was found
};

/// A change in the rate of finding faults.
struct Change {
    double time = 0;
    /// Had the earlier rate carried on.
    std::shared_ptr<const Curve> unchanged;
};

/// The time between two code drops, with a Goel-Okumoto curve of its own or else a constant rate.
struct Phase {
    double from = 0;
    double to = 0;
    /// The faults hidden at its start. Absent at a constant rate.
    std::optional<double> a = {};
    /// 0 at a constant rate.
    double b = 0;
    /// The intensity at its start.
    double rate = 0;
};

/// How a covariate model scores with some of the columns.
struct Subset {
    std::vector<std::string> covariates;
    /// AIC, or its counterpart for least squares.
    double score = 0;
    std::optional<double> total;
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
    /// Only a maximum-likelihood fit has this.
    std::optional<double> logLikelihood;
    std::optional<double> total;
    /// The faults left at the end of observation.
    std::optional<double> remaining;
    Measures measures;
    /// Whether the curve was drawn through the data, so that its measures flatter it and only a backtest can rank it.
    bool isFlattered = false;
    Residuals residuals;
    /// The intervals are worked out only on request.
    std::optional<Intervals> intervals;
    /// The test of fit comes only from `Model::fitAndTest`, and only if the data allow a test.
    std::optional<Goodness> goodness;
    /// The intervals, allowing for a dispersion above 1.
    std::optional<Intervals> widened;
    /// The total over the failures seen, where that is so much that the data barely bound it.
    std::optional<double> looseMultiple;

    // What only some models have.
    std::optional<Change> change;
    std::optional<double> effortPeak;
    /// Null if the fit is of a window, from which no plan can start.
    std::shared_ptr<const CovariateCurve> activities;
    /// Best first.
    std::vector<Subset> subsets;
    std::vector<Phase> phases;
    /// Whether their boundaries were searched for, and not given.
    bool arePhasesFound = false;

    bool isRejected() const { return goodness && goodness->isRejected(); }
    /// Whether its fit to the past may be compared with others'.
    bool isRanked() const { return measures.sse && !isFlattered; }
    int freeParameters() const;
    /// The parameters, and then the derived figures.
    std::vector<Estimate> estimates() const;

    static Fit without(FitMethod method, FitStatus status, Text reason);
};

/// Fills in all that follows from a fit's curve, parameters and log-likelihood, whatever model gave them.
Fit assessed(Fit fit, const Series& series, Assessment assessment = Assessment::Full);

/// Drops the likelihood and the information criteria of a model that its fit to the past must never rank, and marks
/// its other measures as flattering.
Fit unranked(Fit fit);

/// The series itself, or a sketch if it is long: for a fit that is only a part of another model.
Series brief(const Series& series);

} // namespace plateau
