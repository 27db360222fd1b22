#pragma once

#include "core/io/project/project_replacement.h"
#include "core/workspace/analysis.h"

#include <mutex>

namespace plateau {

/// Ties the open work to its .plateau file: loads and saves on a worker, and knows whether they differ.
class ProjectStore : public BackgroundTask {
    Q_OBJECT

public:
    /// What a save does if someone else has changed the work's own file.
    enum class IfChanged { Stop, Replace };

    ProjectStore(Project& project, Analysis& analysis, QObject* parent = nullptr);

    /// Empty until the work has been saved or loaded.
    const QString& path() const { return m_path; }
    /// The fingerprint that the file had when it was last loaded or saved.
    const Fingerprint& fingerprint() const { return m_fingerprint; }
    /// Whether closing would lose anything.
    bool isModified() const;
    ProjectContent content() const;

    void startAfresh(ProjectContent content = {});
    void load(const QString& path);
    /// Loads a copy that Recovery saved: the work counts as unsaved, and belongs to its own file again.
    void restore(const QString& copy);
    /// A project other than the one that was loaded or saved here is kept as PATH.bak when it is replaced.
    void save(const QString& path, IfChanged ifChanged = IfChanged::Stop);

    /// Newest first.
    static QStringList recentFiles();

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void loaded(const QString& from);
    void saved();
    /// A save has stopped, and left the file alone.
    void changedOnDisk(const QString& path);
    /// The work, and any earlier file, are as they were.
    void failed(const QString& message);
    /// It is also emitted on each further edit.
    void modifiedChanged();

private:
    enum class Purpose { Open, Restore };

    void read(const QString& path, Purpose purpose);
    void adopt(ProjectContent content, const QString& path, const Fingerprint& fingerprint);
    void noteEdit();
    void setFile(const QString& path, const Fingerprint& fingerprint);

    Project& m_project;
    Analysis& m_analysis;
    QString m_path;
    Fingerprint m_fingerprint;
    /// The workers' copy of the fingerprint, guarded by `m_writing`. A save that was superseded or cancelled may
    /// still have written the file, and that is no change by someone else.
    std::shared_ptr<Fingerprint> m_lastWritten = std::make_shared<Fingerprint>();

    int m_edits = 0;
    int m_savedEdits = 0;
    QString m_label;
    std::optional<Job> m_job;
    /// Keeps a superseded save from finishing after its successor.
    std::shared_ptr<std::mutex> m_writing = std::make_shared<std::mutex>();
};

} // namespace plateau
