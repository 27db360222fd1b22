#include "core/io/layouts/tagging.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

/// The header, and each line six times, with @ as 1 to 6.
QByteArray sixOfEach(const QByteArray& header, const QByteArrayList& lines)
{
    QByteArray text = header + '\n';
    for (int i = 1; i <= 6; ++i) {
        for (QByteArray line : lines)
            text += line.replace('@', QByteArray::number(i)) + '\n';
    }
    return text;
}

} // namespace

class RecordRolesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void sixFailuresInMarchAreFound_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("fixed");
        const auto row = [](const char* name, const char* header, const QByteArrayList& lines, int fixed = 0) {
            QTest::newRow(name) << sixOfEach(header, lines) << fixed;
        };
        row("type by values", "Aa,Bb,Cc", {"x@,Bug,2026-03-0@", "y@,Story,2026-04-0@"});
        row("type against a name", "Type,Category,Created", {"UI,Bug,2026-03-0@", "DB,Task,2026-04-0@"});
        row("kinds of bug are no type", "Key,Bug category,Created", {"A-@,Code defect,2026-03-0@"});
        row("level by values", "Aa,Bb,Cc", {"2026-03-0@,Fehler,x", "2026-04-0@,Informationen,y"});
        row("status by values", "Aa,Bb,Cc", {"x@,Geschlossen,2026-03-0@", "y@,Abgelehnt,2026-04-0@"});
        row("pull requests by address", "id,created,link",
            {"1@,2026-03-0@,https://h/r/issues/1@", "2@,2026-04-0@,https://h/r/pull/2@"});
        row("a deadline by name", "Id,Scadenza,Data,Titolo", {"@,2026-02-0@,2026-03-0@,x"});
        row("a deadline by values", "Aa,Bb,Cc", {"x@,2026-05-1@,2026-03-0@"});
        row("copies", "Key,Summary,Created", {"A-@,x@,2026-03-0@", "A-@,x@,2026-03-0@"});
        row("copies under unknown names", "Aa,Bb,Cc", {"A-@,x@,2026-03-0@", "A-@,x@,2026-03-0@"});
        row("steps", "ID,Step,Description,Date", {"T@,1,open,2026-03-0@", "T@,2,save,2026-03-0@"});
        row("steps without a date", "ID,Summary,Created,Action,Result", {"T@,x@,2026-03-0@,open,ok", ",,,save,stalls"});
        row("a history", "Bug ID,State,Date", {"@,Closed,2026-04-0@", "@,New,2026-03-0@"}, 6);
        row("a history that reopens", "Bug ID,State,Date",
            {"@,New,2026-03-0@", "@,Closed,2026-03-1@", "@,Reopened,2026-03-2@"});
        row("a history under unknown names", "Aa,Bb,Cc",
            {"10@,Created,2026-03-0@", "10@,Assigned,2026-03-1@", "10@,Fixed,2026-03-2@"}, 6);
        row("a history of events", "Event id,Issue id,Event,Date",
            {"1@,@,OPENED,2026-03-0@", "2@,@,COMMENTED,2026-03-1@", "3@,@,CLOSED,2026-03-2@",
             "4@,@,COMMENTED,2026-04-0@"},
            6);
        row("events with their states", "Id,Type,Date,Summary,New state",
            {"A-@,OPENED,2026-03-0@,x@,open", "A-@,ACTIVITY,2026-03-1@,y@,", "A-@,ACTIVITY,2026-03-1@,z@,",
             "A-@,STATE_CHANGE,2026-03-2@,w@,closed"},
            6);
        row("the order of dates by another column", "Key,Created,Updated", {"A-@,3/@/2026,3/2@/2026"});
        row("the steps of tests", "Test case ID,Step,Date", {"TC-@,1,2026-03-0@", "TC-@,2,2026-03-0@"});
        row("numbers that name bugs", "Bug,Date", {"1@7,2026-03-0@"});
        row("a unique id wins", "Key,ID,Summary,Created", {"A-1,@,x,2026-03-0@"});
        row("one id for other reports", "ID,Summary,Created", {"1,x@,2026-03-0@"});
        row("reopened", "Key,Status,Created,Resolved", {"A-@,Reopened,2026-03-0@,2026-03-0@"});
        row("Italian", "Chiave;Tipo;Risoluzione;Aggiornato;Creato",
            {"A-@;Difetto;;9/ott/26;@/mar/26", "B-@;Difetto;Duplicato;9/ott/26;@/mag/26"});
        row("Dutch", "Sleutel;Soort;Bijgewerkt;Aangemaakt",
            {"A-@;Fout;9 okt. 2026;@ mrt. 2026", "B-@;Taak;9 okt. 2026;@ mei 2026"});
        row("Russian", "Ключ;Трекер;Обновлено;Создано",
            {"A-@;Ошибка;9 окт. 2026 г.;@ марта 2026 г.", "B-@;Задача;9 окт. 2026 г.;@ мая 2026 г."});
        row("Turkish", "Anahtar;Tür;Güncellendi;Oluşturuldu",
            {"A-@;Hata;9/Eki/26;@/Mar/26 9:00 ÖS", "B-@;Görev;9/Eki/26;@/Ağu/26 9:00 ÖÖ"});
        row("Chinese", "关键字,问题类型,更新日期,创建日期",
            {"A-@,故障,9/十月/26,@/三月/26 9:00 上午", "B-@,任务,9/十月/26,@/五月/26 9:00 下午"});
        row("Korean", "이슈 키,이슈 유형,업데이트,만듦",
            {"A-@,버그,09/10월/26,0@/3월/26 8:41 오후", "B-@,작업,09/10월/26,0@/5월/26 8:41 오전"});
    }

    void sixFailuresInMarchAreFound()
    {
        QFETCH(QByteArray, text);
        QFETCH(int, fixed);
        Imported imported = accepted(importText(text));
        QCOMPARE(imported.reading.series->failures(), 6);
        QCOMPARE(dateText(*imported.reading.first) + ' ' + dateText(*imported.reading.last),
                 std::string("2026-03-01 2026-03-06"));
        QCOMPARE(imported.reading.count(Disposition::Undated), 0);
        imported.dataset.selection.end = timestampOf("2026-06-01");
        const Series series = *readDataset(imported.dataset).series;
        QCOMPARE(series.fixedSoFar.empty() ? 0 : series.fixedSoFar.back(), fixed);
    }

    void theIdOfSomethingElseIsNoKey()
    {
        const QByteArray text = sixOfEach("Test case,Machine,Date", {"TC-@,M-@,2026-03-0@", "TC-@,M-@,2026-04-0@"});
        QCOMPARE(accepted(importText(text)).reading.series->failures(), 12);
        const QByteArray events =
            sixOfEach("Id,Source,Date", {"1000,App,2026-03-0@", "1000,App,2026-03-0@", "41,Power,2026-03-1@"});
        QCOMPARE(accepted(importText(events)).reading.series->failures(), 18);
    }

    void aMonthIsReadInTheLanguageOfItsColumn()
    {
        const auto first = [](const char* text) { return dateText(*accepted(importText(text)).reading.first); };
        QCOMPARE(first("Created\n1/lip/26\n2/sie/26\n3/wrz/26\n"), std::string("2026-07-01"));
        QCOMPARE(first("Created\n1/lip/26\n2/kol/26\n3/ruj/26\n"), std::string("2026-06-01"));
        QCOMPARE(first("Created\n1. helmikuuta 2026\n2. maaliskuuta 2026\n3. huhtikuuta 2026\n"),
                 std::string("2026-02-01"));
    }

    void aRowIsNeverANoteForItsDate()
    {
        VERIFY_HOLDS(warningsOf(accepted(importText(sixOfEach("Created", {"2026-03-0@"}) + "soon\n"))),
                     "Row 8, column “Created”: “soon” is not a date");
        VERIFY_HOLDS(
            warningsOf(accepted(importText(sixOfEach("ID,Summary,Owner,Created", {"@,x,y,2026-03-0@"}) + "7,z,,\n"))),
            "1 record without a date");
    }

    void openIssuesAloneAreWarnedOfInEveryForm()
    {
        for (const QByteArray& text :
             {sixOfEach("Key,Created,Resolved", {"A-@,2026-03-0@,"}),
              sixOfEach("Key,Created,Resolution", {"A-@,2026-03-0@,Unresolved"}),
              sixOfEach("", {"{'number':@,'state':'open','created_at':'2026-03-0@','labels':['bug']}",
                             "{'number':1@,'state':'open','created_at':'2026-03-0@','labels':['duplicate']}"})
                  .replace('\'', '"')})
            VERIFY_HOLDS(warningsOf(accepted(importText(text))), "No record is closed");
    }

    void aFewStrayDatesAreFoundAndALongTailIsNot()
    {
        const QByteArray text = sixOfEach("Key,Type,Created", {"A-@,Bug,2026-03-0@", "B-@,Bug,2026-04-0@"});
        const Imported stretched =
            accepted(importText(text + "C-1,Bug,1970-01-01\nC-2,Bug,2006-03-04\nC-3,Task,2062-03-01\n"));
        QCOMPARE(stretched.reading.strayRows, (std::vector{12, 13, 14}));
        VERIFY_HOLDS(warningsOf(stretched), "3 stray dates, such as 1970-01-01");
        QVERIFY(accepted(importText(text + "C-1,Bug,2026-12-01\nC-2,Bug,2027-09-01\n")).reading.strayRows.empty());
    }

    void theFirstEditionKeepsItsWords()
    {
        Dataset dataset = accepted(importText(sixOfEach("Key,Resolution,Created",
                                                        {"A-@,Fixed,2026-03-0@", "B-@,Withdrawn,2026-03-0@"})))
                              .dataset;
        QCOMPARE(readDataset(dataset).series->failures(), 6);
        dataset.origin.edition = Edition::First;
        QCOMPARE(readDataset(dataset).series->failures(), 12);
    }

    void issuesWithALevelAndAStatusAreNoLog()
    {
        const Imported imported =
            accepted(importText(sixOfEach("id,title,level,status,firstSeen",
                                          {"1@,x@,error,resolved,2026-03-0@", "2@,y@,warning,unresolved,2026-03-1@"})));
        QCOMPARE(imported.reading.series->failures(), 12);
        QVERIFY(imported.reading.bugs);
    }

    void aColumnThatMayDateTheFixesIsPointedOut()
    {
        const QByteArray text = sixOfEach("Key,Created,Valmis", {"A-@,2026-03-0@,2026-03-2@", "B-@,2026-03-1@,"});
        VERIFY_HOLDS(warningsOf(accepted(importText(text))), "If “Valmis” holds the date of each fix");
    }

    void aProjectThatIsNamedAfterBugsIsNoType()
    {
        const QByteArray text =
            sixOfEach("Id,Board,Created", {"1@,Website Bugs,2026-03-0@", "2@,Mobile Support,2026-03-1@"});
        QCOMPARE(accepted(importText(text)).reading.series->failures(), 12);
    }

    void defectsInNoOrderOfTimeAreRecordsWhateverTheyCount()
    {
        const auto failuresUnder = [](const QByteArray& header) {
            const ImportResult result = importText(sixOfEach(
                header.constData(), {"2026-05-0@,Editor,1@,3", "2026-03-1@,Core,2@,2", "2026-04-2@,Core,3@,0"}));
            return refusalOf(result).isEmpty() ? accepted(result).reading.series->failures() : -1;
        };
        QCOMPARE(failuresUnder("date,module,defect_id,defect_fix_count"), 18);
        QCOMPARE(failuresUnder("date,module,loc,defect_fix_count"), 18);
        QCOMPARE(failuresUnder("date,module,loc,bugs found"), -1);
    }

    void bareColumnsUnderProseAreRead()
    {
        const QByteArray prose =
            QByteArray("The system had 21,700 lines, and was tested by 9 people from 1974 to 1976.\n").repeated(70);
        const QByteArray ofGaps = prose + "These are the seconds of execution between successive failures.\n\n";
        QCOMPARE(written(*accepted(importText(ofGaps + "1 30 1\n2 5 1\n3 40 2\n4 10 3\n")).reading.series),
                 "30 35 75 85");
        const Imported grid = accepted(importText(ofGaps + "5 4 3\n1 2 9\n7 1 2\n3 3 3\n8\n"));
        QCOMPARE(written(*grid.reading.series), "5 9 12 13 15 24 31 32 34 37 40 43 51");
        QCOMPARE(grid.dataset.layout.unit, TimeUnit::Second);
        VERIFY_HOLDS(warningsOf(grid), "from left to right");
        QCOMPARE(written(*accepted(importText(prose + "\nweek failures\n1 9\n2 4\n3 5\n4 1\n")).reading.series),
                 "1:9 2:4 3:5 4:1");
    }
};

PLATEAU_TEST(RecordRolesTest)
#include "record_roles_test.moc"
