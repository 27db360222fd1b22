#include "core/planning/team/team_search.h"

#include "core/data/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace plateau {
namespace {

/// So many of the best are measured again.
constexpr std::size_t mostFinalists = 16;

/// Surveys teams, each once.
class Explorer {
public:
    Explorer(const TeamScenario& scenario, const SimulationOptions& options)
        : m_scenario(scenario),
          m_options(options),
          m_grid(releaseGrid(scenario))
    {}

    const std::map<Team, Candidate>& tried() const { return m_tried; }

    /// False if it was stopped, as below.
    bool tryEveryTeam(const Progress& progress)
    {
        std::vector<Team> teams(1);
        for (const DebuggerType& type : m_scenario.types) {
            for (Team team : std::exchange(teams, {})) {
                for (team.push_back(type.count.low); team.back() <= type.count.high; ++team.back())
                    teams.push_back(team);
            }
        }
        return tryTeams(std::move(teams), progress);
    }

    /// From a team `share` of the way up its ranges, moves to the best neighbour while that is better, and then does
    /// the same in steps half as long.
    bool descendFrom(double share, const Progress& progress)
    {
        Team here = teamAt(share);
        int widest = 1;
        for (const DebuggerType& type : m_scenario.types)
            widest = std::max(widest, type.count.high - type.count.low);
        double moves = 0;
        for (int step = std::max(widest / 4, 1); step > 0;) {
            std::vector<Team> teams = neighboursOf(here, step);
            if (!tryTeams(teams, partOf(progress, moves / (moves + 6), (moves + 1) / (moves + 7))))
                return false;
            ++moves;
            std::erase_if(teams, [this](const Team& team) { return !m_tried.contains(team); });
            const Team next =
                std::ranges::min(teams, {}, [this](const Team& team) { return m_tried.at(team).badness(); });
            if (next == here)
                step /= 2;
            here = next;
        }
        return true;
    }

private:
    bool tryTeams(std::vector<Team> teams, const Progress& progress)
    {
        std::erase_if(teams,
                      [this](const Team& team) { return m_tried.contains(team) || !isAllowed(team, m_scenario); });
        const std::optional<std::vector<CostCurve>> curves = survey(m_scenario, teams, m_grid, m_options, progress);
        for (std::size_t i = 0; curves && i < teams.size(); ++i)
            m_tried[teams[i]] = Candidate::of(teams[i], (*curves)[i], m_grid, m_scenario.limits);
        return curves.has_value();
    }

    /// Hires one of each type in turn, as far as the limit allows. Always an allowed team.
    Team teamAt(double share) const
    {
        Team team;
        for (const DebuggerType& type : m_scenario.types)
            team.push_back(type.count.low);
        for (Team before; before != team;) {
            before = team;
            for (std::size_t i = 0; i < team.size(); ++i) {
                const Span<int>& count = m_scenario.types[i].count;
                ++team[i];
                if (team[i] > std::ceil(std::lerp(count.low, count.high, share)) || !isAllowed(team, m_scenario))
                    --team[i];
            }
        }
        return team;
    }

    /// The team itself, and then each with `step` more or fewer of one type, or that many moved between two.
    std::vector<Team> neighboursOf(const Team& team, int step) const
    {
        const auto moved = [&](Team other, std::size_t type, int by) {
            if (type < other.size())
                other[type] =
                    std::clamp(other[type] + by, m_scenario.types[type].count.low, m_scenario.types[type].count.high);
            return other;
        };
        std::vector<Team> teams{team};
        for (std::size_t up = 0; up <= team.size(); ++up) {
            for (std::size_t down = 0; down <= team.size(); ++down) {
                Team other = moved(moved(team, up, step), down, -step);
                if (up != down && std::ranges::count(teams, other) == 0)
                    teams.push_back(std::move(other));
            }
        }
        return teams;
    }

    const TeamScenario& m_scenario;
    SimulationOptions m_options;
    TimeGrid m_grid;
    std::map<Team, Candidate> m_tried;
};

} // namespace

Candidate Candidate::of(const Team& team, const CostCurve& curve, const TimeGrid& grid, const TeamLimits& limits)
{
    std::optional<Candidate> best;
    for (std::size_t i = 0; i < grid.count; ++i) {
        const Candidate here{
            {{}, grid.at(i)}, limits.escaped ? std::max(curve.escaped[i] - *limits.escaped, 0.0) : 0, curve.cost[i]};
        if (!best || here.badness() < best->badness())
            best = here;
    }
    best->plan.counts = team;
    return *best;
}

TimeGrid releaseGrid(const TeamScenario& scenario)
{
    return TimeGrid::over(scenario.allowedRelease(), 400);
}

std::optional<TeamSearch> searchTeams(const TeamScenario& scenario, const SimulationOptions& options,
                                      const Progress& progress)
{
    TeamSearch search;
    search.isExhaustive = canEnumerate(scenario);
    Explorer explorer(scenario, options);
    if (search.isExhaustive ? !explorer.tryEveryTeam(partOf(progress, 0, 0.9))
                            : !explorer.descendFrom(0.6, partOf(progress, 0, 0.5))
                                  || !explorer.descendFrom(0.2, partOf(progress, 0.5, 0.9)))
        return std::nullopt;

    std::vector<Candidate> ranking;
    for (const auto& entry : explorer.tried())
        ranking.push_back(entry.second);
    std::ranges::stable_sort(ranking, {}, &Candidate::badness);
    search.teamsTried = static_cast<int>(ranking.size());
    search.fewestEscaped = scenario.limits.escaped.value_or(0) + ranking.front().excess;
    std::vector<TeamPlan> finalists;
    for (std::size_t i = 0; i < std::min(ranking.size(), mostFinalists) && ranking[i].excess == 0; ++i)
        finalists.push_back(ranking[i].plan);
    if (finalists.empty())
        return search;

    const std::optional<std::vector<Measurement>> measured =
        measurePlans(scenario, finalists, options, partOf(progress, 0.9, 1));
    if (!measured)
        return std::nullopt;
    search.best = measured->front();
    std::copy_if(measured->begin() + 1, measured->end(), std::back_inserter(search.ties),
                 [&](const Measurement& rival) { return rival.cost - search.best->cost <= 2 * rival.gapError; });
    return search;
}

} // namespace plateau
