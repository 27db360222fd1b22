#include "core/forecast/training/fan_loss.h"
#include "core/forecast/training/training.h"
#include "core/io/output/output_file.h"
#include "core/io/training_files.h"
#include "tests/support/data/test_data.h"

#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

/// A company whose tests all find four times as much in their last three weeks as in the weeks before.
Series testWithLateSurge(Random& random)
{
    std::vector<std::int64_t> counts(12);
    for (int week = 0; week < 12; ++week)
        counts[week] = random.poisson(week < 9 ? 10 : 40);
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

    void aCompanysOwnHistoriesTeachItTheirHabit()
    {
        Random random(6);
        std::vector<TrainingHistory> histories;
        for (const char* family : {"a", "a", "a", "b", "b", "b"})
            histories.push_back({family, family, testWithLateSurge(random)});
        const auto trainOn = [&histories](int threads) {
            return *trainForecast(histories, shippedForecast(), {.networks = 1, .effort = 0.15, .threads = threads},
                                  runToTheEnd);
        };
        const TrainingResult result = trainOn(1);
        QCOMPARE(result.heldOut[0].cases, 24);
        QVERIFY(result.heldOut[0].errors < result.before[0].errors / 2);
        const std::string text = toText(result.trained);
        QVERIFY(text == toText(trainOn(3).trained));

        useTrainedForecast(std::get<TrainedForecast>(trainedForecastFrom(text)));
        QVERIFY(toText(forecastInUse()) == text);
        const Fit fit = fitted("recommended", weekly({11, 9, 10, 12, 8, 10, 10, 9}));
        VERIFY_NEAR(fit.curve->failuresBetween(8, 12), 130, 0.4);
        VERIFY_HOLDS(translated(fit.notes.front()), "your own training on 6 test histories");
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
