#include "core/forecast/training/trials.h"

#include "core/data/series/dated_series.h"
#include "core/data/series/series_reading.h"
#include "core/fitting/fit.h"
#include "core/forecast/count_distribution.h"
#include "core/forecast/training/simulated_tests.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostTrialsOfReleases = 40;
constexpr std::size_t mostTrialsOfWhole = 10;

Trial trialOf(Ground ground, const KnownPast& past, double to, TrendNow trend = TrendNow::Unknown)
{
    return {ground, featuresOf(past), {(to - past.now()) / past.span(), past.own().between(past.now(), to)}, trend};
}

/// The trend of a tracker's reports, counted in the periods that an export of that day would be shown in.
TrendNow trendOfReports(const History& reports, double now, double day)
{
    const double start = reports.points().front().time;
    const TimeUnit unit = suitableUnit(static_cast<Timestamp>((now - start) / day * secondsPerDay), false);
    const double period = day * static_cast<double>(secondsIn(unit)) / secondsPerDay;
    std::vector<double> ends;
    std::vector<std::int64_t> counts;
    for (double from = start; from < now - day / 2;) {
        const double to = std::min(from + period, now);
        ends.push_back(to - start);
        counts.push_back(std::llround(reports.by(to)) - std::llround(reports.by(from)));
        from = to;
    }
    return ends.empty() ? TrendNow::Unknown : trendNow(Series::ofCounts(std::move(ends), std::move(counts)));
}

std::vector<Trial> trialsOfTest(const Series& test)
{
    const History own(test);
    const RelatedHistories none;
    std::vector<Trial> trials;
    for (const double share : {0.5, 0.6, 0.7, 0.8}) {
        const double now = possibleCut(test, share * test.end);
        if (now > 0 && own.by(now) >= fewestFailures)
            trials.push_back(trialOf(Ground::Tests, KnownPast(own, none, now, test.unit), test.end));
    }
    return trials;
}

struct QuarterEnd {
    double time = 0;
    /// Absent for the whole product.
    std::optional<std::size_t> release;
};

/// Adds the quarters with enough reports so far, one of them in the last 90 days, and 13 weeks to go.
void addLiveQuarters(const Series& product, const History& history, std::optional<std::size_t> release,
                     std::vector<QuarterEnd>& quarters)
{
    const Calendar& calendar = *product.calendar;
    const double day = calendar.dayLength();
    const Timestamp newYear = startOf({dateOf(calendar.origin()).year, 1, 1}).value_or(calendar.origin());
    for (int quarter = 1;; ++quarter) {
        const double now = calendar.timeOf(monthsLater(newYear, 3 * quarter));
        if (now + 90.5 * day > product.end)
            return;
        if (history.by(now) >= (release ? 10 : 50) && history.between(now - 90 * day, now) > 1e-6)
            quarters.push_back({now, release});
    }
}

std::vector<QuarterEnd> evenlyPicked(std::vector<QuarterEnd> quarters, std::size_t most)
{
    std::ranges::stable_sort(quarters, {}, &QuarterEnd::time);
    const std::size_t count = std::min(quarters.size(), most);
    std::vector<QuarterEnd> picked;
    picked.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
        picked.push_back(quarters[i * quarters.size() / count]);
    return picked;
}

std::vector<Trial> trialsOfProduct(const TrainingHistory& history)
{
    const Series& series = history.series;
    const ProductHistory& product = *series.related->product;
    std::vector<QuarterEnd> ofReleases;
    for (std::size_t release = product.releases.size(); release-- > 0;)
        addLiveQuarters(series, product.releases[release].history, release, ofReleases);
    std::vector<QuarterEnd> ofWhole;
    addLiveQuarters(series, product.all, std::nullopt, ofWhole);
    std::vector<QuarterEnd> quarters = evenlyPicked(ofReleases, mostTrialsOfReleases);
    std::ranges::copy(evenlyPicked(ofWhole, mostTrialsOfWhole), std::back_inserter(quarters));

    constexpr std::array horizons{std::pair(Ground::FourWeeks, 28), std::pair(Ground::ThirteenWeeks, 91),
                                  std::pair(Ground::OneYear, 365), std::pair(Ground::ThreeYears, 1095)};
    const double day = series.calendar->dayLength();
    std::vector<Trial> trials;
    for (const QuarterEnd& quarter : quarters) {
        const RelatedHistories related =
            quarter.release ? withReleaseChosen(history, *quarter.release) : *series.related;
        const KnownPast past(quarter.release ? related.chosen->history : product.all, related, quarter.time,
                             series.unit);
        const TrendNow trend = trendOfReports(past.own(), quarter.time, day);
        for (const auto& [ground, days] : horizons) {
            const double to = quarter.time + days * day;
            if (to < series.end + day / 2 && (quarter.release || ground != Ground::ThreeYears))
                trials.push_back(trialOf(ground, past, to, trend));
        }
    }
    return trials;
}

} // namespace

std::vector<Trial> trialsOf(const TrainingHistory& history)
{
    return history.isProduct() ? trialsOfProduct(history) : trialsOfTest(history.series);
}

std::vector<Trial> simulatedTrials(std::size_t count, Random& random)
{
    const RelatedHistories none;
    std::vector<Trial> trials;
    while (trials.size() < count) {
        const History own = simulatedTest(random);
        if (own.by(1) < fewestFailures)
            continue;
        const KnownPast past(own, none, 1, TimeUnit::Unspecified);
        trials.push_back({Ground::FaultsLeft, featuresOf(past), {fanReach, own.total() - own.by(1)}});
    }
    return trials;
}

TrialScore& TrialScore::operator+=(const TrialScore& other)
{
    cases += other.cases;
    errors += other.errors;
    held += other.held;
    exceeded += other.exceeded;
    intervalScores += other.intervalScores;
    return *this;
}

TrialScores& operator+=(TrialScores& scores, const TrialScores& more)
{
    for (std::size_t i = 0; i < groundCount; ++i)
        scores[i] += more[i];
    return scores;
}

TrialScores scoresOf(const TrainedForecast& trained, const std::vector<Trial>& trials)
{
    TrialScores scores;
    for (const Trial& trial : trials) {
        const FutureRates future(trained, trial.features, trial.trend);
        std::array<double, outcomeCount> means{};
        for (std::size_t i = 0; i < outcomeCount; ++i)
            means[i] = future.failuresBy(trial.sequel.ahead, deviateOfOutcome(i));
        const CountDistribution distribution(means);
        const CountRange range = distribution.range(usualLevel);
        const double actual = std::log1p(std::round(trial.sequel.failures));
        const double low = std::log1p(range.low);
        const double high = std::log1p(range.high);
        const double miss = std::max({low - actual, actual - high, 0.0});
        scores.at(static_cast<std::size_t>(trial.ground)) +=
            {1, std::abs(std::log1p(distribution.expected()) - actual), miss > 0 ? 0.0 : 1.0, actual > high ? 1.0 : 0.0,
             high - low + 20 * miss};
    }
    return scores;
}

} // namespace plateau
