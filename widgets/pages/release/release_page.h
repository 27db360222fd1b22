#pragma once

#include "core/workspace/workspace.h"
#include "widgets/pages/page.h"

class QComboBox;
class QMenu;
class QPushButton;
class QTabWidget;

namespace plateau {

class Notice;

/// The scenario on show, and the tabs that look at it.
class ReleasePage : public Page {
    Q_OBJECT

public:
    explicit ReleasePage(const PageContext& context);

    QString title() const override { return tr("Release"); }
    QString manualPage() const override { return "planning.md"; }
    PageExample example() const override { return PageExample::Release; }

    void showNewTool();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QMenu* makeScenarioMenu();
    void rename();
    void duplicate();
    void refresh();
    void refreshNotice(const ScenarioFindings& findings);
    void edit(const QString& label, const std::function<void(ReleaseScenario&)>& change);

    Workspace& m_workspace;
    Project& m_project;
    QWidget* m_controls;
    QComboBox* m_scenarios;
    QComboBox* m_model;
    Notice* m_notice;
    QTabWidget* m_views;
    QWidget* m_whatIf;
    QPushButton* m_toRecommended;
    std::optional<double> m_recommended;
};

} // namespace plateau
