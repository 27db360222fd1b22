#pragma once

#include "core/workspace/analysis.h"
#include "core/workspace/opener.h"
#include "widgets/report/report_export.h"

#include <QMainWindow>

class QStackedWidget;
class QTabWidget;

namespace plateau {

class DataPage;
class DatasetList;
class ModelsPage;
class Notice;
class PlainLabel;

/// Owns the workspace, and wires it to the pages and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void openFiles(const QStringList& paths);

    Project& project() { return m_project; }
    Analysis& analysis() { return m_analysis; }

private:
    QWidget* makeWorkbench();
    void addFileMenu();
    void addEditMenu();
    void addDataMenu();
    void addViewMenu();
    void addHelpMenu();
    void connectWorkspace();
    void refresh();

    void chooseFiles();
    void newTable(SeriesKind kind);
    void paste();
    void exportReport();
    void showError(const QString& message);

    Project m_project;
    Analysis m_analysis{m_project};
    Opener m_opener{m_project};
    ReportExport m_export;
    TaskQueue m_chartQueue;

    QAction* m_exportAction;
    /// Enabled only while a data set is open.
    QList<QAction*> m_datasetActions;
    Notice* m_notice;
    PlainLabel* m_status;
    QStackedWidget* m_stack;
    QTabWidget* m_pages;
    DatasetList* m_datasetList;
    DataPage* m_dataPage;
    ModelsPage* m_modelsPage;
    QString m_exportedPath;
};

} // namespace plateau
