#include "core/forecast/recommended/recommended.h"

#include "core/data/series/series_reading.h"
#include "core/forecast/predictive_distribution.h"
#include "core/forecast/recommended/fan_curve.h"
#include "core/forecast/recommended/first_forecast.h"
#include "core/forecast/recommended/grounds.h"

namespace plateau {
namespace {

/// Whether failures are slowing now; or have been low for a while, clearly below a busier third of the span.
bool isWindingDown(TrendNow trend, const KnownPast& past)
{
    if (trend != TrendNow::Steady)
        return trend == TrendNow::Slowing;
    const auto inThird = [&past](int back) {
        return past.own().between(past.now() - past.span() * (back + 1) / 3, past.now() - past.span() * back / 3);
    };
    const double last = inThird(0);
    const double busiest = std::max(inThird(1), inThird(2));
    return 2 * last < busiest && busiest - last > laplaceThreshold * std::sqrt(busiest + last);
}

/// Absent if a total may be given.
std::optional<Text> reasonForNoTotal(TrendNow trend, const KnownPast& past, const Features& features)
{
    if (past.isRelease())
        return std::nullopt;
    const bool isAlive = past.own().between(past.now() - past.span() / 5, past.now()) > past.failures() / 100;
    if (features.isLikeTracker() && isAlive)
        return Text::tr("A product that is still being developed has no total, because new work brings new faults. "
                        "Choose one release to get a total.");
    if (staysLevel(features, trend) || !isWindingDown(trend, past))
        return Text::tr("Failures are not clearly slowing yet, so the total is withheld.");
    return std::nullopt;
}

std::vector<Estimate> estimatesOf(const SourceShares& shares, Subject subject)
{
    const bool isOfBugs = subject == Subject::Bugs;
    return {{"recent", shares.recent, isOfBugs ? Text::tr("recent bugs") : Text::tr("recent failures")},
            {"overall", shares.overall, isOfBugs ? Text::tr("older bugs") : Text::tr("older failures")},
            {"releases", shares.releases, Text::tr("other releases")},
            {"earlier", shares.earlier, Text::tr("earlier data sets")}};
}

/// Returns the shares with the weight of the first forecast taken into account.
SourceShares sharesWith(const FirstForecast& first, SourceShares shares)
{
    for (double* share : {&shares.recent, &shares.overall, &shares.releases, &shares.earlier})
        *share *= 1 - first.weight();
    shares.overall += first.weight() * first.ownInfluence() / (1 + first.ownInfluence());
    shares.earlier += first.weight() / (1 + first.ownInfluence());
    return shares;
}

Fit fitFromEarlierAlone(const Series& series, const FirstForecast& first)
{
    const bool isSlowing = trendNow(series) == TrendNow::Slowing;
    const auto futureAt = [&](double deviate) {
        std::vector<Point> rates;
        for (const double t : first.times())
            rates.push_back({t, first.rateAt(t, deviate)});
        return isSlowing ? withoutRise(std::move(rates), series.end + longestEarlier(series)) : rates;
    };
    Fit fit;
    fit.status = FitStatus::Ok;
    fit.curve = fanCurve(series, History(series), series.end, futureAt, Beyond::NoFailures);
    fit.derived = estimatesOf(sharesWith(first, {}), series.subject);
    std::vector<std::string> names;
    for (const EarlierHistory& earlier : series.related->earlier)
        names.push_back(earlier.name);
    fit.notes = {Text::tr("This is a first, wide forecast: testing has only just begun."), noteOnEarlier(names)};
    return fit;
}

Fit fitFromThePast(const Series& series, const FirstForecast& first)
{
    const TrainedForecast& trained = forecastInUse();
    const History own = finestHistoryOf(series);
    const RelatedHistories none;
    const KnownPast past(own, series.related ? *series.related : none, series.end, series.unit);
    const Features features = featuresOf(past);
    const TrendNow trend = trendNow(series);
    const FutureRates future(trained, features, trend);
    const double weight = first.weight();
    const auto futureAt = [&](double deviate) {
        std::vector<Point> rates = future.at(deviate);
        for (Point& point : rates) {
            point = {past.now() + point.time * past.span(), point.value / past.span()};
            if (weight > 0)
                point.value *= std::pow(first.rateAt(point.time, deviate) / point.value, weight);
        }
        const bool mustNotRise = weight > 0 && trend == TrendNow::Slowing;
        return mustNotRise ? withoutRise(std::move(rates), past.now() + longestEarlier(series)) : rates;
    };

    const std::optional<Text> noTotal = weight > 0 ? std::nullopt : reasonForNoTotal(trend, past, features);
    Fit fit;
    fit.status = noTotal ? FitStatus::Unbounded : FitStatus::Ok;
    fit.curve = fanCurve(series, own, past.span(), futureAt, noTotal ? Beyond::LastRate : Beyond::NoFailures);
    fit.derived = estimatesOf(sharesWith(first, sourceSharesOf(trained, past, trend)), series.subject);
    fit.notes = groundsInWords(trained, past, features, trend);
    if (noTotal)
        fit.notes.push_back(*noTotal);
    return fit;
}

std::optional<Fit> fitRecommended(const std::vector<Estimate>& unused, const Series& series, const FitOptions& options,
                                  const Progress& progress)
{
    if (progress(0) == Proceed::Stop)
        return std::nullopt;
    const FirstForecast first(series);
    if (series.failures() < fewestFailures && first.weight() == 0)
        return Fit::without(options.method, FitStatus::NotApplicable,
                            Text::tr("It needs %1 failures, or an earlier data set.").arg(fewestFailures));
    Fit fit = first.weight() < 1 ? fitFromThePast(series, first) : fitFromEarlierAlone(series, first);
    fit.derived.insert(fit.derived.end(), unused.begin(), unused.end());
    return assessedForecast(std::move(fit), series, options);
}

} // namespace

Model recommendedModel(const std::vector<Model>& membersOfBlend)
{
    std::vector<Estimate> unused;
    unused.reserve(membersOfBlend.size());
    for (const Model& member : membersOfBlend)
        unused.push_back({member.info.id, 0, member.info.name});
    return {
        {"recommended", Text::tr("Recommended"), ModelFamily::Recommended,
         Text::tr("Learned from real histories: how tests, releases and products that looked like this one went on, "
                  "and how far they strayed."),
         Text::tr("ln λ(t) = median(t) + z spread(t),  z ~ Normal; both curves are learned")},
        {},
        std::bind_front(fitInWindow, Fitter(std::bind_front(fitRecommended, std::move(unused))))};
}

} // namespace plateau
