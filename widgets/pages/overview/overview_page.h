#pragma once

#include "widgets/pages/page.h"

class QComboBox;
class QToolButton;

namespace plateau {

class ChangesLine;
class ChartView;
class FirstForecastView;
class Notice;
class NumberField;
class PlainLabel;
class TileView;

/// The answer in a few sentences, its headline figures, and one chart of the forecast.
class OverviewPage : public Page {
    Q_OBJECT

public:
    explicit OverviewPage(const PageContext& context);

    QString title() const override { return tr("Overview"); }
    QString manualPage() const override { return "guide/system-test.md"; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    QWidget* makeBody();
    void refresh();
    void refreshTarget();
    void refreshNotice();
    void followWhatIf();

    Project& m_project;
    Analysis& m_analysis;
    Planner& m_planner;
    /// The findings of the scenario on show. Absent without a series.
    std::optional<ScenarioFindings> m_findings;
    QComboBox* m_model;
    NumberField* m_target;
    PlainLabel* m_targetLabel;
    QToolButton* m_acceptTarget;
    Notice* m_notice;
    PlainLabel* m_sentences;
    std::array<TileView*, 4> m_tiles{};
    ChangesLine* m_changes;
    ChartView* m_chart;
    PlainLabel* m_recipe;
    QWidget* m_body;
    FirstForecastView* m_firstForecast;
    double m_horizon = 0;
};

} // namespace plateau
