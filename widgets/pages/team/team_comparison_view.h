#pragma once

#include "core/presentation/charts/team_comparison.h"
#include "core/workspace/async_value.h"
#include "core/workspace/workspace.h"

#include <QWidget>

class QLineEdit;

namespace plateau {

class ChartView;
class Notice;
class TaskQueue;

/// Shows the curves of the teams that the user lists, or else of the plan on show and some teams like it.
class TeamComparisonView : public QWidget {
    Q_OBJECT

public:
    TeamComparisonView(Workspace& workspace, TaskQueue& queue);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The inputs of the curves.
    struct Request {
        TeamScenario scenario;
        std::vector<Team> teams;
        TeamPlan plan;
        std::uint64_t seed = 1;

        bool operator==(const Request&) const = default;
    };

    std::optional<Request> request();
    void refresh();
    void present();

    Workspace& m_workspace;
    QLineEdit* m_teams;
    Notice* m_notice;
    std::array<ChartView*, 3> m_charts{};
    /// The teams as the user last entered them. Empty for those around the plan.
    QString m_entered;
    AsyncValue<Request, TeamComparison::Curves> m_curves{this, [this] { present(); }};
};

} // namespace plateau
