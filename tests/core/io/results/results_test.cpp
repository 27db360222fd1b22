#include "core/io/project/project_file.h"
#include "core/io/refresh.h"
#include "core/io/results/test_log.h"
#include "tests/support/data/test_data.h"
#include "tests/support/data/tracker_export.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

Imported withResults(const QList<QByteArray>& files)
{
    std::vector<Source> sources{{"bugs.csv", {}, trackerExport({.days = 20})}};
    for (const QByteArray& bytes : files)
        sources.push_back({"results", {}, bytes});
    return accepted(importOne(sources).result);
}

/// The tests planned, run and passed, and the names of those that fail: "4 3 2: pay".
QString standingOfTests(const Dataset& dataset)
{
    if (!dataset.testLog)
        return "no results";
    const TestPeriod& last = dataset.tests.back();
    QStringList names;
    for (const TestResult& result : failuresIn(*dataset.testLog, last.end))
        names += toQString(dataset.testLog->cases[result.testCase].name);
    names.sort();
    return QStringLiteral("%1 %2 %3: %4").arg(*last.planned).arg(*last.run).arg(*last.passed).arg(names.join(", "));
}

QString standingAfter(const QList<QByteArray>& files)
{
    return standingOfTests(withResults(files).dataset);
}

/// A case named a, b, c and so on for each letter of `outcomes`: p passes, f fails and s is skipped.
QByteArray jUnitSuite(const QByteArray& time, const QByteArray& outcomes, const QByteArray& attributes = "name='Cart'")
{
    const QMap<char, QByteArray> marks{{'f', "<failure/>"}, {'s', "<skipped/>"}};
    QByteArray xml = "<testsuite " + attributes + " timestamp='" + time + "'>";
    char name = 'a';
    for (const char outcome : outcomes)
        xml += "<testcase name='" + QByteArray(1, name++) + "'>" + marks.value(outcome) + "</testcase>";
    return xml + "</testsuite>";
}

void runInFolder(const QTemporaryDir& folder, const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start(program, arguments);
    if (!process.waitForFinished(-1))
        throw std::runtime_error(program.toStdString() + " did not run");
}

constexpr auto mondayAtTen = "2026-06-29T10:00:00";
constexpr auto tuesdayAtTen = "2026-06-30T10:00:00";

} // namespace

class ResultsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void eachFormatIsRead_data()
    {
        QTest::addColumn<QString>("failing");
        QTest::newRow("junit") << "Store, pay";
        QTest::newRow("trx") << "Pay (2), Print";
        QTest::newRow("nunit") << "Pay(2), Shop.Store";
        QTest::newRow("testng") << "pay, print";
        QTest::newRow("cucumber") << "Pay, Print";
        QTest::newRow("cases") << "C2, C3";
    }

    void eachFormatIsRead()
    {
        QFETCH(const QString, failing);
        const QByteArray file = contentOf(sourcePath("tests/fuzz/seeds/" + QString(QTest::currentDataTag()) + "/cart"));
        QCOMPARE(standingAfter({file}), "5 4 2: " + failing);
    }

    void whatPytestWritesIsRead()
    {
        const QTemporaryDir folder;
        for (const QString name : {"sample_cart.py", "sample_store.py"})
            QVERIFY(QFile::copy(sourcePath("tests/fixtures/results/" + name), folder.filePath(name)));
        runInFolder(folder, "pytest-3",
                    {"--continue-on-collection-errors", "--junitxml=run.xml", "sample_cart.py", "sample_store.py"});
        QCOMPARE(standingAfter({contentOf(folder.filePath("run.xml"))}),
                 "8 7 2: sample_cart.test_order, sample_cart.test_pay, sample_cart.test_print, "
                 "sample_cart.test_search[2], sample_store");
    }

    void whatGoogleTestWritesIsRead()
    {
        const QTemporaryDir folder;
        runInFolder(folder, "g++",
                    {sourcePath("tests/fixtures/results/sample_gtest.cc"), "-lgtest_main", "-lgtest", "-o", "sample"});
        runInFolder(folder, folder.filePath("sample"), {"--gtest_output=xml:run.xml"});
        const Dataset dataset = withResults({contentOf(folder.filePath("run.xml"))}).dataset;
        QCOMPARE(standingOfTests(dataset), "7 4 2: IsOdd/1, Pay");
        QVERIFY(dataset.tests.front().end > static_cast<double>(timestampOf("2000-01-01")));
        runInFolder(folder, folder.filePath("sample"), {"--gtest_output=json:run.json"});
        VERIFY_HOLDS(refusalOf(importFile(folder.filePath("run.json"))), "format GoogleTest JSON");
    }

    void inOneRunAPassErasesNoFailure()
    {
        QCOMPARE(standingAfter({jUnitSuite(tuesdayAtTen, "fps"), jUnitSuite("2026-06-30T10:50:00", "psp"),
                                jUnitSuite("2026-06-30T11:40:00", "ppp")}),
                 "3 3 2: a");
        QCOMPARE(standingAfter({"<testsuites>" + jUnitSuite(tuesdayAtTen, "f") + jUnitSuite(tuesdayAtTen, "p")
                                + "</testsuites>"}),
                 "2 2 1: a");
    }

    void aLaterRunOfOneBrowserLeavesTheOthersAlone()
    {
        const QByteArray both = jUnitSuite(mondayAtTen, "fp", "name='cart' hostname='chromium'")
                                + jUnitSuite(mondayAtTen, "pf", "name='cart' hostname='firefox'");
        QCOMPARE(standingAfter({"<testsuites>" + both + "</testsuites>",
                                jUnitSuite(tuesdayAtTen, "pp", "name='cart' hostname='firefox'")}),
                 "4 4 3: a");
        QCOMPARE(standingAfter({jUnitSuite(mondayAtTen, "f", "name='cart' hostname='runner-1'"),
                                jUnitSuite(tuesdayAtTen, "p", "name='cart' hostname='runner-2'")}),
                 "1 1 1: ");
    }

    void timesKeepTheirZones()
    {
        QCOMPARE(
            standingAfter({jUnitSuite("2026-06-30T09:00:00+09:00", "p"), jUnitSuite("2026-06-29T20:00:00-08:00", "f")}),
            "1 1 0: a");
        QCOMPARE(standingAfter({jUnitSuite("Tue, 30 Jun 2026 10:00:00 GMT", "p"), jUnitSuite(mondayAtTen, "f")}),
                 "1 1 1: ");
    }

    void theFailureOfASuiteLastsUntilThatSuiteRunsAgain()
    {
        const QByteArray crash = jUnitSuite("2026-06-28T10:00:00", "", "name='Store' tests='40' errors='40'");
        QCOMPARE(standingAfter({crash, jUnitSuite(mondayAtTen, "pp")}), "42 42 2: Store");
        QCOMPARE(standingAfter({crash, jUnitSuite(mondayAtTen, "pp", "name='Store'")}), "2 2 2: ");
    }

    void aRunThatFailedOutsideItsTestsHasNotPassed()
    {
        QCOMPARE(standingAfter({"<TestRun><Times start='2026-06-30T10:00:00Z'/><Results><UnitTestResult testName='a' "
                                "outcome='Passed'/></Results><ResultSummary outcome='Aborted'/></TestRun>"}),
                 "2 2 1: TestRun");
        QCOMPARE(
            standingAfter({"<testng-results><suite started-at='2026-06-30T10:00:00Z'><test name='T'><class name='C'>"
                           "<test-method name='a' status='PASS'/><test-method name='tearDown' is-config='true' "
                           "status='FAIL'/></class></test></suite></testng-results>"}),
            "2 2 1: C [T] tearDown");
    }

    void filesThatComeOneAtATimeAndInAnyOrderCountAsTogether()
    {
        QList<QByteArray> files{jUnitSuite(mondayAtTen, "ffp"), jUnitSuite(tuesdayAtTen, "p"),
                                jUnitSuite("2026-06-30T10:05:00", "pf", "name='Store'")};
        const std::vector<TestPeriod> together = withResults(files).dataset.tests;
        std::ranges::sort(files);
        do {
            Imported imported = withResults({files.last()});
            for (const QByteArray& file : files)
                imported = refreshed(imported.dataset, imported.reading, withResults({file}).dataset).imported;
            QCOMPARE(standingOfTests(imported.dataset), "5 5 3: b, b");
            QVERIFY(imported.dataset.tests == together);
        } while (std::next_permutation(files.begin(), files.end()));
    }

    void theResultsAndTheVersionsAreSavedWithTheProject()
    {
        Imported imported = withResults({contentOf(sourcePath("tests/fuzz/seeds/junit/cart")),
                                         contentOf(sourcePath("tests/fuzz/seeds/cases/cart"))});
        imported.dataset.origin.versions = {{"2.6", timestampOf("2026-03-02"), true}, {"2.7"}};
        ProjectContent content;
        content.datasets.emplace_back(imported.dataset, imported.reading);
        const QTemporaryDir folder;
        QVERIFY(!saveProject(content, folder.filePath("a.plateau")));
        const Dataset loaded = std::get<ProjectContent>(loadProject(folder.filePath("a.plateau"))).document().dataset;
        QVERIFY(*loaded.testLog == *imported.dataset.testLog);
        QVERIFY(loaded.origin.versions == imported.dataset.origin.versions);
    }

    void anUnknownOutcomeIsNoPassAndIsNamed()
    {
        const Imported imported =
            withResults({"Test case;Result;Date\nLogin;OK;30.06.2026\nSearch;bestanden;30.06.2026\n"
                         "Pay;Passed with remarks;30.06.2026\nPrint;;\n"});
        QCOMPARE(standingOfTests(imported.dataset), "4 2 2: Pay");
        VERIFY_HOLDS(warningsOf(imported), "“Passed with remarks” is not known");
    }

    void aSpreadsheetsDayNumbersDateTheResults()
    {
        QCOMPARE(standingAfter({"Case ID,Status,Tested On\nC1,Passed,46203\nC1,Failed,46201\n"}), "1 1 1: ");
    }

    void bugsThatSpeakOfTestsStayBugs()
    {
        const std::vector<std::pair<QByteArray, QByteArray>> columns{{"Compass,Actual start", "1,2"},
                                                                     {"Test Completed by", "Ada"},
                                                                     {"Tests run,Tests passed", "5,4"},
                                                                     {"Test Case ID,Test Result", "TC-1,Failed"}};
        for (const auto& column : columns) {
            QByteArray csv = "Issue key,Summary,Status,Created," + column.first + '\n';
            for (const char day : QByteArray("123456"))
                csv += QByteArray("APP-#,Crash #,Open,2026-06-0#,").replace('#', day) + column.second + '\n';
            QCOMPARE(accepted(importText(csv)).reading.series->failures(), 6);
        }
    }

    void aFormatThatIsNotReadIsRefusedByName()
    {
        const std::vector<std::pair<QByteArray, const char*>> files{
            {"<test-results name='a'><test-suite/></test-results>", "NUnit 2"},
            {"<assemblies><assembly passed='1'/></assemblies>", "xUnit.net XML"},
            {"<robot generator='Robot 7'><suite/></robot>", "Robot Framework XML"},
            {R"({"Time":"2026-06-30T10:00:00Z","Action":"run","Package":"a","Test":"b"})", "go test -json"},
            {"1..2\nok 1\nnot ok 2\n", "TAP"}};
        for (const auto& file : files)
            VERIFY_HOLDS(refusalOf(importText(file.first)), QStringLiteral("format %1,").arg(file.second));
    }
};

PLATEAU_TEST(ResultsTest)
#include "results_test.moc"
