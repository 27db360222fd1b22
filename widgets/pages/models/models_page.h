#pragma once

#include "core/workspace/analysis.h"

#include <QTimer>
#include <QWidget>

class QComboBox;

class QStackedWidget;
class QToolButton;

namespace plateau {

class ChartGrid;
class ModelSheet;
class Notice;
class PlainLabel;
class ResultsPane;
class TaskQueue;

/// Every ticked model's charts, the what-if, and the comparison.
class ModelsPage : public QWidget {
    Q_OBJECT

public:
    ModelsPage(Project& project, Analysis& analysis, TaskQueue& queue, const QList<QAction*>& reportActions,
               QWidget* parent = nullptr);

    /// Scrolls to the model's charts, and makes it the one on its own page.
    void choose(const Model* model);

signals:
    void dataRequested();

private:
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    QWidget* makeChartsButton();
    QWidget* makeResultsPane();
    void followFits();
    void refresh();
    void refreshNotice();

    Project& m_project;
    Analysis& m_analysis;
    Notice* m_notice;
    ChartGrid* m_grid;
    ModelSheet* m_sheet;
    ResultsPane* m_results;
    QComboBox* m_method;
    QToolButton* m_oneModel = nullptr;
    QStackedWidget* m_views;
    QStackedWidget* m_body;
    PlainLabel* m_emptyText;
    /// Gathers fits that arrive close together into one redraw.
    QTimer m_refreshTimer;
};

} // namespace plateau
