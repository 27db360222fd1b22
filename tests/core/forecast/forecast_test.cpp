#include "core/data/series/slices.h"
#include "core/forecast/backtest.h"
#include "core/forecast/ranking.h"
#include "core/learning/random.h"
#include "core/planning/outlook.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

std::span<const Model> forecasters()
{
    return catalogue().subspan(recommended() - catalogue().data());
}

/// Bursts, ties, long silences and any scale of time.
Series awkward(Random& random)
{
    const double scale = std::pow(10, random.uniform(-4, 7));
    std::vector<double> times;
    std::vector<std::int64_t> counts{3};
    const bool isCounts = random.uniform() < 0.5;
    for (std::size_t rows = 10 + random.below(70); times.size() < rows;) {
        const bool isTie = !isCounts && times.size() > 1 && random.uniform() < 0.3;
        times.push_back((times.empty() ? 0 : times.back()) + (isTie ? 0 : scale * std::exp(random.normal())));
        counts.push_back(random.uniform() < 0.5 ? 0 : std::llround(std::exp(2 * random.normal())));
    }
    counts.pop_back();
    return isCounts ? Series::ofCounts(times, counts) : Series::ofTimes(times, times.back() * random.uniform(1, 3));
}

} // namespace

class ForecastTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void everyForecasterGivesAProperCurve()
    {
        Random random(11);
        for (int round = 0; round < 12; ++round) {
            const Series series = awkward(random);
            for (const Model& model : forecasters()) {
                const Fit fit = fitted(model.info.id, series);
                QVERIFY2(fit.curve, model.info.id.data());
                if (model.info.id != "fuzzy-ell")
                    VERIFY_NEAR(fit.curve->meanValue(series.end), series.failures(), 1e-9);
                for (const double share : {0.013, 0.517, 1.013, 1.71, 9.3}) {
                    const double t = share * series.end;
                    const double step = 1e-6 * series.end;
                    const double slope = fit.curve->failuresBetween(t - step, t + step) / (2 * step);
                    const double rate = fit.curve->intensity(t);
                    QVERIFY2(rate >= 0 && std::abs(slope - rate) <= 1e-3 * rate + 1e-6 * series.failures() / series.end,
                             model.info.id.data());
                }
            }
        }
    }

    void theUnitOfTimeChangesNothing()
    {
        Series minutes = tandem(1);
        for (double& time : minutes.times)
            time *= 1024;
        minutes.end *= 1024;
        minutes.unit = TimeUnit::Minute;
        for (const Model& model : forecasters())
            VERIFY_NEAR(fitted(model.info.id, minutes).curve->meanValue(30 * 1024),
                        fitted(model.info.id, tandem(1)).curve->meanValue(30), 1e-3);
    }

    void learnedModelsCarryOnASteadyRateAndADecline()
    {
        std::vector<std::int64_t> falling(24);
        for (int i = 0; i < 24; ++i)
            falling[i] = std::llround(1000 * std::exp(-0.1 * i));
        for (const Model& model : forecasters()) {
            if (model.info.family != ModelFamily::Learned)
                continue;
            VERIFY_NEAR(fitted(model.info.id, weekly(std::vector<std::int64_t>(20, 7))).curve->failuresBetween(20, 30),
                        70, 0.1);
            const Series over = weekly({500, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0});
            QVERIFY(fitted(model.info.id, over).curve->failuresBetween(12, 18) < 1);
            // The truth is 603, and the last rate carried on gives 1,000.
            VERIFY_NEAR(fitted(model.info.id, weekly(falling)).curve->failuresBetween(24, 34), 603, 0.15);
        }
    }

    void learnedModelsFollowARiseEachInItsOwnWay()
    {
        std::vector<std::int64_t> rising(24);
        for (int i = 0; i < 24; ++i)
            rising[i] = std::llround(20 * std::exp(0.1 * i)) + std::array{3, -2, 0, -3, 2}.at(i % 5);
        std::set<double> answers;
        for (const Model& model : forecasters()) {
            if (model.info.family != ModelFamily::Learned)
                continue;
            // The truth is 1,723, and the last rate carried on gives 1,180.
            const double expected = fitted(model.info.id, weekly(rising)).curve->failuresBetween(24, 30);
            VERIFY_NEAR(expected, 1723, 0.2);
            answers.insert(expected);
        }
        QVERIFY(answers.size() >= 12);
    }

    void aNoteSaysWhenABoundDecides()
    {
        const auto notesOf = [](std::string_view model, const Series& series) {
            QString all;
            for (const Text& note : fitted(model, series).notes)
                all += translated(note);
            return all;
        };
        QCOMPARE(notesOf("flann", weekly(std::vector<std::int64_t>(20, 7))), "");
        // Doubling for ever is more than any bound allows.
        VERIFY_HOLDS(notesOf("flann", weekly({1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048})),
                     "Further ahead than");
        // A rate that stops dead asks for a sharp corner.
        const Series stopped = weekly({9, 9, 9, 9, 9, 9, 9, 9, 0, 0, 0, 0});
        VERIFY_HOLDS(notesOf("fuzzy-ell", stopped), "b sits on its cap of 1.5");
        VERIFY_HOLDS(notesOf("ell-mlp", stopped), "b sits on its cap of 1.5");
    }

    void learnedModelsNeedDataAreNeverRankedAndStop()
    {
        QCOMPARE(fitted("mlp", weekly({5, 4, 3, 2, 1})).status, FitStatus::NotApplicable);
        std::vector<ModelFit> fits;
        for (const char* id : {"random-forest", "constant-rate"})
            fits.push_back(
                {findModel(id), std::make_shared<const Fit>(fitted(id, tandem(1), FitMethod::LeastSquares))});
        QCOMPARE(ranked(fits).front().model, findModel("constant-rate"));
        QVERIFY(!weighted(fits).front().weight);
        for (const Model& model : forecasters())
            QVERIFY2(!model.fit(tandem(1), {}, [](double) { return Proceed::Stop; }), model.info.id.data());
    }

    void everySettingMatters()
    {
        for (const Model& model : forecasters()) {
            const double usual = fitted(model.info.id, tandem(1)).curve->meanValue(30);
            for (const Setting& setting : model.settings) {
                const FitOptions options{.held = {{std::string(setting.name), setting.usual == 1 ? 2 : 1}}};
                QVERIFY2(fitted(model.info.id, tandem(1), options).curve->meanValue(30) != usual, setting.name.data());
            }
        }
    }

    void theBlendFollowsItsFormula()
    {
        const Series series = tandem(1);
        const Fit fit = fitted("blend", series);
        double failures = 0.5;
        double exposure = 0;
        for (int third = 0; third < 60; ++third) {
            const double weight = std::exp(-(20 - (third + 0.5) / 3) / 2);
            failures += weight * series.counts[third / 3] / 3;
            exposure += weight / 3;
        }
        double rate = 0.68 * std::exp(-0.75 * 2) * std::pow(failures / exposure, 0.29) * std::pow(5, 0.51);
        for (const char* member : {"goel-okumoto", "gamma", "log-normal", "log-logistic"}) {
            rate *= std::pow(fitted(member, series).curve->intensity(60), 0.05);
            VERIFY_NEAR(estimate(fit, member), 0.05, 1e-12);
        }
        VERIFY_NEAR(fit.curve->intensity(60), rate, 1e-3);
        // Earlier on, the blend is above its ceiling.
        VERIFY_NEAR(fit.curve->intensity(30), failures / exposure * std::exp(-0.5 * 0.5), 1e-3);
        VERIFY_NEAR(fit.curve->intensity(20), failures / exposure, 1e-9);
    }

    void withoutGrowthTheTotalAndTheDateAreWithheld()
    {
        const Series series = weekly({5, 6, 4, 5, 7, 5, 6, 5});
        const Fit fit = fitted("recommended", series);
        QVERIFY(!fit.total && fit.status == FitStatus::Unbounded);
        const Outlook outlook = outlookOf(*fit.curve, series, {12, 1});
        QVERIFY(!outlook.remaining);
        // The rate so far would give 21.
        QVERIFY(outlook.forecast.range.low < 21 && outlook.forecast.range.high > 21);
    }

    void theRangeIsNegativeBinomial()
    {
        // From SciPy: size 4, and a mean of 20 × 4 / gammaincinv(4, 0.5).
        const Series calm = weekly(std::vector<std::int64_t>(12, 5));
        const Fit fit = fitted("constant-rate", calm);
        const CountDistribution failures = PredictiveDistribution(*fit.curve, calm).failuresTo(16);
        QCOMPARE(failures.range(0.9).low, 6);
        QCOMPARE(failures.range(0.9).high, 44);
        VERIFY_NEAR(failures.logChanceOf(15), -3.2782036, 1e-3);
        const Series bursty = weekly({0, 20, 0, 0, 15, 1, 0, 18, 0, 0, 6, 0});
        QVERIFY(PredictiveDistribution(*fit.curve, bursty).rangeTo(16, 0.9).high > 44 + 10);
    }

    void aBacktestOfAConstantRateCanBeWorkedByHand()
    {
        // The cut-offs are 2, 3 and 4. They expect 24, 12 and 5, where 10, 8 and 6 came.
        const Backtest result = *backtest(*findModel("constant-rate"), weekly({10, 6, 2, 2, 6}), {}, runToTheEnd);
        QCOMPARE(result.replays.size(), 3U);
        VERIFY_NEAR(result.error, (std::log(25.0 / 11) + std::log(13.0 / 9) + std::log(7.0 / 6)) / 3, 1e-9);
        VERIFY_NEAR(result.mae, 19.0 / 3, 1e-9);
        VERIFY_NEAR(result.mre, (1.4 + 0.5 + 1.0 / 6) / 3, 1e-9);
        VERIFY_NEAR(result.nrmse, std::sqrt(213.0 / 3) / 8, 1e-9);
        // The running totals are missed by 6, 12 and 14; by 4 and 4; and by 1. They were 18, 20, 26; 20, 26; and 26.
        VERIFY_NEAR(result.mse, 409.0 / 6, 1e-9);
        VERIFY_NEAR(result.r2, 1 - 409 / (3152 - 136.0 * 136 / 6), 1e-9);
        VERIFY_NEAR(result.pp, (36.0 / 324 + 160.0 / 400 + 213.0 / 676) / 3, 1e-9);
        // It expected too many twice, so two ranks are low.
        QVERIFY(result.ranks.at(1) < 0.25 && result.ranks.at(2) > 0.5);
    }

    void aBacktestNeverSeesTheFuture()
    {
        Series other = tandem(1);
        other.counts.back() += 500;
        for (const char* id : {"recommended", "svr", "weibull"}) {
            const auto last = [&](const Series& series) {
                return backtest(*findModel(id), series, {}, runToTheEnd)->replays.back().expected;
            };
            QCOMPARE(last(other), last(tandem(1)));
        }
        const Fit fit = fitted("weibull", tandem(1));
        QCOMPARE(PredictiveDistribution(*fit.curve, other, 18).rangeTo(40, 0.9).high,
                 PredictiveDistribution(*fit.curve, tandem(1), 18).rangeTo(40, 0.9).high);
    }

    void slicesShareOutAPeriod() { QCOMPARE(failuresPerSlice(weekly({6, 3, 0}), 3, 2), (std::vector{7.5, 1.5})); }
};

PLATEAU_TEST(ForecastTest)
#include "forecast_test.moc"
