#include "core/fitting/gap_problem.h"

#include "core/fitting/problem.h"
#include "core/models/gap_model.h"

#include <limits>

namespace plateau {
namespace {

/// The size is axis 1: the failures seen times e^x, and under the likelihood of a total, that many more than were seen.
class GapProblem final : public Problem {
public:
    GapProblem(std::shared_ptr<const GapModel> model, const Series& series, double scale, FitMethod method)
        : Problem(model->parameters(), scale),
          m_model(std::move(model)),
          m_failures(static_cast<double>(series.failures()))
    {
        if (method == FitMethod::LeastSquares) {
            m_points.emplace(series, scale);
            return;
        }
        for (const double time : series.times)
            m_gaps.times.push_back(time / scale);
        m_gaps.end = series.end / scale;
        m_leastSize = m_model->hasTotal() ? m_failures : 0;
        m_constant = gapLikelihoodConstant(series, scale);
    }

    std::vector<SearchAxis> axes() const override
    {
        std::vector<SearchAxis> all = Problem::axes();
        const Parameter& size = parameters().front();
        all.push_back(held(0) || holds().target ? SearchAxis() : SearchAxis{size.lowerEdge, size.upperEdge, size.grid});
        return all;
    }

    Solution solution(const Coordinates& x) const override
    {
        const Shape<double> shape = shapeAt(x);
        const double size = sizeAt(x, shape[0]);
        return {reported(size, shape), m_model->curve(size, shape[0], timeScale()),
                m_points ? std::nullopt : std::optional(m_constant - evaluate(x))};
    }

private:
    double costOf(const Shape<double>& x) const override { return evaluate(x); }
    Jet costOf(const Shape<Jet>& x) const override { return evaluate(x); }

    template <typename Real>
    Real sizeAt(const Shape<Real>& x, const Real& other) const
    {
        if (const std::optional<double> size = held(0))
            return Real(*size);
        const std::optional<Target>& target = holds().target;
        if (!target)
            return m_leastSize + m_failures * exp(x[1]);
        const double time = target->time / timeScale();
        if (target->kind == Target::Kind::MeanValue)
            return m_model->sizeFor(time, target->value, other);
        if (target->kind == Target::Kind::RemainingFaults)
            return Real(target->value) / (1 - m_model->meanValue(time, Real(1), other));
        const auto logFailures = [&](const Real& logSize) {
            return log(m_model->meanValue(target->until / timeScale(), exp(logSize), other)
                       - m_model->meanValue(time, exp(logSize), other));
        };
        return exp(solvedFor<Real>(logFailures, log(target->value), log(m_failures)));
    }

    template <typename Real>
    Real evaluate(const Shape<Real>& x) const
    {
        const Real other = shapeAt(x)[0];
        const Real size = sizeAt(x, other);
        if (!(valueOf(size) >= m_leastSize))
            return Real(std::numeric_limits<double>::infinity());
        if (!m_points)
            return -m_model->logLikelihood(m_gaps, size, other);
        Real sse(0);
        for (std::size_t i = 0; i < m_points->times.size(); ++i) {
            const Real gap = m_model->meanValue(m_points->times[i], size, other) - m_points->counts[i];
            sse += gap * gap;
        }
        return m_points->cost(sse);
    }

    std::shared_ptr<const GapModel> m_model;
    double m_failures;
    /// Least squares uses these points, and the likelihood uses the other members.
    std::optional<CumulativePoints> m_points;
    Gaps m_gaps;
    double m_leastSize = 0;
    double m_constant = 0;
};

} // namespace

std::optional<Text> objectionToCounts(SeriesKind kind, FitMethod /*method*/)
{
    if (kind == SeriesKind::Times)
        return std::nullopt;
    return Text::tr(
        "This model describes the gaps between failures, so it needs the time of each. These data are counts.");
}

double gapLikelihoodConstant(const Series& series, double timeScale)
{
    // Failures at 0 count as some time before the first later one.
    const auto atZero = std::ranges::count(series.times, 0.0);
    return atZero * log(series.times[atZero]) - logGamma(atZero + 1.0) - series.failures() * log(timeScale);
}

ParametricModel parametric(const std::shared_ptr<const GapModel>& model)
{
    const auto problem = [model](const Series& series, double timeScale, FitMethod method) {
        return std::make_unique<GapProblem>(model, series, timeScale, method);
    };
    return {model->parameters(), problem, objectionToCounts,
            [](std::span<const double>) { return std::vector<Estimate>(); }, true};
}

} // namespace plateau
