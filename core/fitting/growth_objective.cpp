#include "core/fitting/growth_objective.h"

#include <limits>

namespace plateau {
namespace {

constexpr double largestTotalPerFailure = 1e6;

template <typename Real>
struct Evaluation {
    Real cost;
    double total;
};

template <typename Real>
std::vector<Real> compute(const GrowthModel& model, LogOf what, const std::vector<double>& times,
                          const Shape<Real>& shape)
{
    std::vector<Real> values(times.size());
    model.compute(what, times, shape, values);
    return values;
}

/// -ln L = m(T) - Sum ln λ(t) - Sum k ln Δm, without its constant, over exact times and counted periods.
class Likelihood {
public:
    Likelihood(const GrowthModel& model, const Series& series, double timeScale)
        : m_model(model),
          m_failures(static_cast<double>(series.failures()))
    {
        if (series.kind == SeriesKind::Counts) {
            for (std::size_t i = 0; i < series.times.size(); ++i)
                addPeriod(series.periodStart(i) / timeScale, series.times[i] / timeScale, series.counts[i]);
        } else {
            for (const double time : series.times) {
                if (time > 0)
                    m_exactTimes.push_back(time / timeScale);
            }
            // Many densities are infinite at 0, so failures there are counted as before the first later one.
            addPeriod(0, m_exactTimes.front(), series.failures() - std::ssize(m_exactTimes));
            m_constant -= m_exactTimes.size() * log(timeScale);
        }
        m_boundaries.push_back(series.end / timeScale);
    }

    template <typename Real>
    Evaluation<Real> evaluate(const Shape<Real>& shape) const
    {
        Real sum(0);
        for (const Real& logDensity : compute(m_model, LogOf::Density, m_exactTimes, shape))
            sum += logDensity;
        const std::vector<Real> logSurvival = compute(m_model, LogOf::Survival, m_boundaries, shape);
        for (const Period& period : m_periods) {
            const Real before = period.startsAtZero ? Real(0) : logSurvival[period.end - 1];
            sum += period.count * (before + log1mexp(logSurvival[period.end] - before));
        }
        const Real logFound = log1mexp(logSurvival.back());
        Real logTotal = log(m_failures) - logFound;
        if (const double cap = log(largestTotalPerFailure * m_failures); valueOf(logTotal) > cap)
            logTotal = Real(cap);
        return {exp(logTotal + logFound) - m_failures * logTotal - sum, exp(valueOf(logTotal))};
    }

    std::optional<double> logLikelihood(double cost) const { return m_constant - cost; }

private:
    struct Period {
        /// Index into m_boundaries; the start is the entry before it.
        std::size_t end;
        bool startsAtZero;
        double count;
    };

    /// An empty period adds nothing beyond its share of m(T).
    void addPeriod(double start, double end, std::int64_t count)
    {
        if (count == 0)
            return;
        if (start > 0 && (m_boundaries.empty() || m_boundaries.back() != start))
            m_boundaries.push_back(start);
        m_periods.push_back({m_boundaries.size(), start == 0, static_cast<double>(count)});
        m_boundaries.push_back(end);
        m_constant -= logFactorial(static_cast<double>(count));
    }

    const GrowthModel& m_model;
    double m_failures;
    double m_constant = 0;
    std::vector<double> m_exactTimes;
    /// Of the periods that hold failures, and last the end of observation.
    std::vector<double> m_boundaries;
    std::vector<Period> m_periods;
};

/// (n/2) ln SSE: it has the minimum of the SSE, and the scale of a log-likelihood.
class LeastSquares {
public:
    LeastSquares(const GrowthModel& model, const Series& series, double timeScale)
        : m_model(model),
          m_failures(static_cast<double>(series.failures()))
    {
        for (const Point& point : cumulativeFailures(series)) {
            // A hair above 0 stands for 0, where the formulas have no derivatives.
            m_times.push_back(std::max(point.time / timeScale, 1e-100));
            m_counts.push_back(point.value);
        }
    }

    template <typename Real>
    Evaluation<Real> evaluate(const Shape<Real>& shape) const
    {
        std::vector<Real> found = compute(m_model, LogOf::Survival, m_times, shape);
        Real cross(0);
        Real square(0);
        for (std::size_t i = 0; i < found.size(); ++i) {
            found[i] = -expm1(found[i]);
            cross += found[i] * m_counts[i];
            square += found[i] * found[i];
        }
        Real total = cross / square;
        if (!(valueOf(total) > 0))
            return {Real(std::numeric_limits<double>::infinity()), 0};
        if (const double cap = largestTotalPerFailure * m_failures; valueOf(total) > cap)
            total = Real(cap);
        // The floor keeps the logarithm of a perfect fit finite.
        Real sse(1e-14 * m_failures * m_failures);
        for (std::size_t i = 0; i < found.size(); ++i) {
            const Real gap = total * found[i] - m_counts[i];
            sse += gap * gap;
        }
        return {0.5 * found.size() * log(sse), valueOf(total)};
    }

    static std::optional<double> logLikelihood(double /*cost*/) { return std::nullopt; }

private:
    const GrowthModel& m_model;
    double m_failures;
    std::vector<double> m_times;
    std::vector<double> m_counts;
};

template <typename Criterion>
class ObjectiveOf final : public GrowthObjective {
public:
    explicit ObjectiveOf(Criterion criterion) : m_criterion(std::move(criterion)) {}

    double cost(const Coordinates& x) const override { return evaluate(x).cost; }
    double total(const Coordinates& x) const override { return evaluate(x).total; }
    std::optional<double> logLikelihood(const Coordinates& x) const override
    {
        return m_criterion.logLikelihood(cost(x));
    }

    Jet costWithDerivatives(const Coordinates& x) const override
    {
        Shape<Jet> shape;
        for (std::size_t i = 0; i < x.size(); ++i)
            shape.at(i) = exp(Jet::variable(x.at(i), i));
        return m_criterion.evaluate(shape).cost;
    }

private:
    Evaluation<double> evaluate(Coordinates x) const
    {
        for (double& logarithm : x)
            logarithm = exp(logarithm);
        return m_criterion.evaluate(x);
    }

    Criterion m_criterion;
};

} // namespace

std::unique_ptr<GrowthObjective> makeObjective(const GrowthModel& model, const Series& series, double timeScale,
                                               FitMethod method)
{
    if (method == FitMethod::LeastSquares)
        return std::make_unique<ObjectiveOf<LeastSquares>>(LeastSquares(model, series, timeScale));
    return std::make_unique<ObjectiveOf<Likelihood>>(Likelihood(model, series, timeScale));
}

} // namespace plateau
