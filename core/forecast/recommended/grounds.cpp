#include "core/forecast/recommended/grounds.h"

#include "core/forecast/recommended/precedents.h"
#include "core/forecast/recommended/release_features.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr double aQuarterMore = 1.25;

RelatedHistories withBusierReleases(const KnownPast& past)
{
    RelatedHistories related = past.related();
    ProductHistory product = *related.product;
    const double age = past.now() - earnestStart(related.chosen->history, past.now());
    for (const NamedHistory* other : otherReleases(past)) {
        const double from = std::min(earnestStart(other->history, past.now()) + age, past.now() - past.span() / 4);
        product.releases[other - related.product->releases.data()].history =
            other->history.weighted(from, past.now(), aQuarterMore);
    }
    related.product = std::make_shared<const ProductHistory>(std::move(product));
    return related;
}

RelatedHistories withBusierEarlier(const KnownPast& past)
{
    RelatedHistories related = past.related();
    for (EarlierHistory& earlier : related.earlier)
        earlier.history = earlier.history.weighted(past.now(), std::max(earlier.end, past.now()), aQuarterMore);
    return related;
}

std::string listOfNames(const std::vector<std::string>& names)
{
    std::string list;
    for (const std::string& name : names)
        list += (list.empty() ? "" : ", ") + excerpt(name);
    return list;
}

Text noteOnTraining(const TrainedForecast& trained, const Features& features)
{
    const bool isShipped = &trained == &shippedForecast();
    if (features.isLikeTracker())
        return (isShipped
                    ? Text::tr(
                        "The forecast rests on the reports so far, and on how reports went on in %1 other products.")
                    : Text::tr("The forecast rests on the reports so far, and on your own training on %1 products."))
            .arg(trained.trackers.histories);
    return (isShipped
                ? Text::tr("The forecast rests on the failures so far, and on how %1 real test histories went on.")
                : Text::tr("The forecast rests on the failures so far, and on your own training on %1 test histories."))
        .arg(trained.tests.histories);
}

} // namespace

SourceShares sourceSharesOf(const TrainedForecast& trained, const KnownPast& past, TrendNow trend)
{
    const auto logForecast = [&](const History& own, const RelatedHistories& related) {
        const KnownPast changed(own, related, past.now(), past.unit());
        return std::log(FutureRates(trained, featuresOf(changed), trend).failuresBy(past.span() / changed.span(), 0));
    };
    const double usual = logForecast(past.own(), past.related());
    const auto moveWith = [&](const History& own, const RelatedHistories& related) {
        return std::abs(logForecast(own, related) - usual);
    };
    const double lately = past.now() - past.span() / 4;
    SourceShares shares{moveWith(past.own().weighted(lately, past.now(), aQuarterMore), past.related()),
                        moveWith(past.own().weighted(-past.now(), lately, aQuarterMore), past.related())};
    if (past.isRelease())
        shares.releases = moveWith(past.own(), withBusierReleases(past));
    if (!past.related().earlier.empty())
        shares.earlier = moveWith(past.own(), withBusierEarlier(past));
    const double sum = shares.recent + shares.overall + shares.releases + shares.earlier;
    if (!(sum > 0))
        return {.overall = 1};
    return {shares.recent / sum, shares.overall / sum, shares.releases / sum, shares.earlier / sum};
}

std::vector<Text> groundsInWords(const TrainedForecast& trained, const KnownPast& past, const Features& features,
                                 TrendNow trend)
{
    std::vector<Text> notes{noteOnTraining(trained, features)};
    if (staysLevel(features, trend))
        notes.push_back(
            Text::tr("The log of a running system is forecast to stay level unless its failures are slowing."));
    else if (!features.isLikeTracker() && features.curves.weight >= 0.5)
        notes.push_back(Text::tr("The failures lie close to a smooth curve, so the estimate follows that curve."));
    if (const auto others = static_cast<int>(otherReleases(past).size()); past.isRelease() && others > 0)
        notes.push_back(Text::tr("It also uses the export's %n other release(s).", nullptr, others));

    const std::vector<Precedent> precedents = precedentsOf(past);
    std::vector<std::string> used;
    std::vector<std::string> tooShort;
    for (const EarlierHistory& earlier : past.related().earlier)
        (std::ranges::count(precedents, &earlier.history, &Precedent::history) > 0 ? used : tooShort)
            .push_back(earlier.name);
    if (!used.empty())
        notes.push_back(noteOnEarlier(used));
    if (!tooShort.empty())
        notes.push_back(
            Text::tr("These earlier data sets are not used, since this test has now run about as long or longer: %1.")
                .arg(listOfNames(tooShort)));
    if (features.isLikeTracker() ? trained.trackers.isUnfamiliar(features) : trained.tests.isUnfamiliar(features))
        notes.push_back(Text::tr("These data are unlike any that the forecast learned from, so trust its range less."));
    return notes;
}

Text noteOnEarlier(const std::vector<std::string>& names)
{
    return Text::tr("It uses the earlier data of %1.").arg(listOfNames(names));
}

} // namespace plateau
