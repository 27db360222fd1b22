#include "core/workspace/opener.h"

#include "core/io/samples.h"
#include "core/io/translation.h"

#include <QFileInfo>

namespace plateau {

Opener::Opener(Project& project, QObject* parent) : Activity(parent), m_project(project) {}

void Opener::openFile(const QString& path)
{
    enqueue({QFileInfo(path).fileName(), [path](const Progress& progress) { return importFile(path, progress); }});
}

void Opener::openSample(const Sample& sample)
{
    enqueue({translated(sample.name), [&sample](const Progress&) { return importSample(sample); }});
}

void Opener::openText(const QString& text)
{
    const QString name = tr("Pasted table");
    enqueue({name, [text, name](const Progress& progress) { return importBytes(text.toUtf8(), name, progress); }});
}

std::optional<Activity::State> Opener::state() const
{
    if (!m_job)
        return std::nullopt;
    return State{tr("Reading %1").arg(m_queue.front().name), m_job->fraction()};
}

void Opener::cancel()
{
    m_queue.clear();
    startNext();
}

void Opener::enqueue(Input input)
{
    m_queue.push_back(std::move(input));
    if (!m_job)
        startNext();
}

void Opener::startNext()
{
    m_job.reset();
    if (!m_queue.empty())
        m_job.emplace(this, m_queue.front().read, [this](ImportResult result) { finish(std::move(result)); });
    emit stateChanged();
}

void Opener::finish(ImportResult result)
{
    const QString name = m_queue.front().name;
    m_queue.pop_front();
    startNext();
    if (auto* imported = std::get_if<Imported>(&result)) {
        m_project.add(std::move(imported->dataset), std::move(imported->reading));
        emit opened();
    } else if (const auto* refusal = std::get_if<Refusal>(&result)) {
        emit refused(tr("“%1” was not opened. %2").arg(name, translated(refusal->reason)));
    }
}

} // namespace plateau
