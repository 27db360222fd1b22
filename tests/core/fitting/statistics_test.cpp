#include "tests/support/data/formulas.h"
#include "tests/support/data/test_data.h"

#include <map>
#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

/// For each model, parameters that 20 weeks of data can tell apart, with about 3,000 failures.
const std::map<std::string_view, std::vector<double>>& truths()
{
    static const std::map<std::string_view, std::vector<double>> all{
        {"goel-okumoto", {3000, 0.15}},
        {"delayed-s", {3000, 0.3}},
        {"inflection-s", {3000, 0.4, 12}},
        {"weibull", {3000, 9, 1.6}},
        {"gamma", {3000, 3, 2.5}},
        {"pareto", {3000, 3, 1.2}},
        {"log-normal", {3000, 1.8, 0.7}},
        {"log-logistic", {3000, 6, 2.2}},
        {"frechet", {3000, 4, 1.5}},
        {"truncated-normal", {3000, 6, 5}},
        {"truncated-gumbel-max", {3000, 5, 3.5}},
        {"truncated-gumbel-min", {3000, 9, 5}},
        {"gompertz", {3000, 0.05, 0.8}},
        {"logistic", {3000, 10, 0.35}},
        {"loglog", {3000, 15, 1.2}},
        {"testing-coverage", {3000, 4, 2.5, 0.6}},
        {"extended-log-logistic", {3000, 9, 5, 0.4}},
        {"removal-efficiency", {3300, 0.4, 12, 1.1}},
        {"removal-efficiency-exact", {1000, 0.8, 20, 0.3}},
        {"musa-okumoto", {1000, 0.8}},
        {"power-law", {1e-4, 0.65}},
        {"constant-rate", {150}},
        {"jelinski-moranda", {300, 0.12}},
        {"geometric", {120, 0.99}},
        {"littlewood-verrall", {3, 0.05, 5e-6}},
    };
    return all;
}

bool covers(const Interval& interval, double truth)
{
    return interval.low.value_or(truth) <= truth && truth <= interval.high.value_or(truth);
}

/// The higher, the better the fit, on the scale of a log-likelihood.
double goodness(const Fit& fit, const Series& series)
{
    return fit.logLikelihood.value_or(-0.5 * series.times.size() * std::log(fit.measures.sse.value()));
}

} // namespace

class StatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void ampleDataGiveTheTrueParametersBack()
    {
        std::mt19937 random(5);
        for (const Model& model : growthCatalogue()) {
            std::vector<double> truth = truths().at(model.info.id);
            if (model.info.id == "geometric")
                truth = {12'000, 0.9999};
            else if (model.info.id == "littlewood-verrall")
                truth = {3, 1.3e-4, 4e-14};
            else if (model.info.id == "power-law")
                truth[0] /= 1e4;
            else
                truth[0] *= model.info.family == ModelFamily::Gaps ? 100 : 1e4;
            const Series series = simulatedSeries(model.info.id, truth, random);
            for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                const Fit fit = fitted(model.info.id, series, method);
                for (std::size_t i = 0; i < truth.size(); ++i)
                    QVERIFY2(isNear(fit.parameters.at(i).value, truth[i], 0.06),
                             QByteArray(model.info.id.data()) + ": " + describe(fit.parameters[i].value, truth[i]));
            }
        }
    }

    void profileIntervalsCoverAtTheirStatedRate()
    {
        std::mt19937 random(6);
        std::array<int, 3> held{};
        std::array<int, 3> tried{};
        const auto note = [&](int kind, bool holds) {
            held.at(kind) += holds ? 1 : 0;
            ++tried.at(kind);
        };
        for (const Model& model : growthCatalogue()) {
            const std::vector<double>& truth = truths().at(model.info.id);
            const MeanValue m = textbookCurve(model.info.id, truth);
            const std::pair before(held[0], tried[0]);
            for (int round = 0; round < 16; ++round) {
                const Intervals intervals =
                    fitted(model.info.id, simulatedSeries(model.info.id, truth, random), {.intervalLevel = 0.9})
                        .intervals.value();
                for (std::size_t i = 0; i < truth.size(); ++i)
                    note(0, covers(intervals.parameters[i].values, truth[i]));
                if (intervals.remaining)
                    note(1,
                         covers(*intervals.remaining, truth[0] / (model.info.id.starts_with("removal") ? truth[3] : 1)
                                                          - static_cast<double>(m(20))));
                const BandPoint& point = intervals.band.at(10 + 4 * round);
                note(2, covers({point.low, point.high}, static_cast<double>(m(point.time))));
            }
            QVERIFY2(held[0] - before.first >= 0.68 * (tried[0] - before.second), model.info.id.data());
        }
        for (int kind = 0; kind < 3; ++kind)
            VERIFY_NEAR(static_cast<double>(held.at(kind)) / tried.at(kind), 0.9, 0.055);
    }

    void bootstrapIntervalsCoverAndFollowTheirSeed()
    {
        std::mt19937 random(7);
        FitOptions options{.method = FitMethod::LeastSquares, .intervalLevel = 0.9};
        int held = 0;
        for (int round = 0; round < 60; ++round) {
            const char* model = round % 2 == 0 ? "delayed-s" : "weibull";
            const Intervals intervals =
                fitted(model, simulatedSeries(model, truths().at(model), random), options).intervals.value();
            held += (covers(intervals.parameters[0].values, 3000) ? 1 : 0)
                    + (covers(intervals.parameters[1].values, truths().at(model)[1]) ? 1 : 0);
        }
        VERIFY_NEAR(held / 120.0, 0.9, 0.08);
        const auto low = [&] {
            return fitted("goel-okumoto", syntheticTimes(), options).intervals->remaining->low.value();
        };
        const double first = low();
        QCOMPARE(low(), first);
        options.seed = 2;
        QVERIFY(low() != first);
    }

    void profileIntervalsMatchKnownAnswersAndSayWhenAnEndIsOpen()
    {
        const auto intervalOf = [](const char* model, const Series& series, int parameter) {
            return fitted(model, series, {.intervalLevel = 0.9}).intervals->parameters.at(parameter).values;
        };
        VERIFY_NEAR(intervalOf("goel-okumoto", tandem(1), 0).low, 93.671, 1e-5);
        VERIFY_NEAR(intervalOf("goel-okumoto", tandem(1), 0).high, 135.748, 1e-5);
        const Interval noGrowth = intervalOf("goel-okumoto", weekly({5, 4, 6, 5, 4, 4}), 0);
        QVERIFY(noGrowth.low > 28.0 && !noGrowth.high);
        // Goel-Okumoto fits well here, and these models become it as their parameter grows without end.
        QVERIFY(!intervalOf("pareto", tandem(1), 1).high);
        QVERIFY(!intervalOf("truncated-normal", syntheticTimes(), 1).low);
        // Inflection S is phi = 1, and loses 1.93 of log-likelihood where 1.35 is allowed.
        const Interval phi = intervalOf("removal-efficiency-exact", tandem(1), 3);
        QVERIFY2(phi.low > 1.0 && phi.low < 3.0 && !phi.high, describe(phi.low, 1.5));
    }

    void aModelNeverFitsWorseThanOneThatItContains()
    {
        const std::multimap<std::string_view, std::string_view> contains{
            {"inflection-s", "goel-okumoto"},
            {"weibull", "goel-okumoto"},
            {"weibull", "power-law"},
            {"gamma", "goel-okumoto"},
            {"gamma", "delayed-s"},
            {"pareto", "goel-okumoto"},
            {"pareto", "musa-okumoto"},
            {"log-logistic", "power-law"},
            {"loglog", "power-law"},
            {"truncated-normal", "goel-okumoto"},
            {"truncated-gumbel-max", "goel-okumoto"},
            {"truncated-gumbel-min", "goel-okumoto"},
            {"testing-coverage", "weibull"},
            {"testing-coverage", "pareto"},
            {"testing-coverage", "log-logistic"},
            {"extended-log-logistic", "log-logistic"},
            {"removal-efficiency", "inflection-s"},
            {"removal-efficiency-exact", "inflection-s"},
            {"removal-efficiency-exact", "truncated-gumbel-min"},
            {"goel-okumoto", "constant-rate"},
            {"musa-okumoto", "constant-rate"},
            {"power-law", "constant-rate"},
            {"geometric", "constant-rate"},
            {"littlewood-verrall", "constant-rate"},
            {"jelinski-moranda", "constant-rate"},
        };
        std::mt19937 random(8);
        for (const auto& source : truths()) {
            std::vector<double> parameters = source.second;
            parameters[0] *= source.first == "power-law"
                                 ? 100
                                 : 0.04 * (findModel(source.first)->info.family == ModelFamily::Gaps ? 10 : 1);
            const Series series = simulatedSeries(source.first, parameters, random);
            for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                std::map<std::string_view, Fit> fits;
                for (const Model& model : growthCatalogue())
                    fits[model.info.id] = fitted(model.info.id, series, method);
                for (const auto& pair : contains) {
                    const double lead = fits[pair.first].curve
                                            ? goodness(fits[pair.first], series) - goodness(fits[pair.second], series)
                                            : 0;
                    QVERIFY2(lead > -0.01, qPrintable(QStringLiteral("%1 trails %2 by %3 on %4")
                                                          .arg(toQString(pair.first), toQString(pair.second),
                                                               QString::number(-lead), toQString(source.first))));
                }
            }
        }
    }
};

PLATEAU_TEST(StatisticsTest)
#include "statistics_test.moc"
