#include "core/presentation/charts/team_comparison.h"

#include "core/planning/team/team_study.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// More lines than these could not be told apart by their colours.
constexpr int mostTeamsCompared = 6;
constexpr int mostRunsCompared = 1000;

std::optional<QString> objectionToTeam(const Team& team, TeamScenario scenario)
{
    for (std::size_t i = 0; i < team.size(); ++i)
        scenario.types[i].count = {team[i], team[i]};
    scenario.limits = {};
    scenario.runs = std::min(scenario.runs, mostRunsCompared);
    return TeamWording(scenario).objection();
}

} // namespace

std::vector<Team> TeamComparison::teamsAround(const Team& team, const TeamScenario& scenario)
{
    std::vector<Team> teams{team};
    const auto add = [&](std::size_t type, int count) {
        Team other = team;
        other[type] = count;
        if (teams.size() < mostTeamsCompared && std::ranges::count(teams, other) == 0
            && !objectionToTeam(other, scenario))
            teams.push_back(other);
    };
    add(0, team.front() / 2);
    for (std::size_t type = 0; type < team.size(); ++type)
        add(type, std::max(2 * team[type], 1));
    return teams;
}

QString TeamComparison::written(const std::vector<Team>& teams)
{
    QStringList all;
    for (const Team& team : teams) {
        QStringList counts;
        for (const int count : team)
            counts += QString::number(count);
        all += counts.join(" + ");
    }
    return all.join(", ");
}

std::variant<std::vector<Team>, QString> TeamComparison::read(const QString& text, const TeamScenario& scenario)
{
    std::vector<Team> teams;
    const QString plain = text.normalized(QString::NormalizationForm_KC);
    for (const QString& entry : plain.split(QRegularExpression("[,;、]"))) {
        if (entry.trimmed().isEmpty())
            continue;
        Team team;
        for (const QString& count : entry.split('+')) {
            bool isWhole = false;
            const int number = count.toInt(&isWhole);
            team.push_back(isWhole ? number : -1);
        }
        const QString quoted = entry.simplified().left(40);
        if (team.size() != scenario.types.size() || std::ranges::min(team) < 0)
            return tr("“%1” is not a team. Give a whole number for each type, such as %2.")
                .arg(quoted, written({Team(scenario.types.size(), 2)}));
        if (const std::optional<QString> objection = objectionToTeam(team, scenario))
            return tr("%1: %2").arg(quoted, *objection);
        teams.push_back(team);
    }
    if (teams.empty() || teams.size() > mostTeamsCompared)
        return tr("Give from 1 to %1 teams, with commas between them.").arg(mostTeamsCompared);
    return teams;
}

TeamComparison::Curves TeamComparison::simulated(TeamScenario scenario, const std::vector<Team>& teams,
                                                 const TeamPlan& plan, const SimulationOptions& options,
                                                 const Progress& progress)
{
    scenario.runs = std::min(scenario.runs, mostRunsCompared);
    Curves all;
    for (const Team& team : teams) {
        std::optional<TeamCurves> curves = curvesOf(scenario, team, gridAround(plan), options, progress);
        if (!curves)
            break;
        all.emplace_back(team, std::move(*curves));
    }
    return all;
}

std::array<ChartSpec, 3> TeamComparison::charts(const Curves& curves, TimeUnit unit)
{
    const auto chart = [&](const QString& title, Course TeamCurves::*course) {
        ChartSpec spec = ChartSpec::empty(title, curves.empty() ? tr("No results yet") : QString());
        for (const auto& team : curves) {
            const TimeGrid& grid = team.second.grid;
            QList<QPointF> points;
            for (std::size_t i = 0; i < grid.count; ++i)
                points.append({grid.at(i), (team.second.*course).mean[i]});
            spec.traces.push_back({Ink::numbered(static_cast<int>(spec.traces.size())), Stroke::Solid, points,
                                   TeamWording::brief(team.first)});
            spec.x = {{0, std::max(grid.last(), grid.step)}, Wording::units(unit)};
        }
        if (!curves.empty())
            spec.y.range = spanOf(spec, Baseline::Zero);
        return spec;
    };
    return {chart(tr("Faults found"), &TeamCurves::found), chart(tr("Faults fixed"), &TeamCurves::fixed),
            chart(tr("Faults introduced"), &TeamCurves::introduced)};
}

} // namespace plateau
