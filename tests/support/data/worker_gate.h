#pragma once

#include "core/workspace/job.h"

#include <QSemaphore>

namespace plateau::test {

/// Occupies every worker, so that jobs stay queued until the gate goes. It then waits for them to finish.
class WorkerGate {
public:
    WorkerGate()
    {
        for (int i = 0; i < Job::pool().maxThreadCount(); ++i)
            Job::pool().start([this] { m_semaphore.acquire(); });
    }

    ~WorkerGate()
    {
        m_semaphore.release(Job::pool().maxThreadCount());
        Job::pool().waitForDone();
    }

private:
    QSemaphore m_semaphore;
};

} // namespace plateau::test
