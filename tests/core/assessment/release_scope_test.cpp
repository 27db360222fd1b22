#include "core/io/layouts/tagging.h"
#include "core/io/project/scenario_json.h"
#include "core/workspace/document_refresh.h"
#include "core/workspace/project.h"
#include "tests/support/data/bug_export.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

Document documentFor(const std::string& release, const QByteArray& scenario = scenarioText(),
                     const QList<Record>& records = versionedRecords())
{
    return documentOfRecords(records, scenario, [&release](Selection& selection) { selection.release = release; });
}

Verdict verdictOfRelease(const Document& document)
{
    return assess(document, {.depth = Depth::Verdict, .fit = ModelFit{recommended(), nullptr}}).judged.verdict;
}

QString keysCounted(const Document& document)
{
    return keysOfBugs(verdictOfRelease(document).criteria.at(0).bugs->counted, document).remove("APP-");
}

/// The limits of the criteria that are in force for a release.
std::vector<double> limitsFor(Project& project, const std::string& release)
{
    project.showRelease(release);
    std::vector<double> limits;
    for (const Criterion& criterion : project.current()->scenario().criteria)
        limits.push_back(criterion.limit);
    return limits;
}

void setCriterion(Project& project, Reach reach, const Criterion& criterion)
{
    project.changeTerms({}, reach, [&criterion](ReleaseTerms& terms) { terms.replace(criterion, criterion); });
}

} // namespace

class ReleaseScopeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void eachCriterionCountsTheBugsThatTheMeetingMeans()
    {
        QCOMPARE(keysCounted(documentFor("2.7")), "101 102 104 105 111");
        QCOMPARE(keysCounted(documentFor("Release v2.7.0", scenarioText(R"({"open": 0})"))), "101 102 106 109 110");
        QCOMPARE(keysCounted(documentFor(
                     "2.7", scenarioText(R"({"open": 0, "where": {"Priority": "Blocker"}, "carried_over": false})"))),
                 "101 102");
        const Document document = documentFor("2.7");
        QCOMPARE(keysOfBugs(verdictOfRelease(document).criteria.at(0).bugs->deferred, document), "APP-103");
        QCOMPARE(document.reading.series->failures(), 20);
    }

    void namesAreOneReleaseOnlyIfTheyDifferInSpelling()
    {
        const auto version = [](const char* name) { return VersionName(name, builtInLexicon()); };
        for (const char* same : {"2.7.0", "v2.7", "Release 2.7", "2.7-rc1", "2.7.0 RC 2"})
            QCOMPARE(version(same).key(), version("2.7").key());
        for (const char* other : {"2.7.1", "2.70", "2.7.x", "iOS 2.7", "2.7-LTS", "Sprint 2.7"})
            QVERIFY2(version(other).key() != version("2.7").key(), other);
        QVERIFY(version("2.10").isLaterThan(version("v2.9")));
        for (const char* unordered : {"Sprint 12", "Future", "2026-12-01", "iOS 3.0"})
            QVERIFY2(!version(unordered).isLaterThan(version("2.7")), unordered);
    }

    void aSprintDefersABugOnlyOnceItIsCalledLater()
    {
        const QList<Record> records = versionedRecords() << blocker(200, {{"Fix Version/s", "Sprint 99"}});
        VERIFY_HOLDS(keysCounted(documentFor("2.7", scenarioText(), records)), "200");
        const Document document = documentFor(
            "2.7", scenarioText(noOpenBlocker, R"("meanings": {"Fix Version/s": {"Sprint 99": "later"}})"), records);
        QVERIFY(!keysCounted(document).contains("200"));
        QCOMPARE(document.reading.bugs->releases.list.back().name, "Sprint 99");
    }

    void aFilterOnAVersionIsAskedAboutWhatItHides()
    {
        const Document document =
            documentOfRecords(versionedRecords(), scenarioText(R"({"open": 0, "where": {"Priority": "Major"}})"),
                              [](Selection& selection) {
                                  selection.filters = {{"Affects Version/s", {"2.6"}}};
                              });
        const std::vector<Question> questions = verdictOfRelease(document).questions;
        const Question& question =
            questions.at(std::ranges::find(questions, Doubt::VersionFilter, &Question::doubt) - questions.begin());
        VERIFY_HOLDS(translated(question.text), "APP-107");
        QCOMPARE(question.answers.at(0).release, "2.6");
    }

    void aWaiverHoldsForItsReleaseAndUntilItsDay()
    {
        const QByteArray planned = R"({"open": 0, "where": {"Priority": "Blocker"}, "carried_over": false})";
        const auto waived = [&](const QString& until) {
            const QString waivers =
                R"("waived": [{"key": "app-101", "reason": "Rare"}, {"key": "APP-9000", "reason": "Typed"}, )"
                R"({"key": "APP-102", "reason": "Documented", "until": "%1"}])";
            return documentFor("2.7", scenarioText(planned, waivers.arg(until).toUtf8()));
        };
        Document document = waived(daysAgo(0));
        const Verdict verdict = verdictOfRelease(document);
        QCOMPARE(verdict.decision, Decision::Go);
        QCOMPARE(verdict.waived, 2);
        VERIFY_HOLDS(translated(verdict.notes.at(0)), "APP-9000");
        QCOMPARE(keysCounted(waived(daysAgo(1))), "102");

        document.dataset.selection.release = "2.6";
        document.setReading(readDataset(document.dataset));
        QVERIFY(document.choices().waivers.empty());
        QVERIFY_THROWS_EXCEPTION(Refusal, documentFor("2.7", scenarioText(planned, R"("waived": [{"key": "APP-1"}])")));
    }

    void criteriaBelongToTheProductAndAReleaseOverridesOnlyWhatItChanges()
    {
        Project project;
        project.add(accepted(importText(csvOfRecords(versionedRecords()))));
        project.showRelease("2.7");
        setCriterion(project, Reach::Product, {CriterionKind::Open, 10});
        setCriterion(project, Reach::Product, {CriterionKind::New, 8});
        QCOMPARE(limitsFor(project, "2.6"), (std::vector<double>{10, 8}));

        project.showRelease("2.7");
        project.setNotes("A choice of this release");
        setCriterion(project, Reach::Release, {CriterionKind::New, 20});
        project.showRelease({});
        setCriterion(project, Reach::Product, {CriterionKind::Open, 3});
        QCOMPARE(limitsFor(project, "2.7"), (std::vector<double>{3, 20}));
        QVERIFY(project.current()->hasOwnCriteria());
        QCOMPARE(limitsFor(project, "2.6"), (std::vector<double>{3, 8}));
    }

    void aSignatureIsForOneRelease()
    {
        Project project;
        project.add(accepted(importText(csvOfRecords(versionedRecords()))));
        const Criterion signedOff{.kind = CriterionKind::SignOff, .name = "Security review", .isSigned = true};
        setCriterion(project, Reach::Product, signedOff);
        QCOMPARE(verdictOfRelease(*project.current()).decision, Decision::Go);
        project.showRelease("2.7");
        QCOMPARE(verdictOfRelease(*project.current()).decision, Decision::Wait);
        setCriterion(project, Reach::Release, signedOff);
        QCOMPARE(verdictOfRelease(*project.current()).decision, Decision::Go);
        QVERIFY(!project.current()->hasOwnCriteria());
        project.showRelease("2.6");
        QCOMPARE(verdictOfRelease(*project.current()).decision, Decision::Wait);
    }

    void aRenamedReleaseKeepsItsChoices()
    {
        Document document =
            documentFor("2.7", scenarioText(noOpenBlocker, R"("waived": [{"key": "APP-101", "reason": "Rare"}])"));
        const Imported renamed = accepted(importText(csvOfRecords(versionedRecords()).replace("\"2.7", "\"2.7.5")));
        Imported newer = refreshDocument(document, renamed.dataset, {}, runToTheEnd).refreshed.imported;
        document.dataset = newer.dataset;
        document.setReading(newer.reading);
        QCOMPARE(document.release(), "2.7.5");
        QCOMPARE(document.choices().waivers.size(), 1U);
    }

    void aRefreshMovesTheUsersEnd()
    {
        const Document document =
            documentOfRecords(passingRecords().first(20), scenarioText(),
                              [](Selection& selection) { selection.end = timestampOf(daysAgo(30).toStdString()); });
        const Imported newer = accepted(importText(csvOfRecords(passingRecords() << blocker(999))));
        const SeriesReading reading =
            refreshDocument(document, newer.dataset, {}, runToTheEnd).refreshed.imported.reading;
        QCOMPARE(toQString(dateText(reading.bugs->exported)), daysAgo(1));
        QCOMPARE(openToday(reading), 3);
    }

private:
    OnMeetingDay m_today;
};

PLATEAU_TEST(ReleaseScopeTest)
#include "release_scope_test.moc"
