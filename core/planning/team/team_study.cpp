#include "core/planning/team/team_study.h"

#include "core/data/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace plateau {
namespace {

/// The searched range, or else a few on each side. Of a wide one, even steps that include the plan's own count.
std::vector<double> countsAround(const Span<int>& count, int own)
{
    constexpr int most = 12;
    const Span<int> span = count.isSearched() ? count : Span<int>{std::max(count.low - 4, 0), count.high + 4};
    const int step = (span.high - span.low) / most + 1;
    std::vector<double> values;
    for (int value = span.low + std::max(own - span.low, 0) % step; value <= span.high; value += step)
        values.push_back(value);
    return values;
}

/// Around the plan's own: far from it, every cost is too high to matter.
TimeGrid releasesAround(const TeamScenario& scenario, double own)
{
    const double length = own > 0 ? own : scenario.release.high / 10;
    const double step = TimeGrid::over({0, 1.5 * length}, 11).step;
    const double earliest = std::max(own / 2, scenario.release.isSearched() ? std::min(scenario.release.low, own) : 0);
    const double before = std::min(std::floor((own - earliest) / step), 4.0);
    return {own - before * step, step, 11};
}

std::optional<CostMap> mapAround(const TeamScenario& scenario, const TeamPlan& plan, const MapAxes& axes,
                                 const SimulationOptions& options, const Progress& progress)
{
    const bool isOverTime = axes.up == scenario.types.size();
    const TimeGrid grid = isOverTime ? releasesAround(scenario, plan.release) : releaseGrid(scenario);
    CostMap map{axes, countsAround(scenario.types[axes.across].count, plan.counts[axes.across]), {}, {}};
    for (std::size_t i = 0; isOverTime && i < grid.count; ++i)
        map.rows.push_back(grid.at(i));
    if (!isOverTime)
        map.rows = countsAround(scenario.types[axes.up].count, plan.counts[axes.up]);

    std::vector<Team> teams;
    for (std::size_t row = 0; row < (isOverTime ? 1 : map.rows.size()); ++row) {
        for (const double column : map.columns) {
            Team& team = teams.emplace_back(plan.counts);
            team[axes.across] = static_cast<int>(column);
            if (!isOverTime)
                team[axes.up] = static_cast<int>(map.rows[row]);
        }
    }
    const std::optional<std::vector<CostCurve>> curves = survey(scenario, teams, grid, options, progress);
    if (!curves)
        return std::nullopt;
    for (std::size_t cell = 0; cell < map.rows.size() * map.columns.size(); ++cell) {
        const std::size_t row = cell / map.columns.size();
        const Team& team = teams[cell % teams.size()];
        const CostCurve& curve = (*curves)[cell % teams.size()];
        Candidate candidate =
            isOverTime ? Candidate::of(team, {{curve.cost[row]}, {curve.escaped[row]}}, {grid.at(row)}, scenario.limits)
                       : Candidate::of(team, curve, grid, scenario.limits);
        if (!isAllowed(team, scenario) || candidate.plan.release > scenario.limits.deadline.value_or(latestRelease))
            candidate.excess = std::numeric_limits<double>::infinity();
        map.cells.push_back(std::move(candidate));
    }
    return map;
}

std::vector<Team> teamsToCompare(const TeamPlan& plan, const TeamSearch& search, const CostMap& map)
{
    constexpr std::size_t most = 4;
    std::vector<Team> teams{plan.counts};
    const auto add = [&teams](const Team& team) {
        if (teams.size() < most && std::ranges::count(teams, team) == 0)
            teams.push_back(team);
    };
    if (search.best)
        add(search.best->plan.counts);
    for (const Measurement& tie : search.ties)
        add(tie.plan.counts);
    std::vector<Candidate> cells = map.cells;
    std::ranges::stable_sort(cells, {}, &Candidate::badness);
    for (const Candidate& cell : cells) {
        if (cell.excess == 0)
            add(cell.plan.counts);
    }
    return teams;
}

} // namespace

MapAxes usualAxes(const TeamScenario& scenario)
{
    std::vector<std::size_t> axes(scenario.types.size() + 1);
    std::iota(axes.begin(), axes.end(), 0);
    std::stable_partition(axes.begin(), axes.end(), [&](std::size_t axis) {
        return axis < scenario.types.size() ? scenario.types[axis].count.isSearched() : scenario.release.isSearched();
    });
    return {std::min(axes[0], axes[1]), std::max(axes[0], axes[1])};
}

std::optional<TeamStudy> studyPlan(const TeamScenario& scenario, const TeamSearch& search, const TeamPlan& plan,
                                   const MapAxes& axes, const SimulationOptions& options, const Progress& progress)
{
    std::optional<CostMap> map = mapAround(scenario, plan, axes, options, partOf(progress, 0, 0.9));
    if (!map)
        return std::nullopt;
    const std::vector<Team> teams = teamsToCompare(plan, search, *map);

    const TimeGrid grid = TimeGrid::over({0, plan.release > 0 ? 2 * plan.release : scenario.release.high}, 200);
    const auto chosen = measurePlans(scenario, {plan}, options, partOf(progress, 0.9, 0.95));
    const auto curves = chosen ? survey(scenario, teams, grid, options, partOf(progress, 0.95, 1)) : std::nullopt;
    if (!curves)
        return std::nullopt;
    TeamStudy study{chosen->front(), grid, {}, std::move(*map)};
    for (std::size_t i = 0; i < teams.size(); ++i)
        study.costs.emplace_back(teams[i], (*curves)[i]);
    return study;
}

TimeGrid gridAround(const TeamPlan& plan)
{
    return TimeGrid::over({0, plan.release > 0 ? 1.5 * plan.release : 10}, 150);
}

} // namespace plateau
