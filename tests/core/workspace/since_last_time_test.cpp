#include "core/io/layouts/tagging.h"
#include "core/io/project/project_file.h"
#include "core/presentation/charts/date_trail_chart.h"
#include "core/presentation/wording/change_wording.h"
#include "core/workspace/document_refresh.h"
#include "tests/support/data/test_data.h"

#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

/// A bug a day from 1 January 2026, each fixed ten days later, as exported on day `last`. `special` has other cells.
QByteArray dailyExport(int last, const std::map<int, QByteArray>& special = {})
{
    const auto day = [](int number) { return QDate(2025, 12, 31).addDays(number).toString(Qt::ISODate).toUtf8(); };
    QByteArray csv = "Key,Type,Priority,Created,Status,Resolved\n";
    for (int bug = 1; bug <= last; ++bug) {
        const QByteArray fate = bug + 10 <= last ? "Closed," + day(bug + 10) : "Open,";
        if (!special.contains(bug) || !special.at(bug).isEmpty())
            csv += "B-" + QByteArray::number(bug) + (bug % 50 == 5 ? ",Bug,Blocker," : ",Bug,Major,") + day(bug) + ','
                   + (special.contains(bug) ? special.at(bug) : fate) + '\n';
    }
    return csv;
}

Document documentWith(const QByteArray& csv, const std::vector<Criterion>& criteria = {})
{
    Imported imported = accepted(importText(csv));
    Document document(std::move(imported.dataset), std::move(imported.reading));
    Choices choices = document.choices();
    choices.scenarios = {newScenario()};
    choices.scenarios.front().criteria = criteria;
    document.setChoices(choices);
    return document;
}

/// Returns what it says of a loss.
QString refreshFrom(Document& document, const QByteArray& csv)
{
    DocumentRefresh result = refreshDocument(document, accepted(importText(csv)).dataset, {}, runToTheEnd);
    document.dataset = result.refreshed.imported.dataset;
    document.setReading(result.refreshed.imported.reading);
    return result.loss ? translated(*result.loss) : QString();
}

SinceLastTime changesIn(const Document& document)
{
    const ScenarioFindings judged = assess(document, {.depth = Depth::Verdict, .scenario = document.scenario()}).judged;
    const Readiness readiness = *assess(document, {}).readiness;
    return SinceLastTime::of(document, judged, &readiness).value();
}

QString changesInWords(const Document& document)
{
    return ChangeWording(changesIn(document)).sentences();
}

const Criterion noBlockerAtAll{CriterionKind::Open, 0, 14, {{"Priority", {"Blocker"}}}};
const Criterion tenOpenAtMost{CriterionKind::Open, 10};

} // namespace

class SinceLastTimeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void itNamesTheBugsThatChangedAndTheCriteriaWonAndLost()
    {
        Document document = documentWith(dailyExport(60), {noBlockerAtAll, tenOpenAtMost});
        QCOMPARE(refreshFrom(document, dailyExport(67, {{20, "Reopened,"}, {21, "Reopened,"}, {30, {}}})), "");
        const QString words = changesInWords(document);
        VERIFY_HOLDS(words,
                     "Since last time (1 Mar 2026): 7 new, 7 closed, 2 reopened, so the open bugs went from 10 to 12.");
        VERIFY_HOLDS(words, "Now holding: No open bugs (Priority: Blocker). No longer holding: At most 10 open bugs.");
    }

    void aSteadyWeekLiesWithinTheRangeForecastForItAndAFloodAbove()
    {
        Document steady = documentWith(dailyExport(200));
        Document flooded = steady;
        refreshFrom(steady, dailyExport(207));
        VERIFY_HOLDS(changesInWords(steady), "more by now, and the count is 7, which is within the range.");
        VERIFY_HOLDS(changesInWords(steady), "open, and the count is 10, which is within the range.");
        QByteArray flood = dailyExport(207);
        for (int bug = 0; bug < 60; ++bug)
            flood += "F-" + QByteArray::number(bug) + ",Bug,Major,2026-07-24,Open,\n";
        refreshFrom(flooded, flood);
        VERIFY_HOLDS(changesInWords(flooded), "the count is 67, which is above the range.");
    }

    void aSecondRefreshOnOneDayKeepsTheWeeksChanges()
    {
        Document document = documentWith(dailyExport(60));
        refreshFrom(document, dailyExport(67, {{20, "Reopened,"}}));
        refreshFrom(document, dailyExport(67, {{66, "Closed,2026-03-08"}}));
        VERIFY_HOLDS(changesInWords(document), "(1 Mar 2026): 7 new, 8 closed, so the open bugs went from 10 to 9.");
        QCOMPARE(document.dataset.history->snapshots.size(), 1U);
    }

    void otherFiltersAreNotHeldAgainstTheSnapshot()
    {
        Document document = documentWith(dailyExport(200), {tenOpenAtMost});
        refreshFrom(document, dailyExport(207));
        document.dataset.selection.filters = {{"Priority", {"Blocker"}}};
        document.setReading(readDataset(document.dataset));
        QCOMPARE(changesInWords(document), "Since last time (19 Jul 2026): 1 new.");
    }

    void theLikelyDateIsFollowedFromWeekToWeekWhileTheTargetStays()
    {
        const auto weeks = [](int count) {
            const Series all = tandem(1);
            QByteArray csv = "Week,Failures\n";
            for (int week = 0; week < count; ++week)
                csv += QByteArray::number(week + 1) + ',' + QByteArray::number(all.counts[week]) + '\n';
            return csv;
        };
        Document document = documentWith(weeks(12));
        Choices choices = document.choices();
        choices.forecastModel = findModel("goel-okumoto");
        choices.scenarios.front().targets = {{Goal::Intensity, 0.2}};
        choices.scenarios.front().hasExampleTarget = false;
        document.setChoices(choices);
        std::vector<double> dates;
        for (const int count : {16, 20}) {
            // a b exp(-b t) = 0.2
            const Fit fit = fitted("goel-okumoto", *document.reading.series);
            dates.push_back(std::log(*estimate(fit, "a") * *estimate(fit, "b") / 0.2) / *estimate(fit, "b"));
            refreshFrom(document, weeks(count));
        }
        const SinceLastTime since = changesIn(document);
        VERIFY_NEAR(since.earlier.at(0).readyAt, dates[0], 1e-3);
        VERIFY_NEAR(since.earlier.at(1).readyAt, dates[1], 1e-3);
        VERIFY_HOLDS(changesInWords(document), "Since last time (16 weeks): 2 new failures. The likely date has moved");
        VERIFY_HOLDS(changesInWords(document), " earlier, to ");
        QCOMPARE(DateTrailChart::of(since).traces.back().points.size(), 3);

        choices = document.choices();
        choices.scenarios.front().targets = {{Goal::Intensity, 0.1}};
        document.setChoices(choices);
        QVERIFY(!changesInWords(document).contains("likely date"));
    }

    void manyLostBugsAreNamedEvenIfNewOnesHideThem()
    {
        Document document = documentWith(dailyExport(60));
        VERIFY_HOLDS(refreshFrom(document, dailyExport(90, {{1, {}}, {2, {}}, {3, {}}, {4, {}}})), "4 of the 60 bugs");
    }

    void dailySnapshotsThinOutToOneAWeek()
    {
        RefreshHistory history{true, {}, 0, {}};
        for (int day = 0; day <= 42; ++day)
            history.add({static_cast<double>(day), "all"});
        QCOMPARE(history.snapshots.size(), 4U + 15U);
        QCOMPARE(history.snapshots[3].moment, 21);
    }

    void aSavedProjectWithATrackerAndItsHistoryOpensWhole()
    {
        const Document opened =
            std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-2-tracker.plateau")))
                .document();
        QVERIFY(opened.dataset.origin.link
                == (TrackerLink{"jira", "https://jira.example.org/browse/DEMO", "labels is EMPTY", true}));
        const Choices& ofAllReleases = opened.choicesAsMade().at({});
        QCOMPARE(ofAllReleases.phases, std::vector{6.0});
        QVERIFY(ofAllReleases.demonstration.objective == 2.0 && ofAllReleases.demonstration.start == 14.0);
        const SinceLastTime since = changesIn(opened);
        QCOMPARE(since.earlier.size(), 7U);
        QVERIFY(since.sharesGoal(*since.last()));
        VERIFY_HOLDS(changesInWords(opened), "(25 Jun 2026): 5 new, 16 closed, so the open bugs went from 56 to 45.");
        VERIFY_HOLDS(changesInWords(opened), "The forecast was 12 (4 to 24) more by now, and the count is 5");
    }

    void theHistoryAndTheTrackerAreSavedWithTheProject()
    {
        Document document = documentWith(dailyExport(60), {noBlockerAtAll, tenOpenAtMost});
        document.dataset.origin.link = {"jira", "https://jira.example.org/browse/B", "labels = x", true};
        refreshFrom(document, dailyExport(67));
        refreshFrom(document, dailyExport(74, {{20, "Reopened,"}}));
        document.dataset.origin.completeUntil = timestampOf("2026-03-15 09:30:00");
        const QTemporaryDir folder;
        QVERIFY(!saveProject({{document}}, folder.filePath("p.plateau")));
        const Document opened = std::get<ProjectContent>(loadProject(folder.filePath("p.plateau"))).document();
        QVERIFY(opened.dataset.origin.link && opened.dataset.origin.link == document.dataset.origin.link);
        QCOMPARE(opened.dataset.origin.completeUntil, document.dataset.origin.completeUntil);
        QCOMPARE(changesInWords(opened), changesInWords(document));
        QCOMPARE(ChangeWording(changesIn(opened)).table().rows.at(2).cells,
                 ChangeWording(changesIn(document)).table().rows.at(2).cells);
    }
};

PLATEAU_TEST(SinceLastTimeTest)
#include "core/assessment/assessment.h"
#include "since_last_time_test.moc"
