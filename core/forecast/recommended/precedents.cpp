#include "core/forecast/recommended/precedents.h"

#include "core/forecast/recommended/release_features.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr std::size_t mostEarlierReleases = 8;
constexpr double fewestReportsOfPrecedent = 5;
/// How far ahead a precedent is read, in spans.
constexpr std::array precedentHorizons{0.25, 1.0, 4.0};

/// How a history stood at some moment: logarithms of failures per span.
struct Standing {
    double overall = 0;
    double recent = 0;

    double trend() const { return recent - overall; }
};

Standing standingOf(const History& history, double now, double span)
{
    constexpr double window = 0.4;
    return {std::log(history.by(now) + 1), std::log((history.between(now - window * span, now) + 0.5) / window)};
}

/// A weighted mean that is drawn towards 0 while there is little weight.
class ShrunkMean {
public:
    void add(double value, double weight)
    {
        m_sum += weight * value;
        m_weights += weight;
    }
    double value() const { return m_sum / (m_weights + prior); }
    /// How strongly the precedents support the estimate, from 0 to 1.
    double support() const { return m_weights / (m_weights + prior); }

private:
    static constexpr double prior = 0.2;
    double m_sum = 0;
    double m_weights = 0;
};

} // namespace

std::vector<Precedent> precedentsOf(const KnownPast& past)
{
    const double now = past.now();
    std::vector<Precedent> precedents;
    if (past.isRelease()) {
        const double age = now - earnestStart(past.related().chosen->history, now);
        for (const NamedHistory* other : otherReleases(past)) {
            if (other->history.by(now) >= fewestReportsOfPrecedent)
                precedents.push_back({&other->name, &other->history, earnestStart(other->history, now) + age, now});
        }
    }
    const auto showsNothing = [&past](const Precedent& precedent) {
        return precedent.end - precedent.matchingNow < past.span() * precedentHorizons.front() / 2;
    };
    std::erase_if(precedents, showsNothing);
    std::ranges::stable_sort(precedents, std::greater(), &Precedent::matchingNow);
    precedents.resize(std::min(precedents.size(), mostEarlierReleases));
    for (const EarlierHistory& earlier : past.related().earlier)
        precedents.insert(precedents.begin(), {&earlier.name, &earlier.history, now, earlier.end});
    std::erase_if(precedents, showsNothing);
    return precedents;
}

PrecedentFeatures precedentFeatures(const KnownPast& past)
{
    const double span = past.span();
    const Standing own = standingOf(past.isRelease() ? past.related().chosen->history : past.own(), past.now(), span);
    std::array<ShrunkMean, precedentHorizons.size()> change;
    std::array<ShrunkMean, precedentHorizons.size()> level;
    ShrunkMean size;
    double recency = 1;
    std::size_t count = 0;
    for (const Precedent& precedent : precedentsOf(past)) {
        const Standing then = standingOf(*precedent.history, precedent.matchingNow, span);
        const double sizeGap = then.overall - own.overall;
        const double trendGap = then.trend() - own.trend();
        const double weight = recency / (1 + sizeGap * sizeGap + 2 * trendGap * trendGap);
        size.add(sizeGap, weight);
        for (std::size_t i = 0; i < precedentHorizons.size(); ++i) {
            const double known = std::min((precedent.end - precedent.matchingNow) / span, precedentHorizons[i]);
            const double found =
                precedent.history->between(precedent.matchingNow, precedent.matchingNow + known * span);
            const double logRate = std::log((found + 0.5) / known);
            const double coverage = known / precedentHorizons[i];
            change[i].add(logRate - then.recent, weight * coverage * coverage);
            level[i].add(logRate - own.recent, weight * coverage * coverage);
        }
        // The order in which data sets were named says nothing.
        recency *= ++count > past.related().earlier.size() ? 0.8 : 1;
    }
    return {{change[0].value(), change[1].value(), change[2].value()},
            {level[0].value(), level[1].value(), level[2].value()},
            {change[0].support(), change[1].support(), change[2].support()},
            size.value()};
}

std::vector<NamedHistory> precedentsBeside(const Series& series)
{
    std::vector<NamedHistory> beside;
    if (!series.related)
        return beside;
    RelatedHistories related = *series.related;
    for (EarlierHistory& earlier : related.earlier)
        beside.push_back({std::move(earlier.name), std::move(earlier.history)});
    related.earlier.clear();
    const History own = finestHistoryOf(series);
    // The releases are not filtered, so beside a part of one they would mislead.
    if (!related.chosen || related.chosen->history.total() != own.total())
        return beside;
    std::vector<Precedent> releases = precedentsOf(KnownPast(own, related, series.end, series.unit));
    releases.resize(std::min<std::size_t>(releases.size(), 3));
    for (const Precedent& release : releases)
        beside.push_back({*release.name, release.history->onClock(release.matchingNow - series.end, 1)});
    return beside;
}

} // namespace plateau
