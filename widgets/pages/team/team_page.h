#pragma once

#include "core/planning/team/team_from_data.h"
#include "widgets/pages/page.h"

class QCheckBox;
class QComboBox;
class QPushButton;
class QTabWidget;

namespace plateau {

class ChartView;
class Notice;
class PlainLabel;
class TeamForm;
class TypesTable;

/// Whom to put on the job, and for how long. It needs no data set.
class TeamPage : public Page {
    Q_OBJECT

public:
    enum class View { Plan, PlanInMoney, TeamsCompared };

    explicit TeamPage(const PageContext& context);

    QString title() const override { return tr("Team"); }
    QString manualPage() const override { return "planning.md"; }
    bool needsDataset() const override { return false; }
    PageExample example() const override { return PageExample::Staffing; }

    void showView(View view);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    QWidget* makeSheet(TaskQueue& queue);
    /// Refuses a scenario that cannot be simulated, and says why.
    void commit(const TeamScenario& scenario, const QString& label);
    /// Commits what the user has typed, which from then on no longer follows the data.
    void commitEdit(const TeamScenario& scenario, const QString& label);
    void fillFromData();
    void keepPlan();
    void refresh();
    void refreshNotice();
    QString noteOnSource() const;
    void refreshResults();
    void refreshAxes();

    Workspace& m_workspace;
    TeamPlanner& m_planner;
    QPushButton* m_fill;
    QPushButton* m_keep;
    QComboBox* m_axes;
    QCheckBox* m_inMoney = nullptr;
    QTabWidget* m_views = nullptr;
    Notice* m_notice;
    TeamForm* m_form;
    TypesTable* m_types;
    PlainLabel* m_verdict;
    ChartView* m_curves;
    ChartView* m_costs;
    ChartView* m_map;
    QWidget* m_releaseDate;
    /// What the form and the table show. They are left alone while results arrive, since the user may be typing.
    std::optional<TeamScenario> m_shown;
};

} // namespace plateau
