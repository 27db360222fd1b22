#include "core/workspace/project_store.h"

#include "core/io/translation.h"

#include <QFileInfo>
#include <QSettings>

namespace plateau {

ProjectStore::ProjectStore(Project& project, Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis)
{
    connect(&project, &Project::edited, this, &ProjectStore::noteEdit);
    connect(&analysis, &Analysis::choicesChanged, this, &ProjectStore::noteEdit);
}

bool ProjectStore::isModified() const
{
    return m_edits != m_savedEdits && !(m_path.isEmpty() && m_project.isEmpty());
}

ProjectContent ProjectStore::content() const
{
    ProjectContent content{m_project.snapshot(), std::max(m_project.currentIndex(), 0)};
    content.ticked = m_analysis.ticked();
    content.options = m_analysis.options();
    content.team = m_project.teamWithoutDataset();
    return content;
}

void ProjectStore::startAfresh(ProjectContent content)
{
    cancel();
    adopt(std::move(content), {}, {});
}

void ProjectStore::load(const QString& path)
{
    read(path, Purpose::Open);
}

void ProjectStore::restore(const QString& copy)
{
    read(copy, Purpose::Restore);
}

void ProjectStore::save(const QString& path, IfChanged ifChanged)
{
    m_label = tr("Saving %1").arg(QFileInfo(path).fileName());
    const bool isOwnFile = !m_path.isEmpty() && QFileInfo(path) == QFileInfo(m_path);
    const auto work = [content = content(), path, writing = m_writing,
                       lastWritten = isOwnFile ? m_lastWritten : std::make_shared<Fingerprint>(),
                       checks = isOwnFile && ifChanged == IfChanged::Stop](const Progress& progress) {
        const std::scoped_lock lock(*writing);
        ReplacementResult result =
            replaceProject(content, path, checks ? std::optional(*lastWritten) : std::nullopt, progress);
        if (const auto* written = std::get_if<Fingerprint>(&result))
            *lastWritten = *written;
        return result;
    };
    m_job.emplace(this, work, [this, path, edits = m_edits](const ReplacementResult& result) {
        cancel();
        if (const auto* refusal = std::get_if<Refusal>(&result)) {
            emit failed(tr("The project was not saved. %1").arg(translated(refusal->reason)));
            return;
        }
        if (std::holds_alternative<ChangedOnDisk>(result)) {
            emit changedOnDisk(path);
            return;
        }
        m_savedEdits = edits;
        setFile(path, std::get<Fingerprint>(result));
        emit saved();
    });
    emit stateChanged();
}

QStringList ProjectStore::recentFiles()
{
    return QSettings().value("recentProjects").toStringList();
}

std::optional<BackgroundTask::State> ProjectStore::state() const
{
    return m_job ? std::optional(State{m_label, m_job->fraction()}) : std::nullopt;
}

void ProjectStore::cancel()
{
    m_job.reset();
    emit stateChanged();
}

void ProjectStore::read(const QString& path, Purpose purpose)
{
    m_label = tr("Opening %1").arg(QFileInfo(path).fileName());
    const auto work = [path](const Progress&) {
        // The fingerprint is taken first, so that a change in between leads to a question and not to a loss.
        const Fingerprint fingerprint = fingerprintOf(path);
        return std::pair(fingerprint, loadProject(path));
    };
    m_job.emplace(this, work, [this, path, purpose](std::pair<Fingerprint, ProjectResult> outcome) {
        cancel();
        ProjectResult& result = outcome.second;
        if (const auto* refusal = std::get_if<Refusal>(&result)) {
            emit failed(tr("“%1” was not opened. %2").arg(QFileInfo(path).fileName(), translated(refusal->reason)));
            return;
        }
        auto& content = std::get<ProjectContent>(result);
        const QString home = purpose == Purpose::Restore ? content.belongsIn : path;
        const Fingerprint fingerprint = purpose == Purpose::Restore ? content.belongsInFingerprint : outcome.first;
        adopt(std::move(content), home, fingerprint);
        if (purpose == Purpose::Restore)
            noteEdit();
        emit loaded(path);
    });
    emit stateChanged();
}

void ProjectStore::adopt(ProjectContent content, const QString& path, const Fingerprint& fingerprint)
{
    m_project.reset(std::move(content.datasets), content.current, std::move(content.team));
    m_analysis.setTicked(content.ticked);
    m_analysis.setMethod(content.options.method);
    m_analysis.setLevel(content.options.intervalLevel.value_or(usualLevel));

    m_savedEdits = m_edits;
    setFile(path, fingerprint);
}

void ProjectStore::noteEdit()
{
    ++m_edits;
    emit modifiedChanged();
}

void ProjectStore::setFile(const QString& path, const Fingerprint& fingerprint)
{
    m_fingerprint = fingerprint;
    m_lastWritten = std::make_shared<Fingerprint>(fingerprint);
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (!m_path.isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(m_path);
        recent.prepend(m_path);
        QSettings().setValue("recentProjects", recent.mid(0, 8));
    }
    emit modifiedChanged();
}

} // namespace plateau
