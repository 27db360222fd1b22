#pragma once

#include "core/workspace/job.h"

#include <functional>
#include <optional>

namespace plateau {

/// A result that a worker computes, together with the key that it was computed for. The key holds all that the
/// result depends on and is compared with `==`, so a result for other inputs is never taken for the current one.
template <typename Key, typename Result>
class AsyncValue {
public:
    /// `arrived` runs on the owner's thread after a result is stored. It may request another key.
    AsyncValue(QObject* owner, std::function<void()> arrived) : m_owner(owner), m_arrived(std::move(arrived)) {}

    /// Starts `work(progress)`, unless the result for this key is there or on its way, and drops a job for another
    /// key. The work returns a Result, or an optional one that is absent only if `progress` stopped it. It must own,
    /// or share, all that it reads.
    template <typename Work>
    void request(const Key& key, Work work)
    {
        if (m_key && *m_key == key)
            return;
        m_job.reset();
        m_key = key;
        m_isCurrent = m_latestKey && *m_latestKey == key;
        if (!m_isCurrent)
            m_job.emplace(m_owner, std::move(work), [this](std::optional<Result> result) { store(std::move(result)); });
    }

    /// The result for the last requested key, or null.
    const Result* current() const { return m_isCurrent ? latest() : nullptr; }
    /// The last result that arrived, even for an older key, or null.
    const Result* latest() const { return m_latest ? &*m_latest : nullptr; }
    /// The last requested key, unless its job was cancelled.
    const std::optional<Key>& key() const { return m_key; }

    bool isRunning() const { return m_job.has_value(); }
    /// The share of the running job that is done, or 0 if none is running.
    double fraction() const { return m_job ? m_job->fraction() : 0; }

    /// Stops a running job and forgets its key, so that the next request starts it again.
    void cancel()
    {
        if (m_job)
            m_key.reset();
        m_job.reset();
    }

    /// Stops a running job and forgets every key and result.
    void clear()
    {
        m_job.reset();
        m_key.reset();
        m_latestKey.reset();
        m_latest.reset();
        m_isCurrent = false;
    }

private:
    void store(std::optional<Result> result)
    {
        if (!result) {
            cancel();
            return;
        }
        m_job.reset();
        m_latestKey = m_key;
        m_latest.emplace(std::move(*result));
        m_isCurrent = true;
        // The callback runs from a copy, because it may destroy this value.
        const std::function<void()> arrived = m_arrived;
        arrived();
    }

    QObject* m_owner;
    std::function<void()> m_arrived;
    std::optional<Key> m_key;
    std::optional<Key> m_latestKey;
    std::optional<Result> m_latest;
    bool m_isCurrent = false;
    std::optional<Job> m_job;
};

} // namespace plateau
