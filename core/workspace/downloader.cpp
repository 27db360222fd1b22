#include "core/workspace/downloader.h"

#include "core/io/translation.h"

#include <QLocale>
#include <QScopeGuard>

#include <mutex>

namespace plateau {

struct Downloader::SharedStatus {
    std::mutex mutex;
    DownloadStatus value;
};

void Downloader::start(DownloadRequest request)
{
    m_status = std::make_shared<SharedStatus>();
    const auto work = [request = std::move(request), shared = m_status](const Progress& progress) {
        // It mostly waits, so it leaves its place in the pool to the fits.
        Job::pool().releaseThread();
        const QScopeGuard takePlace([] { Job::pool().reserveThread(); });
        return download(request, [&](const DownloadStatus& status) {
            const std::scoped_lock lock(shared->mutex);
            shared->value = status;
            return progress(0);
        });
    };
    m_job.emplace(this, work, [this](const DownloadResult& result) {
        cancel();
        if (const auto* refusal = std::get_if<Refusal>(&result))
            emit failed(translated(refusal->reason));
        else if (const auto* done = std::get_if<Download>(&result))
            emit finished(*done);
        else if (const auto* trial = std::get_if<DownloadStatus>(&result))
            emit trialPassed(*trial);
    });
    emit stateChanged();
}

DownloadStatus Downloader::status() const
{
    if (!m_job)
        return {};
    const std::scoped_lock lock(m_status->mutex);
    return m_status->value;
}

std::optional<BackgroundTask::State> Downloader::state() const
{
    if (!m_job)
        return std::nullopt;
    const DownloadStatus now = status();
    const bool knowsTotal = now.total > 0;
    return State{describe(now), knowsTotal ? std::min(1.0, 1.0 * now.records / *now.total) : 0, knowsTotal};
}

void Downloader::cancel()
{
    m_job.reset();
    emit stateChanged();
}

QString Downloader::describe(const DownloadStatus& status)
{
    if (status.pause && status.pause->reason == DownloadPause::Reason::Failure)
        return tr("The tracker failed: trying again in %1 s").arg(status.pause->seconds);
    if (status.pause && status.pause->seconds > 120)
        return tr("Rate limit: waiting %1 min").arg((status.pause->seconds + 59) / 60);
    if (status.pause)
        return tr("Rate limit: waiting %1 s").arg(status.pause->seconds);
    if (status.records == 0)
        return tr("Asking the tracker");
    const QString records = QLocale().toString(status.records);
    return status.total >= status.records
               ? tr("Downloading: %1 of %2 records").arg(records, QLocale().toString(*status.total))
               : tr("Downloading: %1 records").arg(records);
}

} // namespace plateau
