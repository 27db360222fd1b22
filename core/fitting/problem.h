#pragma once

#include "core/fitting/fit.h"
#include "core/fitting/search.h"
#include "core/models/shape.h"

#include <limits>

namespace plateau {

inline constexpr double largestTotalPerFailure = 1e6;

/// A figure that the size of the curve must bring about, for the profile of that figure.
struct Target {
    enum class Kind { MeanValue, RemainingFaults, FailuresBetween };

    Kind kind = Kind::MeanValue;
    double time = 0;
    double value = 0;
    /// Where the stretch of `FailuresBetween` ends. It begins at `time`.
    double until = 0;
};

/// The u at which `logFigure(u)` is `wanted`, for a function that rises with u, with its derivatives if Real is a Jet.
/// Not a number if there is none.
template <typename Real, typename Function>
Real solvedFor(const Function& logFigure, double wanted, double start)
{
    constexpr double nudge = 1e-4;
    Real u(start);
    // Each step after the value has settled makes one more order of the derivatives exact.
    for (int round = 0, settled = 0; round < 60; ++round) {
        const Real miss = logFigure(u) - wanted;
        const double slope = (valueOf(logFigure(Real(valueOf(u) + nudge))) - wanted - valueOf(miss)) / nudge;
        if (!(slope > 1e-6))
            break;
        u = u - miss * std::min(1 / slope, 5 / std::abs(valueOf(miss)));
        settled = std::abs(valueOf(miss)) < 1e-7 ? settled + 1 : 0;
        if (settled == 3)
            return u;
    }
    return Real(std::numeric_limits<double>::quiet_NaN());
}

/// What is not searched, in the series' own unit of time.
struct Holds {
    /// The held values, in the order of the model's parameters.
    std::array<std::optional<double>, Jet::variables + 1> parameters = {};
    /// A target applies only if the size is not held.
    std::optional<Target> target = {};
};

/// A point of the search in the series' own unit of time.
struct Solution {
    std::vector<double> parameters;
    /// The curve has its total, however large that is.
    std::shared_ptr<const Curve> curve;
    /// Absent for least squares.
    std::optional<double> logLikelihood;
};

/// The misfit of one model to one series by one method. Axis i belongs to parameter i + 1; a model whose size
/// has no closed form has a last axis for that. Not for sharing between threads.
class Problem : public Objective {
public:
    /// Times are divided by `timeScale`, which makes the search the same in any unit.
    Problem(const std::vector<Parameter>& parameters, double timeScale)
        : m_parameters(parameters),
          m_timeScale(timeScale)
    {}

    void hold(const Holds& holds) { m_holds = holds; }
    /// The axis of a held parameter is a single point.
    virtual std::vector<SearchAxis> axes() const;
    virtual Solution solution(const Coordinates& x) const = 0;

    double cost(const Coordinates& x) const final { return costOf(x); }
    Jet costWithDerivatives(const Coordinates& x) const final;

protected:
    virtual double costOf(const Shape<double>& x) const = 0;
    virtual Jet costOf(const Shape<Jet>& x) const = 0;

    const Holds& holds() const { return m_holds; }
    double timeScale() const { return m_timeScale; }
    const std::vector<Parameter>& parameters() const { return m_parameters; }
    /// Returns a held value on the search's scale of time.
    std::optional<double> held(std::size_t parameter) const;
    /// Back in the series' own unit, and held values exactly as given.
    std::vector<double> reported(double size, const Shape<double>& shape) const;

    template <typename Real>
    Shape<Real> shapeAt(const Shape<Real>& x) const
    {
        Shape<Real> shape{};
        for (std::size_t i = m_parameters.size() - 1; i-- > 0;) {
            const Parameter& parameter = m_parameters[i + 1];
            const std::optional<double> given = held(i + 1);
            shape.at(i) = given ? Real(*given) : valueAt(parameter, x.at(i));
            if (!given && parameter.domain == Domain::Location)
                shape.at(i) = shape.at(i) * shape.at(i + 1);
        }
        return shape;
    }

private:
    const std::vector<Parameter>& m_parameters;
    double m_timeScale;
    Holds m_holds;
};

/// A model that is fitted by searching its parameters.
struct ParametricModel {
    /// The size first.
    std::vector<Parameter> parameters;
    std::function<std::unique_ptr<Problem>(const Series&, double timeScale, FitMethod)> problem;
    /// Why the model cannot be fitted to this kind of data by this method.
    std::function<std::optional<Text>(SeriesKind, FitMethod)> objection;
    std::function<std::vector<Estimate>(std::span<const double>)> derived;
    /// Whether its likelihood needs each failure time, so that it cannot be explored in coarse periods.
    bool needsTimes = false;
};

class GrowthModel;
class GapModel;

ParametricModel parametric(const std::shared_ptr<const GrowthModel>& model);
ParametricModel parametric(const std::shared_ptr<const GapModel>& model);

/// The points of least squares, on the search's scale of time.
struct CumulativePoints {
    CumulativePoints(const Series& series, double timeScale);

    /// (n/2) ln SSE: it has the minimum of the SSE, and the scale of a log-likelihood. The floor keeps a perfect fit
    /// finite.
    template <typename Real>
    Real cost(const Real& sse) const
    {
        return 0.5 * times.size() * log(sse + 1e-14 * counts.back() * counts.back());
    }

    std::vector<double> times;
    std::vector<double> counts;
};

} // namespace plateau
