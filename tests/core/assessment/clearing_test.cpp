#include "core/io/layouts/tagging.h"
#include "core/io/project/project_file.h"
#include "core/io/project/scenario_json.h"
#include "tests/support/data/bug_export.h"
#include "tests/support/data/test_data.h"
#include "tests/support/data/tracker_export.h"

using namespace plateau;
using namespace plateau::test;

namespace {

Readiness readinessOfText(const QByteArray& text, const QByteArray& criteria, int daysAhead)
{
    const Imported imported = accepted(importText(text));
    const ReleaseScenario scenario =
        releaseScenarioOf(parseScenario(scenarioText(criteria, R"("model": "constant-rate")")));
    return *assess({imported.dataset, imported.reading}, {.scenario = scenario, .daysAhead = daysAhead}).readiness;
}

/// Twenty weeks with ten found in each. From the third on, ten are fixed in each, so twenty stay open.
QByteArray foundAndFixed()
{
    QByteArray text = "Week ending,Found,Fixed\n";
    for (int week = 1; week <= 20; ++week)
        text += (daysAgo(7 * (21 - week)) + ",10," + (week > 2 ? "10" : "0") + '\n').toUtf8();
    return text;
}

} // namespace

class ClearingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void knownBugsCloseAtTheirHazard()
    {
        // At 0.05 a day, half of today's bugs are still open after ln 2 / 0.05 = 14 days.
        const Readiness readiness = readinessOfText(trackerExport({.bugsPerDay = 5}), R"({"open": 50})", 14);
        VERIFY_NEAR(readiness.paths->knownOn(14).expected, 0.5 * static_cast<double>(*readiness.today->open), 0.15);
        const double daysToLimit = std::log(static_cast<double>(*readiness.today->open) / 50) / 0.05;
        VERIFY_NEAR(readiness.outlook(0)->knownClearIn, daysToLimit, 0.25);
    }

    void eachAnswerIsNoMoreHopefulThanTheOneBefore()
    {
        const QByteArray criteria = QByteArray(noOpenBlocker) + R"(, {"open": 18}, {"new": 12, "days": 14})";
        const Readiness readiness = readinessOfText(trackerExport({}), criteria, 60);
        for (const std::optional<std::size_t> criterion : {std::optional<std::size_t>(), {0}, {1}, {2}}) {
            const CriterionOutlook outlook = readiness.outlook(criterion).value();
            QVERIFY(outlook.knownChance >= outlook.chanceBy && outlook.chanceBy >= outlook.chance);
        }
        QVERIFY(readiness.outlook()->chanceBy > readiness.outlook()->chance);
    }

    void theAdviceAddsUp()
    {
        const FixingNeeded needed = readinessOfText(trackerExport({}), R"({"open": 8})", 40).fixingNeeded.value();
        VERIFY_NEAR(needed.closedPerWeek / needed.usuallyClosedPerWeek, needed.fixing.value(), 1e-9);
    }

    void aTableOfFoundAndFixedGetsItsChances()
    {
        const Readiness readiness = readinessOfText(foundAndFixed(), R"({"open": 10})", 91);
        // Ten of twenty close in a week, so it takes ln 2 / 0.5 weeks to halve them, and the new ones keep twenty open.
        VERIFY_NEAR(readiness.outlook(0)->knownClearIn, 9.7, 0.25);
        VERIFY_NEAR(readiness.paths->openOn(91).expected, 20, 0.2);
    }

    void aTestPlanNeverCutsTheForecast()
    {
        const Imported imported = accepted(importText(trackerExport({})));
        Dataset planned = imported.dataset;
        for (int week = 1; week <= 12; ++week) {
            const std::optional<double> run = week <= 10 ? std::optional(100.0 * week) : std::nullopt;
            planned.tests.push_back(
                {static_cast<double>(timestampOf(daysAgo(69 - 7 * week).toStdString())), 100.0 * week, run, run});
        }
        const auto foundWithin = [](const Document& document, int days) {
            return assess(document, {.depth = Depth::Forecast}).readiness->forecast->arrivals().within(days).expected;
        };
        const Document withPlan(planned, readDataset(planned));
        QVERIFY(withPlan.reading.tests->perTest);
        QVERIFY(foundWithin(withPlan, 91) >= foundWithin({imported.dataset, imported.reading}, 91));
    }

    void theReleaseDateIsTheTrackersUntilTheUserChooses()
    {
        Document document = documentOfRecords(versionedRecords(), scenarioText(),
                                              [](Selection& selection) { selection.release = "2.7"; });
        const Timestamp today = startOfDay(*asOfDay(document.reading));
        document.dataset.origin.versions = {{"2.7.0", today + 20 * secondsPerDay}, {"2.8", today + 50 * secondsPerDay}};
        QCOMPARE(daysToRelease(document), 20);
        document.dataset.origin.versions = {{"2.7", today - secondsPerDay}};
        QCOMPARE(daysToRelease(document), 91);
    }

    void aProjectOfFormatTwoOpensOnItsReleaseWithItsHistory()
    {
        const auto content =
            std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-2-tracker.plateau")));
        const Document& document = content.document();
        QCOMPARE(document.dataset.selection.release, "2.7");
        QVERIFY(document.dataset.selection.filters.empty());
        QCOMPARE(document.dataset.history->snapshots.back().scope, scopeOf(document.dataset));
    }

    void aProjectOfFormatThreeOpensWhole()
    {
        const auto content =
            std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-3.plateau")));
        const Document& document = content.document();
        QCOMPARE(document.release(), "2.7");
        QCOMPARE(document.dataset.selection.answers.meaningOf("Issue Type", "Incident"), meaning::other);
        QCOMPARE(document.choices().waivers.at(0).reason, "A workaround is documented");
        QVERIFY(document.scenario().criteria.back().isSigned && document.choices().inherited);
        QVERIFY(document.dataset.layout.find(ColumnRole::FoundIn));
    }
};

PLATEAU_TEST(ClearingTest)
#include "clearing_test.moc"
