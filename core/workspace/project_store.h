#pragma once

#include "core/io/project/project_file.h"
#include "core/workspace/analysis.h"

#include <mutex>

namespace plateau {

/// Ties the open work to its .plateau file: loads and saves on a worker, and knows whether they differ.
class ProjectStore : public BackgroundTask {
    Q_OBJECT

public:
    ProjectStore(Project& project, Analysis& analysis, QObject* parent = nullptr);

    /// Empty until the work has been saved or loaded.
    const QString& path() const { return m_path; }
    /// Whether closing would lose anything.
    bool isModified() const;
    ProjectContent content() const;

    void startAfresh();
    void load(const QString& path);
    /// Loads a copy that Recovery saved: the work counts as unsaved, and belongs to its own file again.
    void restore(const QString& copy);
    void save(const QString& path);

    /// Newest first.
    static QStringList recentFiles();

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void loaded(const QString& from);
    void saved();
    /// The work, and any earlier file, are as they were.
    void failed(const QString& message);
    /// Also on each further edit.
    void modifiedChanged();

private:
    enum class Purpose { Open, Restore };

    void read(const QString& path, Purpose purpose);
    void adopt(ProjectContent content, const QString& path);
    void noteEdit();
    void setPath(const QString& path);

    Project& m_project;
    Analysis& m_analysis;
    QString m_path;

    int m_edits = 0;
    int m_savedEdits = 0;
    QString m_label;
    std::optional<Job> m_job;
    /// Keeps a superseded save from finishing after its successor.
    std::shared_ptr<std::mutex> m_writing = std::make_shared<std::mutex>();
};

} // namespace plateau
