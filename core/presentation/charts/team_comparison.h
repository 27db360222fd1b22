#pragma once

#include "core/planning/team/simulation.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

#include <variant>

namespace plateau {

/// Lays the faults that several teams find, fix and introduce over one another.
class TeamComparison {
    Q_DECLARE_TR_FUNCTIONS(TeamComparison)

public:
    using Curves = std::vector<std::pair<Team, TeamCurves>>;

    /// The team itself, that with half as many of its first type, and those with twice as many of one type.
    static std::vector<Team> teamsAround(const Team& team, const TeamScenario& scenario);
    /// Writes teams as "5 + 3, 10 + 3".
    static QString written(const std::vector<Team>& teams);
    /// Reads what `written` gives, or says why the text does not name teams that can be simulated.
    static std::variant<std::vector<Team>, QString> read(const QString& text, const TeamScenario& scenario);

    /// Simulates all teams on the same runs. Ends early if `progress` stops it.
    static Curves simulated(TeamScenario scenario, const std::vector<Team>& teams, const TeamPlan& plan,
                            const SimulationOptions& options, const Progress& progress);
    /// The mean faults found, fixed and introduced, with a line for each team.
    static std::array<ChartSpec, 3> charts(const Curves& curves, TimeUnit unit);
};

} // namespace plateau
