#include "core/io/layouts/tagging.h"
#include "core/io/project/scenario_json.h"
#include "core/workspace/findings.h"
#include "tests/support/data/test_data.h"
#include "tests/support/data/tracker_export.h"

using namespace plateau;
using namespace plateau::test;

namespace {

Document documentOfText(const QByteArray& text)
{
    Imported imported = accepted(importText(text));
    return {std::move(imported.dataset), std::move(imported.reading)};
}

Document smallRelease()
{
    return documentOfText(contentOf(sourcePath("tests/fixtures/exports/readiness-export.csv")));
}

ReleaseScenario scenarioWith(const QByteArray& criteria, const QByteArray& more = {})
{
    return releaseScenarioOf(parseScenario("{" + more + R"("confidence": 0.8, "criteria": [)" + criteria + "]}"));
}

Verdict verdictFor(const Document& document, const QByteArray& criteria, const QByteArray& more = {})
{
    return assess(document, {.depth = Depth::Verdict, .scenario = scenarioWith(criteria, more)}).judged.verdict;
}

Readiness readinessWith(const Document& document, const QByteArray& criteria, int daysAhead,
                        const std::vector<std::string>& fields = {})
{
    // The generated trackers find bugs at a constant rate.
    const ReleaseScenario scenario = scenarioWith(criteria, R"("model": "constant-rate",)");
    return *assess(document, {.scenario = scenario,
                              .daysAhead = daysAhead,
                              .fields = fields,
                              .wantsBacktest = fields.empty() && criteria.isEmpty()})
                .readiness;
}

Document withWhatIf(Document document, const BacklogWhatIf& whatIf)
{
    Choices choices = document.choices();
    choices.backlog = whatIf;
    document.setChoices(choices);
    return document;
}

} // namespace

class ReadinessTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void criteriaDecideTheVerdict_data()
    {
        QTest::addColumn<QByteArray>("criteria");
        QTest::addColumn<double>("value");
        QTest::addColumn<int>("decision");
        const auto row = [](const char* name, const QByteArray& criteria, double value, Decision decision) {
            QTest::newRow(name) << criteria << value << static_cast<int>(decision);
        };
        row("no blocker is open", R"({"open": 0, "where": {"Priority": ["blocker"]}})", 0, Decision::Go);
        row("two severe ones are", R"({"open": 1, "where": {"Priority": ["Blocker", "Critical"]}})", 2, Decision::Wait);
        row("a known severity that nobody used", R"({"open": 0, "where": {"Priority": "Trivial"}})", 0, Decision::Go);
        row("the day of the export counts", R"({"new": 0, "days": 17})", 1, Decision::Wait);
        row("the day before the window does not", R"({"new": 0, "days": 16})", 0, Decision::Go);
        row("either of two version columns", R"({"open": 5, "where": {"Affects Version/s": ["2.0"]}})", 6,
            Decision::Wait);
        row("one without an answer", R"({"open": 6}, {"tests_run": 0.5})", 6, Decision::Unknown);
        row("one that fails, beside one without an answer", R"({"open": 0}, {"tests_run": 0.5})", 6, Decision::Wait);
    }

    void criteriaDecideTheVerdict()
    {
        QFETCH(QByteArray, criteria);
        QFETCH(double, value);
        QFETCH(int, decision);
        const Verdict verdict = verdictFor(smallRelease(), criteria);
        QCOMPARE(verdict.criteria.front().value.value(), value);
        QCOMPARE(static_cast<int>(verdict.decision), decision);
    }

    void aMisspeltFieldOrValueIsNamedAndNeverPasses()
    {
        const std::array<std::pair<QByteArray, QString>, 3> cases{{{R"({"Priority": ["Bloker"]})", "Bloker"},
                                                                   {R"({"Prio": ["Blocker"]})", "Prio"},
                                                                   {R"({"Status": ["Blocker"]})", "Blocker"}}};
        for (const auto& each : cases) {
            const Verdict verdict = verdictFor(smallRelease(), R"({"open": 0, "where": )" + each.first + "}");
            QCOMPARE(verdict.decision, Decision::Unknown);
            // A severity that stands under the wrong field is asked about, and the others are refused.
            const bool isAsked = each.second == "Blocker";
            QCOMPARE(verdict.criteria.front().isMistaken, !isAsked);
            VERIFY_HOLDS(translated(isAsked ? verdict.questions.at(0).text : verdict.criteria.front().remark),
                         each.second);
        }
    }

    void aFieldThatNobodyFilledInPassesNothing()
    {
        const QByteArray text =
            trackerExport({}).replace(",Blocker,", ",,").replace(",Major,", ",,").replace(",Minor,", ",,");
        QCOMPARE(verdictFor(documentOfText(text), R"({"open": 0, "where": {"Priority": ["Blocker"]}})").decision,
                 Decision::Unknown);
    }

    void criteriaThatHoldDoNotOutvoteATarget()
    {
        const Document document = documentOfText(trackerExport({}));
        QCOMPARE(verdictFor(document, R"({"open": 1000})").decision, Decision::Go);
        QCOMPARE(verdictFor(document, R"({"open": 1000})", R"("target": {"intensity": 0.001},)").decision,
                 Decision::Wait);
    }

    void anExportThatLooksCutGivesNoGo()
    {
        const QByteArray text =
            contentOf(sourcePath("tests/fixtures/exports/readiness-export.csv")).replace("2026-03-20", "2026-05-20");
        QCOMPARE(verdictFor(documentOfText(text), R"({"open": 1000})").reason, VerdictReason::ExportCut);
    }

    void aMalformedCriterionIsRefused()
    {
        for (const char* criterion :
             {R"({"open": 1.5})", R"({"new": 3})", R"({"open": 1, "new": 1, "days": 7})", R"({"tests_run": 95})",
              R"({"open": 0, "where": {"Priority": []}})", R"({"opne": 0})", "{}", "3"})
            QVERIFY_THROWS_EXCEPTION(Refusal, scenarioWith(criterion));
    }

    /// With arrivals at a rate r and a constant hazard h, the backlog settles at r / h.
    void aSteadyTrackerKeepsTheBacklogOfLittlesLaw()
    {
        const Readiness readiness =
            readinessWith(documentOfText(trackerExport({.days = 700, .bugsPerDay = 5})), R"({"open": 0})", 91);
        const CountForecast open = readiness.paths->openOn(91);
        VERIFY_NEAR(open.expected, 5 / 0.05, 0.25);
        QVERIFY(open.range.low < 90 && open.range.high > 110);
        QCOMPARE(readiness.paths->openOn(0).expected, static_cast<double>(*readiness.today->open));
    }

    void oldBugsThatNobodyTouchesStayOpen()
    {
        const Document document =
            documentOfText(trackerExport({.days = 1500, .bugsPerDay = 2, .hazard = 0.2, .neglected = 0.2}));
        const Readiness readiness = readinessWith(document, R"({"open": 0})", 91);
        VERIFY_NEAR(readiness.paths->openOn(91).expected - *readiness.today->open, 0.2 * 2 * 91, 0.45);
    }

    void theChanceOfAllComesFromTheSameFutures()
    {
        const Readiness readiness =
            readinessWith(documentOfText(trackerExport({})), R"({"open": 20}, {"open": 20})", 91);
        QVERIFY(readiness.outlook(0)->chance > 0.2 && readiness.outlook(0)->chance < 0.85);
        QCOMPARE(readiness.outlook()->chance, readiness.outlook(0)->chance);
    }

    void newBugsStopCountingOnceTheyLeaveTheWindow()
    {
        const Readiness readiness = readinessWith(smallRelease(), R"({"new": 2, "days": 21})", 30);
        QCOMPARE(readiness.paths->chanceOn(0, BacklogPaths::Sense::HoldsThen), 0.0);
        QVERIFY(readiness.paths->chanceOn(1, BacklogPaths::Sense::HoldsThen) > 0.5);
    }

    void whatItWouldTakeIsJustEnough()
    {
        const Document document = documentOfText(trackerExport({}));
        const QByteArray criteria = R"({"open": 15})";
        const double needed = readinessWith(document, criteria, 60).fixingNeeded.value().fixing.value();
        QVERIFY(needed > 1);
        QVERIFY(readinessWith(withWhatIf(document, {needed, 0}), criteria, 60).outlookIfChanged()->chanceBy >= 0.8);
        QVERIFY(readinessWith(withWhatIf(document, {needed - 0.05, 0}), criteria, 60).outlookIfChanged()->chanceBy
                < 0.8);
    }

    void deferringTakesTheLeastSevereAndLeavesTheVerdict()
    {
        const Document document = withWhatIf(smallRelease(), {1, 4});
        const Readiness readiness =
            readinessWith(document, R"({"open": 2}, {"open": 1, "where": {"Priority": ["Critical"]}})", 0);
        QCOMPARE(readiness.outlookIfChanged(0)->chance, 1.0);
        QCOMPARE(readiness.outlookIfChanged(1)->chance, 0.0);
        QCOMPARE(verdictFor(document, R"({"open": 2})").decision, Decision::Wait);
    }

    void groupsSortByRankAndTheirForecastsAddUp()
    {
        const Readiness readiness =
            readinessWith(documentOfText(trackerExport({.bugsPerDay = 4})), {}, 91, {"priority"});
        const std::vector<BugGroup>& groups = readiness.splits.at(0)->groups;
        QCOMPARE(groups.size(), 3U);
        QCOMPARE(groups.front().value, "Blocker");
        double found = 0;
        double open = 0;
        for (const BugGroup& group : groups) {
            found += group.toBeFound->expected;
            open += group.openThen->expected;
        }
        VERIFY_NEAR(found, readiness.forecast->arrivals().within(91).expected, 1e-9);
        VERIFY_NEAR(open, readiness.paths->openOn(91).expected, 0.15);
        VERIFY_NEAR(groups.front().toBeFound->expected, 0.1 * found, 0.35);
    }

    void theBacktestSeesOnlyThePast()
    {
        const QByteArray text = trackerExport({.days = 300});
        const BacklogBacktest backtest = *readinessWith(documentOfText(text), {}, 91).backtest;
        const BacklogBacktest::Replay& replay = backtest.replays.back();
        QByteArray past;
        const QByteArray cutOff = QByteArray::fromStdString(dateText(startOfDay(replay.cutOff)));
        for (const QByteArray& line : text.trimmed().split('\n')) {
            QList<QByteArray> cells = line.split(',');
            if (!past.isEmpty() && cells.last() > cutOff)
                cells.last().clear();
            if (past.isEmpty() || cells.at(6) <= cutOff)
                past += cells.join(',') + '\n';
        }
        Document then = documentOfText(past);
        then.dataset.selection.end = endOfDay(replay.cutOff);
        then.setReading(readDataset(then.dataset));
        const Readiness readiness = readinessWith(then, R"({"open": 0})", backtest.daysAhead);
        QCOMPARE(*readiness.today->open, replay.openThen);
        QVERIFY(std::abs(readiness.paths->openOn(backtest.daysAhead).expected - replay.forecast.expected) <= 1);
    }

    void closingOvertookFindingOnTheDayOfTheMostOpen()
    {
        std::vector<Bug> bugs;
        bugs.reserve(10);
        for (int day = 0; day < 10; ++day)
            bugs.push_back({day, day, day < 8 ? 40 + day : stillOpen});
        const BacklogHistory history(bugs, 50);
        QCOMPARE(history.crossover(), 39);
        QCOMPARE(history.direction(), BacklogDirection::Shrinking);
        QCOMPARE(history.openOn(50), 2);
    }
};

PLATEAU_TEST(ReadinessTest)
#include "core/assessment/assessment.h"
#include "readiness_test.moc"
