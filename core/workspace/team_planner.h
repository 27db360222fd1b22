#pragma once

#include "core/planning/team/team_from_data.h"
#include "core/planning/team/team_study.h"
#include "core/workspace/planner.h"

namespace plateau {

/// Keeps the team scenario on show searched, and one plan of it studied. It never holds a result of another
/// scenario.
class TeamPlanner : public BackgroundTask {
    Q_OBJECT

public:
    TeamPlanner(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent = nullptr);

    /// The data set's own team, or else one that starts from its data, or else an example.
    const TeamScenario& scenario() const { return m_scenario; }
    /// What the data tell about the team. They are worked out only while someone looks.
    const std::optional<TeamFacts>& facts() const { return m_facts; }
    /// Whether the scenario takes figures from a forecast that has not arrived. Nothing is simulated meanwhile.
    bool awaitsForecast() const { return m_awaitsForecast; }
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
    /// Returns whether the forecast that the facts come from is still missing.
    bool updateFacts();
    TeamScenario scenarioOnShow() const;
    void followProject();

    const Project& m_project;
    const Analysis& m_analysis;
    Planner& m_planner;
    TeamScenario m_scenario;
    std::optional<TeamFacts> m_facts;
    bool m_awaitsForecast = false;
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
