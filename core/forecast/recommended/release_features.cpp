#include "core/forecast/recommended/release_features.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

/// With fewer reports, a version may be a slip of the hand.
constexpr double fewestReportsOfRelease = 3;

/// "2.7.1", but not "2.7" or "2.7.0".
bool isPatchVersion(std::string_view name)
{
    const std::size_t first = name.find('.');
    const std::size_t second = first == std::string_view::npos ? first : name.find('.', first + 1);
    return second != std::string_view::npos && second + 1 < name.size() && isDigit(name[second + 1])
           && name[second + 1] != '0';
}

/// The releases that began after the chosen one, or that have a higher version.
struct Successors {
    double later = 0;
    double higher = 0;
    double laterReports = 0;
    double higherReports = 0;
    /// The age of the first release that began later.
    double age = 0;
    /// How many releases began in the last three spans.
    double begunLately = 0;
};

Successors successorsOf(const KnownPast& past, double window)
{
    const RelatedHistories& related = past.related();
    const double now = past.now();
    const double ownStart = earnestStart(related.chosen->history, now);
    const NamedHistory* newestChosen = &related.product->releases[related.chosen->places.front()];
    Successors found;
    for (const NamedHistory* other : otherReleases(past)) {
        const double recent = other->history.between(now - window, now);
        const bool isHigher = other < newestChosen;
        found.higherReports += isHigher ? recent : 0;
        if (other->history.by(now) < fewestReportsOfRelease)
            continue;
        found.higher += isHigher ? 1 : 0;
        const double start = earnestStart(other->history, now);
        found.begunLately += start > now - 3 * past.span() ? 1 : 0;
        if (start > ownStart) {
            ++found.later;
            found.laterReports += recent;
            found.age = std::max(found.age, now - start);
        }
    }
    return found;
}

} // namespace

std::vector<const NamedHistory*> otherReleases(const KnownPast& past)
{
    const RelatedHistories& related = past.related();
    std::vector<const NamedHistory*> others;
    for (std::size_t i = 0; related.product && i < related.product->releases.size(); ++i) {
        const NamedHistory& release = related.product->releases[i];
        const bool isChosen = related.chosen && std::ranges::binary_search(related.chosen->places, i);
        if (!isChosen && release.history.by(past.now()) > 0)
            others.push_back(&release);
    }
    return others;
}

bool hasSeveralReleases(const KnownPast& past)
{
    return otherReleases(past).size() >= 3;
}

std::array<double, productFeatureCount> productFeatures(const KnownPast& past)
{
    if (!past.isRelease())
        return {hasSeveralReleases(past) ? 1.0 : 0.0};
    const RelatedHistories& related = past.related();
    const History& all = related.product->all;
    const History& release = related.chosen->history;
    const double now = past.now();
    const double span = past.span();
    const double day = past.day().value_or(1);
    const double window = std::max(span / 4, 21 * day);
    const auto share = [&](double length) {
        return (release.between(now - length, now) + 0.5) / (all.between(now - length, now) + 1);
    };
    const auto logRate = [&](const History& history, double length) {
        return std::log((history.between(now - length, now) + 0.5) / length);
    };
    const Successors successors = successorsOf(past, window);
    const double ownReports = release.between(now - window, now);
    const auto beside = [ownReports](double reports) { return reports / (reports + ownReports + 1); };

    return {0,
            1,
            std::log(span / day / 183),
            isPatchVersion(related.product->releases[related.chosen->places.front()].name) ? 1.0 : 0.0,
            std::log(share(window)),
            std::log(share(window / 3) / share(window)),
            std::log(share(span) / share(window)),
            logRate(all, window) - logRate(all, 365 * day + window),
            logRate(release, 28 * day) - logRate(release, 91 * day),
            std::log1p(successors.later),
            std::log1p(successors.higher),
            beside(successors.laterReports),
            beside(successors.higherReports),
            std::min(successors.age / span, 1.0),
            std::log1p(successors.begunLately),
            std::log1p(std::max(now - earnestStart(all, now), 0.0) / span)};
}

} // namespace plateau
