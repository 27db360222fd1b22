#pragma once

#include "core/workspace/project_store.h"

#include <QLockFile>
#include <QTimer>

namespace plateau {

/// Keeps a copy of unsaved work in the user's data folder, a second after it changes. A lock file beside the
/// copy tells a running program's copy from one that a crash left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(ProjectStore& store, QObject* parent = nullptr);

    /// The copies of programs that no longer run, newest first.
    static QStringList leftBehind();

    /// Removes this program's copy. Until this is called, the copy outlives the program.
    void discard();

signals:
    void failed(const QString& message);

private:
    void follow();
    void write();

    ProjectStore& m_store;
    QString m_path;
    QLockFile m_lock;
    QTimer m_timer;
    std::optional<Job> m_job;
    bool m_hasWarned = false;
    /// Keeps a write under way from bringing the copy back after `discard`.
    std::shared_ptr<std::mutex> m_writing = std::make_shared<std::mutex>();
    /// The copy that was restored, until this program has one of its own or the work is saved.
    QString m_restoredFrom;
};

} // namespace plateau
