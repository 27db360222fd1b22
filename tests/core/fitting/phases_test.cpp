#include "core/fitting/phase_search.h"
#include "core/forecast/backtest.h"
#include "tests/support/data/formulas.h"
#include "tests/support/data/test_data.h"

#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

/// Two waves of six weeks whose counts halve exactly: a is 256 and then 512, and b is ln 2.
Series twoHalvingWaves()
{
    return weekly({128, 64, 32, 16, 8, 4, 256, 128, 64, 32, 16, 8});
}

/// Three waves of failure times, which begin at 0, 10 and 25, watched until 40.
Series wavesOfTimes(int faultsInEach, std::mt19937& random)
{
    std::vector<double> times;
    for (const auto& wave : {std::pair(0.0, 10.0), std::pair(10.0, 25.0), std::pair(25.0, 40.0)}) {
        for (int i = 0; i < faultsInEach; ++i) {
            if (const double time = wave.first + std::exponential_distribution(0.3)(random); time < wave.second)
                times.push_back(time);
        }
    }
    std::ranges::sort(times);
    return Series::ofTimes(times, 40);
}

} // namespace

class PhasesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void eachPhaseHasItsOwnCurveAndTheLastOneForecasts()
    {
        for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
            const Fit fit = fitted("phases", twoHalvingWaves(), {.method = method, .phases = {6}});
            QCOMPARE(fit.phases.size(), 2U);
            VERIFY_NEAR(fit.phases[0].a, 256, 1e-6);
            VERIFY_NEAR(fit.phases[1].a, 512, 1e-6);
            VERIFY_NEAR(fit.phases[1].b, std::log(2), 1e-6);
            VERIFY_NEAR(fit.curve->meanValue(7), 252 + 256, 1e-6);
            VERIFY_NEAR(fit.curve->failuresBetween(12, 13), 4, 1e-5);
            VERIFY_NEAR(fit.curve->intensity(8), 128 * std::log(2), 1e-5);
            VERIFY_NEAR(fit.total, 252 + 512, 1e-6);
            VERIFY_NEAR(fit.remaining, 8, 1e-5);
        }
    }

    void theLikelihoodIsThatOfTheWholeCurveAndAFoundBoundaryCostsAParameter()
    {
        const Series waves = twoHalvingWaves();
        double saturated = 0;
        for (const auto count : waves.counts)
            saturated += count * std::log(count) - count - std::lgamma(count + 1.0);
        VERIFY_NEAR(fitted("phases", twoHalvingWaves(), {.phases = {6}}).measures.aic, 2 * 4 - 2 * saturated, 1e-8);
        const Fit found = fitted("phases", twoHalvingWaves());
        QVERIFY(found.arePhasesFound);
        VERIFY_NEAR(found.measures.aic, 2 * 5 - 2 * saturated, 1e-8);
    }

    void aPhaseWithoutGrowthHasAConstantRate()
    {
        const Fit fit = fitted("phases", weekly({0, 0, 1, 32, 16, 8, 4, 3, 4, 5, 6}), {.phases = {3, 7}});
        VERIFY_NEAR(fit.phases.at(0).rate, 1.0 / 3, 1e-12);
        QVERIFY(!fit.phases[0].a && fit.phases[1].a && !fit.phases[2].a);
        VERIFY_NEAR(fit.curve->intensity(100), 4.5, 1e-9);
        QCOMPARE(fit.status, FitStatus::Unbounded);
        QVERIFY(!fit.total && !fit.remaining);
    }

    void aLastPhaseThatHasBarelyBegunGivesNoForecast()
    {
        const Fit fit = fitted("phases", weekly({32, 16, 8, 4, 0, 0}), {.phases = {4}});
        QCOMPARE(fit.status, FitStatus::NotApplicable);
        VERIFY_HOLDS(translated(fit.notes.at(0)), "last phase is too short");
    }

    void marksSnapToPeriodsAndOnesOutsideTheDataDivideNothing()
    {
        const Fit fit = fitted("phases", twoHalvingWaves(), {.phases = {0.2, 5.8, 6.3, 30}});
        QCOMPARE(fit.phases.size(), 2U);
        QCOMPARE(fit.phases[1].from, 6);
        VERIFY_HOLDS(translated(fit.notes.at(0)), "after the end of the data");
    }

    void aWindowKeepsTheMarksWhereTheyAre()
    {
        const Fit fit =
            fitted("phases", twoHalvingWaves(), {.window = {2, {}}, .intervalLevel = 0.9, .phases = {1, 6}});
        QCOMPARE(fit.phases.size(), 2U);
        QCOMPARE(fit.phases[0].from, 2);
        QCOMPARE(fit.phases[1].from, 6);
        VERIFY_NEAR(fit.total, 252 + 512, 1e-6);
        VERIFY_NEAR(fit.intervals->band.front().low, 252, 1e-6);
        QVERIFY(fit.intervals->remaining->low < 8.0 && fit.intervals->remaining->high > 8.0);
    }

    void dropsAreFoundInCountsAndInTimes()
    {
        std::vector<std::int64_t> counts;
        for (const double size : {40, 60, 30}) {
            for (int week = 0; week < 10; ++week)
                counts.push_back(std::llround(size * std::pow(0.75, week)));
        }
        QCOMPARE(findCodeDrops(weekly(counts)), (std::vector<double>{10, 20}));

        std::mt19937 random(1);
        for (const int faults : {100, 30'000}) {
            const std::vector<double> drops = findCodeDrops(wavesOfTimes(faults, random));
            QCOMPARE(drops.size(), 2U);
            VERIFY_NEAR(drops[0], 10, 5.0 / faults);
            VERIFY_NEAR(drops[1], 25, 5.0 / faults);
        }
    }

    void oneWaveIsSeldomDivided()
    {
        std::mt19937 random(2);
        int divided = 0;
        for (int round = 0; round < 100; ++round)
            divided += findCodeDrops(simulatedSeries("goel-okumoto", {200, 0.15}, random)).empty() ? 0 : 1;
        QVERIFY2(divided <= 5, QByteArray::number(divided));
    }

    void theTestOfFitAcceptsTheRightMarksAndRejectsWrongOnes()
    {
        std::mt19937 random(3);
        const Series series = wavesOfTimes(200, random);
        const auto isRejected = [&series](const std::vector<double>& drops) {
            return findModel("phases")
                ->fitAndTest(series, {.phases = drops}, runToTheEnd)
                ->goodness.value()
                .isRejected();
        };
        QVERIFY(!isRejected({10, 25}));
        QVERIFY(isRejected({10}));
    }

    void oddSeriesGiveAFiniteFitOrSayWhatIsMissing()
    {
        std::vector<double> tied(300);
        for (std::size_t i = 0; i < tied.size(); ++i)
            tied[i] = std::floor(i / 60.0);
        for (const Series& series :
             {weekly({3}), weekly({9, 0, 0, 0, 0, 0, 0, 0, 0}), weekly({0, 0, 0, 0, 0, 0, 0, 0, 9}),
              weekly({900000000, 1, 0, 0, 0, 0, 900000000, 1, 0, 0, 1}), Series::ofTimes(tied, 4),
              Series::ofTimes({0, 0, 1, 1, 2, 3, 4}, 1e9)}) {
            const Fit fit = fitted("phases", series);
            QVERIFY(fit.curve ? std::isfinite(fit.curve->meanValue(2 * series.end) + fit.measures.aic.value())
                              : fit.status == FitStatus::NotApplicable);
        }
    }

    void aBacktestUsesOnlyTheDropsBeforeEachCutOff()
    {
        const Backtest result = backtest(*findModel("phases"), twoHalvingWaves(), {.phases = {6}}, runToTheEnd).value();
        // From week 4, the first wave has 16 faults left; from week 11, the second brings 8 in the last week.
        VERIFY_NEAR(result.replays.front().expected, 16 * (1 - 1.0 / 256), 1e-5);
        VERIFY_NEAR(result.replays.back().expected, 8, 1e-5);
    }
};

PLATEAU_TEST(PhasesTest)
#include "phases_test.moc"
