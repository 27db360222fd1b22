#pragma once

#include "core/io/trackers/download.h"
#include "core/workspace/background_task.h"
#include "core/workspace/job.h"

namespace plateau {

/// Reads one tracker at a time on a worker.
class Downloader : public BackgroundTask {
    Q_OBJECT

public:
    using BackgroundTask::BackgroundTask;

    /// Starts a download in the place of any that is under way.
    void start(DownloadRequest request);
    /// The status of the download under way.
    DownloadStatus status() const;

    std::optional<State> state() const override;
    void cancel() override;

    /// "Downloading: 1,200 of 5,000 records", or what it is waiting for.
    static QString describe(const DownloadStatus& status);

signals:
    void finished(const plateau::Download& download);
    /// A trial has found that the download would work.
    void trialPassed(const plateau::DownloadStatus& status);
    void failed(const QString& message);

private:
    struct SharedStatus;

    std::shared_ptr<SharedStatus> m_status;
    std::optional<Job> m_job;
};

} // namespace plateau
