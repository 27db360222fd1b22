#pragma once

#include "app/file_flows.h"
#include "app/report_flows.h"
#include "app/tracker_flows.h"

#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace plateau {

class DataPage;
class DatasetList;
class ExampleNote;
class PlainLabel;
class StartPage;
enum class ExampleView;
struct PaperExample;

/// Owns the workspace, and wires it to the pages and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    FileFlows& files() { return m_files; }
    Workspace& workspace() { return m_workspace; }
    Project& project() { return m_workspace.project; }
    Analysis& analysis() { return m_workspace.analysis; }
    Forecaster& forecaster() { return m_workspace.forecaster; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QAction* makeAction(const char* name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& act);
    QWidget* makeWorkbench();
    QWidget* makePageStack();
    void addFileMenu();
    void addEditMenu();
    void addDataMenu();
    void addViewMenu();
    void addLanguageMenu(QMenu* menu);
    void addHelpMenu();
    Page* pageAt(int index) const;
    Page* pageOnShow() const;
    bool isDemonstrating() const;
    /// Shows a page even while nothing is open.
    void showWithoutDataset(Page* page);
    void restart();
    void connectWorkspace();
    void connectExamples();
    /// The example takes the place of the open work.
    void openExample(const PaperExample* example, int part);
    void showExampleView(ExampleView view);
    void refresh();
    void showPage(QWidget* page);
    void takeDrop(const QStringList& paths, const QPoint& globalPosition);
    void newTable(const std::vector<ColumnRole>& roles);
    void paste();

    Workspace m_workspace;
    TaskQueue m_chartQueue;
    Notice* m_notice;
    FileFlows m_files;
    TrackerFlows m_trackers;
    ReportFlows m_reports;
    bool m_mayClose = false;
    /// Keeps a page that needs no data set up, although nothing is open.
    bool m_worksWithoutDataset = false;

    /// The preview, and then the export.
    QList<QAction*> m_reportActions;
    QAction* m_exportSeries;
    QAction* m_importOptions;
    QAction* m_codeDrops = nullptr;
    /// Refreshes from the tracker; or, for a data set without one, from a file.
    QAction* m_refresh = nullptr;
    /// Refreshes from a file. It is offered for a data set that has a tracker.
    QAction* m_refreshFromFile = nullptr;
    /// Enabled only while a data set is open.
    QList<QAction*> m_datasetActions;
    QList<QAction*> m_saveActions;
    ExampleNote* m_exampleNote = nullptr;
    /// While an example is open, the data set that came with it, which may be null. It is only ever compared.
    std::optional<const Document*> m_exampleDataset;
    PlainLabel* m_status;
    QStackedWidget* m_stack;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    StartPage* m_start;
    DatasetList* m_datasetList;
    DataPage* m_dataPage = nullptr;
    QWidget* m_modelPicker = nullptr;
    QWidget* m_sidebar = nullptr;
};

} // namespace plateau
