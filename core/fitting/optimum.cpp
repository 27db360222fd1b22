#include "core/fitting/optimum.h"

#include <algorithm>
#include <limits>

namespace plateau {
namespace {

/// A valley of the sketch is searched on the full series if it trails the best by less than this.
constexpr double refinedLead = 4;
constexpr std::size_t finePeriods = 512;
/// Valleys whose depths on the fine sketch differ by less than this are parts of one ridge.
constexpr double sameRidge = 0.01;

/// Scaling by this, and not by the end, keeps the grid on the failures however long the quiet time.
double timeOfLastFailure(const Series& series)
{
    std::size_t last = series.times.size() - 1;
    while (series.kind == SeriesKind::Counts && series.counts[last] == 0)
        --last;
    return series.times[last];
}

/// Three shape parameters can put a sharp bend anywhere, and only a fine sketch shows where.
bool hasManyPeaks(std::size_t parameters)
{
    return parameters > 3;
}

/// Where each valley ends on a finer sketch, lowest first.
std::vector<Minimum> distinctBottoms(const Problem& sketch, std::span<const SearchAxis> axes,
                                     std::vector<Minimum> valleys)
{
    for (Minimum& valley : valleys) {
        valley = descend(sketch, axes, valley.at, runToTheEnd)
                     .value_or(Minimum{valley.at, std::numeric_limits<double>::infinity()});
    }
    std::ranges::stable_sort(valleys, {}, &Minimum::cost);
    const auto same = [](const Minimum& a, const Minimum& b) { return std::abs(a.cost - b.cost) < sameRidge; };
    valleys.erase(std::unique(valleys.begin(), valleys.end(), same), valleys.end());
    return valleys;
}

} // namespace

OptimumSearch::OptimumSearch(const ParametricModel& model, const Series& series, FitMethod method)
    : m_timeScale(timeOfLastFailure(series)),
      m_problem(model.problem(series, m_timeScale, method))
{
    const std::size_t periods = hasManyPeaks(model.parameters.size()) ? 128 : 16;
    if (series.times.size() > 2 * periods && !(model.needsTimes && method == FitMethod::MaximumLikelihood))
        m_sketch = model.problem(sketched(series, periods), m_timeScale, method);
    if (m_sketch && series.times.size() > 8 * finePeriods)
        m_fineSketch = model.problem(sketched(series, finePeriods), m_timeScale, method);
}

void OptimumSearch::hold(const Holds& holds)
{
    m_problem->hold(holds);
    if (m_sketch)
        m_sketch->hold(holds);
    if (m_fineSketch)
        m_fineSketch->hold(holds);
}

std::optional<Minimum> OptimumSearch::best(const Progress& progress) const
{
    const std::vector<SearchAxis> axes = m_problem->axes();
    const bool manyPeaks = hasManyPeaks(axes.size() + 1);
    const SearchEffort effort{manyPeaks ? 100U : 4U, m_sketch ? refinedLead : 0};
    std::vector<Minimum> rough =
        findMinima(m_sketch ? *m_sketch : *m_problem, axes, effort, [&](double part) { return progress(part / 2); });
    if (rough.empty() || !m_sketch)
        return rough.empty() ? std::nullopt : std::optional(rough.front());

    std::erase_if(rough,
                  [least = rough.front().cost](const Minimum& minimum) { return minimum.cost > least + refinedLead; });
    rough.resize(std::min<std::size_t>(rough.size(), manyPeaks ? 6 : 2));
    if (m_fineSketch)
        rough = distinctBottoms(*m_fineSketch, axes, std::move(rough));
    std::optional<Minimum> best;
    for (std::size_t i = 0; i < rough.size(); ++i) {
        const auto overall = [&](double part) { return progress(0.5 + 0.5 * (i + part) / rough.size()); };
        const std::optional<Minimum> minimum = descend(*m_problem, axes, rough[i].at, overall, best);
        if (minimum && (!best || minimum->cost < best->cost))
            best = minimum;
    }
    return best;
}

std::optional<Minimum> OptimumSearch::near(Coordinates start, const Progress& progress) const
{
    const std::vector<SearchAxis> axes = m_problem->axes();
    for (std::size_t i = 0; i < axes.size(); ++i)
        start.at(i) = std::clamp(start.at(i), axes[i].lower, axes[i].upper);
    return descend(*m_problem, axes, start, progress);
}

} // namespace plateau
