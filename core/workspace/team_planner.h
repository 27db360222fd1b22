#pragma once

#include "core/planning/team/team_study.h"
#include "core/workspace/analysis.h"

namespace plateau {

/// Keeps the project's team scenario searched, and one plan of it studied. It never holds a result of another
/// scenario.
class TeamPlanner : public BackgroundTask {
    Q_OBJECT

public:
    TeamPlanner(const Project& project, const Analysis& analysis, QObject* parent = nullptr);

    /// The project's, or else an example.
    const TeamScenario& scenario() const { return m_scenario; }
    /// Simulating is slow, so it is done only while someone looks.
    void setWanted(bool wanted);

    /// The one whose curves are shown: the best, unless the user has chosen another. Until the search has ended,
    /// the nearest to the one before.
    const TeamPlan& plan() const { return m_plan; }
    void choose(const TeamPlan& plan);
    const MapAxes& axes() const { return m_axes; }
    void setAxes(const MapAxes& axes);

    // Each is absent until it has arrived.
    const std::optional<TeamCurves>& curves() const;
    const std::optional<TeamSearch>& search() const;
    const std::optional<TeamStudy>& study() const;

    /// Whether something is missing, and nothing is on its way.
    bool isCancelled() const;
    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    void changed();

private:
    void followProject();

    const Project& m_project;
    const Analysis& m_analysis;
    TeamScenario m_scenario;
    TeamPlan m_plan;
    MapAxes m_axes;
    bool m_isWanted = false;
    bool m_followsTheBest = true;
    AsyncValue<std::tuple<TeamScenario, TeamPlan>, std::optional<TeamCurves>> m_curves{this, [this] { resume(); }};
    AsyncValue<TeamScenario, std::optional<TeamSearch>> m_search{this, [this] { resume(); }};
    AsyncValue<std::tuple<TeamScenario, TeamPlan, MapAxes>, std::optional<TeamStudy>> m_study{this,
                                                                                              [this] { resume(); }};
};

} // namespace plateau
