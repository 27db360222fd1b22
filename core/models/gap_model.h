#pragma once

#include "core/models/gap_law.h"
#include "core/models/growth_curve.h"

namespace plateau {

/// Failure times, measured so that the last falls at 1.
struct Gaps {
    std::vector<double> times;
    double end = 0;
};

/// A model of the gaps between failures, whose rate steps down at each one. It has two parameters: a size, which
/// has no closed form and is searched too, and one more.
class GapModel {
public:
    virtual ~GapModel() = default;

    virtual const std::vector<Parameter>& parameters() const = 0;
    /// Whether the size is the total, and so under the likelihood at least the failures seen.
    virtual bool hasTotal() const = 0;

    /// Includes surviving the quiet time at the end.
    virtual double logLikelihood(const Gaps& gaps, const double& size, const double& other) const = 0;
    virtual Jet logLikelihood(const Gaps& gaps, const Jet& size, const Jet& other) const = 0;
    virtual double meanValue(double t, const double& size, const double& other) const = 0;
    virtual Jet meanValue(double t, const Jet& size, const Jet& other) const = 0;
    /// The size at which m(t) is `value`.
    virtual double sizeFor(double t, double value, const double& other) const = 0;
    virtual Jet sizeFor(double t, double value, const Jet& other) const = 0;
    virtual std::shared_ptr<const Curve> curve(double size, double other, double timeScale) const = 0;
};

/// Makes a GapModel of a struct of static formulas, such as JelinskiMoranda.
template <typename Formulas>
class GapModelOf final : public GapModel {
public:
    const std::vector<Parameter>& parameters() const override { return m_parameters; }
    bool hasTotal() const override { return Formulas::hasTotal; }

    double logLikelihood(const Gaps& gaps, const double& size, const double& other) const override
    {
        return Formulas::logLikelihood(gaps, size, other);
    }
    Jet logLikelihood(const Gaps& gaps, const Jet& size, const Jet& other) const override
    {
        return Formulas::logLikelihood(gaps, size, other);
    }
    double meanValue(double t, const double& size, const double& other) const override
    {
        return Formulas::meanValue(t, size, other);
    }
    Jet meanValue(double t, const Jet& size, const Jet& other) const override
    {
        return Formulas::meanValue(t, size, other);
    }
    double sizeFor(double t, double value, const double& other) const override
    {
        return Formulas::sizeFor(t, value, other);
    }
    Jet sizeFor(double t, double value, const Jet& other) const override { return Formulas::sizeFor(t, value, other); }
    std::shared_ptr<const Curve> curve(double size, double other, double timeScale) const override
    {
        return Formulas::curve(size, other, timeScale);
    }

private:
    std::vector<Parameter> m_parameters = Formulas::parameters();
};

} // namespace plateau
