#pragma once

#include "core/models/functions.h"
#include "core/models/model_info.h"
#include "core/models/parameter.h"

#include <span>

namespace plateau {

/// The parameters that shape a curve, in the order of `GrowthModel::parameters`.
template <typename Real>
using Shape = std::array<Real, Jet::variables>;

/// Which logarithm of a model to compute.
enum class LogOf {
    Survival, ///< S(t), the share of all faults still hidden
    Density,  ///< f(t) = -S'(t)
};

/// A model of the form m(t) = total (1 - S(t)). Working with ln S keeps both tails accurate.
class GrowthModel {
public:
    virtual ~GrowthModel() = default;

    /// All but the total, which the search solves for.
    virtual const std::vector<Parameter>& parameters() const = 0;
    /// The model's own name for its size, and its value at this total.
    virtual Estimate sizeParameter(double total, const Shape<double>& shape) const = 0;
    /// Further figures that the literature quotes.
    virtual std::vector<Estimate> derived(double total, const Shape<double>& shape) const = 0;
    /// Whether m(0) = 0. If not, failure times have no likelihood.
    virtual bool startsAtZero() const = 0;

    /// Fills `out` for a run of times above 0.
    virtual void compute(LogOf what, std::span<const double> times, const Shape<double>& shape,
                         std::span<double> out) const = 0;
    virtual void compute(LogOf what, std::span<const double> times, const Shape<Jet>& shape,
                         std::span<Jet> out) const = 0;
};

/// What a model's file inherits, and hides where it differs.
struct GrowthDefaults {
    static constexpr bool startsAtZero = true;

    static Estimate sizeParameter(double total, const Shape<double>& /*shape*/)
    {
        return {"a", total, Text::tr("faults in all, found or not")};
    }

    static std::vector<Estimate> derived(double /*total*/, const Shape<double>& /*shape*/) { return {}; }
};

/// Makes a GrowthModel of a struct of static formulas, such as GoelOkumoto.
template <typename Formulas>
class GrowthModelOf final : public GrowthModel {
public:
    const std::vector<Parameter>& parameters() const override { return m_parameters; }
    bool startsAtZero() const override { return Formulas::startsAtZero; }

    Estimate sizeParameter(double total, const Shape<double>& shape) const override
    {
        return Formulas::sizeParameter(total, shape);
    }

    std::vector<Estimate> derived(double total, const Shape<double>& shape) const override
    {
        return Formulas::derived(total, shape);
    }

    void compute(LogOf what, std::span<const double> times, const Shape<double>& shape,
                 std::span<double> out) const override
    {
        fill(what, times, shape, out);
    }

    void compute(LogOf what, std::span<const double> times, const Shape<Jet>& shape, std::span<Jet> out) const override
    {
        fill(what, times, shape, out);
    }

private:
    /// Takes the shape by value: known not to alias `out`, its logarithms are computed once for the run.
    template <typename Real>
    static void fill(LogOf what, std::span<const double> times, const Shape<Real> shape, std::span<Real> out)
    {
        if (what == LogOf::Survival)
            std::ranges::transform(times, out.begin(), [&](double t) { return Formulas::logSurvival(t, shape); });
        else
            std::ranges::transform(times, out.begin(), [&](double t) { return Formulas::logDensity(t, shape); });
    }

    std::vector<Parameter> m_parameters = Formulas::parameters();
};

} // namespace plateau
