#include "core/data/series/related_histories.h"
#include "core/document/document.h"
#include "core/forecast/backtest.h"
#include "core/io/layouts/tagging.h"
#include "core/planning/outlook.h"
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

/// Of one release, or of all if `version` is empty.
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

    void theRangeOfTheFaultsLeftHoldsInSimulatedTests()
    {
        // Delayed S, which training does not simulate: 300 faults, of which (1 + bt) exp(−bt) are left.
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

    void theFormOfTheDataHardlyMatters()
    {
        Random random(2);
        const Series days = poissonWeeks(
            140, [](int day) { return 4 * std::exp(-day / 70.0); }, random);
        QByteArray records = "Created,Title\n";
        for (int day = 0; day < 140; ++day)
            records += reportOnDay(day, ",crash").repeated(days.counts[day]);
        const double asTable = fitted("recommended", days).curve->failuresBetween(140, 182);
        for (const Grouping grouping : {Grouping::Day, Grouping::Week, Grouping::Month, Grouping::ExactTimes})
            VERIFY_NEAR(expectedInDays(seriesOfExport(records, {}, 140, grouping), 42), asTable, 0.01);
        VERIFY_NEAR(fitted("recommended", coarsened(days, 20)).curve->failuresBetween(140, 182), asTable, 0.2);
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
        VERIFY_HOLDS(groundsOf(product), "living product");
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
        VERIFY_HOLDS(groundsOf(fitted("recommended", withEarlier(young, weekly({9, 5, 3})))), "Not used");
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
