#include "core/io/output/output_file.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/window_driver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>

using namespace plateau;
using namespace plateau::test;

namespace {

QString tandemFile(int release = 1)
{
    return sourcePath(QStringLiteral("datasets/tandem-release-%1.csv").arg(release));
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void modelsListsTheCatalogue()
    {
        const QJsonDocument answer = runProgram({"models", "--json"}).json();
        QCOMPARE(answer["models"].toArray().size(), std::ssize(catalogue()));
        QCOMPARE(answer["models"][0]["id"], "goel-okumoto");
        QCOMPARE(answer["models"][0]["family"], "classic");
        VERIFY_HOLDS(runProgram({"models"}).output, "Inflection S");
    }

    void earlierDataAreSavedWithTheProjectAndGiveAFirstForecast()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("second.plateau");
        const auto expected = [](const QStringList& input) {
            return runProgram(QStringList{"forecast", "--to", "30", "--json"} + input).json()["expected"].toDouble();
        };
        QCOMPARE(runProgram({"save", tandemFile(2), "--end", "8", "--earlier", tandemFile(), "-o", project}).status, 0);
        QCOMPARE(expected({project}), expected({tandemFile(2), "--end", "8", "--earlier", tandemFile()}));
        QVERIFY(expected({project}) != expected({tandemFile(2), "--end", "8"}));

        const QString young = folder.filePath("young.csv");
        QVERIFY(!writeFile(young, "week,failures\n1,2\n"));
        QVERIFY(expected({young, "--earlier", tandemFile()}) > 10);
        VERIFY_HOLDS(runProgram({"forecast", young, "--to", "30"}).errors, "Too few failures");
        VERIFY_HOLDS(runProgram({"fit", young, "--earlier", tandemFile()}).errors, "Too few failures");
        VERIFY_HOLDS(runProgram({"forecast", young, "--to", "30", "--earlier", "missing.csv"}).errors,
                     "“missing.csv” cannot be used");
    }

    void aWrongTrainedForecastOrFolderIsRefused()
    {
        qputenv("PLATEAU_FORECAST", tandemFile().toUtf8());
        const ProgramRun outcome = runProgram({"forecast", tandemFile(), "--to", "30"});
        qunsetenv("PLATEAU_FORECAST");
        QCOMPARE(outcome.status, 1);
        VERIFY_HOLDS(outcome.errors, "Line 1 holds “week”");
        const QTemporaryDir folder;
        VERIFY_HOLDS(runProgram({"train", folder.path(), "-o", folder.filePath("own.txt")}).errors, "no history");
    }

    void forecastGivesTheFurtherFailuresOrSaysWhyNot()
    {
        const QJsonDocument answer =
            runProgram({"forecast", tandemFile(), "--to", "30", "--model", "constant-rate", "--json"}).json();
        QCOMPARE(answer["from"], 20);
        VERIFY_NEAR(answer["expected"].toDouble(), 50, 1e-9);
        QVERIFY(answer["low"].toDouble() < 25 && answer["high"].toDouble() > 100);
        VERIFY_HOLDS(runProgram({"forecast", tandemFile(), "--to", "30"}).output,
                     " more by 30 weeks; the 90% range is");
        QCOMPARE(runProgram({"forecast", tandemFile()}).status, 2);
        QCOMPARE(runProgram({"forecast", tandemFile(), "--to", "30", "--model", "mlp", "--fix", "units=2.5"}).status,
                 2);
        VERIFY_HOLDS(runProgram({"forecast", tandemFile(), "--to", "5"}).errors, "before the end of the data");
        VERIFY_HOLDS(runProgram({"forecast", tandemFile(), "--to", "30", "--model", "geometric"}).errors,
                     "gives no forecast");
    }

    void planGivesADateHoldsAGateAndExplainsItself()
    {
        const QTemporaryDir folder;
        const auto plan = [&folder](const QByteArray& json, const QStringList& more = {}) {
            writeFile(folder.filePath("s.json"), json);
            return runProgram(QStringList{"plan", tandemFile(), "--scenario", folder.filePath("s.json")} + more);
        };
        const QJsonDocument ohba = runProgram({"plan", "--scenario", scenarioPath("release-ohba"), "--json"}).json();
        VERIFY_NEAR(ohba["cost_optimal"]["cost"].toDouble(), 4934.60, 2e-6);
        VERIFY_NEAR(ohba["release"]["found_fraction"].toDouble(), 0.935, 1e-9);
        QCOMPARE(ohba["release"]["time"], ohba["target_time"]);
        QCOMPARE(plan("{\"target\": {\"intensity\": 0.1}}", {"--gate"}).status, 3);
        QCOMPARE(plan("{\"target\": {\"intensity\": 9}}", {"--gate"}).status, 0);
        const QByteArray utf16 =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(u"{\"now\": 25}");
        QCOMPARE(plan(utf16, {"--json"}).json()["now"]["time"], 25);
        VERIFY_HOLDS(plan("{}", {"--gate"}).errors, "--gate needs a scenario with a “target”");
        const QJsonDocument never =
            plan(R"({"target": {"intensity": 1}})", {"--model", "constant-rate", "--json"}).json();
        QVERIFY(never["release"].isNull() && never["target_time"].isNull());
        VERIFY_NEAR(never["best_within_reach"]["intensity"].toDouble(), 5, 1e-9);
        const ProgramRun endless = plan(R"({"model": "power-law", "cost": {"fix_in_field": 9}})");
        QCOMPARE(endless.status, 1);
        VERIFY_HOLDS(endless.errors, "Give a lifetime");
        VERIFY_HOLDS(plan("{\"lifetme\": 9}").errors, "s.json: There is no field “lifetme”");
        VERIFY_HOLDS(runProgram({"plan", "--scenario", scenarioPath("release-tandem")}).errors,
                     "“parameters” must give a");
        QCOMPARE(runProgram({"plan", tandemFile()}).status, 2);
        VERIFY_HOLDS(runProgram({"plan", "--scenario", scenarioPath("release-ohba"), "--fix", "a=400"}).errors,
                     "--fix needs a FILE");
        const QByteArray given = R"({"model": "goel-okumoto", "parameters": {"a": 150, "b": 0.1}})";
        VERIFY_NEAR(plan(given, {"--fix", "a=200", "--json"}).json()["now"]["remaining"].toDouble(), 200 * std::exp(-2),
                    1e-9);
    }

    void teamGivesCurvesAndTakesWhatIsMissingFromTheData()
    {
        const QJsonDocument answer =
            runProgram({"team", "--scenario", scenarioPath("team-specialists"), "--json"}).json();
        QCOMPARE(answer["best"]["counts"], (QJsonArray{9, 2}));
        QCOMPARE(answer["curves"]["time"].toArray().size(), 78);
        QCOMPARE(answer["curves"]["time"][77], 77);
        const QTemporaryDir folder;
        writeFile(folder.filePath("t.json"), R"({"types": [{"count": 4}], "release": 500})");
        const QJsonDocument filled =
            runProgram({"team", tandemFile(), "--scenario", folder.filePath("t.json"), "--json"}).json();
        VERIFY_NEAR(filled["curves"]["fixed"][500].toDouble(), *fitted("recommended", tandem(1)).remaining, 0.03);
        const ProgramRun alone = runProgram({"team", "--scenario", folder.filePath("t.json")});
        QCOMPARE(alone.status, 1);
        VERIFY_HOLDS(alone.errors, "“faults” is missing");
    }

    void aBacktestFollowsItsSeedAndNotItsThreads()
    {
        const auto errors = [](const char* threads, const char* seed) {
            const ProgramRun outcome =
                runProgram({"backtest", tandemFile(), "--models", "random-forest,pso-mlp,weibull", "--json",
                            "--threads", threads, "--seed", seed});
            QVariantMap byModel;
            for (const QJsonValueRef entry : outcome.json()["models"].toArray())
                byModel[entry.toObject()["model"].toString()] = entry.toObject()["error"].toDouble();
            return byModel;
        };
        QCOMPARE(errors("1", "1").size(), 3);
        QCOMPARE(errors("1", "1"), errors("4", "1"));
        QVERIFY(errors("1", "1")["random-forest"] != errors("1", "2")["random-forest"]);
    }

    void dataSaysHowAFileIsRead()
    {
        const QJsonDocument answer =
            runProgram({"data", sourcePath("tests/fixtures/awkward/title-and-total.csv"), "--json"}).json();
        QCOMPARE(answer["kind"], "counts");
        QCOMPARE(answer["failures"], 100);
        QCOMPARE(answer["periods"], 20);
        QCOMPARE(answer["end"], 20);
        QCOMPARE(answer["unit"], "week");
        QCOMPARE(answer["left_out"][1]["reason"], "totals");
        VERIFY_HOLDS(runProgram({"data", tandemFile()}).output, "100 failures in 20 weeks");
    }

    void fitAnswersForEachFileAndCarriesOnPastABadOne()
    {
        const ProgramRun outcome = runProgram(
            {"fit", tandemFile(), "none.csv", tandemFile(2), "--models", "goel-okumoto", "--method", "lse", "--json"});
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.errors, "plateau: none.csv: There is no such file.\n");
        VERIFY_NEAR(outcome.json(0)["fits"][0]["parameters"]["b"].toDouble(), 0.0831657, 1e-6);
        VERIFY_NEAR(outcome.json(1)["fits"][0]["measures"]["sse"].toDouble(), 442.034, 1e-5);
        QVERIFY(outcome.json(0)["fits"][0]["log_likelihood"].isNull());
        QCOMPARE(outcome.json(0)["trend"]["verdict"], "growth");
    }

    void fitHoldsParametersAndAnswersQuestions()
    {
        const QJsonValue fit =
            runProgram({"fit", tandemFile(), "--models", "weibull", "--fix", "shape=1", "--intervals", "--until",
                        "reliability=0.8", "--next-failures", "13", "--json"})
                .json()["fits"][0];
        VERIFY_NEAR(fit["intervals"]["a"][0].toDouble(), 93.671, 1e-4);
        VERIFY_NEAR(fit["answers"]["until"].toDouble(),
                    std::log(112.48362 * (1 - std::exp(-0.10991952)) / -std::log(0.8)) / 0.10991952 - 20, 1e-5);
        QVERIFY(fit["answers"]["next_failures"].isNull());
        QCOMPARE(fit["held"][0], "shape");
    }

    void theNumberOfThreadsChangesNothing()
    {
        const QString alone =
            runProgram({"--threads", "1", "fit", tandemFile(), tandemFile(2), "--json", "--intervals"}).output;
        VERIFY_HOLDS(alone, "removal-efficiency-exact");
        QCOMPARE(runProgram({"fit", tandemFile(), tandemFile(2), "--json", "--intervals", "--threads", "7"}).output,
                 alone);
    }

    void aReportNeedsNoDisplayAndKeepsTextAsText()
    {
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(sourcePath("tests/fixtures/awkward/no-growth.csv"), folder.filePath("<i>%1 &amp;.csv")));
        const ProgramRun outcome = runProgram(
            {"report", folder.filePath("<i>%1 &amp;.csv"), "-o", folder.filePath("out.pdf"), "--release", "15"});
        QCOMPARE(outcome.status, 0);
        VERIFY_HOLDS(outcome.errors, "so any total is uncertain");

        const QString text = textOfPdf(folder.filePath("out.pdf"));
        VERIFY_HOLDS(text, "Reliability report: <i>%1 &amp;");
        VERIFY_HOLDS(text, "release at 15 weeks");
        VERIFY_HOLDS(text, "do not yet bound the total");
        QCOMPARE(text.count("Page "), text.count('\f'));
        QVERIFY(!contentOf(folder.filePath("out.pdf")).contains("/Subtype /Image"));
    }

    void inputOptionsAreAppliedAndSaved()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("p.plateau");
        QCOMPARE(runProgram({"save", sourcePath("tests/fixtures/exports/jira-april.csv"), "-o", project, "--where",
                             "Components=ui", "--keep", "non-defects", "--period", "week", "--working-days", "mon-fri",
                             "--start", "2026-01-06", "--end", "2026-03-02", "--method", "lse"})
                     .status,
                 0);
        const QJsonDocument answer = runProgram({"fit", project, "--models", "delayed-s", "--json"}).json();
        // APP-4, 10, 13, 16 and 19: APP-1 is too early, APP-7 a duplicate, and APP-22 too late.
        QCOMPARE(answer["data"]["failures"], 5);
        QCOMPARE(answer["data"]["first"], "2026-01-07");
        QCOMPARE(answer["data"]["end"], 8);
        QCOMPARE(answer["fits"][0]["method"], "lse");
        VERIFY_HOLDS(runProgram({"data", project, "--where", "Colour=red"}).errors, "no column “Colour”");
        VERIFY_HOLDS(runProgram({"data", sourcePath("tests/fixtures/awkward/day-or-month.csv")}).errors,
                     "--date-order");
    }

    void wrongUsageExitsWithTwo_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::newRow("neither a command nor a file") << QStringList{"fitt"};
        QTest::newRow("needs a display") << QStringList{};
        QTest::newRow("needs a FILE") << QStringList{"fit"};
        QTest::newRow("Unknown option") << QStringList{"fit", tandemFile(), "--fast"};
        QTest::newRow("no model “magic”") << QStringList{"fit", tandemFile(), "--models", "magic"};
        QTest::newRow("mle or lse") << QStringList{"fit", tandemFile(), "--method", "guess"};
        QTest::newRow("--threads") << QStringList{"fit", tandemFile(), "--threads", "0"};
        QTest::newRow("needs -o") << QStringList{"report", tandemFile()};
        QTest::newRow("--date-order takes dmy") << QStringList{"data", tandemFile(), "--date-order", "us"};
        QTest::newRow("overwrite its own input") << QStringList{"save", tandemFile(), "-o", tandemFile()};
        QTest::newRow("has a parameter “q”") << QStringList{"fit", tandemFile(), "--fix", "q=1"};
        QTest::newRow("Unexpected argument") << QStringList{"models", "all"};
    }

    void wrongUsageExitsWithTwo()
    {
        QFETCH(QStringList, arguments);
        const ProgramRun outcome = runProgram(arguments);
        QCOMPARE(outcome.status, 2);
        VERIFY_HOLDS(outcome.errors, QTest::currentDataTag());
    }

    void helpAndVersionNeedNoDisplay()
    {
        VERIFY_HOLDS(runProgram({"--help"}).output, "Write a PDF report");
        VERIFY_HOLDS(runProgram({"fit", "--help"}).output, "--method");
        QVERIFY(runProgram({"--version"}).output.contains(QRegularExpression(R"(^plateau \d+\.\d+\.\d+$)")));
    }
};

PLATEAU_TEST(CommandLineTest)
#include "command_line_test.moc"
