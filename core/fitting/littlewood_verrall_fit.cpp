#include "core/fitting/littlewood_verrall_fit.h"

#include "core/data/base/parallel.h"
#include "core/fitting/dispersion.h"
#include "core/fitting/estimation.h"
#include "core/fitting/gap_problem.h"
#include "core/models/littlewood_verrall.h"

namespace plateau {
namespace {

/// Over the gaps x, ln L = n ln alpha - alpha exposure - logSpans.
template <typename Real>
struct ParetoSums {
    /// The sum of ln(1 + x / psi), with the quiet time at the end.
    Real exposure;
    /// The sum of ln(psi + x), without that quiet time.
    Real logSpans;
};

/// The factors are multiplied, and a logarithm is taken only when a product is about to leave the range of numbers.
ParetoSums<double> paretoSums(std::span<const double> gaps, double beta0, double beta1)
{
    ParetoSums<double> sums{0, 0};
    // The first product less 1, which keeps its digits when the gaps are far below psi.
    double excess = 0;
    double spans = 1;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        const double psi = beta0 + beta1 * (i + 1.0) * (i + 1.0);
        const double ratio = gaps[i] / psi;
        excess = excess * (1 + ratio) + ratio;
        spans *= i + 1 < gaps.size() ? psi + gaps[i] : 1;
        if (excess > 1e150 || spans > 1e150 || spans < 1e-150 || i + 1 == gaps.size()) {
            sums = {sums.exposure + log1p(excess), sums.logSpans + log(spans)};
            excess = 0;
            spans = 1;
        }
    }
    return sums;
}

/// The derivatives by beta0 and beta1 of a sum of functions of psi. On a long series that is far quicker than Jets.
struct BetaDerivatives {
    double by0 = 0, by1 = 0, by00 = 0, by01 = 0, by11 = 0;

    void add(double square, double slope, double curvature)
    {
        by0 += slope;
        by1 += slope * square;
        by00 += curvature;
        by01 += curvature * square;
        by11 += curvature * square * square;
    }

    Jet jetOf(double value, const Jet& beta0, const Jet& beta1) const
    {
        const Jet d0 = beta0 - beta0.value;
        const Jet d1 = beta1 - beta1.value;
        return value + d0 * (by0 + by00 / 2 * d0 + by01 * d1) + d1 * (by1 + by11 / 2 * d1);
    }
};

ParetoSums<Jet> paretoSums(std::span<const double> gaps, const Jet& beta0, const Jet& beta1)
{
    BetaDerivatives exposure;
    BetaDerivatives logSpans;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        const double square = (i + 1.0) * (i + 1.0);
        const double psi = beta0.value + beta1.value * square;
        const double span = psi + gaps[i];
        const double overBoth = 1 / (psi * span);
        const double slope = -gaps[i] * overBoth;
        exposure.add(square, slope, -slope * (psi + span) * overBoth);
        const double overSpan = i + 1 < gaps.size() ? psi * overBoth : 0;
        logSpans.add(square, overSpan, -overSpan * overSpan);
    }
    const ParetoSums<double> values = paretoSums(gaps, beta0.value, beta1.value);
    return {exposure.jetOf(values.exposure, beta0, beta1), logSpans.jetOf(values.logSpans, beta0, beta1)};
}

/// The betas are searched. Under the likelihood the best alpha has a closed form; under least squares it is held.
class LittlewoodVerrallProblem final : public Problem {
public:
    LittlewoodVerrallProblem(const std::vector<Parameter>& all, const Series& series, double scale, FitMethod method)
        : Problem(all, scale),
          m_failures(static_cast<double>(series.failures()))
    {
        if (method == FitMethod::LeastSquares) {
            m_points.emplace(series, scale);
            return;
        }
        m_gaps.reserve(series.times.size() + 1);
        for (std::size_t i = 0; i < series.times.size(); ++i)
            m_gaps.push_back((series.times[i] - series.periodStart(i)) / scale);
        m_gaps.push_back((series.end - series.times.back()) / scale);
        m_constant = gapLikelihoodConstant(series, scale);
    }

    /// The grid is laid around the betas at which either alone would bring the last failure at time 1.
    std::vector<SearchAxis> axes() const override
    {
        std::vector<SearchAxis> all = Problem::axes();
        const double shift = m_points ? -log(LittlewoodVerrall::gapPerPsi(heldAlpha())) : 0;
        const std::array centres{-log(m_failures), log(3.0) - 3 * log(m_failures)};
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (held(i + 1))
                continue;
            all[i].lower += shift;
            all[i].upper += shift;
            for (double& x : all[i].grid)
                x = std::clamp(x + centres.at(i) + shift, all[i].lower, all[i].upper);
        }
        return all;
    }

    Solution solution(const Coordinates& x) const override
    {
        const Shape<double> beta = shapeAt(x);
        double alpha = heldAlpha();
        std::optional<double> logLikelihood;
        if (!m_points) {
            const ParetoSums<double> sums = paretoSums(m_gaps, beta[0], beta[1]);
            alpha = alphaAt(beta, sums);
            logLikelihood = m_constant - misfit(alpha, sums);
        }
        return {reported(alpha, beta), LittlewoodVerrall::curve(alpha, beta[0], beta[1], timeScale()), logLikelihood};
    }

private:
    double costOf(const Shape<double>& x) const override { return evaluate(shapeAt(x)); }
    Jet costOf(const Shape<Jet>& x) const override { return evaluate(shapeAt(x)); }

    /// When alpha is 2, psi is the mean gap.
    double heldAlpha() const { return held(0).value_or(2); }

    template <typename Real>
    Real misfit(const Real& alpha, const ParetoSums<Real>& sums) const
    {
        return alpha * sums.exposure + sums.logSpans - m_failures * log(alpha);
    }

    template <typename Real>
    Real gapPerPsiFor(const Target& target, const Shape<Real>& beta) const
    {
        if (target.kind != Target::Kind::FailuresBetween)
            return Real(target.time / timeScale()) / LittlewoodVerrall::psiUpTo(target.value, beta[0], beta[1]);
        const auto logFailures = [&](const Real& logPace) {
            const auto expectedBy = [&](double t) {
                return LittlewoodVerrall::gapsWithin(t / timeScale(), beta[0] * exp(-logPace), beta[1] * exp(-logPace));
            };
            return log(expectedBy(target.until) - expectedBy(target.time));
        };
        const double start = valueOf(log(LittlewoodVerrall::psiUpTo(m_failures, beta[0], beta[1])));
        return exp(-solvedFor<Real>(logFailures, log(target.value), start));
    }

    template <typename Real>
    Real alphaAt(const Shape<Real>& beta, const ParetoSums<Real>& sums) const
    {
        if (const std::optional<double> alpha = held(0))
            return Real(*alpha);
        const std::optional<Target>& target = holds().target;
        if (!target)
            return Real(m_failures) / sums.exposure;
        const Real gapPerPsi = gapPerPsiFor(*target, beta);
        const Real byMean = 1 + Real(1) / gapPerPsi;
        const Real byMedian = Real(std::numbers::ln2) / log1p(gapPerPsi);
        const bool isMedian = valueOf(byMedian) <= 1 && valueOf(misfit(byMedian, sums)) < valueOf(misfit(byMean, sums));
        return isMedian ? byMedian : byMean;
    }

    template <typename Real>
    Real evaluate(const Shape<Real>& beta) const
    {
        if (!m_points) {
            const ParetoSums<Real> sums = paretoSums(m_gaps, beta[0], beta[1]);
            return misfit(alphaAt(beta, sums), sums);
        }
        const double gapPerPsi = LittlewoodVerrall::gapPerPsi(heldAlpha());
        Real sse(0);
        for (std::size_t i = 0; i < m_points->times.size(); ++i) {
            const Real gap =
                LittlewoodVerrall::gapsWithin(m_points->times[i] / gapPerPsi, beta[0], beta[1]) - m_points->counts[i];
            sse += gap * gap;
        }
        return m_points->cost(sse);
    }

    double m_failures;
    /// Least squares uses these points, and the likelihood uses the other members.
    std::optional<CumulativePoints> m_points;
    /// The last is the quiet time.
    std::vector<double> m_gaps;
    double m_constant = 0;
};

/// The nearer alpha is to 1, the more a few long gaps rule the mean, and the less m(t) follows the data.
std::optional<Fit> withNoteOnStrayCurve(std::optional<Fit> fit, const Series& series)
{
    constexpr double mostStray = 1.25;
    const double expected = fit && fit->curve ? fit->curve->meanValue(series.end) : series.failures();
    if (fit && (expected > mostStray * series.failures() || mostStray * expected < series.failures()))
        fit->notes.push_back(Text::tr("Its gaps scatter so widely that its curve expects %1 failures where %2 were "
                                      "seen, so do not forecast by it.")
                                 .arg(std::round(expected))
                                 .arg(series.failures()));
    return fit;
}

} // namespace

ParametricModel littlewoodVerrallModel()
{
    static const std::vector<Parameter> parameters = LittlewoodVerrall::parameters();
    return {parameters,
            [](const Series& series, double timeScale, FitMethod method) {
                return std::make_unique<LittlewoodVerrallProblem>(parameters, series, timeScale, method);
            },
            objectionToCounts, [](std::span<const double>) { return std::vector<Estimate>(); }, true};
}

std::optional<Fit> fitLittlewoodVerrall(const Fitter& fitter, const Series& series, FitOptions options,
                                        const Progress& progress)
{
    if (options.method == FitMethod::MaximumLikelihood || options.held.contains("alpha"))
        return withNoteOnStrayCurve(fitter(series, options, progress), series);
    const ParametricModel model = littlewoodVerrallModel();
    FitOptions byLikelihood = options;
    byLikelihood.method = FitMethod::MaximumLikelihood;
    std::optional<Fit> first = estimate(model, series, byLikelihood, partOf(progress, 0, 0.3));
    if (first)
        first->method = options.method;
    if (!first || !first->curve)
        return first;

    options.held["alpha"] = first->parameters.front().value;
    std::optional<Fit> fit = fitter(series, options, partOf(progress, 0.3, 1));
    if (!fit || !fit->curve)
        return fit;
    fit->parameters.front().isHeld = false;
    fit->measures = measure(fittedValues(*fit->curve, series), series, fit->freeParameters(), std::nullopt);
    if (fit->intervals)
        fit->intervals->parameters.front().values = first->intervals->parameters.front().values;
    fit->widened = widenedIntervals(*fit, model.parameters, series);
    fit->notes.push_back(Text::tr("The running total cannot tell alpha, so that is taken from the likelihood."));
    return fit;
}

} // namespace plateau
