#pragma once

#include "core/presentation/charts/chart_kind.h"
#include "widgets/pages/page.h"

#include <QTimer>

class QComboBox;
class QMenu;
class QStackedWidget;
class QToolButton;

namespace plateau {

class ChartGrid;
class ModelSheet;
class Notice;
class PlainLabel;
class ResultsPane;

/// Every ticked model's charts, the what-if, and the comparison.
class ModelsPage : public Page {
    Q_OBJECT

public:
    explicit ModelsPage(const PageContext& context);

    QString title() const override { return tr("Models"); }
    QString manualPage() const override { return "guide/models.md"; }
    bool comparesModels() const override { return true; }

    /// Scrolls to the model's charts, and makes it the one on its own page.
    void choose(const Model* model);
    /// Lays these charts over a comparison of these columns, by key. Neither is stored as the user's choice.
    void showOverlay(const std::vector<ChartKind>& kinds, const QStringList& columns);
    /// Goes back from `showOverlay` to the charts and columns that the user chose.
    void restoreChoiceOfCharts();

private:
    void showKinds(const std::vector<ChartKind>& kinds);
    QLayout* makeToolBar(const QList<QAction*>& reportActions);
    QWidget* makePhasesButton();
    QWidget* makeChartsButton();
    void followChartsMenu();
    QWidget* makeResultsPane();
    void followFits();
    void refresh();
    void refreshNotice();
    void refreshRejectionNotice();
    void refreshFaultsLeft();

    Project& m_project;
    Analysis& m_analysis;
    const Forecaster& m_forecaster;
    ModelFinder& m_finder;
    Notice* m_notice;
    Notice* m_rejectionNotice;
    ChartGrid* m_grid;
    ModelSheet* m_sheet;
    ResultsPane* m_results;
    QComboBox* m_method;
    PlainLabel* m_faultsLeft;
    QMenu* m_chartsMenu = nullptr;
    QToolButton* m_overlay = nullptr;
    QToolButton* m_oneModel = nullptr;
    QStackedWidget* m_views;
    QStackedWidget* m_body;
    PlainLabel* m_emptyText;
    /// Gathers fits that arrive close together into one redraw.
    QTimer m_refreshTimer;
};

} // namespace plateau
