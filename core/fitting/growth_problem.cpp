#include "core/fitting/problem.h"
#include "core/models/growth_curve.h"
#include "core/models/jet_columns.h"

#include <limits>

namespace plateau {
namespace {

/// Long series are worked through in runs of this many times, which stay in the processor's cache.
constexpr std::size_t runLength = 256;

/// The logarithm of what each period gains, from the levels at its ends. The level of survival falls, and that of
/// growth rises.
PLATEAU_VECTORISED void fillLogGains(const double* __restrict larger, const double* __restrict smaller,
                                     std::size_t count, double* __restrict out)
{
    for (std::size_t i = 0; i < count; ++i)
        out[i] = larger[i] + log1mexp(smaller[i] - larger[i]);
}

PLATEAU_VECTORISED void fillLogGains(const Jet* __restrict larger, const Jet* __restrict smaller, std::size_t count,
                                     Jet* __restrict out)
{
    JetColumns falls;
    for (std::size_t first = 0; first < count; first += JetColumns::rows) {
        const std::size_t rows = std::min(JetColumns::rows, count - first);
        for (std::size_t row = 0; row < rows; ++row)
            falls.set(row, smaller[first + row] - larger[first + row]);
        tabulate(out + first, rows, [&falls](std::size_t row) { return log1mexp(falls.at(row)); });
    }
    for (std::size_t i = 0; i < count; ++i)
        out[i] += larger[i];
}

template <typename Real>
PLATEAU_VECTORISED void fillSharesFound(Real* levels, std::size_t count)
{
    for (std::size_t i = 0; i < count; ++i)
        levels[i] = -expm1(levels[i]);
}

template <typename Real>
struct Evaluation {
    Real cost;
    Real logAmplitude;
};

/// What the two methods share. The best amplitude has a closed form at each shape, so it is never searched.
class GrowthProblem : public Problem {
public:
    GrowthProblem(std::shared_ptr<const GrowthModel> model, const Series& series, double timeScale)
        : Problem(model->parameters(), timeScale),
          m_model(std::move(model)),
          m_failures(static_cast<double>(series.failures()))
    {}

protected:
    const GrowthModel& model() const { return *m_model; }
    double failures() const { return m_failures; }

    /// Working space that lasts from one evaluation to the next.
    template <typename Real>
    Real* scratch(std::size_t size) const
    {
        auto& space = std::get<std::vector<Real>>(m_scratch);
        space.resize(std::max(space.size(), size));
        return space.data();
    }

    template <typename Real>
    Real levelAt(double scaledTime, const Shape<Real>& shape) const
    {
        Real level(0);
        m_model->compute(LogOf::Level, {&scaledTime, 1}, shape, &level);
        return level;
    }

    /// ln G, from the logarithm of the level.
    template <typename Real>
    Real logGrowthOf(const Real& level) const
    {
        return m_model->hasTotal() ? log1mexp(level) : level;
    }

    /// The amplitude that the holds demand; or else the best one, up to the cap.
    template <typename Real>
    Real logAmplitude(const Shape<Real>& shape, const Real& best) const
    {
        if (const std::optional<double> size = held(0)) {
            const SizeLaw<Real> law = m_model->sizeLaw(shape);
            return law.slope * log(*size) + law.offset;
        }
        if (const std::optional<Target>& target = holds().target)
            return log(target->value) - logShareOf(*target, shape);
        return m_model->hasTotal() ? capped(best, log(largestTotalPerFailure * m_failures)) : best;
    }

    Solution solutionOf(const Shape<double>& shape, double logarithm, std::optional<double> logLikelihood) const
    {
        const SizeLaw<double> law = m_model->sizeLaw(shape);
        return {reported(exp((logarithm - law.offset) / law.slope), shape),
                std::make_shared<GrowthCurve>(m_model, exp(logarithm), shape, timeScale()), logLikelihood};
    }

private:
    /// The logarithm of the target's figure at the amplitude 1.
    template <typename Real>
    Real logShareOf(const Target& target, const Shape<Real>& shape) const
    {
        const Real level = levelAt(target.time / timeScale(), shape);
        if (target.kind != Target::Kind::FailuresBetween)
            return target.kind == Target::Kind::MeanValue ? logGrowthOf(level) : level;
        const Real later = levelAt(target.until / timeScale(), shape);
        return m_model->hasTotal() ? level + log1mexp(later - level) : later + log1mexp(level - later);
    }

    std::shared_ptr<const GrowthModel> m_model;
    double m_failures;
    mutable std::tuple<std::vector<double>, std::vector<Jet>> m_scratch;
};

/// -ln L = m(T) - Sum ln λ(t) - Sum k ln Δm, without its constant, over exact times and counted periods.
class Likelihood final : public GrowthProblem {
public:
    Likelihood(std::shared_ptr<const GrowthModel> growthModel, const Series& series, double scale)
        : GrowthProblem(std::move(growthModel), series, scale)
    {
        if (series.kind == SeriesKind::Counts) {
            for (std::size_t i = 0; i < series.times.size(); ++i)
                addPeriod(series.periodStart(i) / scale, series.times[i] / scale, series.counts[i]);
            if (!model().startsAtZero() && series.counts.front() == 0)
                m_emptyFirstPeriod = series.times.front() / scale;
        } else {
            m_exactTimes.reserve(series.times.size());
            for (const double time : series.times) {
                if (time > 0)
                    m_exactTimes.push_back(time / scale);
            }
            // Many densities are infinite at 0, so failures there are counted as before the first later one.
            addPeriod(0, m_exactTimes.front(), series.failures() - std::ssize(m_exactTimes));
            m_constant -= m_exactTimes.size() * log(scale);
        }
        addBoundary(series.end / scale, 0);
    }

    Solution solution(const Coordinates& x) const override
    {
        const Shape<double> shape = shapeAt(x);
        const Evaluation<double> result = evaluate(shape);
        return solutionOf(shape, result.logAmplitude, m_constant - result.cost);
    }

private:
    double costOf(const Shape<double>& x) const override { return penalised(shapeAt(x)); }
    Jet costOf(const Shape<Jet>& x) const override { return penalised(shapeAt(x)); }

    /// No period can expect fewer than no failures. Without this penalty, a curve that may start below zero could
    /// raise its likelihood without end by starting ever lower while the first periods are empty.
    template <typename Real>
    Real penalised(const Shape<Real>& shape) const
    {
        constexpr double stiffness = 25;
        const Evaluation<Real> result = evaluate(shape);
        const Real level = m_emptyFirstPeriod ? levelAt(*m_emptyFirstPeriod, shape) : Real(0);
        if (!(valueOf(level) > 0))
            return result.cost;
        const Real failuresBelowZero = exp(result.logAmplitude) * expm1(level);
        return result.cost + stiffness * failuresBelowZero * failuresBelowZero;
    }

    template <typename Real>
    Evaluation<Real> evaluate(const Shape<Real>& shape) const
    {
        Real* const values = scratch<Real>(2 * runLength + 1);
        Real sum(0);
        for (std::size_t first = 0; first < m_exactTimes.size(); first += runLength) {
            const std::size_t count = std::min(runLength, m_exactTimes.size() - first);
            model().compute(LogOf::Density, {&m_exactTimes[first], count}, shape, values);
            for (std::size_t i = 0; i < count; ++i)
                sum += values[i];
        }
        Real* const gains = values + runLength + 1;
        const bool falls = model().hasTotal();
        Real lastLevel(0);
        for (std::size_t first = 0; first < m_boundaries.size(); first += runLength) {
            const std::size_t count = std::min(runLength + 1, m_boundaries.size() - first);
            model().compute(LogOf::Level, {&m_boundaries[first], count}, shape, values);
            if (first == 0 && m_counts.front() > 0)
                sum += m_counts.front() * logGrowthOf(values[0]);
            fillLogGains(falls ? values : values + 1, falls ? values + 1 : values, count - 1, gains);
            for (std::size_t i = 1; i < count; ++i) {
                if (m_counts[first + i] > 0)
                    sum += m_counts[first + i] * gains[i - 1];
            }
            lastLevel = values[count - 1];
        }
        const Real logFound = logGrowthOf(lastLevel);
        const Real logarithm = logAmplitude(shape, log(failures()) - logFound);
        return {exp(logarithm + logFound) - failures() * logarithm - sum, logarithm};
    }

    /// A run of empty periods adds nothing beyond its share of m(T), and costs one boundary.
    void addPeriod(double start, double end, std::int64_t count)
    {
        if (count == 0)
            return;
        if (start > 0)
            addBoundary(start, 0);
        addBoundary(end, static_cast<double>(count));
        m_constant -= logGamma(count + 1.0);
    }

    void addBoundary(double time, double countBefore)
    {
        if (countBefore == 0 && !m_boundaries.empty() && m_boundaries.back() == time)
            return;
        m_boundaries.push_back(time);
        m_counts.push_back(countBefore);
    }

    double m_constant = 0;
    /// The end of the first period, if that is empty and the curve does not start at zero.
    std::optional<double> m_emptyFirstPeriod;
    std::vector<double> m_exactTimes;
    /// The last is the end of observation.
    std::vector<double> m_boundaries;
    /// The failures between each boundary and the one before.
    std::vector<double> m_counts;
};

class LeastSquares final : public GrowthProblem {
public:
    LeastSquares(std::shared_ptr<const GrowthModel> growthModel, const Series& series, double scale)
        : GrowthProblem(std::move(growthModel), series, scale),
          m_points(series, scale)
    {}

    Solution solution(const Coordinates& x) const override
    {
        const Shape<double> shape = shapeAt(x);
        return solutionOf(shape, evaluate(shape).logAmplitude, std::nullopt);
    }

private:
    double costOf(const Shape<double>& x) const override { return evaluate(shapeAt(x)).cost; }
    Jet costOf(const Shape<Jet>& x) const override { return evaluate(shapeAt(x)).cost; }

    template <typename Real>
    Evaluation<Real> evaluate(const Shape<Real>& shape) const
    {
        const std::size_t size = m_points.times.size();
        Real* const growth = scratch<Real>(size);
        model().compute(LogOf::Level, m_points.times, shape, growth);
        if (model().hasTotal())
            fillSharesFound(growth, size);
        else
            std::transform(growth, growth + size, growth, [](const Real& level) { return exp(level); });
        Real cross(0);
        Real square(0);
        for (std::size_t i = 0; i < size; ++i) {
            cross += growth[i] * m_points.counts[i];
            square += growth[i] * growth[i];
        }
        if (!(valueOf(cross) > 0))
            return {Real(std::numeric_limits<double>::infinity()), Real(0)};
        const Real logarithm = logAmplitude(shape, log(cross / square));
        const Real amplitude = exp(logarithm);
        Real sse(0);
        for (std::size_t i = 0; i < size; ++i) {
            const Real gap = amplitude * growth[i] - m_points.counts[i];
            sse += gap * gap;
        }
        return {m_points.cost(sse), logarithm};
    }

    CumulativePoints m_points;
};

} // namespace

ParametricModel parametric(const std::shared_ptr<const GrowthModel>& model)
{
    const auto problem = [model](const Series& series, double timeScale, FitMethod method) -> std::unique_ptr<Problem> {
        if (method == FitMethod::LeastSquares)
            return std::make_unique<LeastSquares>(model, series, timeScale);
        return std::make_unique<Likelihood>(model, series, timeScale);
    };
    const auto objection = [model](SeriesKind kind, FitMethod method) -> std::optional<Text> {
        if (model->startsAtZero() || kind == SeriesKind::Counts || method == FitMethod::LeastSquares)
            return std::nullopt;
        return Text::tr("This curve does not start at zero, so failure times have no likelihood under it. Fit by least "
                        "squares, or use the exact form.");
    };
    return {model->parameters(), problem, objection, std::bind_front(&GrowthModel::derived, model)};
}

} // namespace plateau
