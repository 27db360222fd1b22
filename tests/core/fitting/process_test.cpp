#include "core/fitting/change_search.h"
#include "core/forecast/ranking.h"
#include "core/models/covariate_curve.h"
#include "tests/support/data/test_data.h"

#include <QTest>

#include <cmath>

using namespace plateau;
using namespace plateau::test;

namespace {

constexpr double size = 1e7;

double spent(double t)
{
    return 50 / std::sqrt(1 + 60 * std::exp(-0.4 * t));
}

/// Twenty periods of so many faults that rounding is the only noise.
Series exactly(const std::function<double(double)>& shareFound)
{
    std::vector<std::int64_t> counts;
    for (int t = 1; t <= 20; ++t)
        counts.push_back(std::llround(size * shareFound(t)) - std::llround(size * shareFound(t - 1)));
    return weekly(counts);
}

} // namespace

class ProcessTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void effortAndFixesAreKnownByTheirHeaders()
    {
        const Series series = *accepted(importText("week,cumulative faults,cumulative cpu "
                                                   "hours,corrected,reviews\n1,5,2,1,3\n2,9,5,4,0\n3,10,6,2,1\n"))
                                   .reading.series;
        QCOMPARE(series.effortSoFar.values, (std::vector{2.0, 5.0, 6.0}));
        QCOMPARE(series.fixedSoFar, (std::vector<std::int64_t>{1, 5, 7}));
        QCOMPARE(series.covariates.size(), 2U);
        QCOMPARE(series.covariates[0].values, (std::vector{2.0, 3.0, 1.0}));
    }

    void aBrokenFurtherColumnIsNamedAndNotUsed()
    {
        const Imported broken =
            accepted(importText("week,failures,cumulative effort,fixed\n1,5,2,1\n2,4,1,20\n3,1,6,2\n"));
        VERIFY_HOLDS(warningsOf(broken), "“cumulative effort” is not used: in row 2");
        VERIFY_HOLDS(warningsOf(broken), "“fixed” is not used: by row 2 of the table, more are fixed than found");
        QVERIFY(broken.reading.series->effortSoFar.values.empty() && broken.reading.series->fixedSoFar.empty());
    }

    void closedReportsWithoutADateAreWarnedOf()
    {
        QByteArray text = "Issue key,Issue Type,Status,Created,Resolved\n";
        for (int day = 10; day < 22; ++day)
            text += QStringLiteral("P-%1,Bug,Closed,2026-03-%1,%2\n")
                        .arg(day)
                        .arg(day % 2 == 0 ? "2026-03-22" : "")
                        .toUtf8();
        const Imported imported = accepted(importText(text));
        VERIFY_HOLDS(warningsOf(imported), "6 closed reports have no resolved date");
        QCOMPARE(imported.reading.series->fixDelays, (std::vector{12.0, 10.0, 8.0, 6.0, 4.0, 2.0}));
    }

    void eachModelSaysWhichColumnItLacks()
    {
        for (const auto& [id, column] : {std::pair("logistic-effort", "CPU hours"),
                                         {"logistic-effort-change-point", "CPU hours"},
                                         {"covariate-geometric", "reviews"},
                                         {"detection-correction", "“fixed”"}}) {
            const Fit fit = fitted(id, tandem(1));
            QCOMPARE(fit.status, FitStatus::NotApplicable);
            VERIFY_HOLDS(translated(fit.notes.at(0)), column);
        }
        VERIFY_HOLDS(
            translated(fitted("covariate-geometric", syntheticEffort(), {.covariates = {{"luck"}}}).notes.at(0)),
            "“luck”");
    }

    void theEffortModelsRecoverTheCurveThatMadeTheData()
    {
        const auto hidden = [](double t) {
            return std::exp(-0.05 * (spent(std::min(t, 7.0)) - spent(0)) - 0.09 * (spent(std::max(t, 7.0)) - spent(7)));
        };
        Series series = exactly([&](double t) { return 1 - hidden(t); });
        for (const double t : series.times)
            series.effortSoFar.values.push_back(spent(t));
        for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
            const Fit fit = fitted("logistic-effort-change-point", series, method);
            for (const auto& [name, value] : {std::pair("a", size),
                                              {"r1", 0.05},
                                              {"r2", 0.09},
                                              {"tau", 7},
                                              {"N", 50},
                                              {"A", 60},
                                              {"alpha", 0.2},
                                              {"kappa", 2},
                                              {"peak", std::log(30) / 0.4}})
                VERIFY_NEAR(estimate(fit, name), value, 1e-3);
            VERIFY_NEAR(estimate(fit, "sigma"), std::log(hidden(20)) / (-0.05 * (spent(20) - spent(0))), 1e-3);
            VERIFY_NEAR(estimate(fit, "P"), (1 - hidden(20)) / -std::expm1(-0.05 * (spent(20) - spent(0))) - 1, 1e-3);
            // Effort runs out, yet the faults left are measured against a.
            VERIFY_NEAR(fit.curve->remainingFaults(1e4), size * hidden(1e4), 1e-2);
            VERIFY_NEAR(fit.curve->intensity(10), size * (hidden(9.999) - hidden(10.001)) / 0.002, 1e-3);
        }
    }

    void aChangePointIsFoundOrHeld()
    {
        const Series series =
            exactly([](double t) { return -std::expm1(-0.03 * std::min(t, 12.0) - 0.2 * std::max(t - 12, 0.0)); });
        const Fit free = fitted("change-point", series, {.intervalLevel = 0.9});
        QCOMPARE(free.change->time, 12);
        QCOMPARE(free.intervals->parameters.at(3).values.low, 12);
        VERIFY_NEAR(estimate(free, "r2"), 0.2, 1e-3);
        VERIFY_NEAR(free.measures.aic, 8 - 2 * *free.logLikelihood, 1e-12);
        const Fit held = fitted("change-point", series, {.held = {{"tau", 8.5}}});
        QCOMPARE(held.change->time, 8.5);
        QVERIFY(held.logLikelihood < free.logLikelihood && held.parameters.at(3).isHeld);
        QVERIFY(!gainOf(held, 8));
        QCOMPARE(fitted("change-point", series, {.held = {{"tau", 20}}}).status, FitStatus::NotApplicable);
        QCOMPARE(fitted("change-point", series, {.window = {4, std::nullopt}}).change->time, 12);
    }

    void noOtherPeriodEndIsABetterChange()
    {
        for (const Series& series : {tandem(1), tandem(2), syntheticEffort()}) {
            const double best = *fitted("change-point", series).logLikelihood;
            for (double tau = 1; tau < series.end - 1; ++tau)
                QVERIFY(fitted("change-point", series, {.held = {{"tau", tau}}}).logLikelihood <= best + 1e-6);
        }
    }

    void aCovariateModelFollowsItsProductFormula()
    {
        using Rule = double (*)(double, double);
        const std::array<std::pair<const char*, Rule>, 3> hazards{
            {{"covariate-geometric", [](double b, double) { return b; }},
             {"covariate-negative-binomial", [](double b, double i) { return i * b * b / (1 + b * (i - 1)); }},
             {"covariate-discrete-weibull", [](double b, double i) { return 1 - std::pow(b, 2 * i - 1); }}}};
        const Series series = syntheticEffort();
        for (const auto& [id, hazard] : hazards) {
            const Fit fit = fitted(id, series, {.covariates = {{"reviews"}}});
            double left = *estimate(fit, "a");
            double logLikelihood = 0;
            for (std::size_t i = 0; i < series.times.size(); ++i) {
                const double g = std::exp(*estimate(fit, "beta1") * series.covariates[1].values[i]);
                const double expected = left * (1 - std::pow(1 - hazard(*estimate(fit, "b"), i + 1.0), g));
                logLikelihood += series.counts[i] * std::log(expected) - expected - std::lgamma(series.counts[i] + 1.0);
                left -= expected;
            }
            VERIFY_NEAR(fit.logLikelihood, logLikelihood, 1e-9);
            VERIFY_NEAR(fit.remaining, left, 1e-9);
        }
    }

    void withoutCovariatesTheGeometricHazardIsGoelOkumoto()
    {
        const Fit fit = fitted("covariate-geometric", tandem(1), {.covariates = std::vector<std::string>()});
        VERIFY_NEAR(fit.total, 112.48362, 1e-4);
        VERIFY_NEAR(estimate(fit, "b"), -std::expm1(-0.10991952), 1e-4);
    }

    void theBestSubsetLeavesOutWhatDoesNothing()
    {
        const Fit fit = fitted("covariate-geometric", syntheticEffort(), {.intervalLevel = 0.9});
        QCOMPARE(fit.subsets.size(), 8U);
        QCOMPARE(fit.subsets.front().covariates, (std::vector<std::string>{"test hours", "reviews"}));
        QVERIFY(std::ranges::is_sorted(fit.subsets, {}, &Subset::score));
        const Interval hours = fit.intervals->parameters.at(2).values;
        QVERIFY(hours.low > 0.0 && hours.low < 0.025 && hours.high > 0.025);
    }

    void detectionAndCorrectionAreRecoveredEvenAtEqualRates()
    {
        for (const double mu : {0.6, 0.15, 0.05}) {
            constexpr double b = 0.15;
            Series series = exactly([](double t) { return -std::expm1(-b * t); });
            for (const double t : series.times)
                series.fixedSoFar.push_back(
                    std::llround(size
                                 * (mu == b ? 1 - (1 + b * t) * std::exp(-b * t)
                                            : 1 - (mu * std::exp(-b * t) - b * std::exp(-mu * t)) / (mu - b))));
            const Fit fit = fitted("detection-correction", series);
            QCOMPARE(fit.method, FitMethod::LeastSquares);
            VERIFY_NEAR(estimate(fit, "mu"), mu, 1e-4);
            VERIFY_NEAR(fit.curve->fixedBy(10), static_cast<double>(series.fixedSoFar[9]), 1e-4);
        }
    }

    void leastSquaresIsNeverRankedAgainstLikelihoods()
    {
        std::vector<ModelFit> fits;
        for (const char* id : {"detection-correction", "goel-okumoto"})
            fits.push_back({findModel(id), std::make_shared<const Fit>(fitted(id, syntheticEffort()))});
        fits = ranked(weighted(fits));
        QVERIFY(fits.front().model == findModel("goel-okumoto") && fits.front().weight == 1.0 && !fits.back().weight);
    }
};

PLATEAU_TEST(ProcessTest)
#include "process_test.moc"
