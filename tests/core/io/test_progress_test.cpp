#include "core/io/project/project_file.h"
#include "core/io/project/scenario_json.h"
#include "core/workspace/findings.h"
#include "tests/support/data/test_data.h"
#include "tests/support/data/tracker_export.h"

#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

Imported progressTable()
{
    return fixture("exports/readiness-progress.csv");
}

ImportResult exportBeside(const QList<QByteArray>& files)
{
    std::vector<Source> sources{{"bugs.csv", {}, trackerExport({.days = 40})}};
    for (const QByteArray& bytes : files)
        sources.push_back({"tests", {}, bytes});
    return importOne(sources).result;
}

QString countsOfTests(const Imported& imported)
{
    const TestProgress& tests = *imported.reading.tests;
    return QStringLiteral("%1 %2 %3")
        .arg(tests.planned().value_or(-1))
        .arg(tests.run().value_or(-1))
        .arg(tests.passed().value_or(-1));
}

QByteArray junitRun(const QByteArray& day, const QByteArray& cases)
{
    return "<?xml version='1.0'?><testsuites><testsuite name='all' timestamp='" + day + "T02:00:00+02:00'>" + cases
           + "</testsuite></testsuites>";
}

} // namespace

class TestProgressTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void thePlanIncludesTheWeeksThatHaveNoCountYet()
    {
        const Imported imported = progressTable();
        QCOMPARE(countsOfTests(imported), "1000 600 540");
        QCOMPARE(imported.reading.series->times.size(), 16U);
    }

    void weeksWithoutTestingAreNoGrowthAndGiveNoGo()
    {
        Imported imported = progressTable();
        VERIFY_HOLDS(warningsOf(imported), "Hardly any test has been run since 2026-03-27");
        const Document document(std::move(imported.dataset), std::move(imported.reading));
        const ReleaseScenario scenario = releaseScenarioOf(parseScenario(R"({"target": {"intensity": 10}})"));
        const Verdict verdict = assess(document, {.depth = Depth::Verdict, .scenario = scenario}).judged.verdict;
        QCOMPARE(verdict.trend, TrendNow::Steady);
        QCOMPARE(verdict.reason, VerdictReason::TestingStalled);
    }

    /// Every ten tests have found a bug, and the next four weeks are to run 200.
    void theForecastFollowsThePlan()
    {
        const SeriesReading reading = progressTable().reading;
        const std::optional<Arrivals> arrivals =
            Arrivals::of(reading, [](const Series& series) { return fitted("constant-rate", series).curve; });
        VERIFY_NEAR(arrivals->within(28).expected, 20, 1e-3);
        // The plan ends long before, and the bugs do not.
        QVERIFY(arrivals->within(300).expected > arrivals->within(200).expected + 40);
    }

    void aSecondFileIsJoinedByDate()
    {
        const Imported imported =
            accepted(exportBeside({"Date,Tests planned,Tests run,Tests passed\n2026-06-16,40,30,28\n"
                                   "2026-06-23,40,45,40\n2026-06-30,40,20,20\n2026-07-07,30,0,0\nTotal,150,95,88\n"}));
        QCOMPARE(countsOfTests(imported), "150 95 88");
        QCOMPARE(imported.reading.tests->observed, 3U);
        QVERIFY(!warningsOf(imported).contains("other file"));
    }

    void runningTotalsAreNotAddedUp()
    {
        const Imported imported =
            accepted(exportBeside({"Date,Planned,Executed,Passed\n2026-06-09,200,30,28\n2026-06-16,200,70,60\n"
                                   "2026-06-23,200,120,110\n2026-06-30,200,150,141\n"}));
        QCOMPARE(countsOfTests(imported), "200 150 141");
        VERIFY_HOLDS(warningsOf(imported), "running totals");
    }

    void aJUnitCaseCountsOnceAndByItsLatestResult()
    {
        const Imported imported = accepted(exportBeside(
            {junitRun("2026-06-30", "<testcase name='a'><error/></testcase><testcase name='b'/><testcase name='c'/>"
                                    "<testcase name='d'><skipped/></testcase>"),
             junitRun("2026-06-29", "<testcase name='a'/><testcase name='b'><failure>no</failure></testcase>")}));
        QCOMPARE(countsOfTests(imported), "4 3 2");
    }

    void progressThatCannotBeReadIsNamed()
    {
        const auto refusalOfTests = [](const QByteArray& bytes) {
            return refusalOf(importOne({{"tests", {}, bytes}}).result);
        };
        VERIFY_HOLDS(refusalOfTests(junitRun("2026-06-30", "<testcase name='a'>")), "Line 1");
        VERIFY_HOLDS(refusalOfTests("Date,Tests run,Tests passed\n2026-06-23,5,9\n2026-06-30,5,5\n"),
                     "more tests have passed");
        VERIFY_HOLDS(refusalOfTests("Date,Tests run,Tests passed\n2026-06-23,some,1\n2026-06-30,5,5\n"), "“some”");
        VERIFY_HOLDS(refusalOfTests(junitRun("2026-06-30", "<testcase name='a'/>")), "only test progress");
    }

    void criteriaAndTestsAreSavedWithTheProject()
    {
        Imported imported = accepted(exportBeside({junitRun("2026-06-30", "<testcase name='a'/>")}));
        Choices choices;
        choices.scenarios = {releaseScenarioOf(parseScenario(
            R"({"criteria": [{"new": 2, "days": 7, "where": {"Priority": ["Major", ""]}}, {"tests_passed": 0.9}]})"))};
        choices.backlog = {1.5, 2};
        ProjectContent content;
        content.datasets.emplace_back(imported.dataset, imported.reading, choices);
        const QTemporaryDir folder;
        QVERIFY(!saveProject(content, folder.filePath("a.plateau")));
        const ProjectContent loaded = std::get<ProjectContent>(loadProject(folder.filePath("a.plateau")));
        QVERIFY(loaded.document().choices() == content.document().choices());
        QVERIFY(loaded.document().dataset.tests == imported.dataset.tests);
    }
};

PLATEAU_TEST(TestProgressTest)
#include "core/assessment/assessment.h"
#include "test_progress_test.moc"
