#include "core/data/series/related_histories.h"
#include "core/document/document.h"
#include "core/forecast/backtest.h"
#include "core/forecast/recommended/future_rates.h"
#include "core/io/layouts/tagging.h"
#include "core/planning/outlook.h"
#include "core/planning/release_problem.h"
#include "tests/support/data/test_data.h"

#include <QDate>

using namespace plateau;
using namespace plateau::test;

namespace {

constexpr int daysOfProduct = 1500;

QByteArray reportOnDay(int day, const QByteArray& rest = {})
{
    return QDate(2020, 1, 6).addDays(day).toString(Qt::ISODate).toUtf8() + rest + '\n';
}

/// A release every 120 days. Each gets 150 reports, at ages that are exponential with this mean.
QByteArray productExport(double meanAge)
{
    Random random(3);
    QByteArray table = "Created,Version\n";
    for (int release = 0; release < 13; ++release) {
        for (int report = 0; report < 150; ++report) {
            const auto day = static_cast<int>(120 * release - meanAge * std::log(1 - random.uniform()));
            if (day < daysOfProduct)
                table += reportOnDay(day, ",v" + QByteArray::number(release));
        }
    }
    return table;
}

/// The series of one release, or of all if `version` is empty.
Series seriesOfExport(const QByteArray& table, const std::string& version, int days,
                      Grouping grouping = Grouping::Automatic)
{
    Dataset dataset = accepted(importText(table)).dataset;
    if (!version.empty())
        dataset.selection.filters = {{"Version", {version}}};
    dataset.selection.end = static_cast<double>(timestampOf("2020-01-06") + days * secondsPerDay);
    dataset.selection.grouping = grouping;
    return *readDataset(dataset).series;
}

double expectedInDays(const Series& series, double days)
{
    return fitted("recommended", series)
        .curve->failuresBetween(series.end, series.end + days * series.calendar->dayLength());
}

QString groundsOf(const Fit& fit)
{
    QString all;
    for (const Text& note : fit.notes)
        all += translated(note) + ' ';
    return all;
}

Series poissonWeeks(int weeks, const std::function<double(int)>& mean, Random& random)
{
    std::vector<std::int64_t> counts(weeks);
    for (int week = 0; week < weeks; ++week)
        counts[week] = random.poisson(mean(week));
    return weekly(std::move(counts));
}

Series withEarlier(const Series& series, const Series& earlier)
{
    return *guidedBy(std::make_shared<const Series>(series), {}, {EarlierDataset::of({}, earlier)});
}

/// A test that slows, with or without bursts, and at times with a last stretch that is quiet by luck.
Series randomSlowingTest(Random& random)
{
    const double first = random.logUniform(4, 300);
    const double fall = random.uniform(1, 5);
    const double burstiness = random.uniform() < 0.5 ? 0 : 0.7;
    const int weeks = 8 + static_cast<int>(random.below(40));
    const int busyWeeks = weeks - static_cast<int>(random.below(3));
    const auto mean = [&](int week) {
        return week < busyWeeks ? first * std::exp(burstiness * random.normal() - fall * week / weeks) : 0;
    };
    return poissonWeeks(weeks, mean, random);
}

/// A product of three years whose reports have halved in each year.
Series slowingProduct()
{
    Random random(4);
    QByteArray table = "Created,Title\n";
    for (int day = 0; day < 1100; ++day)
        table += reportOnDay(day, ",crash").repeated(random.poisson(2 * std::exp2(-day / 365.0)));
    return seriesOfExport(table, {}, 1100);
}

/// Names the first thing that gets worse with a later release, if any does.
QByteArray whatWaitingWorsens(const Series& series)
{
    const ModelFit entry{recommended(), std::make_shared<const Fit>(fitted("recommended", series))};
    const double target = entry.fit->curve->intensity(1.2 * series.end);
    const ReleaseProblem problem({.targets = {{Goal::Intensity, target}}}, entry,
                                 std::make_shared<const Series>(series));
    double earlier = series.end;
    for (int step = 0; step < 30; ++step) {
        const double later = series.end * (1 + 0.005 * std::pow(1.3, step));
        const auto rises = [&](const std::shared_ptr<const Curve>& outcome) {
            return outcome->intensity(later) > outcome->intensity(earlier) * (1 + 1e-9);
        };
        if (std::ranges::any_of(entry.fit->curve->outcomes(), rises))
            return "the intensity";
        if (*problem.valueOf(Goal::Reliability, later) < *problem.valueOf(Goal::Reliability, earlier) - 1e-9)
            return "the reliability";
        if (*problem.chanceAt(later) < *problem.chanceAt(earlier) - 1e-9)
            return "the chance of the target";
        earlier = later;
    }
    return {};
}

} // namespace

class RecommendedTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void pathsRangesAndChancesAgree()
    {
        const Series series = tandem(2);
        for (const char* model : {"recommended", "goel-okumoto"}) {
            const Fit fit = fitted(model, series);
            const PredictiveDistribution distribution(*fit.curve, series);
            const CountDistribution counts = distribution.failuresTo(40);
            const std::array times{20.0, 25.0, 40.0};
            Random random(1);
            std::vector<double> totals(20'000);
            for (double& total : totals) {
                const std::vector<std::int64_t> path = distribution.samplePath(times, random);
                total = static_cast<double>(path[0] + path[1] + path[2]);
            }
            for (const double count : {counts.range(0.9).low, std::round(counts.expected()), counts.range(0.9).high}) {
                const auto atMost = std::ranges::count_if(totals, [count](double total) { return total <= count; });
                QVERIFY(std::abs(atMost / 20'000.0 - counts.chanceOfAtMost(count)) < 0.012);
            }
            const auto intensity = [](const Curve& curve) { return curve.intensity(30); };
            VERIFY_NEAR(distribution.chanceOfAtMost(intensity, fit.curve->intensity(30)), 0.5, 1e-6);
            Random again(1);
            Random same(1);
            QCOMPARE(distribution.samplePath(times, again), distribution.samplePath(times, same));
        }
    }

    void theCurveHasNoKink()
    {
        for (const Series& series :
             {tandem(1), syntheticTimes(), weekly({2, 3, 5, 8, 12, 19, 30}), weekly({40, 0, 0, 0, 0, 0})}) {
            const Fit fit = fitted("recommended", series);
            VERIFY_NEAR(fit.curve->intensity(series.end * (1 - 1e-9)), fit.curve->intensity(series.end), 1e-3);
            for (int step = 0; step < 300; ++step) {
                const double t = series.end * (1 + step / 100.0);
                VERIFY_NEAR(fit.curve->intensity(t + series.end / 1000), fit.curve->intensity(t), 0.05);
            }
        }
    }

    void whereFailuresAreSlowingWaitingNeverLooksWorse()
    {
        const Series surge = weekly({40, 30, 20, 12, 6, 3, 50, 90, 120, 150, 150, 90, 60, 30, 20, 9, 4, 2, 1, 1});
        const Series young = weekly({40, 30, 20, 12, 6, 3});
        std::vector<Series> all{tandem(1), tandem(2), withEarlier(young, surge), slowingProduct(),
                                seriesOfExport(productExport(100), "v10", daysOfProduct)};
        Random random(7);
        while (all.size() < 45) {
            if (Series series = randomSlowingTest(random); trendNow(series) == TrendNow::Slowing)
                all.push_back(std::move(series));
        }
        for (const Series& series : all) {
            QCOMPARE(trendNow(series), TrendNow::Slowing);
            QCOMPARE(whatWaitingWorsens(series), QByteArray());
        }
    }

    void aNearRiseIsLevelledAndAFarOneIsCutOff()
    {
        // The points at 1 and 2 stand for equal times, so they meet at their mean.
        const std::vector<Point> rates{{0, 9}, {1, 2}, {2, 6}, {3, 1}, {4, 8}, {5, 0.5}};
        QVERIFY(withoutRise(rates, 3.5) == (std::vector<Point>{{0, 9}, {1, 4}, {2, 4}, {3, 1}, {4, 1}, {5, 0.5}}));
    }

    void aQuietLastStretchLeavesNoSpike()
    {
        for (const Series& series : {tandem(1), weekly({30, 12, 25, 9, 16, 4, 11, 5, 0, 0})}) {
            const Fit fit = fitted("recommended", series);
            const double now = fit.curve->intensity(series.end);
            for (int step = 1; step <= 60; ++step)
                QVERIFY(fit.curve->intensity(series.end * (1 - step / 200.0)) > 0.9 * now);
            VERIFY_NEAR(fit.curve->meanValue(series.end), static_cast<double>(series.failures()), 1e-9);
        }
    }

    void theRangeOfTheFaultsLeftHoldsInSimulatedTests()
    {
        // Delayed S, which is not among the forecast's curves: 300 faults, of which (1 + bt) exp(−bt) are left.
        const auto left = [](double week) { return 300 * (1 + week / 4) * std::exp(-week / 4); };
        Random random(8);
        int held = 0;
        for (int round = 0; round < 60; ++round) {
            const Fit fit =
                fitted("recommended", poissonWeeks(
                                          22, [&](int week) { return left(week) - left(week + 1); }, random));
            QVERIFY(fit.total);
            const auto truth = static_cast<double>(random.poisson(left(22)));
            held += fit.intervals->remaining->low <= truth && truth <= fit.intervals->remaining->high ? 1 : 0;
        }
        QVERIFY2(held >= 48, QByteArray::number(held));
    }

    void aSteadyOrRisingRateIsNotTalkedDown()
    {
        Random random(5);
        for (const double growth : {0.0, 0.12}) {
            const auto mean = [growth](int week) { return 30 * std::exp(growth * (week - 20)); };
            double logRatios = 0;
            int held = 0;
            for (int round = 0; round < 40; ++round) {
                const Series series = poissonWeeks(20, mean, random);
                const Fit fit = fitted("recommended", series);
                logRatios += std::log(fit.curve->failuresBetween(20, 21) / mean(20));
                const Forecast forecast = forecastOf(*fit.curve, series, 22);
                const auto truth = static_cast<double>(random.poisson(mean(20) + mean(21)));
                held += forecast.range.low <= truth && truth <= forecast.range.high ? 1 : 0;
            }
            VERIFY_NEAR(std::exp(logRatios / 40), 1, 0.25);
            QVERIFY2(held >= 32, QByteArray::number(held));
        }
    }

    void aLevelTestWithFewFailuresAWeekStaysNearItsRate()
    {
        Random random(9);
        double logRatios = 0;
        for (int round = 0; round < 40; ++round) {
            const Series series = poissonWeeks(
                20, [](int) { return 6.0; }, random);
            logRatios += std::log(fitted("recommended", series).curve->failuresBetween(20, 25) / 30);
        }
        VERIFY_NEAR(std::exp(logRatios / 40), 1, 0.2);
    }

    void aReboundGoesOnFromItsLatestRate()
    {
        const Series series = weekly({40, 32, 25, 18, 12, 8, 5, 3, 2, 2, 1, 2, 4, 8, 12, 17, 22, 28});
        VERIFY_NEAR(fitted("recommended", series).curve->failuresBetween(18, 23), 5 * 28, 0.25);
    }

    void aLevelLogStaysLevelHoweverUnevenItsDays()
    {
        for (const std::array<int, 4>& errorsByDay : {std::array{6, 6, 6, 6}, std::array{1, 17, 0, 6}}) {
            QByteArray log;
            for (int day = 0; day < 40; ++day) {
                for (int error = 0; error < errorsByDay.at(day % 4); ++error)
                    log += reportOnDay(day, " 09:" + QByteArray::number(10 + 2 * error) + ":00 ERROR [sync] Timeout");
            }
            const Series series = seriesOfExport(log, {}, 40, Grouping::Day);
            const Fit fit = fitted("recommended", series);
            VERIFY_NEAR(fit.curve->failuresBetween(40, 80), 240, 0.1);
            VERIFY_NEAR(fit.curve->intensity(1000), 6, 0.1);
            QVERIFY(!fit.total);
            VERIFY_HOLDS(groundsOf(fit), "running system");
        }
    }

    void theFormOfTheDataHardlyMatters()
    {
        Random random(2);
        const Series days = poissonWeeks(
            140, [](int day) { return 4 * std::exp(-day / 70.0); }, random);
        QByteArray records = "Created,Title\n";
        for (int day = 0; day < 140; ++day)
            records += reportOnDay(day, ",crash").repeated(days.counts[day]);
        const double byDay = expectedInDays(seriesOfExport(records, {}, 140, Grouping::Day), 42);
        for (const Grouping grouping : {Grouping::Week, Grouping::Month, Grouping::ExactTimes})
            VERIFY_NEAR(expectedInDays(seriesOfExport(records, {}, 140, grouping), 42), byDay, 0.01);
        for (const Series& table : {days, coarsened(days, 20)})
            VERIFY_NEAR(fitted("recommended", table).curve->failuresBetween(140, 182), byDay, 0.1);

        // Records that are spread evenly within each week are no evidence of a smooth curve.
        const Series weeks = weekly({9, 14, 18, 23, 19, 15, 10, 3, 1, 2});
        QByteArray spread = "Created,Title\n";
        for (int week = 0; week < 10; ++week) {
            const auto count = static_cast<int>(weeks.counts[week]);
            for (int report = 0; report < count; ++report)
                spread += reportOnDay(7 * week + 7 * report / count, ",crash");
        }
        VERIFY_NEAR(expectedInDays(seriesOfExport(spread, {}, 70), 49),
                    fitted("recommended", weeks).curve->failuresBetween(10, 17), 0.2);
    }

    void aYoungReleaseHasATotalAndItsProductHasNone()
    {
        const QByteArray table = productExport(100);
        const Fit release = fitted("recommended", seriesOfExport(table, "v12", 1470));
        // After 30 days, exp(−0.3) of its 150 reports are to come.
        QVERIFY(release.intervals->remaining->low < 111.0 && release.intervals->remaining->high > 111.0);
        VERIFY_HOLDS(groundsOf(release), "12 other releases");
        double shares = 0;
        for (const Estimate& source : release.derived)
            shares += source.value;
        VERIFY_NEAR(shares, 1, 1e-9);
        QVERIFY(estimate(release, "releases") > 0.0 && estimate(release, "goel-okumoto") == 0.0);

        const Series whole = seriesOfExport(table, {}, daysOfProduct);
        const Fit product = fitted("recommended", whole);
        QVERIFY(!product.total);
        VERIFY_HOLDS(groundsOf(product), "still being developed");
        VERIFY_NEAR(expectedInDays(whole, 120), 150, 0.25);
        VERIFY_NEAR(outlookOf(*product.curve, whole, {whole.end, 1}).forecast.to - whole.end,
                    91 * whole.calendar->dayLength(), 1e-6);
    }

    void nothingAfterTheCutIsSeenInAnyRelease()
    {
        const QByteArray table = productExport(100);
        const Series then = seriesOfExport(table, "v8", 1050, Grouping::Day);
        const Fit replayed = fitted("recommended", seriesOfExport(table, "v8", daysOfProduct, Grouping::Day),
                                    {.window = {std::nullopt, then.end}});
        VERIFY_NEAR(replayed.curve->failuresBetween(then.end, then.end + 91), expectedInDays(then, 91), 1e-6);
    }

    void anEarlierDataSetPullsTheForecastItsWay()
    {
        const Series young = weekly({9, 11, 10, 12, 9, 10});
        const auto expectedAfter = [&young](std::int64_t later) {
            std::vector<std::int64_t> counts = young.counts;
            counts.resize(24, later);
            return fitted("recommended", withEarlier(young, weekly(counts))).curve->failuresBetween(6, 18);
        };
        QVERIFY2(expectedAfter(15) > 1.3 * expectedAfter(1), describe(expectedAfter(15), expectedAfter(1)));
        VERIFY_HOLDS(groundsOf(fitted("recommended", withEarlier(young, weekly({9, 5, 3})))), "are not used");
    }

    void beforeTheThirdFailureItIsWideAndGoesByTheEarlierData()
    {
        for (const std::int64_t seen : {0, 2}) {
            const Series series = withEarlier(weekly({seen}), weekly({1, 8, 12, 15, 12, 8, 4, 2, 1, 0}));
            const Forecast forecast = forecastOf(*fitted("recommended", series).curve, series, 10);
            VERIFY_NEAR(forecast.expected, 62, 0.25);
            QVERIFY(forecast.range.low < 62 / 3.0 && forecast.range.high > 62 * 3);
        }
        QCOMPARE(fitted("recommended", weekly({2})).status, FitStatus::NotApplicable);
    }

    void itSaysWhenTheDataAreUnlikeAnyItKnows()
    {
        QVERIFY(!groundsOf(fitted("recommended", tandem(1))).contains("unlike"));
        VERIFY_HOLDS(groundsOf(fitted("recommended", weekly(std::vector<std::int64_t>(10, 5'000'000)))), "unlike");
    }
};

PLATEAU_TEST(RecommendedTest)
#include "recommended_test.moc"
