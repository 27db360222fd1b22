#include "core/fitting/dispersion.h"
#include "core/fitting/goodness.h"
#include "tests/support/data/formulas.h"
#include "tests/support/data/test_data.h"

#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

Fit fittedAndTested(std::string_view model, const Series& series, const FitOptions& options = {})
{
    return findModel(model)->fitAndTest(series, options, runToTheEnd).value();
}

std::shared_ptr<const Curve> steadyCurve(double rate)
{
    return findModel("constant-rate")->curveAt({{"rate", rate}});
}

/// Simulates a Goel-Okumoto process with b = 0.15, watched until time 20.
Series exponentialFailureTimes(double faults, std::mt19937& random)
{
    std::vector<double> times(std::poisson_distribution<int>(faults)(random));
    std::ranges::generate(times, [&] { return std::exponential_distribution(0.15)(random); });
    std::erase_if(times, [](double time) { return time > 20; });
    std::ranges::sort(times);
    return Series::ofTimes(times, 20);
}

Series humpOfFailures()
{
    return weekly({2, 5, 12, 25, 40, 48, 41, 26, 13, 6, 2, 1});
}

} // namespace

class GoodnessTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void theDistanceIsTheTextbookOne()
    {
        // W² = 1/(12n) + Sum (u - (2i - 1)/(2n))², with u = 0.1, 0.2, 0.6 and 0.9.
        const double expected = 1.0 / 48 + 0.025 * 0.025 + 0.175 * 0.175 + 0.025 * 0.025 + 0.025 * 0.025;
        const Series times = Series::ofTimes({1, 2, 6, 9}, 10);
        VERIFY_NEAR(cramerVonMisesDistance({steadyCurve(0.4)}, times), expected, 1e-12);
        const GapLaw steadyGaps = GapLaw::exponential([](double) { return 0.4; });
        VERIFY_NEAR(cramerVonMisesDistance({steadyCurve(1), steadyGaps}, times), expected, 1e-12);
        // n Sum (observed share - fitted share)² p, over three periods with p = 1/3.
        VERIFY_NEAR(cramerVonMisesDistance({steadyCurve(10)}, weekly({16, 7, 7})), 30 * (0.04 + 0.01) / 3, 1e-12);
    }

    void theHandbooksExampleGivesItsStatistic()
    {
        const std::vector times{2.4,    24.9,   52.5,   53.4,   54.7,   57.2,   118.6,  140.2,  185.0,  207.6,
                                293.9,  322.3,  365.9,  366.8,  544.8,  616.8,  627.5,  646.8,  664.0,  738.1,
                                764.7,  765.1,  779.6,  799.9,  852.9,  1116.3, 1161.1, 1257.1, 1276.3, 1308.9,
                                1340.3, 1437.3, 1482.0, 1489.9, 1715.1, 1828.9, 1971.5, 2303.4, 2429.7, 2457.4,
                                2535.2, 2609.9, 2674.2, 2704.8, 2849.6, 2923.5};
        const Fit fit = fittedAndTested("power-law", Series::ofTimes(times, 3000));
        VERIFY_NEAR(estimate(fit, "shape"), 0.616466, 1e-6);
        VERIFY_NEAR(fit.goodness->cramerVonMises, 0.042881, 2e-5);
        QVERIFY(!fit.isRejected());
        // Ending on a failure leaves M = 2, and the unbiased shape is 1 / ln 8.
        VERIFY_NEAR(handbookStatistic(Series::ofTimes({1, 2, 4}, 4)),
                    1.0 / 24 + std::pow(std::exp(-2.0 / 3) - 0.25, 2) + std::pow(std::exp(-1.0 / 3) - 0.75, 2), 1e-12);
        QVERIFY(!fittedAndTested("power-law", tandem(1)).goodness->cramerVonMises);
    }

    void theDispersionIsPearsonsOnPeriodsMergedToFiveExpected()
    {
        // Three expected in each: the cells hold 10, 2 and, with the odd period, 9.
        VERIFY_NEAR(dispersionOf(*steadyCurve(3), weekly({6, 4, 1, 1, 3, 3, 3}), 1), (16.0 / 6 + 16.0 / 6) / 2, 1e-12);
        QVERIFY(!dispersionOf(*steadyCurve(1), weekly({1, 1, 1, 1, 1, 1}), 1));
    }

    void anExponentialCurveIsRejectedOnAHumpAndItsIntervalWidened()
    {
        const Fit fit = fittedAndTested("delayed-s", humpOfFailures(), {.intervalLevel = 0.9});
        QVERIFY(fit.isRejected() && fit.goodness->dispersion > 4.0);
        VERIFY_HOLDS(translated(fit.notes.at(0)), "rejects this model");
        const auto width = [](const Interval& interval) {
            return std::log(interval.high.value() / interval.low.value());
        };
        VERIFY_NEAR(width(fit.widened->parameters.at(1).values) / width(fit.intervals->parameters.at(1).values),
                    std::sqrt(*fit.goodness->dispersion), 1e-9);
        QVERIFY(fit.widened->remaining->low < fit.intervals->remaining->low);
        QVERIFY(fit.widened->remaining->high > fit.intervals->remaining->high);
        QVERIFY(fittedAndTested("goel-okumoto", humpOfFailures()).isRejected());

        const Fit good = fittedAndTested("inflection-s", humpOfFailures(), {.intervalLevel = 0.9});
        QVERIFY(!good.isRejected() && !good.widened);
    }

    void aTrueModelIsRejectedOneTimeInTwenty_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<std::vector<double>>("truth");
        QTest::addColumn<bool>("byLeastSquares");
        QTest::newRow("counts") << "goel-okumoto" << std::vector<double>{150, 0.15} << false;
        QTest::newRow("counts, least squares") << "delayed-s" << std::vector<double>{150, 0.3} << true;
        QTest::newRow("times") << "goel-okumoto" << std::vector<double>{40} << false;
        QTest::newRow("grouped times") << "goel-okumoto" << std::vector<double>{400} << false;
        QTest::newRow("gaps") << "geometric" << std::vector<double>{10, 0.95} << false;
    }

    void aTrueModelIsRejectedOneTimeInTwenty()
    {
        QFETCH(QString, model);
        QFETCH(std::vector<double>, truth);
        QFETCH(bool, byLeastSquares);
        constexpr int rounds = 120;
        std::mt19937 random(11);
        FitOptions options{.method = byLeastSquares ? FitMethod::LeastSquares : FitMethod::MaximumLikelihood};
        int rejected = 0;
        double sum = 0;
        for (; options.seed <= rounds; ++options.seed) {
            const Series series = truth.size() == 1 ? exponentialFailureTimes(truth[0], random)
                                                    : simulatedSeries(model.toStdString(), truth, random);
            const Goodness goodness = fittedAndTested(model.toStdString(), series, options).goodness.value();
            rejected += goodness.isRejected() ? 1 : 0;
            sum += goodness.pValue;
        }
        QVERIFY2(rejected >= 1 && rejected <= 13, QByteArray::number(rejected));
        VERIFY_NEAR(sum / rounds, 0.5, 0.16);
    }

    void theResidualBandIsThatOfABrownianBridgeAtAConstantRate()
    {
        // Halfway, the residual has a variance of n/4.
        const Fit fit = fittedAndTested("constant-rate", weekly({130, 120, 110, 105, 100, 100, 95, 90, 80, 70}));
        VERIFY_NEAR(fit.goodness->residualBand.at(5).high, 1.96 * std::sqrt(250), 0.1);
        QVERIFY(fit.goodness->residualBand.back().high < 1e-6);
    }

    void aWindowIsTestedByItself()
    {
        const Series series = weekly({1, 2, 4, 9, 80, 56, 40, 28, 20, 14, 10, 7});
        QVERIFY(fittedAndTested("goel-okumoto", series).isRejected());
        const Fit fit = fittedAndTested("goel-okumoto", series, {.window = {4, {}}});
        QVERIFY(!fit.isRejected());
        QCOMPARE(fit.goodness->residualBand.front().time, 4);
        QCOMPARE(fit.goodness->residualBand.back().time, 12);
    }

    void theTestFollowsItsSeedAndNotTheUnitOfTime()
    {
        const double first = fittedAndTested("weibull", tandem(2)).goodness->pValue;
        Series inSeconds = tandem(2);
        inSeconds.end *= 604800;
        for (double& time : inSeconds.times)
            time *= 604800;
        QCOMPARE(fittedAndTested("weibull", inSeconds).goodness->pValue, first);
        QVERIFY(fittedAndTested("weibull", tandem(2), {.seed = 2}).goodness->pValue != first);
    }

    void everyGrowthModelIsTestedAndOddSeriesGiveNoNonNumber()
    {
        const std::array odd{weekly({9, 0, 0, 0, 0, 0}), weekly({900000000, 1, 0, 0, 0, 1}),
                             Series::ofTimes({0, 0, 1, 1, 2, 3, 4}, 1e9),
                             Series::ofTimes({1000, 1000.1, 1000.2, 1000.3, 1000.4}, 1001)};
        for (const Model& model : growthCatalogue()) {
            const Series usual = model.info.family == ModelFamily::Gaps ? syntheticTimes() : tandem(2);
            QVERIFY2(fittedAndTested(model.info.id, usual).goodness, model.info.id.data());
            for (const Series& series : odd) {
                const Goodness goodness = fittedAndTested(model.info.id, series).goodness.value_or(Goodness());
                QVERIFY2(goodness.pValue > 0 && goodness.pValue <= 1 && std::isfinite(goodness.dispersion.value_or(0)),
                         model.info.id.data());
            }
        }
    }

    void progressOnlyRisesAndCanStopTheTest()
    {
        double last = 0;
        bool fell = false;
        const auto fit = findModel("goel-okumoto")->fitAndTest(humpOfFailures(), {}, [&](double fraction) {
            fell = fell || fraction < last;
            last = fraction;
            return fraction > 0.5 ? Proceed::Stop : Proceed::Continue;
        });
        QVERIFY(!fit && !fell);
    }
};

PLATEAU_TEST(GoodnessTest)
#include "goodness_test.moc"
