#pragma once

#include "core/workspace/workspace.h"

namespace plateau {

class Notice;

/// The conversations by which data come into the window and leave it: opening, refreshing, saving, exporting
/// the series and recovering. None blocks: each opens its dialog and goes on when that is answered.
class FileFlows : public QObject {
    Q_OBJECT

public:
    /// Outcomes are shown in `notice`, and dialogs over its window.
    FileFlows(Workspace& workspace, Notice& notice);

    void chooseFiles();
    /// A project takes the place of the open work; anything else joins it.
    void open(const QStringList& paths);
    void chooseNewerExport();
    void refreshCurrent(const QStringList& paths);
    void changeImportOptions();

    /// Starts an unsaved project with this content, and then runs `then`, unless the user keeps the open work.
    void newProject(const ProjectContent& content = {}, const std::function<void()>& then = {});
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    /// Runs `then` once unsaved work has been saved or given up, and not at all if the user thinks again.
    void leaveWork(const std::function<void()>& then);
    void offerRecovery();

    void exportSeries();
    void showError(const QString& message);

private:
    void chooseFilesThen(const QString& title, void (FileFlows::*take)(const QStringList&));
    void followRefusal(const QString& message, const std::vector<Source>& sources, Remedy remedy);
    void askAboutLoss(const QString& message, const std::function<void()>& proceed);
    void askAboutChangedFile(const QString& path);
    void importWithOptions(const std::vector<Source>& sources);
    void saveTo(const QString& path, const std::function<void()>& then,
                ProjectStore::IfChanged ifChanged = ProjectStore::IfChanged::Stop);

    QWidget* window() const;

    Workspace& m_workspace;
    Notice& m_notice;

    std::function<void()> m_afterSave;
};

} // namespace plateau
