#pragma once

#include "core/workspace/analysis.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace plateau {

class ChartGrid;
class ComparisonTable;
class ModelDetails;
class Notice;
class PlainLabel;
class TaskQueue;

/// Every ticked model's charts, the what-if, and the comparison.
class ModelsPage : public QWidget {
    Q_OBJECT

public:
    ModelsPage(Project& project, Analysis& analysis, TaskQueue& queue, QAction* exportAction,
               QWidget* parent = nullptr);

    /// Scrolls to the model's charts, and has the details tab describe it.
    void choose(const Model* model);
    void showDetails();

signals:
    void dataRequested();
    void failed(const QString& message);

private:
    QLayout* makeToolBar(QAction* exportAction);
    QWidget* makeChartsButton();
    QWidget* makeResultsPane();
    void followFits();
    void refresh();
    void refreshNotice();

    Project& m_project;
    Analysis& m_analysis;
    Notice* m_notice;
    ChartGrid* m_grid;
    ComparisonTable* m_summary;
    ComparisonTable* m_measures;
    ModelDetails* m_details;
    QComboBox* m_method;
    QTabWidget* m_tabs;
    QStackedWidget* m_body;
    PlainLabel* m_emptyText;
    /// Gathers fits that arrive close together into one redraw.
    QTimer m_refreshTimer;
};

} // namespace plateau
