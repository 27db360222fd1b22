#include "core/forecast/training/fan_loss.h"
#include "core/forecast/training/quantile_regression.h"
#include "core/forecast/training/training.h"
#include "core/io/output/output_file.h"
#include "core/io/training_files.h"
#include "tests/support/data/test_data.h"

#include <QDate>
#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

/// A company whose tests come in bursts, and all find four times as much in their last three weeks as before.
Series testWithLateSurge(Random& random)
{
    std::vector<std::int64_t> counts(12);
    for (int week = 0; week < 12; ++week)
        counts[week] = random.poisson(week < 9 ? 2 + 16 * (week % 2) : 40);
    return weekly(std::move(counts));
}

} // namespace

class TrainingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }
    void cleanup() { useTrainedForecast(std::nullopt); }

    void theGradientIsThatOfTheLoss()
    {
        Random random(4);
        CutExample example{{}, {{0.02, 3}, {0.4, 0}, {3, 400}, {fanReach, 450}}};
        example.features.logRecentRate = 3;
        NetworkOutput output{};
        for (float& value : output)
            value = static_cast<float>(random.uniform(-0.9, 0.3));
        const NetworkOutput gradient = lossOf(output, example).gradient;
        for (std::size_t i = 0; i < output.size(); ++i) {
            const auto lossAt = [&](float step) {
                NetworkOutput moved = output;
                moved[i] += step;
                return lossOf(moved, example).value;
            };
            QVERIFY(std::abs((lossAt(0.005F) - lossAt(-0.005F)) / 0.01 - gradient[i]) < 2e-3);
        }
    }

    void theRegressionsFindKnownQuantiles()
    {
        // The rate is e^(0.5 x + 0.6 z) times the recent one, for a regressor x and a standard normal z.
        Random random(3);
        std::vector<CutExample> examples(1500);
        std::vector<const CutExample*> pointers;
        for (CutExample& example : examples) {
            example.features.logRecentRate = 10;
            example.features.regressors[0] = random.uniform(-2, 2);
            const double logRate = 10 + 0.5 * example.features.regressors[0] + 0.6 * random.normal();
            example.sequels = {{0.01, 0.01 * std::exp(logRate)}};
            pointers.push_back(&example);
        }
        const TestRegression regression = regressionOn(pointers);
        QVERIFY(std::abs(regression.median.intercept) < 0.06);
        VERIFY_NEAR(regression.median.slopes[0], 0.5, 0.1);
        VERIFY_NEAR(regression.low.intercept, -1.645 * 0.6, 0.15);
        VERIFY_NEAR(regression.high.intercept, 1.645 * 0.6, 0.15);
    }

    void aCompanysOwnHistoriesTeachItTheirHabit()
    {
        Random random(6);
        std::vector<TrainingHistory> histories;
        for (const char* family : {"a", "a", "a", "b", "b", "b"})
            histories.push_back({family, family, testWithLateSurge(random)});
        const auto trainOn = [&histories](int threads) {
            return *trainForecast(histories, shippedForecast(), {.simulatedTests = 5, .threads = threads}, runToTheEnd);
        };
        const TrainingResult result = trainOn(1);
        QCOMPARE(result.heldOut[0].cases, 24);
        QVERIFY(result.heldOut[0].errors < result.before[0].errors / 2);
        const std::string text = toText(result.trained);
        QVERIFY(text == toText(trainOn(3).trained));

        useTrainedForecast(std::get<TrainedForecast>(trainedForecastFrom(text)));
        QVERIFY(toText(forecastInUse()) == text);
        const Fit fit = fitted("recommended", weekly({2, 19, 1, 17, 3, 18, 2, 18}));
        VERIFY_NEAR(fit.curve->failuresBetween(8, 12), 130, 0.4);
        VERIFY_HOLDS(translated(fit.notes.front()), "your own training on 6 test histories");
    }

    void anExportTrainsTheNetworksAlikeOnAnyNumberOfThreads()
    {
        Random random(2);
        std::vector<TrainingHistory> histories;
        for (const char* family : {"a", "b"}) {
            QByteArray table = "Created,Version\n";
            for (int report = 0; report < 200; ++report) {
                const auto day = static_cast<qint64>(random.logUniform(20, 400)) + qint64{150} * (report % 2);
                table += QDate(2020, 1, 1).addDays(day).toString(Qt::ISODate).toUtf8()
                         + (report % 2 == 0 ? ",v1\n" : ",v2\n");
            }
            histories.push_back({family, family, *accepted(importText(table)).reading.series, "exports"});
        }
        const auto trainOn = [&histories](int threads) {
            return *trainForecast(histories, shippedForecast(),
                                  {.networks = 1, .effort = 0.01, .simulatedTests = 0, .threads = threads},
                                  runToTheEnd);
        };
        const TrainingResult result = trainOn(1);
        QCOMPARE(result.trained.trackers.histories, 2);
        QCOMPARE(result.trained.tests.histories, shippedForecast().tests.histories);
        const auto fourWeeks = static_cast<std::size_t>(Ground::FourWeeks);
        QVERIFY(result.heldOut[fourWeeks].cases > 0);
        QCOMPARE(result.heldOutByFolder.at("exports")[fourWeeks].cases, result.heldOut[fourWeeks].cases);
        QVERIFY(toText(result.trained) == toText(trainOn(3).trained));
    }

    void aDamagedFileIsRefused()
    {
        const std::string text = toText(shippedForecast());
        for (const std::string& damaged :
             {std::string(), text.substr(0, text.size() / 2), text + "1,", "2," + text, text + "nan"})
            QVERIFY(std::holds_alternative<Text>(trainedForecastFrom(damaged)));
    }

    void aFolderGivesHistoriesAndTheirFamilies()
    {
        const QTemporaryDir folder;
        for (const char* name : {"db-7.1.csv", "db-7.1-daily.csv", "db-8.csv", "web.csv"})
            QVERIFY(!writeFile(folder.filePath(name), "week,failures\n1,5\n2,3\n3,1\n"));
        QVERIFY(
            !writeFile(folder.filePath("app.csv"), "Created,Version\n2024-01-01,v1\n2024-01-09,v1\n2024-01-30,v2\n"));
        QVERIFY(!writeFile(folder.filePath("empty.csv"), ""));
        QVERIFY(!writeFile(folder.filePath("index.csv"), "product,family,until\napp,web,2024-02-29\n"));
        const TrainingFiles files = readTrainingFolders({folder.path()});
        QStringList families;
        for (const TrainingHistory& history : files.histories)
            families += toQString(history.family);
        QCOMPARE(families.join(' '), "web db db db web");
        const Series& app = files.histories.front().series;
        QVERIFY(files.histories.front().isProduct());
        VERIFY_NEAR(app.end / app.calendar->dayLength(), 60, 1e-9);
        QCOMPARE(files.warnings.size(), 1U);
    }
};

PLATEAU_TEST(TrainingTest)
#include "training_test.moc"
