#include "core/workspace/fit_cache.h"

#include "core/planning/release_scenario.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int mostUnwantedFits = 32;

std::optional<Fit> makeFit(const FitKey& key, const Progress& progress)
{
    if (key.acceptsGiven)
        return fitOrGiven(*key.model, key.series.get(), key.options, progress);
    const Fitter& fitter = key.options.intervalLevel ? key.model->testingFitter() : key.model->fit;
    return fitter(*key.series, key.options, progress);
}

} // namespace

// The clients are copied, because one that hears of the fit may change who wants it.
FitCache::Entry::Entry(QObject* owner, FitKey fitKey)
    : key(std::move(fitKey)),
      value(owner, [this] { notify(std::set(clients)); })
{
    start();
}

void FitCache::Entry::start()
{
    value.request(key, [key = key](const Progress& progress) {
        std::optional<Fit> fit = makeFit(key, progress);
        return fit ? std::make_shared<const Fit>(std::move(*fit)) : nullptr;
    });
}

std::shared_ptr<const Fit> FitCache::find(const FitKey& key) const
{
    const auto entry = std::ranges::find(m_entries, key, &Entry::key);
    return entry != m_entries.end() && entry->value.current() ? *entry->value.current() : nullptr;
}

void FitCache::notify(const std::set<const Client*>& clients)
{
    for (const Client* client : clients)
        client->m_changed();
}

void FitCache::prune()
{
    std::set<const Series*> seriesInUse;
    for (const Entry& entry : m_entries) {
        if (!entry.clients.empty())
            seriesInUse.insert(entry.key.series.get());
    }
    int unwanted = 0;
    m_entries.remove_if([&](const Entry& entry) {
        if (!entry.clients.empty())
            return false;
        if (!entry.value.current() || !seriesInUse.contains(entry.key.series.get()))
            return true;
        ++unwanted;
        return unwanted > mostUnwantedFits;
    });
}

void FitCache::Client::add(const FitKey& key)
{
    std::list<Entry>& entries = m_cache.m_entries;
    const auto known = std::ranges::find(entries, key, &Entry::key);
    if (known == entries.end())
        entries.emplace_front(m_cache.m_owner, key);
    else
        entries.splice(entries.begin(), entries, known);
    entries.front().clients.insert(this);
}

void FitCache::Client::want(const std::vector<FitKey>& keys)
{
    for (Entry& entry : m_cache.m_entries)
        entry.clients.erase(this);
    for (const FitKey& key : keys)
        add(key);
    m_cache.prune();
}

void FitCache::Client::cancel()
{
    std::set<const Client*> affected;
    for (Entry& entry : m_cache.m_entries) {
        if (entry.clients.contains(this) && entry.value.isRunning()) {
            entry.value.cancel();
            affected.insert(entry.clients.begin(), entry.clients.end());
        }
    }
    notify(affected);
}

void FitCache::Client::resume()
{
    std::set<const Client*> affected;
    for (Entry& entry : m_cache.m_entries) {
        if (entry.clients.contains(this) && entry.isCancelled()) {
            entry.start();
            affected.insert(entry.clients.begin(), entry.clients.end());
        }
    }
    notify(affected);
}

bool FitCache::Client::isCancelled() const
{
    return std::ranges::any_of(
        m_cache.m_entries, [this](const Entry& entry) { return entry.clients.contains(this) && entry.isCancelled(); });
}

std::vector<double> FitCache::Client::fractions() const
{
    std::vector<double> running;
    for (const Entry& entry : m_cache.m_entries) {
        if (entry.clients.contains(this) && entry.value.isRunning())
            running.push_back(entry.value.fraction());
    }
    return running;
}

} // namespace plateau
