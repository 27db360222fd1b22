#include "core/fitting/search.h"

#include <algorithm>
#include <set>

namespace plateau {
namespace {

/// Minima whose costs differ by less than this are taken to be the same one.
constexpr double sameCost = 1e-4;
/// Roughly the share of the work that goes into the grid.
constexpr double gridShare = 0.3;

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
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const auto overall = [&](double part) {
            return progress(gridShare + (1 - gridShare) * (i + part) / starts.size());
        };
        std::optional<Minimum> rival =
            minima.empty() ? std::nullopt : std::optional(std::ranges::min(minima, {}, &Minimum::cost));
        if (rival)
            rival->cost += effort.leadOfInterest;
        const std::optional<Minimum> minimum = descend(objective, axes, starts[i], overall, rival);
        if (!minimum)
            return {};
        minima.push_back(*minimum);
    }
    std::ranges::stable_sort(minima, {}, &Minimum::cost);
    const auto same = [](const Minimum& a, const Minimum& b) { return std::abs(a.cost - b.cost) < sameCost; };
    minima.erase(std::unique(minima.begin(), minima.end(), same), minima.end());
    return minima;
}

} // namespace plateau
