#include "core/forecast/training/examples.h"

#include "core/data/series/series_reading.h"
#include "core/forecast/recommended/rate_fan.h"

#include <algorithm>

namespace plateau {
namespace {

// The cuts of each history, and so its weight in training.
constexpr std::size_t cutsPerTest = 60;
constexpr std::size_t cutsPerProduct = 350;
constexpr std::size_t cutsPerRelease = 80;
constexpr std::size_t mostCutsOfReleases = 1600;
constexpr std::size_t cutsAsTestsPerProduct = 72;

/// A test is cut between these shares of its time.
constexpr double earliestCut = 0.35;
constexpr double latestCut = 0.9;

/// A release that was watched for this many days more has shown its total.
constexpr double daysToFinishRelease = 5 * 365;

/// Keeps each failure with a chance, as a smaller product or a filter on severity would.
History thinned(const History& history, double chance, Random& random)
{
    const std::vector<Point>& points = history.points();
    History kept;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double found = points[i].value - points[i - 1].value;
        double count = 0;
        if (found > 200)
            count = std::round(chance * found + std::sqrt(chance * (1 - chance) * found) * random.normal());
        for (int failure = 0; found <= 200 && failure < std::lround(found); ++failure)
            count += random.uniform() < chance ? 1 : 0;
        kept.append(points[i - 1].time, points[i].time, count);
    }
    return kept;
}

History sometimesThinned(const History& history, double often, Random& random)
{
    return random.uniform() < often ? thinned(history, random.uniform(0.25, 1), random) : history;
}

/// `horizons` are times ahead; those that reach beyond `end` are left out.
CutExample cutOf(const KnownPast& past, const std::vector<double>& horizons, double end)
{
    CutExample example{featuresOf(past), {}};
    for (const double horizon : horizons) {
        const double to = past.now() + horizon;
        if (horizon > 0 && to <= end * (1 + 1e-9) && horizon < fanReach * past.span())
            example.sequels.push_back({horizon / past.span(), past.own().between(past.now(), to)});
    }
    return example;
}

void keepIfUseful(std::vector<CutExample>& examples, CutExample example)
{
    if (!example.sequels.empty())
        examples.push_back(std::move(example));
}

/// Makes an example whose sequels end on whole days: around a week, a month, a quarter, a year and three years ahead.
CutExample cutByCalendar(const KnownPast& past, double end, Random& random)
{
    const double day = past.day().value();
    std::vector<double> horizons;
    for (const double days : {9, 28, 91, 365, 1095})
        horizons.push_back(day * std::round(days * random.logUniform(0.55, 1.8)));
    CutExample example = cutOf(past, horizons, end);
    for (Sequel& sequel : example.sequels)
        sequel.missPrice = std::clamp(7 * std::pow(sequel.ahead * past.span() / day, 0.24), 13.0, 31.0);
    return example;
}

double dayLengthOf(const Series& series)
{
    return static_cast<double>(secondsPerDay) / static_cast<double>(secondsIn(series.unit));
}

/// With sequels to the end of the test, to some way there, and to very soon. `snapped` moves a time to the next at
/// which the count is known.
template <typename Snap>
CutExample cutOfTest(const KnownPast& past, double end, Snap snapped, Random& random)
{
    const double now = past.now();
    CutExample example{featuresOf(past), {}};
    // What people ask of a test is mostly how much more it will find before it ends.
    for (const auto& [time, weight] :
         {std::pair(end, 0.6), std::pair(std::lerp(now, end, random.logUniform(0.2, 0.7)), 0.25),
          std::pair(now * random.uniform(1.02, 1.06), 0.15)}) {
        const double to = std::min(snapped(time), end);
        if (to > now)
            example.sequels.push_back({(to - now) / past.span(), past.own().between(now, to), weight});
    }
    return example;
}

std::vector<CutExample> examplesOfTest(const Series& test, Random& random)
{
    const History own(test);
    const RelatedHistories none;
    const auto snapped = [&test](double time) {
        const auto next = std::ranges::lower_bound(test.times, time);
        return test.kind == SeriesKind::Times || next == test.times.end() ? time : *next;
    };
    std::vector<CutExample> examples;
    for (std::size_t i = 0; i < cutsPerTest; ++i) {
        const double share = std::lerp(earliestCut, latestCut, static_cast<double>(i) / (cutsPerTest - 1));
        const double now = possibleCut(test, share * test.end);
        if (now > 0 && own.by(now) >= fewestFailures)
            keepIfUseful(examples,
                         cutOfTest(KnownPast(own, none, now, TimeUnit::Unspecified), test.end, snapped, random));
    }
    return examples;
}

void addCutsOfWhole(const Series& product, std::vector<CutExample>& examples, Random& random)
{
    const double day = dayLengthOf(product);
    const History& whole = product.related->product->all;
    const std::array histories{whole, whole, whole, thinned(whole, 0.5, random), thinned(whole, 0.15, random)};
    // Not every export names its versions.
    const std::array related{RelatedHistories{{}, product.related->product, {}, {}}, RelatedHistories()};
    const double first = whole.timeOf(std::min(10.0, whole.total()));
    for (std::size_t i = 0; i < cutsPerProduct; ++i) {
        const History& own = histories[i % histories.size()];
        const double now = day * std::ceil(random.uniform(first, product.end) / day);
        if (own.by(now) < fewestFailures)
            continue;
        const KnownPast past(own, related[i % 4 == 0 ? 1 : 0], now, product.unit);
        keepIfUseful(examples, cutByCalendar(past, product.end, random));
    }
}

/// The last few releases that began before `start`, as far as they are known at `now`, each on a clock of its own.
std::vector<EarlierHistory> releasesBefore(const Series& product, double start, double now, std::size_t most)
{
    std::vector<EarlierHistory> earlier;
    for (const NamedHistory& other : product.related->product->releases) {
        const double otherStart = other.history.by(now) >= 10 ? earnestStart(other.history, now) : now;
        if (otherStart < start - dayLengthOf(product))
            earlier.push_back({other.name, other.history.onClock(otherStart, 1), now - otherStart});
    }
    std::ranges::stable_sort(earlier, {}, &EarlierHistory::end);
    earlier.resize(std::min(earlier.size(), most));
    return earlier;
}

/// A release stands in for a test that runs from its first twentieth of reports to its last, at times with the releases
/// before it as earlier data sets. So does a product that names no releases.
std::vector<CutExample> examplesAsTests(const Series& product, Random& random)
{
    constexpr double fewestReports = 20;
    const ProductHistory& reports = *product.related->product;
    std::vector<const History*> histories;
    for (const NamedHistory& release : reports.releases)
        histories.push_back(&release.history);
    if (histories.empty())
        histories.push_back(&reports.all);
    std::erase_if(histories, [](const History* history) { return history->total() < fewestReports; });

    const double day = dayLengthOf(product);
    const auto snapped = [day](double time) { return day * std::ceil(time / day - 1e-6); };
    std::vector<CutExample> examples;
    for (std::size_t i = 0; i < cutsAsTestsPerProduct && !histories.empty(); ++i) {
        const History& history = *histories[random.below(histories.size())];
        const double start = snapped(earnestStart(history, product.end)) - day;
        const double end = snapped(history.timeOf(0.95 * history.total()) - start);
        const double now = snapped(end * random.uniform(earliestCut, latestCut));
        const History own = history.weighted(-product.end, start, 0).onClock(start, 1);
        RelatedHistories related;
        related.earlier = releasesBefore(product, start, start + now, random.uniform() < 0.6 ? 0 : 1 + random.below(3));
        if (own.by(now) >= fewestFailures)
            keepIfUseful(examples,
                         cutOfTest(KnownPast(own, related, now, TimeUnit::Unspecified), end, snapped, random));
    }
    return examples;
}

struct ReleaseCut {
    std::size_t release = 0;
    double now = 0;
};

/// Mostly while reports are still coming, since that is when people ask.
std::vector<ReleaseCut> possibleCutsOfReleases(const Series& series, Random& random)
{
    const double day = dayLengthOf(series);
    const std::vector<NamedHistory>& releases = series.related->product->releases;
    std::vector<ReleaseCut> candidates;
    for (std::size_t release = 0; release < releases.size(); ++release) {
        const History& history = releases[release].history;
        for (int days = 1; days * day < series.end - 7 * day; days += 3) {
            const double now = days * day;
            const double found = history.by(now);
            const double chance = (found >= 10 ? 1 : 0.12) * (history.between(now - 90 * day, now) > 0 ? 1 : 0.015);
            if (found >= fewestFailures && random.uniform() < chance)
                candidates.push_back({release, now});
        }
    }
    return candidates;
}

void addCutsOfReleases(const TrainingHistory& product, std::vector<CutExample>& examples, Random& random)
{
    const Series& series = product.series;
    const std::vector<NamedHistory>& releases = series.related->product->releases;
    const std::vector<ReleaseCut> candidates = possibleCutsOfReleases(series, random);
    const auto sizeable = static_cast<std::size_t>(
        std::ranges::count_if(releases, [](const NamedHistory& release) { return release.history.total() >= 10; }));
    for (std::size_t i = 0; i < std::min(cutsPerRelease * sizeable, mostCutsOfReleases) && !candidates.empty(); ++i) {
        const ReleaseCut cut = candidates[random.below(candidates.size())];
        const History own = sometimesThinned(releases[cut.release].history, 0.25, random);
        if (own.by(cut.now) < fewestFailures)
            continue;
        const RelatedHistories related = withReleaseChosen(product, cut.release);
        CutExample example = cutByCalendar(KnownPast(own, related, cut.now, series.unit), series.end, random);
        if (series.end - cut.now > daysToFinishRelease * dayLengthOf(series))
            example.sequels.push_back({fanReach, own.total() - own.by(cut.now), 0.5, 31});
        keepIfUseful(examples, std::move(example));
    }
}

} // namespace

double possibleCut(const Series& test, double time)
{
    if (test.kind == SeriesKind::Times)
        return time;
    return test.periodStart(std::ranges::upper_bound(test.times, time * (1 + 1e-9)) - test.times.begin());
}

RelatedHistories withReleaseChosen(const TrainingHistory& product, std::size_t release)
{
    const std::shared_ptr<const ProductHistory>& whole = product.series.related->product;
    return {{}, whole, ChosenReleases{{release}, whole->releases[release].history}, {}};
}

CutExamples examplesOf(const TrainingHistory& history, Random& random)
{
    if (!history.isProduct())
        return {{}, examplesOfTest(history.series, random)};
    CutExamples examples;
    addCutsOfWhole(history.series, examples.forTrackers, random);
    addCutsOfReleases(history, examples.forTrackers, random);
    examples.forTests = examplesAsTests(history.series, random);
    return examples;
}

} // namespace plateau
