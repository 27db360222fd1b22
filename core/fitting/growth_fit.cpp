#include "core/fitting/growth_fit.h"

#include "core/fitting/growth_objective.h"
#include "core/models/growth_curve.h"

#include <set>

namespace plateau {
namespace {

/// Unbounded when total > this × the failures seen.
constexpr double unboundedTotalPerFailure = 1000;
/// A parameter has run to its edge when cost(there) <= cost(optimum) + this.
constexpr double edgeTolerance = 1e-7;
/// Longer series are explored in coarse periods, and only the best few minima refined on every row.
constexpr std::size_t mostRowsToExplore = 1000;
constexpr std::size_t coarsePeriods = 300;
constexpr std::size_t minimaToRefine = 3;

std::optional<Text> whyNotApplicable(const GrowthModel& model, const Series& series, FitMethod method)
{
    if (!model.startsAtZero() && series.kind == SeriesKind::Times && method == FitMethod::MaximumLikelihood)
        return Text::tr("This curve does not start at zero, so failure times have no likelihood under it. Fit by "
                        "least squares, or use the exact form.");
    const std::int64_t needed = std::ssize(model.parameters()) + 2;
    if (series.failures() < needed)
        return Text::tr("Needs at least %1 failures; the data have %2.").arg(needed).arg(series.failures());
    std::set<double> distinct;
    for (std::size_t i = 0; i < series.times.size() && std::ssize(distinct) < needed; ++i)
        distinct.insert(series.times[i]);
    if (std::ssize(distinct) >= needed)
        return std::nullopt;
    const Text reason = series.kind == SeriesKind::Counts
                            ? Text::tr("Needs at least %1 periods; the data have %2.")
                            : Text::tr("Needs at least %1 different failure times; the data have %2.");
    return reason.arg(needed).arg(distinct.size());
}

/// Scaling by this, and not by the end, keeps the grid on the failures however long the quiet time.
double timeOfLastFailure(const Series& series)
{
    std::size_t last = series.times.size() - 1;
    while (series.kind == SeriesKind::Counts && series.counts[last] == 0)
        --last;
    return series.times[last];
}

/// One search, from its objective to its verdict.
class GrowthSearch {
public:
    GrowthSearch(std::shared_ptr<const GrowthModel> model, const Series& series, FitMethod method)
        : m_model(std::move(model)),
          m_series(series),
          m_method(method),
          m_timeScale(timeOfLastFailure(series)),
          m_objective(makeObjective(*m_model, series, m_timeScale, method))
    {
        for (const Parameter& parameter : m_model->parameters())
            m_axes.push_back({parameter.lowerEdge, parameter.upperEdge, parameter.grid});
    }

    std::optional<Minimum> findBest(const Progress& progress) const
    {
        const std::vector<Minimum> minima = m_series.times.size() <= mostRowsToExplore
                                                ? findMinima(*m_objective, m_axes, progress)
                                                : exploreCoarsely(progress);
        return minima.empty() ? std::nullopt : std::optional(std::ranges::min(minima, {}, &Minimum::cost));
    }

    Fit fitAt(const Minimum& best) const
    {
        const double total = m_objective->total(best.at);
        const Shape<double> shape = shapeAt(best.at);
        const bool unbounded = total > unboundedTotalPerFailure * m_series.failures();

        Fit fit;
        fit.method = m_method;
        fit.curve =
            std::make_shared<GrowthCurve>(m_model, total, shape, unbounded ? TotalIs::Withheld : TotalIs::Known);
        fit.logLikelihood = m_objective->logLikelihood(best.at);
        fit.parameters = {m_model->sizeParameter(total, shape)};
        for (std::size_t i = 0; i < m_axes.size(); ++i)
            fit.parameters.push_back({m_model->parameters()[i].name, shape.at(i), m_model->parameters()[i].meaning});
        fit.derived = m_model->derived(total, shape);
        std::erase_if(fit.derived, [](const Estimate& estimate) { return !std::isfinite(estimate.value); });

        fit.status = FitStatus::Ok;
        if (unbounded) {
            fit.status = FitStatus::Unbounded;
            fit.notes.push_back(Text::tr("These data do not yet bound the total under this model, so the total and "
                                         "the faults left are withheld."));
        } else if (const std::optional<Text> edge = edgeReached(best)) {
            fit.status = FitStatus::Limit;
            fit.notes.push_back(*edge);
        }
        if (const double start = std::round(10 * fit.curve->meanValue(0)) / 10; start != 0)
            fit.notes.push_back(
                Text::tr("The curve starts at m(0) = %1, not at 0, which flatters its fit.").arg(start));
        return assessed(std::move(fit), m_series);
    }

private:
    std::vector<Minimum> exploreCoarsely(const Progress& progress) const
    {
        const auto coarse = makeObjective(*m_model, coarsened(m_series, coarsePeriods), m_timeScale, m_method);
        std::vector<Minimum> rough = findMinima(*coarse, m_axes, [&](double part) { return progress(part / 4); });
        rough.resize(std::min(rough.size(), minimaToRefine));
        std::vector<Minimum> refined;
        for (std::size_t i = 0; i < rough.size(); ++i) {
            const auto overall = [&](double part) { return progress(0.25 + 0.75 * (i + part) / rough.size()); };
            if (const std::optional<Minimum> minimum = descend(*m_objective, m_axes, rough[i].at, overall))
                refined.push_back(*minimum);
        }
        return refined;
    }

    /// In the series' own unit of time.
    Shape<double> shapeAt(const Coordinates& x) const
    {
        Shape<double> shape{};
        for (std::size_t i = 0; i < m_axes.size(); ++i) {
            shape.at(i) = exp(x.at(i));
            if (m_model->parameters()[i].dimension == Dimension::Time)
                shape.at(i) *= m_timeScale;
            if (m_model->parameters()[i].dimension == Dimension::PerTime)
                shape.at(i) /= m_timeScale;
        }
        return shape;
    }

    /// Also true of a parameter that stopped short of its edge only because nothing changes any more.
    bool fitsAsWellAt(const Minimum& best, std::size_t axis, double edge) const
    {
        Coordinates moved = best.at;
        moved.at(axis) = edge;
        return m_objective->cost(moved) <= best.cost + edgeTolerance;
    }

    std::optional<Text> edgeReached(const Minimum& best) const
    {
        std::optional<Text> unnamed;
        for (std::size_t i = m_axes.size(); i-- > 0;) {
            const Parameter& parameter = m_model->parameters()[i];
            const bool lower = fitsAsWellAt(best, i, parameter.lowerEdge);
            if (!lower && !fitsAsWellAt(best, i, parameter.upperEdge))
                continue;
            if (const Text& becomes = lower ? parameter.atLowerEdge : parameter.atUpperEdge; !becomes.isEmpty())
                return Text::tr("Its parameter %1 ran to the edge of its range, so it has become %2.")
                    .arg(parameter.name)
                    .arg(becomes);
            unnamed = Text::tr("Its parameter %1 ran to the edge of its range: the data do not settle it.")
                          .arg(parameter.name);
        }
        return unnamed;
    }

    std::shared_ptr<const GrowthModel> m_model;
    const Series& m_series;
    FitMethod m_method;
    double m_timeScale;
    std::unique_ptr<GrowthObjective> m_objective;
    std::vector<SearchAxis> m_axes;
};

} // namespace

std::optional<Fit> fitGrowthModel(const std::shared_ptr<const GrowthModel>& model, const Series& series,
                                  const FitOptions& options, const Progress& progress)
{
    if (const std::optional<Text> reason = whyNotApplicable(*model, series, options.method))
        return Fit::without(options.method, FitStatus::NotApplicable, *reason);

    bool stopped = false;
    const GrowthSearch search(model, series, options.method);
    const std::optional<Minimum> best = search.findBest([&](double fraction) {
        stopped = stopped || progress(fraction) == Proceed::Stop;
        return stopped ? Proceed::Stop : Proceed::Continue;
    });
    if (stopped)
        return std::nullopt;
    if (!best)
        return Fit::without(options.method, FitStatus::Failed, Text::tr("No parameters give these data a finite fit."));
    return search.fitAt(*best);
}

} // namespace plateau
