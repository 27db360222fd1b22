#pragma once

#include "core/data/base/progress.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace plateau {

/// Work on a pool of threads. Destroying the Job asks the work to stop and drops its result, without
/// waiting: so a stale result cannot arrive, and the work must own, or share, all that it reads.
class Job {
public:
    /// Runs `work(progress)` on a worker, then `done(result)` on the owner's thread. `done` may destroy the Job.
    template <typename Work, typename Done>
    Job(QObject* owner, Work work, Done done)
    {
        using Result = std::invoke_result_t<Work, const Progress&>;
        auto* watcher = new QFutureWatcher<Result>(owner);
        QObject::connect(watcher, &QFutureWatcherBase::finished, owner,
                         [watcher, done = std::move(done)] { done(watcher->future().takeResult()); });
        watcher->setFuture(QtConcurrent::run(&pool(), [work = std::move(work)](QPromise<Result>& promise) {
            promise.setProgressRange(0, steps);
            promise.addResult(work([&promise](double fraction) {
                promise.setProgressValue(static_cast<int>(fraction * steps));
                return promise.isCanceled() ? Proceed::Stop : Proceed::Continue;
            }));
        }));
        m_watcher = watcher;
    }

    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    ~Job()
    {
        m_watcher->disconnect();
        m_watcher->cancel();
        m_watcher->deleteLater();
    }

    /// Jobs do not use Qt's global pool, because Qt paints large areas on it and the window would wait behind the
    /// queued work.
    static QThreadPool& pool();

    double fraction() const { return static_cast<double>(m_watcher->progressValue()) / steps; }

private:
    static constexpr int steps = 100;

    QFutureWatcherBase* m_watcher = nullptr;
};

} // namespace plateau
