#pragma once

#include "core/models/jet_columns.h"
#include "core/models/model_info.h"
#include "core/models/shape.h"

#include <span>

namespace plateau {

/// Which logarithm of a model to compute.
enum class LogOf {
    Level,   ///< with a total, S(t) = 1 - G(t), the share of all faults still hidden; without one, G(t) itself
    Density, ///< G'(t)
};

/// ln amplitude = slope ln size + offset, where size is the model's first parameter.
template <typename Real>
struct SizeLaw {
    Real slope;
    Real offset;
};

/// A model of the form m(t) = amplitude G(t). Logarithms keep both of its tails accurate.
class GrowthModel {
public:
    virtual ~GrowthModel() = default;

    /// The size, and then the Shape.
    virtual const std::vector<Parameter>& parameters() const = 0;
    /// Whether G tends to 1, so that the amplitude is the total.
    virtual bool hasTotal() const = 0;
    /// Whether m(0) = 0. If not, failure times have no likelihood.
    virtual bool startsAtZero() const = 0;
    /// Further figures that the literature quotes, from the values of the parameters.
    virtual std::vector<Estimate> derived(std::span<const double> values) const = 0;

    virtual SizeLaw<double> sizeLaw(const Shape<double>& shape) const = 0;
    virtual SizeLaw<Jet> sizeLaw(const Shape<Jet>& shape) const = 0;
    /// Fills `out` for a run of times above 0.
    virtual void compute(LogOf what, std::span<const double> times, const Shape<double>& shape, double* out) const = 0;
    virtual void compute(LogOf what, std::span<const double> times, const Shape<Jet>& shape, Jet* out) const = 0;
};

/// What a model's file inherits, and hides where it differs.
struct GrowthDefaults {
    static constexpr bool hasTotal = true;
    static constexpr bool startsAtZero = true;

    static Parameter size() { return {"a", Text::tr("faults in all, found or not")}; }
    static std::vector<Estimate> derived(std::span<const double> /*values*/) { return {}; }
    /// Among the derived figures of a curve that does not start at zero.
    static Estimate headStart(double failures)
    {
        return {"m(0)", failures, Text::tr("failures the curve assumes before testing began")};
    }

    template <typename Real>
    static SizeLaw<Real> sizeLaw(const Shape<Real>& /*shape*/)
    {
        return {Real(1), Real(0)};
    }
};

/// Makes a GrowthModel of a struct of static formulas, such as GoelOkumoto. One with a total gives `logSurvival`,
/// and one without gives `logGrowth`.
template <typename Formulas>
class GrowthModelOf final : public GrowthModel {
public:
    GrowthModelOf() { m_parameters.insert(m_parameters.begin(), Formulas::size()); }

    const std::vector<Parameter>& parameters() const override { return m_parameters; }
    bool hasTotal() const override { return Formulas::hasTotal; }
    bool startsAtZero() const override { return Formulas::startsAtZero; }
    std::vector<Estimate> derived(std::span<const double> values) const override { return Formulas::derived(values); }
    SizeLaw<double> sizeLaw(const Shape<double>& shape) const override { return Formulas::sizeLaw(shape); }
    SizeLaw<Jet> sizeLaw(const Shape<Jet>& shape) const override { return Formulas::sizeLaw(shape); }

    void compute(LogOf what, std::span<const double> times, const Shape<double>& shape, double* out) const override
    {
        fill(what, times.data(), times.size(), shape, out);
    }

    void compute(LogOf what, std::span<const double> times, const Shape<Jet>& shape, Jet* out) const override
    {
        fill(what, times.data(), times.size(), shape, out);
    }

private:
    template <typename Real>
    static Real logLevel(double t, const Shape<Real>& shape)
    {
        if constexpr (Formulas::hasTotal)
            return Formulas::logSurvival(t, shape);
        else
            return Formulas::logGrowth(t, shape);
    }

    /// Takes the shape by value: known not to alias `out`, what follows from it alone is computed once for the run.
    template <typename Real>
    PLATEAU_VECTORISED static void fill(LogOf what, const double* __restrict times, std::size_t count,
                                        const Shape<Real> shape, Real* __restrict out)
    {
        if (what == LogOf::Level)
            tabulate(out, count, [&](std::size_t i) { return logLevel(times[i], shape); });
        else
            tabulate(out, count, [&](std::size_t i) { return Formulas::logDensity(times[i], shape); });
    }

    std::vector<Parameter> m_parameters = Formulas::parameters();
};

/// ln (t/scale)^shape.
template <typename Real>
Real logPower(double t, const Real& scale, const Real& shape)
{
    return shape * (log(t) - log(scale));
}

} // namespace plateau
