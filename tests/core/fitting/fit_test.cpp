#include "core/data/series/trend.h"
#include "core/forecast/ranking.h"
#include "core/models/quantity.h"
#include "tests/support/data/test_data.h"

#include <numeric>
#include <random>

using namespace plateau;
using namespace plateau::test;

class FitTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    // Optima found independently with SciPy, for the models that Haque and Ahmad (2022) compare.
    void leastSquaresReachesTheKnownOptima_data()
    {
        QTest::addColumn<double>("release1");
        QTest::addColumn<double>("release2");
        QTest::newRow("goel-okumoto") << 232.342 << 442.034;
        QTest::newRow("delayed-s") << 505.128 << 249.697;
        QTest::newRow("inflection-s") << 179.584 << 114.026;
        QTest::newRow("testing-coverage") << 217.42 << 178.87;
        QTest::newRow("loglog") << 142.964 << 127.030;
        QTest::newRow("removal-efficiency") << 30.8655 << 56.1577;
    }

    void leastSquaresReachesTheKnownOptima()
    {
        QFETCH(double, release1);
        QFETCH(double, release2);
        VERIFY_NEAR(fitted(QTest::currentDataTag(), tandem(1), FitMethod::LeastSquares).measures.sse, release1, 5e-5);
        VERIFY_NEAR(fitted(QTest::currentDataTag(), tandem(2), FitMethod::LeastSquares).measures.sse, release2, 5e-5);
    }

    void thePublishedRemovalEfficiencyShowsItsHeadStart()
    {
        const Fit fit = fitted("removal-efficiency", tandem(1), FitMethod::LeastSquares);
        VERIFY_NEAR(estimate(fit, "N"), 110.382, 1e-5);
        VERIFY_NEAR(estimate(fit, "phi"), 1.0695, 1e-4);
        VERIFY_NEAR(estimate(fit, "m(0)"), 14.3, 4e-3);
        VERIFY_HOLDS(translated(fit.notes.at(0)), "m(0) = 14.3");
        VERIFY_NEAR(fitted("removal-efficiency-exact", tandem(1), FitMethod::LeastSquares).measures.sse, 151.6, 4e-4);
        QCOMPARE(fitted("removal-efficiency", syntheticTimes()).status, FitStatus::NotApplicable);
    }

    // Found independently with SciPy.
    void gompertzAndLogisticReachTheKnownOptimaAndShowTheirHeadStart()
    {
        const Fit gompertz = fitted("gompertz", tandem(2), FitMethod::LeastSquares);
        VERIFY_NEAR(estimate(gompertz, "a"), 127.2205, 1e-6);
        VERIFY_NEAR(estimate(gompertz, "b"), 0.0437864, 1e-5);
        VERIFY_NEAR(estimate(gompertz, "c"), 0.807789, 1e-6);
        VERIFY_NEAR(estimate(gompertz, "m(0)"), 127.2205 * 0.0437864, 1e-5);
        const Fit logistic = fitted("logistic", tandem(2), FitMethod::LeastSquares);
        VERIFY_NEAR(estimate(logistic, "a"), 119.7207, 1e-6);
        VERIFY_NEAR(estimate(logistic, "b"), 10.53327, 1e-5);
        VERIFY_NEAR(estimate(logistic, "c"), 0.342519, 1e-5);
        VERIFY_NEAR(estimate(logistic, "m(0)"), 119.7207 / 11.53327, 1e-5);
        VERIFY_HOLDS(translated(fitted("logistic", syntheticTimes()).notes.at(0)), "use Inflection S");
    }

    void littlewoodVerrallJoinsTheExpectedOrElseTheMedianTimesOfFailure()
    {
        const auto curveAt = [](double alpha) {
            return findModel("littlewood-verrall")->curveAt({{"alpha", alpha}, {"beta0", 10}, {"beta1", 2}});
        };
        // psi is 12, 18 and 28. At alpha 0.5 the median gap is 3 psi.
        VERIFY_NEAR(curveAt(3)->meanValue(6), 1, 1e-12);
        VERIFY_NEAR(curveAt(3)->meanValue(29), 3, 1e-12);
        VERIFY_NEAR(curveAt(0.5)->meanValue(3 * 58), 3, 1e-12);
    }

    void littlewoodVerrallSaysWhenItsCurveStraysFromTheData()
    {
        // At alpha 1.05 the mean gap is 20 psi, but half of all gaps are shorter than psi.
        const Fit fit = fitted("littlewood-verrall", syntheticTimes(), {.held = {{"alpha", 1.05}}});
        VERIFY_HOLDS(translated(fit.notes.back()), "do not forecast by it");
    }

    void bootstrapIntervalsOfAHeadStartOnFailureTimesHoldTheEstimate()
    {
        const Fit fit = fitted("logistic", syntheticTimes(), {.method = FitMethod::LeastSquares, .intervalLevel = 0.5});
        for (std::size_t i = 0; i < fit.parameters.size(); ++i) {
            const Interval& interval = fit.intervals->parameters.at(i).values;
            QVERIFY(interval.low < fit.parameters[i].value && interval.high > fit.parameters[i].value);
        }
    }

    void aTotalOfManyTimesTheFailuresSeenIsSaidToBeBarelyBounded()
    {
        // The counts fall by 1% a period, so ten periods find 1 - 0.99^10 of the total.
        const Fit fit = fitted("goel-okumoto", weekly({10000, 9900, 9801, 9703, 9606, 9510, 9415, 9321, 9227, 9135}));
        VERIFY_NEAR(fit.looseMultiple, 1 / (1 - std::pow(0.99, 10)), 1e-3);
        VERIFY_HOLDS(translated(fit.notes.at(0)), "10 times the failures seen");
        QVERIFY(!fitted("goel-okumoto", tandem(1)).looseMultiple);
        QVERIFY(!fitted("goel-okumoto", tandem(1), {.held = {{"a", 900}}}).looseMultiple);
    }

    void leastSquaresMeasuresMatchTheKnownValues()
    {
        const Fit fit = fitted("goel-okumoto", tandem(1), FitMethod::LeastSquares);
        const Measures& m = fit.measures;
        VERIFY_NEAR(estimate(fit, "a"), 130.2015, 1e-6);
        VERIFY_NEAR(m.mse, 12.9079, 1e-5);
        VERIFY_NEAR(m.mae, 3.06477, 1e-5);
        VERIFY_NEAR(m.mre, 0.0663537, 1e-5);
        VERIFY_NEAR(m.nrmse, 0.0490769, 1e-5);
        VERIFY_NEAR(m.r2, 0.985710, 1e-5);
        VERIFY_NEAR(m.prr, 0.378387, 1e-5);
        VERIFY_NEAR(m.pp, 0.202849, 1e-5);
        VERIFY_NEAR(m.theil, 0.0453998, 1e-5);
        VERIFY_NEAR(m.aicLse, 55.1568, 1e-5);
        QVERIFY(!m.aic && !fit.logLikelihood);
    }

    void likelihoodMeasuresFollowFromTheKnownOptimum()
    {
        const Fit fit = fitted("goel-okumoto", tandem(1));
        const auto m = [](double t) { return 112.48362 * (1 - std::exp(-0.10991952 * t)); };
        QCOMPARE(fit.status, FitStatus::Ok);
        VERIFY_NEAR(fit.total, 112.48362, 1e-6);
        VERIFY_NEAR(fit.remaining, 12.48362, 1e-5);
        VERIFY_NEAR(fit.measures.aic, 2 * 42.8516 + 4, 1e-5);
        VERIFY_NEAR(fit.measures.aicc, 2 * 42.8516 + 4 + 12.0 / 97, 1e-5);
        VERIFY_NEAR(fit.measures.bic, 2 * 42.8516 + 2 * std::log(100), 1e-5);
        VERIFY_NEAR(fit.measures.ks, (m(8) - 58) / 100, 1e-5);
        VERIFY_NEAR(fit.residuals.cumulative.at(0).value, 16 - m(1), 1e-5);
        VERIFY_NEAR(fit.residuals.perPeriod.at(8).value, (11 - (m(9) - m(8))) / std::sqrt(m(9) - m(8)), 1e-5);
        QVERIFY(!fit.measures.aicLse);
        VERIFY_NEAR(fitted("extended-log-logistic", tandem(1)).logLikelihood, -36.2070, 1e-5);
    }

    void failureTimesSolveTheLikelihoodEquations()
    {
        // For Goel-Okumoto, n = a (1 - e^(-bT)) and n / b = Sum t + a T e^(-bT). The long series takes the coarse
        // route.
        std::mt19937 random(2);
        std::vector<double> many(5000);
        std::ranges::generate(many, [&] { return -std::log1p(-0.9 * (random() + 1.0) / 4294967296.0); });
        std::ranges::sort(many);
        for (const Series& series : {syntheticTimes(), Series::ofTimes(many, std::log(10))}) {
            const Fit fit = fitted("goel-okumoto", series);
            const double a = estimate(fit, "a").value();
            const double b = estimate(fit, "b").value();
            const double sum = std::accumulate(series.times.begin(), series.times.end(), 0.0);
            VERIFY_NEAR(a * (1 - std::exp(-b * series.end)), series.failures(), 1e-9);
            VERIFY_NEAR(sum + a * series.end * std::exp(-b * series.end), series.failures() / b, 1e-7);
        }
    }

    void quietTimeLowersTheRemainingFaults()
    {
        Series longer = syntheticTimes();
        longer.end *= 1.5;
        for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares})
            QVERIFY(fitted("goel-okumoto", longer, method).total
                    < fitted("goel-okumoto", syntheticTimes(), method).total);
        QVERIFY(fitted("goel-okumoto", weekly({9, 7, 6, 4, 0, 0})).remaining
                < fitted("goel-okumoto", weekly({9, 7, 6, 4})).remaining);
    }

    void aFailureAtZeroCountsAsBeforeTheFirstLaterOne()
    {
        const Series series = Series::ofTimes({0, 2, 3, 3, 7, 10, 16, 27, 46, 92}, 120);
        const Fit fit = fitted("delayed-s", series);
        double expected = std::log(fit.curve->meanValue(2)) - fit.curve->meanValue(120);
        for (std::size_t i = 1; i < series.times.size(); ++i)
            expected += std::log(fit.curve->intensity(series.times[i]));
        VERIFY_NEAR(fit.logLikelihood, expected, 1e-10);
    }

    void withoutGrowthTheTotalIsWithheldAndRanksLast()
    {
        const Series rising = weekly({2, 3, 2, 4, 3, 5, 4, 6, 5, 7, 6, 8});
        const Fit fit = fitted("goel-okumoto", rising);
        QCOMPARE(fit.status, FitStatus::Unbounded);
        QVERIFY(!fit.total && !fit.remaining && !fit.curve->total() && !fit.curve->remainingFaults(1));
        VERIFY_NEAR(fit.curve->intensity(6), 55.0 / 12, 1e-3);
        QVERIFY(estimate(fit, "a") <= 55.0001e6);

        Fit worse = fitted("goel-okumoto", tandem(1));
        QVERIFY(worse.measures.aic > fit.measures.aic);
        const auto order = ranked({{nullptr, std::make_shared<Fit>(fit)}, {nullptr, std::make_shared<Fit>(worse)}});
        QCOMPARE(order.front().fit->status, FitStatus::Ok);
    }

    void aModelAtItsLimitNamesWhatItHasBecome()
    {
        const Fit coverage = fitted("testing-coverage", tandem(1));
        QCOMPARE(coverage.status, FitStatus::Limit);
        VERIFY_HOLDS(translated(coverage.notes.at(0)), "Weibull");
        const Series steep = weekly({40, 12, 9, 5, 5, 3, 3, 2, 2, 1});
        const Fit inflection = fitted("inflection-s", steep);
        VERIFY_HOLDS(translated(inflection.notes.at(0)), "Goel-Okumoto");
        VERIFY_NEAR(inflection.total, fitted("goel-okumoto", steep).total.value(), 1e-5);
        QCOMPARE(fitted("goel-okumoto", weekly({9, 0, 0, 0, 0})).status, FitStatus::Limit);
    }

    void tooLittleDataSaysWhatIsMissing()
    {
        const Fit fit = fitted("testing-coverage", weekly({9, 5, 2}));
        QCOMPARE(fit.status, FitStatus::NotApplicable);
        QCOMPARE(translated(fit.notes.at(0)), "Needs at least 5 periods; the data have 3.");
        QVERIFY(!fit.curve);
    }

    void theUnitOfTimeChangesNothing()
    {
        for (const Model& model : growthCatalogue()) {
            const Series series = model.info.family == ModelFamily::Gaps ? syntheticTimes() : tandem(2);
            for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                const Fit fit = fitted(model.info.id, series, method);
                for (const double factor : {1e-7, 604800.0}) {
                    Series scaled = series;
                    scaled.end *= factor;
                    std::ranges::transform(series.times, scaled.times.begin(),
                                           [factor](double time) { return time * factor; });
                    const Fit other = fitted(model.info.id, scaled, method);
                    QCOMPARE(other.status, fit.status);
                    VERIFY_NEAR(other.curve->meanValue(1.3 * scaled.end), fit.curve->meanValue(1.3 * series.end), 1e-6);
                }
            }
        }
    }

    void aHeldParameterStaysPutAndCostsNoDegreeOfFreedom()
    {
        const Fit plain = fitted("goel-okumoto", tandem(1));
        for (const auto& nested : {std::pair("weibull", "shape"), std::pair("gamma", "shape")}) {
            const Fit held = fitted(nested.first, tandem(1), {.held = {{nested.second, 1}}});
            VERIFY_NEAR(held.measures.aic, plain.measures.aic.value(), 1e-9);
            QVERIFY(held.parameters[2].isHeld && held.parameters[2].value == 1);
        }
        VERIFY_NEAR(fitted("goel-okumoto", tandem(1), {.held = {{"b", 0.1}}}).total, 100 / (1 - std::exp(-2)), 1e-12);
        VERIFY_NEAR(fitted("removal-efficiency-exact", tandem(1), {.held = {{"N", 240}, {"phi", 2}}}).total, 120,
                    1e-12);
        QCOMPARE(fitted("jelinski-moranda", syntheticTimes(), {.held = {{"N", 50}}}).status, FitStatus::NotApplicable);
        VERIFY_HOLDS(translated(fitted("weibull", tandem(1), {.held = {{"shape", -1}}}).notes.at(0)),
                     "cannot be held at -1");

        // Holding any parameter at its estimate changes nothing.
        for (const Model& model : growthCatalogue()) {
            const Series series = model.info.family == ModelFamily::Gaps ? syntheticTimes() : tandem(2);
            const Fit free = fitted(model.info.id, series);
            for (const Estimate& parameter : free.status == FitStatus::Ok ? free.parameters : std::vector<Estimate>())
                VERIFY_NEAR(fitted(model.info.id, series, {.held = {{std::string(parameter.name), parameter.value}}})
                                .logLikelihood,
                            free.logLikelihood.value(), 1e-7);
        }
    }

    void aWindowIsFittedByItselfAndEarlierFailuresStillCount()
    {
        const Series series = weekly({1, 2, 4, 9, 20, 14, 10, 7, 5, 3, 3, 1});
        QCOMPARE(growthStart(series), 5);
        QVERIFY(!growthStart(weekly({20, 14, 10, 7, 5, 3, 3, 1})));
        const Fit alone = fitted("goel-okumoto", weekly({20, 14, 10, 7, 5, 3}));
        const Fit fit = fitted("goel-okumoto", series, {.window = {4.5, 10}, .intervalLevel = 0.9});
        VERIFY_NEAR(fit.total, 16 + alone.total.value(), 1e-9);
        VERIFY_NEAR(fit.remaining, alone.curve->remainingFaults(8).value(), 1e-9);
        VERIFY_NEAR(fit.curve->intensity(7), alone.curve->intensity(3), 1e-9);
        QVERIFY(!evaluate(*fit.curve, Quantity::MeanValue, 3));
        QCOMPARE(fit.residuals.cumulative.front().time, 5);
        QCOMPARE(fit.intervals->band.front().low, 16);
        VERIFY_HOLDS(translated(fitted("goel-okumoto", series, {.window = {11, {}}}).notes.at(0)), "too few failures");
    }

    void weightsShareOutTheEvidenceAmongBoundedFits()
    {
        const auto entry = [](const char* id, const Series& series) {
            return ModelFit{findModel(id), std::make_shared<Fit>(fitted(id, series))};
        };
        const auto fits = weighted({entry("goel-okumoto", tandem(1)), entry("extended-log-logistic", tandem(1)),
                                    entry("goel-okumoto", weekly({1, 2, 3, 4})), entry("geometric", tandem(1))});
        VERIFY_NEAR(fits[0].weight, 1 / (1 + std::exp(42.8516 - 36.2070 - 2)), 1e-3);
        VERIFY_NEAR(fits[0].weight.value() + fits[1].weight.value(), 1, 1e-12);
        QVERIFY(!fits[2].weight && !fits[3].weight);
    }

    void oddSeriesNeverFailOrGiveANonNumber()
    {
        std::mt19937 random(3);
        std::vector odd{weekly({9, 0, 0, 0, 0, 0}),
                        weekly({0, 0, 0, 0, 0, 9}),
                        weekly({0, 0, 50, 0, 0, 0}),
                        weekly({5, 5, 5, 5, 5, 5}),
                        weekly({900000000, 1, 0, 0, 0, 1}),
                        Series::ofTimes({0, 0, 1, 1, 2, 3, 4}, 1e9),
                        Series::ofTimes({1e-9, 1e-6, 1e-3, 1, 1e3, 1e9}, 1e9),
                        Series::ofTimes({1000, 1000.1, 1000.2, 1000.3, 1000.4}, 1001)};
        for (int i = 0; i < 6; ++i) {
            std::vector<std::int64_t> counts(6 + random() % 8);
            std::ranges::generate(counts, [&] { return random() % 3 == 0 ? random() % 30 : random() % 3; });
            odd.push_back(weekly(counts));
        }
        for (std::size_t i = 0; i < odd.size(); ++i) {
            for (const Model& model : growthCatalogue()) {
                for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                    const Fit fit = fitted(model.info.id, odd[i], method);
                    const std::string what = std::string(model.info.id) + " on series " + std::to_string(i);
                    QVERIFY2(fit.status != FitStatus::Failed, what.c_str());
                    QVERIFY2(
                        std::ranges::all_of(fit.estimates(), [](const Estimate& e) { return std::isfinite(e.value); }),
                        what.c_str());
                    QVERIFY2(!fit.curve || (fit.measures.sse && std::isfinite(fit.remaining.value_or(0))),
                             what.c_str());
                }
            }
        }
    }

    void progressOnlyRisesAndCanStopTheFit()
    {
        double last = 0;
        bool fell = false;
        const auto fit = findModel("loglog")->fit(tandem(1), {}, [&](double fraction) {
            fell = fell || fraction < std::exchange(last, fraction);
            return fraction > 0.3 ? Proceed::Stop : Proceed::Continue;
        });
        QVERIFY(!fit && !fell && last < 1);
    }
};

PLATEAU_TEST(FitTest)
#include "fit_test.moc"
