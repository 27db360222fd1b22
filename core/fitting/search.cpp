#include "core/fitting/search.h"

#include <algorithm>
#include <set>

namespace plateau {
namespace {

/// Minima whose costs differ by less than this are taken to be the same one.
constexpr double sameCost = 1e-4;
/// Roughly the share of the work that goes into the grid.
constexpr double gridShare = 0.3;

/// Two descents that pass this close to each other end in the same place.
constexpr double sameTrail = 0.1;

/// Notes each place that a descent reaches. Most starts run into one of a few valleys, and then down the same way.
class TrailedObjective final : public Objective {
public:
    explicit TrailedObjective(const Objective& objective) : m_objective(objective) {}

    double cost(const Coordinates& x) const override { return m_objective.cost(x); }
    Jet costWithDerivatives(const Coordinates& x) const override
    {
        const Jet jet = m_objective.costWithDerivatives(x);
        const auto leadsOnFromHere = [&](const Minimum& place) {
            double squares = 0;
            for (std::size_t i = 0; i < x.size(); ++i)
                squares += (x[i] - place.at[i]) * (x[i] - place.at[i]);
            return squares < sameTrail * sameTrail && place.cost <= jet.value;
        };
        m_hasJoined = std::ranges::any_of(m_earlier, leadsOnFromHere);
        m_current.push_back({x, jet.value});
        return jet;
    }

    void beginDescent()
    {
        m_earlier.insert(m_earlier.end(), m_current.begin(), m_current.end());
        m_current.clear();
        m_hasJoined = false;
    }
    /// Whether the descent stands beside a place that an earlier one reached, and is no lower.
    bool hasJoinedEarlier() const { return m_hasJoined; }

private:
    const Objective& m_objective;
    std::vector<Minimum> m_earlier;
    mutable std::vector<Minimum> m_current;
    mutable bool m_hasJoined = false;
};

/// Every cell of the grid at which the cost is defined, lowest first.
std::vector<Minimum> scanGrid(const Objective& objective, std::span<const SearchAxis> axes, const Progress& progress)
{
    std::size_t count = 1;
    for (const SearchAxis& axis : axes)
        count *= axis.grid.size();
    std::vector<Minimum> cells;
    for (std::size_t index = 0; index < count; ++index) {
        if (progress(gridShare * index / count) == Proceed::Stop)
            return {};
        Coordinates x{};
        for (std::size_t i = 0, rest = index; i < axes.size(); rest /= axes[i++].grid.size())
            x.at(i) = axes[i].grid[rest % axes[i].grid.size()];
        if (const double cost = objective.cost(x); std::isfinite(cost))
            cells.push_back({x, cost});
    }
    std::ranges::stable_sort(cells, {}, &Minimum::cost);
    return cells;
}

/// The best cell in each slice of the grid. The best cells overall crowd into one valley, whereas a
/// narrow optimum, such as a sharp bend in the curve, is the best of its own slice.
std::vector<Coordinates> startsAmong(const std::vector<Minimum>& cells, std::span<const SearchAxis> axes)
{
    if (std::ranges::count_if(axes, [](const SearchAxis& axis) { return axis.grid.size() > 1; }) <= 1)
        return {cells.front().at};
    std::vector<Coordinates> starts;
    std::set<std::pair<std::size_t, double>> slicesSeen;
    for (const Minimum& cell : cells) {
        const std::size_t seen = slicesSeen.size();
        for (std::size_t i = 0; i < axes.size(); ++i)
            slicesSeen.emplace(i, cell.at.at(i));
        if (slicesSeen.size() > seen)
            starts.push_back(cell.at);
    }
    return starts;
}

/// On a level ridge only rounding tells the minima apart. The one farthest out shows that the data leave it open.
void preferFarthestOfTheLowest(std::vector<Minimum>& lowestFirst)
{
    constexpr double rounding = 1e-9;
    const auto tiesEnd = std::ranges::upper_bound(lowestFirst, lowestFirst.front().cost + rounding, {}, &Minimum::cost);
    const auto distance = [](const Minimum& minimum) {
        return std::hypot(minimum.at[0], minimum.at[1], minimum.at[2]);
    };
    std::iter_swap(lowestFirst.begin(), std::ranges::max_element(lowestFirst.begin(), tiesEnd, {}, distance));
}

} // namespace

std::vector<Minimum> findMinima(const Objective& objective, std::span<const SearchAxis> axes,
                                const SearchEffort& effort, const Progress& progress)
{
    const std::vector<Minimum> cells = scanGrid(objective, axes, progress);
    if (cells.empty())
        return {};
    std::vector<Coordinates> starts = startsAmong(cells, axes);
    starts.resize(std::min(starts.size(), effort.mostStarts));
    std::vector<Minimum> minima;
    TrailedObjective trailed(objective);
    for (std::size_t i = 0; i < starts.size(); ++i) {
        trailed.beginDescent();
        const auto overall = [&](double part) {
            if (trailed.hasJoinedEarlier())
                return Proceed::Stop;
            return progress(gridShare + (1 - gridShare) * (i + part) / starts.size());
        };
        std::optional<Minimum> rival =
            minima.empty() ? std::nullopt : std::optional(std::ranges::min(minima, {}, &Minimum::cost));
        if (rival)
            rival->cost += effort.leadOfInterest;
        const std::optional<Minimum> minimum = descend(trailed, axes, starts[i], overall, rival);
        if (minimum)
            minima.push_back(*minimum);
        else if (!trailed.hasJoinedEarlier())
            return {};
    }
    std::ranges::stable_sort(minima, {}, &Minimum::cost);
    preferFarthestOfTheLowest(minima);
    const auto same = [](const Minimum& a, const Minimum& b) { return std::abs(a.cost - b.cost) < sameCost; };
    minima.erase(std::unique(minima.begin(), minima.end(), same), minima.end());
    return minima;
}

} // namespace plateau
