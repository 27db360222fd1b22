#include "core/forecast/training/examples.h"

#include "core/data/series/series_reading.h"
#include "core/forecast/recommended/rate_fan.h"
#include "core/forecast/training/simulated_tests.h"

#include <algorithm>

namespace plateau {
namespace {

// The cuts of each history, and so its weight in training.
constexpr std::size_t cutsPerTest = 1100;
constexpr std::size_t cutsPerProduct = 350;
constexpr std::size_t cutsPerRelease = 80;
constexpr std::size_t mostCutsOfReleases = 1600;
constexpr std::size_t mostCutsAsTests = 300;
constexpr std::size_t simulatedCuts = 22'000;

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

/// With sequels in whole days: around a week, a month, a quarter, a year and three years.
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

std::vector<CutExample> examplesOfTest(const Series& test, Random& random)
{
    const History whole(test);
    const RelatedHistories none;
    std::vector<CutExample> examples;
    for (std::size_t i = 0; i < cutsPerTest; ++i) {
        const History own = sometimesThinned(whole, 0.1, random);
        const double now = possibleCut(test, test.end * random.uniform(0.3, 0.92));
        if (now <= 0 || own.by(now) < fewestFailures)
            continue;
        std::vector<double> horizons{test.end - now};
        for (const double share : {0.12, 0.35, 0.7})
            horizons.push_back(possibleCut(test, now + (test.end - now) * share * random.logUniform(0.6, 1.4)) - now);
        const double soon = now * random.uniform(1.02, 1.06);
        const auto next = std::ranges::lower_bound(test.times, soon);
        horizons.push_back((test.kind == SeriesKind::Times || next == test.times.end() ? soon : *next) - now);
        CutExample example = cutOf(KnownPast(own, none, now, TimeUnit::Unspecified), horizons, test.end);
        for (Sequel& sequel : example.sequels)
            sequel.missPrice = 11;
        // What people ask of a test is how much more it will find before it ends.
        if (!example.sequels.empty())
            example.sequels.front().weight = 4.7;
        keepIfUseful(examples, std::move(example));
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

/// The release as an undated data set of its own, at times with those before it as earlier data sets.
CutExample cutBesideEarlierReleases(const Series& product, const History& release, double now, Random& random)
{
    const double day = dayLengthOf(product);
    const double start = earnestStart(release, now) - day;
    RelatedHistories related;
    for (const NamedHistory& other : product.related->product->releases) {
        const double otherStart = other.history.by(now) >= 10 ? earnestStart(other.history, now) - day : now;
        if (otherStart < start)
            related.earlier.push_back({other.name, other.history.onClock(otherStart, 1), now - otherStart});
    }
    std::ranges::stable_sort(related.earlier, {}, &EarlierHistory::end);
    related.earlier.resize(std::min(related.earlier.size(), random.uniform() < 0.6 ? 0 : 1 + random.below(3)));
    const History own = release.onClock(start, 1);
    std::vector<double> horizons;
    for (const double share : {0.06, 0.25, 1.0, 4.0})
        horizons.push_back(day * std::ceil((now - start) * share * random.logUniform(0.5, 2) / day));
    return cutOf(KnownPast(own, related, now - start, TimeUnit::Unspecified), horizons, product.end - start);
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

void addCutsOfReleases(const TrainingHistory& product, CutExamples& examples, Random& random)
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
        if (i < mostCutsAsTests)
            keepIfUseful(examples.forTests, cutBesideEarlierReleases(series, own, cut.now, random));
        const RelatedHistories related = withReleaseChosen(product, cut.release);
        CutExample example = cutByCalendar(KnownPast(own, related, cut.now, series.unit), series.end, random);
        if (series.end - cut.now > daysToFinishRelease * dayLengthOf(series))
            example.sequels.push_back({fanReach, own.total() - own.by(cut.now), 0.5, 31});
        keepIfUseful(examples.forTrackers, std::move(example));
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
    addCutsOfReleases(history, examples, random);
    return examples;
}

std::vector<CutExample> simulatedExamples(Random& random)
{
    constexpr double forEver = 2 * fanReach;
    std::vector<CutExample> examples;
    while (examples.size() < simulatedCuts) {
        TestProcess process = randomProcess(random);
        const auto periods = static_cast<std::size_t>(random.logUniform(8, 100));
        RelatedHistories related;
        if (random.uniform() < 0.2) {
            process.failures *= random.logUniform(0.1, 1);
            const double end = random.logUniform(1.2, 5);
            related.earlier.push_back({{}, simulateTest(siblingOf(process, random), periods, end, random), end});
        }
        const History own = simulateTest(process, periods, process.isFinite ? forEver : 8, random);
        if (own.by(1) < fewestFailures)
            continue;
        const KnownPast past(own, related, 1, TimeUnit::Unspecified);
        const double period = 1 / static_cast<double>(periods);
        std::vector<double> horizons;
        for (const double ahead : {0.03, 0.15, 0.7, 3.5})
            horizons.push_back(period * std::ceil(ahead * random.logUniform(0.5, 2) / period));
        examples.push_back(cutOf(past, horizons, forEver));
        // They count most where real tests say least: at once, and far ahead.
        for (Sequel& sequel : examples.back().sequels)
            sequel.weight = sequel.ahead < 0.06 ? 2.5 : 1.5 - (sequel.ahead < 2 ? 0 : 1);
        if (process.isFinite)
            examples.back().sequels.push_back({fanReach, own.total() - own.by(1), 3.5});
    }
    return examples;
}

} // namespace plateau
