#include "core/workspace/recovery.h"

#include "core/io/translation.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace plateau {
namespace {

QDir folder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery(ProjectStore& store, QObject* parent)
    : QObject(parent),
      m_store(store),
      m_path(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".plateau")),
      m_lock(m_path + ".lock")
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(1000);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
    connect(&store, &ProjectStore::modifiedChanged, this, &Recovery::follow);
    connect(&store, &ProjectStore::loaded, this, [this](const QString& from) {
        if (QFileInfo(from).dir() == folder())
            m_restoredFrom = from;
    });
}

QStringList Recovery::leftBehind()
{
    QStringList copies;
    for (const QFileInfo& copy : folder().entryInfoList({"*.plateau"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            copies += copy.filePath();
    }
    return copies;
}

void Recovery::discard()
{
    m_timer.stop();
    m_job.reset();
    const std::scoped_lock lock(*m_writing);
    QFile::remove(m_path);
    if (!m_restoredFrom.isEmpty())
        QFile::remove(std::exchange(m_restoredFrom, {}));
}

void Recovery::follow()
{
    if (!m_store.isModified())
        discard();
    else if (!m_timer.isActive())
        m_timer.start();
}

void Recovery::write()
{
    if (m_job) {
        m_timer.start();
        return;
    }
    if (!m_lock.isLocked() && folder().mkpath("."))
        m_lock.tryLock();
    ProjectContent content = m_store.content();
    content.belongsIn = m_store.path();
    content.belongsInFingerprint = m_store.fingerprint();
    const auto work = [content = std::move(content), path = m_path, writing = m_writing](const Progress& progress) {
        const std::scoped_lock lock(*writing);
        return saveProject(content, path, progress);
    };
    m_job.emplace(this, work, [this](const std::optional<Refusal>& refusal) {
        m_job.reset();
        if (!refusal && !m_restoredFrom.isEmpty())
            QFile::remove(std::exchange(m_restoredFrom, {}));
        if (!refusal || m_hasWarned)
            return;
        m_hasWarned = true;
        emit failed(tr("Unsaved work would not survive a crash. %1").arg(translated(refusal->reason)));
    });
}

} // namespace plateau
