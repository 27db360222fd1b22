#include "core/io/layouts/tagging.h"
#include "core/io/project/answers_json.h"
#include "core/io/project/scenario_json.h"
#include "tests/support/data/disguises.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

Verdict verdictOfDocument(const Document& document)
{
    // Criteria need no fit.
    return assess(document, {.depth = Depth::Verdict, .fit = ModelFit{recommended(), nullptr}}).judged.verdict;
}

/// "go", "wait" or "unknown", and then the field and the value of each question.
QString outcomeOfRecords(const QList<Record>& records, const QByteArray& scenario = scenarioText(),
                         const std::function<void(Selection&)>& change = {})
{
    const Verdict verdict = verdictOfDocument(documentOfRecords(records, scenario, change));
    QStringList parts{keyOf(verdict.decision)};
    for (const Question& question : verdict.questions)
        parts += toQString(question.field + '=' + question.value);
    return parts.join(' ');
}

QList<Record> withoutColumns(QList<Record> records, const QStringList& headers)
{
    for (Record& record : records) {
        for (const QString& header : headers)
            record.remove(header);
    }
    return records;
}

} // namespace

class CautiousVerdictTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void oneRecordIsJudgedByWhatIsKnownOfIt_data()
    {
        QTest::addColumn<Record>("cells");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const Record& cells, const char* outcome) {
            QTest::newRow(qPrintable(cells.keys().join('/') + '=' + cells.values().join('/'))) << cells << outcome;
        };
        row({}, "wait");
        row({{"Status", "To Be Fixed"}}, "wait");
        row({{"Status", "Dev Done"}}, "wait Status=Dev Done");
        row({{"Status", "Failed QA"}, {"Resolved", daysAgo(5)}}, "unknown Status=Failed QA");
        row({{"Status", "Reopened"}, {"Resolution", "Duplicate"}}, "wait");
        row({{"Labels", "duplicate-payment"}}, "wait");
        row({{"Labels", "duplicate"}}, "unknown Labels=duplicate");
        row({{"Issue Type", "Incident"}}, "unknown Issue Type=Incident");
        row({{"Priority", ""}}, "unknown Priority=");
        row({{"Priority", "1 - BLOCKER"}}, "wait");
        row({{"Priority", "Showstopper"}}, "unknown Priority=Showstopper");
        row({{"Priority", "Bloquant"}}, "unknown Priority=Bloquant");
        row({{"Priority", "Ship Stopper"}}, "unknown Priority=Ship Stopper");
        row({{"Priority", "Ship Stopper"}, {"Status", "Closed"}}, "go");
        row({{"Priority", "Critical"}}, "go");
        row({{"Priority", "Nice to have"}}, "go");
        row({{"Created", "TBD"}}, "wait");
        row({{"Status", "Closed - Duplicate"}}, "go");
        row({{"Status", "Obsolete"}}, "go");
        row({{"Status", "Cannot Reproduce"}}, "go");
        row({{"Status", "Закрыта"}}, "go");
        row({{"Issue Type", "Test"}, {"Labels", "regression"}}, "go");
        row({{"Priority", "Minor"}, {"Status", "Parked"}, {"Issue Type", "Incident"}}, "go");
    }

    void oneRecordIsJudgedByWhatIsKnownOfIt()
    {
        QFETCH(Record, cells);
        QFETCH(QString, outcome);
        QCOMPARE(outcomeOfRecords(passingRecords() << blocker(999, cells)), outcome);
    }

    void aRowOfTotalsRaisesNoQuestion()
    {
        QList<Record> records = passingRecords();
        for (Record& record : records)
            record.insert({{"Story Points", "2"}, {"Votes", "1"}});
        records += Record{{"Issue key", "Total"}, {"Story Points", "60"}, {"Votes", "30"}};
        QCOMPARE(outcomeOfRecords(records), "go");
    }

    void aDisguisedBlockerNeverPasses()
    {
        QCOMPARE(outcomeOfRecords(passingRecords()), "go");
        Random random(22);
        for (int trial = 0; trial < 120; ++trial) {
            const Record record = disguisedBlocker(random);
            QVERIFY2(outcomeOfRecords(passingRecords() << record) != "go", qPrintable(record.values().join('|')));
        }
    }

    void closingABugNeverSpoilsAGo()
    {
        const QByteArray scenario =
            scenarioText(QByteArray(noOpenBlocker) + R"(, {"open": 7}, {"new": 9, "days": 14})");
        const auto endYesterday = [](Selection& selection) { selection.end = timestampOf(meetingDay); };
        Random random(23);
        int passed = 0;
        for (int trial = 0; trial < 25; ++trial) {
            QList<Record> records = passingRecords();
            for (int number = 31; number < 35; ++number) {
                records += disguisedBlocker(random);
                records.last().insert({{"Issue key", QStringLiteral("APP-%1").arg(number)}, {"Priority", "Major"}});
            }
            if (outcomeOfRecords(records, scenario, endYesterday) != "go")
                continue;
            ++passed;
            Record& closed = records[28 + static_cast<qsizetype>(random.below(6))];
            closed.insert({{"Status", "Closed"}, {"Resolved", random.below(2) == 0 ? daysAgo(1) : QString()}});
            QCOMPARE(outcomeOfRecords(records, scenario, endYesterday), "go");
        }
        QVERIFY(passed >= 20);
    }

    void eachLineThatIsOfferedSettlesItsQuestion()
    {
        const QList<Record> records = passingRecords() << blocker(999, {{"Issue Type", "Incident"}});
        const Question question = verdictOfDocument(documentOfRecords(records)).questions.at(0);
        QCOMPARE(translated(question.text), "Is a record of the type “Incident” a bug? 1 record would count: APP-999.");
        QStringList outcomes;
        for (const Answer& answer : question.answers)
            outcomes +=
                outcomeOfRecords(records, scenarioText(noOpenBlocker, lineForAnswer(question, answer).toUtf8()));
        QCOMPARE(outcomes, (QStringList{"wait", "go"}));
    }

    void anUnknownSeverityIsAskedAboutOnce()
    {
        const QList<Record> records = passingRecords() << blocker(999, {{"Priority", "Ship Stopper"}});
        const Question question = verdictOfDocument(documentOfRecords(records)).questions.at(0);
        QCOMPARE(translated(question.text), "Does “Ship Stopper” count as “Blocker”? 1 bug has it: APP-999.");
        QStringList outcomes;
        for (const Answer& answer : question.answers)
            outcomes +=
                outcomeOfRecords(records, scenarioText(noOpenBlocker, lineForAnswer(question, answer).toUtf8()));
        QCOMPARE(outcomes, (QStringList{"wait", "go"}));
    }

    void aBanOnOneSeverityDoesNotPassAWorseOneUnasked()
    {
        const QList<Record> records = passingRecords() << blocker(999, {});
        const QByteArray noCritical = R"({"open": 0, "where": {"Priority": ["Critical"]}})";
        const QByteArray oneBlocker = R"(, {"open": 1, "where": {"Priority": ["Blocker"]}})";
        QCOMPARE(outcomeOfRecords(records, scenarioText(noCritical)), "unknown Priority=Blocker");
        QCOMPARE(outcomeOfRecords(records, scenarioText(noCritical + oneBlocker)), "go");
    }

    void aCriterionFollowsTheMeaningOfTheValueThatItNames()
    {
        const QByteArray meanings = R"("meanings": {"Priority": {"Blocker": "Critical"}})";
        QCOMPARE(outcomeOfRecords(passingRecords() << blocker(999, {}), scenarioText(noOpenBlocker, meanings)), "wait");
    }

    void theUserOutranksTheTrackerAndTheTrackerTheWords()
    {
        QList<Record> records = passingRecords() << blocker(999, {{"Status", "Complete"}});
        QCOMPARE(outcomeOfRecords(records), "go");
        for (Record& record : records)
            record["Status Category"] = record["Status"] == "Closed" ? "Done" : "In Progress";
        QCOMPARE(outcomeOfRecords(records), "wait");
        QCOMPARE(
            outcomeOfRecords(records, scenarioText(noOpenBlocker, R"("meanings": {"status": {"complete": "closed"}})")),
            "go");
    }

    void fiveResolvedRecordsShowThatAStatusIsClosedUnlessItSpeaksOfTesting()
    {
        const auto with = [](int count, const QString& status) {
            QList<Record> records = passingRecords();
            for (int i = 0; i < count; ++i)
                records += blocker(100 + i, {{"Status", status}, {"Resolved", daysAgo(4)}});
            return records;
        };
        QCOMPARE(outcomeOfRecords(with(4, "Deployed")), "unknown Status=Deployed");
        QCOMPARE(outcomeOfRecords(with(5, "Ready for Test")), "unknown Status=Ready for Test");
        const Verdict verdict = verdictOfDocument(documentOfRecords(with(5, "Deployed")));
        QCOMPARE(verdict.decision, Decision::Go);
        VERIFY_HOLDS(translated(verdict.notes.at(0)), "“Deployed” is taken as closed");
    }

    void anAbsentSeverityPassesOnlyOnItsOwnScale()
    {
        QCOMPARE(outcomeOfRecords(passingRecords({"Critical", "Critical", "Major", "Minor"})), "go");
        const QList<Record> others = passingRecords({"Highest", "High", "Medium", "Low"});
        QCOMPARE(outcomeOfRecords(others), "unknown Priority=Blocker");
        QCOMPARE(outcomeOfRecords(others, scenarioText(noOpenBlocker, R"("accept": ["absent-value"])")), "go");
        QCOMPARE(outcomeOfRecords(QList(others) << blocker(999, {{"Priority", "Highest"}}),
                                  scenarioText(noOpenBlocker, R"("meanings": {"Priority": {"Highest": "Blocker"}})")),
                 "wait");
        QCOMPARE(outcomeOfRecords(passingRecords({"Bloqueante", "Crítica", "Mayor", "Menor"})),
                 "unknown Priority=Blocker");
        QCOMPARE(outcomeOfRecords(passingRecords({"Critical", "Critical", "Major", "Minor"})
                                  << blocker(999, {{"Priority", "Major"}, {"Severity", "Blocker"}})),
                 "unknown Priority=Blocker");
    }

    void neitherAFilterNorTheStartHidesABlocker()
    {
        const QList<Record> records = passingRecords() << blocker(999, {{"Created", daysAgo(60)}});
        const auto filter = [](Selection& selection) { selection.filters = {{"Priority", {"Major", "Minor"}}}; };
        QCOMPARE(outcomeOfRecords(records, scenarioText(), filter), "unknown Priority=");
        QCOMPARE(outcomeOfRecords(records, scenarioText(noOpenBlocker, R"("accept": ["filter"])"), filter), "go");
        QCOMPARE(outcomeOfRecords(records, scenarioText(),
                                  [](Selection& selection) {
                                      selection.filters = {{"Issue Type", {"Bgu"}}};
                                  }),
                 "unknown Issue Type=Bgu");
        QCOMPARE(
            outcomeOfRecords(records, scenarioText(),
                             [](Selection& selection) { selection.start = timestampOf(daysAgo(50).toStdString()); }),
            "wait");
    }

    void incompleteDataAndAnEndInTheFutureGiveNoGo()
    {
        Document document = documentOfRecords(passingRecords());
        document.dataset.origin.gap = ExportGap::RowCap;
        QCOMPARE(verdictOfDocument(document).questions.at(0).doubt, Doubt::RowCap);
        document.dataset.selection.answers.accepted = {Acceptance::RowCap};
        QCOMPARE(verdictOfDocument(document).decision, Decision::Go);
        document.dataset.selection.end = timestampOf(daysAgo(-5).toStdString());
        document.setReading(readDataset(document.dataset));
        QCOMPARE(verdictOfDocument(document).reason, VerdictReason::EndInTheFuture);
    }

    void aDateAfterTodayDoesNotMoveTheDayOfTheVerdict()
    {
        const Document document =
            documentOfRecords(passingRecords() << blocker(999, {{"Status", "Closed"}, {"Resolved", daysAgo(-25)}}),
                              scenarioText(R"({"data_age": 0})"));
        const Verdict verdict = verdictOfDocument(document);
        QCOMPARE(toQString(dateText(startOfDay(verdict.asOf.value()))), daysAgo(1));
        QCOMPARE(verdict.criteria.at(0).value, 1.0);
        QCOMPARE(verdict.decision, Decision::Wait);
    }

    void aFailingCriterionOutranksOneThatCannotBeAnswered()
    {
        const QByteArray scenario = scenarioText(QByteArray(R"({"tests_passed": 0.9}, )") + noOpenBlocker);
        QCOMPARE(outcomeOfRecords(passingRecords(), scenario), "unknown");
        QCOMPARE(outcomeOfRecords(passingRecords() << blocker(999), scenario), "wait");
    }

    void criteriaNeedNoSeries()
    {
        QCOMPARE(outcomeOfRecords(passingRecords().sliced(26, 2)), "go");
        const QList<Record> undated = withoutColumns(passingRecords() << blocker(999), {"Created", "Resolved"});
        const Document document = documentOfRecords(undated);
        const ReleaseAssessment assessment = assess(document, {});
        QVERIFY(!document.reading.series);
        QCOMPARE(assessment.judged.verdict.decision, Decision::Wait);
        QCOMPARE(assessment.readiness->today->found, 31);
        QCOMPARE(assessment.readiness->today->open, 3);
        QCOMPARE(assessment.readiness->splits.at(0)->groups.at(0).open, 1);
        VERIFY_HOLDS(translated(document.reading.insufficientData.value()), "“Created”");
    }

    void recordsThatMayBeBugsCountAgainstATarget()
    {
        const QByteArray scenario = R"({"target": {"intensity": 1}, "unit": "day", "model": "constant-rate"})";
        const auto byDay = [](Selection& selection) { selection.grouping = Grouping::Day; };
        QList<Record> records = passingRecords();
        QCOMPARE(assess(documentOfRecords(records, scenario, byDay), {.depth = Depth::Verdict}).judged.verdict.decision,
                 Decision::Go);
        for (int i = 0; i < 40; ++i)
            records += blocker(100 + i, {{"Issue Type", "Incident"}, {"Created", daysAgo(1 + i % 20)}});
        QCOMPARE(assess(documentOfRecords(records, scenario, byDay), {.depth = Depth::Verdict}).judged.verdict.reason,
                 VerdictReason::OpenQuestions);
    }

    void aLevelThatIsNotKnownToBeLowIsAFailure()
    {
        QByteArray log = "Timestamp,Level,Message\n";
        for (int i = 0; i < 20; ++i)
            log += (daysAgo(30 - i) + " 09:00:00," + (i % 5 == 0 ? "EXCEPTION" : "INFO") + ",Step\n").toUtf8();
        const Imported imported = accepted(importText(log));
        QCOMPARE(imported.reading.series->failures(), 4);
        VERIFY_HOLDS(warningsOf(imported), "“EXCEPTION” is not known");
    }

    void anEarlierEditionKeepsItsSeriesAndGetsTheNewVerdict()
    {
        Document document = documentOfRecords(passingRecords() << blocker(999, {{"Labels", "duplicate-payment"}}));
        QCOMPARE(document.reading.series->failures(), 31);
        document.dataset.origin.edition = Edition::Second;
        document.setReading(readDataset(document.dataset));
        QCOMPARE(document.reading.series->failures(), 30);
        QCOMPARE(verdictOfDocument(document).decision, Decision::Wait);
    }

    void aMeaningThatAFieldCannotHaveIsRefused()
    {
        const Document document = documentOfRecords(passingRecords());
        for (const char* json :
             {R"({"meanings": {"Status": {"Parked": "shut"}}})", R"({"meanings": {"State": {"a": "open"}}})"})
            QVERIFY_THROWS_EXCEPTION(Refusal, selectionWithAnswers(parseScenario(json), document));
    }

private:
    OnMeetingDay m_today;
};

PLATEAU_TEST(CautiousVerdictTest)
#include "cautious_verdict_test.moc"
