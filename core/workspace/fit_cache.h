#pragma once

#include "core/forecast/model.h"
#include "core/workspace/async_value.h"

#include <list>
#include <set>

namespace plateau {

/// The inputs of a fit. Options that ask for intervals also bring the test of fit.
struct FitKey {
    std::shared_ptr<const Series> series;
    const Model* model = nullptr;
    FitOptions options = {};
    /// Whether held values for all parameters give the curve directly, as `fitOrGiven` has it for a plan.
    bool acceptsGiven = false;

    bool operator==(const FitKey&) const = default;
};

/// The fits of one window. Each is made once, however many clients want it, and its job stops when none does.
/// Some finished fits that nobody wants are kept too, so that undoing a choice needs no refit.
class FitCache {
public:
    class Client;

    /// Fits arrive on the owner's thread. The owner outlives the cache, and the cache outlives its clients.
    explicit FitCache(QObject* owner) : m_owner(owner) {}

    /// Null unless the fit has arrived.
    std::shared_ptr<const Fit> find(const FitKey& key) const;

private:
    struct Entry {
        Entry(QObject* owner, FitKey fitKey);
        void start();
        bool isCancelled() const { return !value.key(); }

        FitKey key;
        AsyncValue<FitKey, std::shared_ptr<const Fit>> value;
        std::set<const Client*> clients;
    };

    static void notify(const std::set<const Client*>& clients);
    void prune();

    QObject* m_owner;
    /// The entry that was wanted last comes first.
    std::list<Entry> m_entries;
};

/// The fits that one user of the cache wants.
class FitCache::Client {
public:
    /// `changed` runs when a wanted fit arrives, or when any client cancels or resumes it.
    Client(FitCache& cache, std::function<void()> changed) : m_cache(cache), m_changed(std::move(changed)) {}
    Client(const Client&) = delete;
    Client& operator=(const Client&) = delete;
    ~Client() { want({}); }

    /// Wants this fit too, and starts it unless it is there, on its way or cancelled.
    void add(const FitKey& key);
    /// Wants these fits and no others.
    void want(const std::vector<FitKey>& keys);
    /// Stops the wanted fits that are on their way, for every client. They stay stopped until one resumes them.
    void cancel();
    void resume();

    bool isCancelled() const;
    /// The progress of each wanted fit that is on its way.
    std::vector<double> fractions() const;

private:
    friend class FitCache;

    FitCache& m_cache;
    std::function<void()> m_changed;
};

} // namespace plateau
