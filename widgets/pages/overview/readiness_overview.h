#pragma once

#include "widgets/pages/page.h"

class QComboBox;
class QSpinBox;

namespace plateau {

class BacklogViews;
class BacklogWhatIfBar;
class ChangesLine;
class CriteriaPanel;
class DateField;
class Notice;
class PlainLabel;

/// The Overview of a tracker's export: the verdict, the criteria, the backlog, and what would change them.
class ReadinessOverview : public QWidget {
    Q_OBJECT

public:
    explicit ReadinessOverview(const PageContext& context);

signals:
    void dataRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    void sendRequest();
    void refresh();
    void refreshToolBar(const Readiness& readiness);
    void refreshNotice();
    void setReleaseDay(Day day);

    Project& m_project;
    Assessor& m_assessor;
    DateField* m_date;
    QSpinBox* m_confidence;
    QComboBox* m_model;
    PlainLabel* m_asOf;
    Notice* m_notice;
    PlainLabel* m_verdict;
    PlainLabel* m_grounds;
    ChangesLine* m_changes;
    CriteriaPanel* m_criteria;
    BacklogViews* m_views;
    PlainLabel* m_recipe;
    BacklogWhatIfBar* m_whatIf;
};

} // namespace plateau
