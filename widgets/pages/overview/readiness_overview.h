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
class QuestionPanel;
class ShippingButton;

/// The Overview of a tracker's export: from the top down, the verdict, its questions, the criteria and the bugs that
/// block.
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
    QWidget* makeForecastChoices();
    void sendRequest();
    void refreshHeadline(const Readiness& readiness);
    void refresh();
    void refreshToolBar(const Readiness& readiness);
    void refreshNotice();
    void setReleaseDay(Day day);

    Project& m_project;
    Assessor& m_assessor;
    DateField* m_date;
    QSpinBox* m_confidence;
    QComboBox* m_model;
    ShippingButton* m_shipping;
    PlainLabel* m_subject;
    Notice* m_notice;
    PlainLabel* m_verdict;
    PlainLabel* m_grounds;
    QuestionPanel* m_questions;
    PlainLabel* m_shipment;
    ChangesLine* m_changes;
    CriteriaPanel* m_criteria;
    BacklogViews* m_views;

    BacklogWhatIfBar* m_whatIf;
};

} // namespace plateau
