#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QComboBox;

namespace plateau {

class ChartView;
class Notice;
class NumberField;
class PlainLabel;
class TaskQueue;
class TileView;

/// The answer in a few sentences, its headline figures, and one chart of the forecast.
class OverviewPage : public QWidget {
    Q_OBJECT

public:
    OverviewPage(Workspace& workspace, TaskQueue& queue, const QList<QAction*>& reportActions,
                 QWidget* parent = nullptr);

signals:
    void dataRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    QWidget* makeBody();
    void refresh();
    void refreshNotice(const ModelFit& entry);
    void followWhatIf();

    Project& m_project;
    Analysis& m_analysis;
    Forecaster& m_forecaster;
    QComboBox* m_model;
    NumberField* m_target;
    Notice* m_notice;
    PlainLabel* m_sentences;
    std::array<TileView*, 4> m_tiles{};
    ChartView* m_chart;
    PlainLabel* m_recipe;
    QWidget* m_body;
    double m_horizon = 0;
};

} // namespace plateau
