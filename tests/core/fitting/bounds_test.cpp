#include "core/fitting/bounds.h"
#include "core/forecast/backtest.h"
#include "core/forecast/model_search.h"
#include "core/forecast/predictive_distribution.h"
#include "core/forecast/ranking.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

/// Confidence bounds on the rates, and what decides which models are compared and how.
class BoundsTest : public QObject {
    Q_OBJECT

private slots:
    // The expected values were profiled with SciPy.
    void goelOkumotoOnTandemHasItsKnownBounds()
    {
        const Fit fit = fitted("goel-okumoto", tandem(1), {.intervalLevel = 0.9, .mission = 1});
        const Interval intensity = boundsOf(fit, Quantity::Intensity, 20)->plain;
        VERIFY_NEAR(intensity.low, 0.849696, 1e-4);
        VERIFY_NEAR(intensity.high, 2.128854, 1e-4);
        VERIFY_NEAR(boundsOf(fit, Quantity::Mtbf, 20)->plain.low, 0.469736, 1e-4);
        const Interval reliability = boundsOf(fit, Quantity::Reliability, 20, 1)->plain;
        VERIFY_NEAR(reliability.low, std::exp(-2.045062), 1e-4);
        VERIFY_NEAR(reliability.high, std::exp(-0.792625), 1e-4);
    }

    void theBoundsOfAModelOfGapsAreTheExtremesOfItsLikelihoodRegion_data()
    {
        QTest::addColumn<QString>("id");
        QTest::newRow("Jelinski-Moranda") << "jelinski-moranda";
        QTest::newRow("geometric") << "geometric";
    }

    /// A grid over both parameters, with the likelihood written out here, finds the same bounds.
    void theBoundsOfAModelOfGapsAreTheExtremesOfItsLikelihoodRegion()
    {
        QFETCH(QString, id);
        const Series series = Series::ofTimes({2, 5, 7, 12, 13, 19, 27, 30, 41, 50, 66, 70, 93, 120, 160}, 170);
        const Fit fit = fitted(id.toStdString(), series, {.intervalLevel = 0.8});
        const bool isGeometric = id == "geometric";
        const auto logLikelihood = [&](double size, double other) {
            double sum = 0;
            for (std::size_t found = 0; found <= series.times.size(); ++found) {
                const double rate = isGeometric ? size * std::pow(other, found) : other * (size - found);
                const bool isQuiet = found == series.times.size();
                sum += (isQuiet ? 0 : std::log(rate))
                       - rate * ((isQuiet ? series.end : series.times[found]) - series.periodStart(found));
            }
            return sum;
        };
        constexpr double halfChiSquareAt80 = 1.642374 / 2;
        constexpr int steps = 160;
        std::vector<double> intensities;
        for (int cell = 0; cell < steps * steps; ++cell) {
            const std::div_t place = std::div(cell, steps);
            const double x = 1.0 * place.quot / steps;
            const double y = 1.0 * place.rem / steps;
            const double size = isGeometric ? 0.15 * std::pow(8, x) : 15 + 8 * x * x;
            const double other = isGeometric ? 0.72 + 0.2 * y : 0.007 + 0.025 * y;
            if (logLikelihood(size, other) > *fit.logLikelihood - halfChiSquareAt80)
                intensities.push_back(isGeometric ? 1 / (other / size - std::log(other) * series.end)
                                                  : size * other * std::exp(-other * series.end));
        }
        const Interval bounds = boundsOf(fit, Quantity::Intensity, series.end)->plain;
        VERIFY_NEAR(bounds.low, std::ranges::min(intensities), 0.03);
        VERIFY_NEAR(bounds.high, std::ranges::max(intensities), 0.03);
    }

    void boundsEncloseTheEstimateAndGrowWithTheLevel_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<bool>("byLikelihood");
        for (const char* id : {"weibull", "musa-okumoto", "littlewood-verrall", "logistic-effort", "change-point",
                               "phases", "recommended"})
            QTest::newRow(id) << id << true;
        QTest::newRow("least squares") << "delayed-s" << false;
    }

    void boundsEncloseTheEstimateAndGrowWithTheLevel()
    {
        QFETCH(QString, id);
        QFETCH(bool, byLikelihood);
        const Series series = id == "littlewood-verrall" ? syntheticTimes() : syntheticEffort();
        FitOptions options{.method = byLikelihood ? FitMethod::MaximumLikelihood : FitMethod::LeastSquares,
                           .intervalLevel = 0.6};
        const Fit narrow = fitted(id.toStdString(), series, options);
        options.intervalLevel = 0.95;
        const Fit wide = fitted(id.toStdString(), series, options);
        for (const Quantity quantity : {Quantity::Intensity, Quantity::Mtbf, Quantity::Reliability}) {
            const double t = 1.1 * series.end;
            const Interval inner = boundsOf(narrow, quantity, t, 0.5)->plain;
            const Interval outer = boundsOf(wide, quantity, t, 0.5)->plain;
            const std::optional<double> value = evaluate(*wide.curve, quantity, t, 0.5);
            QVERIFY(outer.low < inner.low && inner.low < value && value < inner.high && inner.high < outer.high);
        }
    }

    void burstsWidenTheBoundsByTheRootOfTheDispersion()
    {
        const Fit fit =
            *findModel("constant-rate")->fitAndTest(weekly({2, 18, 2, 18, 2, 18}), {.intervalLevel = 0.9}, runToTheEnd);
        const Bounds bounds = *boundsOf(fit, Quantity::Intensity, 6);
        // Pearson's statistic is 6 × 8² / 10, on 5 degrees of freedom.
        VERIFY_NEAR(bounds.widened->high, 10 * std::pow(*bounds.plain.high / 10, std::sqrt(38.4 / 5)), 1e-6);

        // Long after a curve has died away, the widened bound must die away with the plain one.
        const Fit steep =
            *findModel("loglog")->fitAndTest(weekly({30, 9, 25, 6, 12, 1, 3, 0}), {.intervalLevel = 0.9}, runToTheEnd);
        QVERIFY(boundsOf(steep, Quantity::Intensity, 16)->widened.value().high
                < boundsOf(steep, Quantity::Intensity, 8)->widened.value().high);
    }

    void theRecommendedForecastsBoundsAgreeWithItsChances()
    {
        const Series series = tandem(2);
        const Fit fit = fitted("recommended", series, {.intervalLevel = 0.9});
        const double high = boundsOf(fit, Quantity::Intensity, 25)->plain.high.value();
        const auto intensity = [](const Curve& curve) { return curve.intensity(25); };
        VERIFY_NEAR(PredictiveDistribution(*fit.curve, series).chanceOfAtMost(intensity, high), 0.95, 0.01);
    }

    void effortChangeAndActivityModelsAreTested_data()
    {
        QTest::addColumn<QString>("id");
        for (const char* id :
             {"logistic-effort", "logistic-effort-change-point", "change-point", "covariate-geometric"})
            QTest::newRow(id) << id;
    }

    void effortChangeAndActivityModelsAreTested()
    {
        QFETCH(QString, id);
        const Fitter& tester = findModel(id.toStdString())->fitAndTest;
        const auto withEvenEffort = [](std::vector<std::int64_t> counts) {
            Series series = weekly(std::move(counts));
            series.effortSoFar = {"hours", series.times};
            series.covariates = {{"hours", {1, 1.1, 1, 1, 1.1, 1, 1.1, 1}}};
            return series;
        };
        // Counts that follow the model's own curve must pass.
        const Fit first = fitted(id.toStdString(), withEvenEffort({100, 71, 50, 35, 25, 18, 12, 9}));
        std::vector<std::int64_t> expected(8);
        for (int week = 0; week < 8; ++week)
            expected[week] = std::llround(first.curve->failuresBetween(week, week + 1));
        const Fit smooth = *tester(withEvenEffort(expected), {}, runToTheEnd);
        QVERIFY(!smooth.isRejected());
        QCOMPARE(smooth.goodness.value().residualBand.back().time, 8);
        QVERIFY(tester(withEvenEffort({100, 90, 5, 4, 120, 100, 3, 2}), {}, runToTheEnd)->isRejected());
    }

    void emptyFirstPeriodsDoNotLetACurveStartFarBelowZero()
    {
        const Fit fit = fitted("removal-efficiency", weekly({0, 0, 5, 10, 5, 3, 2, 1, 1, 0}));
        QVERIFY(fit.logLikelihood < 0.0);
        QVERIFY(fit.curve->meanValue(1) > -0.1);
        VERIFY_NEAR(fit.curve->meanValue(10), 27, 1e-3);
    }

    void aCopyOfAnotherModelTakesNoWeight()
    {
        // The counts halve exactly, so the inflection S curve becomes the Goel-Okumoto one.
        const Series series = weekly({64, 32, 16, 8, 4, 2, 1});
        std::vector<ModelFit> fits;
        for (const char* id : {"inflection-s", "goel-okumoto", "delayed-s"})
            fits.push_back({findModel(id), std::make_shared<const Fit>(fitted(id, series))});
        fits = weighted(fits);
        QCOMPARE(fits[0].copyOf, findModel("goel-okumoto"));
        QVERIFY(!fits[0].weight && !fits[2].copyOf);
        VERIFY_NEAR(*fits[1].weight + *fits[2].weight, 1, 1e-12);
    }

    void aLearnedModelHasMeasuresThatNeverRankIt()
    {
        const Series series = tandem(1);
        const Fit fit = fitted("svr", series);
        double squares = 0;
        for (const Point& point : cumulativeFailures(series))
            squares += std::pow(fit.curve->meanValue(point.time) - point.value, 2);
        VERIFY_NEAR(fit.measures.mse, squares / 20, 1e-9);
        QVERIFY(fit.isFlattered && !fit.isRanked() && !fit.measures.aic && !fit.measures.aicLse);
    }

    void backtestsAreScoredOverTheCutOffsThatTheyShare()
    {
        const auto missingBy = [](const char* id, const std::map<double, double>& errorByCutOff) {
            Backtest result;
            for (const auto& entry : errorByCutOff)
                result.replays.push_back({entry.first, nullptr, std::expm1(entry.second), 0});
            return ModelBacktest{findModel(id), std::make_shared<const Backtest>(result)};
        };
        const std::vector<ModelBacktest> entries =
            bestFirst({missingBy("mlp", {{2, 0.3}, {3, 0.3}, {4, 0.3}}), missingBy("svr", {{4, 0}}),
                       missingBy("weibull", {{1, 5}, {2, 0.1}, {3, 0.2}, {4, 0.3}})});
        QCOMPARE(entries[0].model, findModel("weibull"));
        VERIFY_NEAR(entries[0].result->error, 0.2, 1e-9);
        QCOMPARE(entries[0].result->scoredCutOffs, entries[1].result->scoredCutOffs);
        QCOMPARE(entries[2].model, findModel("svr"));
        QVERIFY(!entries[2].result->error);
    }

    void theSearchForModelsCanBeStopped()
    {
        QVERIFY(!findModelsThatFit(
            tandem(1), [](const Model&) { return FitOptions(); },
            [](double fraction) { return fraction > 0.05 ? Proceed::Stop : Proceed::Continue; }));
    }
};

PLATEAU_TEST(BoundsTest)
#include "bounds_test.moc"
