#pragma once

#include "core/planning/team/team_study.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// Describes the charts of a team plan. Each has a placeholder while its results are absent.
class TeamCharts {
    Q_DECLARE_TR_FUNCTIONS(TeamCharts)

public:
    enum class MapFigures { PercentAboveLeast, Money };

    static ChartSpec curves(const TeamScenario& scenario, const TeamPlan& plan,
                            const std::optional<TeamCurves>& curves);
    static ChartSpec costs(const TeamScenario& scenario, const std::optional<TeamStudy>& study);
    /// The chart's patches are the cells of the study's map, in order.
    static ChartSpec heatMap(const TeamScenario& scenario, const std::optional<TeamStudy>& study,
                             MapFigures figures = MapFigures::PercentAboveLeast);
};

} // namespace plateau
