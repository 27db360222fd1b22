#include "core/io/formats/archive.h"
#include "core/io/layouts/tagging.h"
#include "core/io/refresh.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

QString leftOutOf(const Imported& imported)
{
    QStringList parts;
    for (const LeftOut& entry : allLeftOut(imported.dataset, imported.reading))
        parts += translated(entry.reason) + ' ' + QString::number(entry.rows);
    return parts.join("; ");
}

QByteArray dailyBugs(int count)
{
    QByteArray text = "Key,Type,Status,Created\n";
    for (int i = 0; i < count; ++i)
        text += "A-" + QByteArray::number(i) + ",Bug,Done,"
                + QByteArray::fromStdString(dateText(timestampOf("2026-01-01") + i * secondsPerDay)) + '\n';
    return text;
}

} // namespace

class RecordsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void aJiraExportKeepsItsBugsAndCountsTheRest()
    {
        Imported imported = fixture("exports/jira-april.csv");
        QCOMPARE(imported.reading.series->failures(), 23);
        QCOMPARE(imported.reading.series->unit, TimeUnit::Week);
        QCOMPARE(imported.reading.series->counts.at(0), 5);
        QCOMPARE(imported.reading.series->fixedSoFar.back(), 19);
        QCOMPARE(leftOutOf(imported), "not marked as defects 2; duplicate, invalid or rejected 1");

        imported.dataset.selection.rules.clear();
        QCOMPARE(readDataset(imported.dataset).series->failures(), 26);
        imported.dataset.selection.filters = {{"labels", {"UI"}}, {"Priority", {"Major"}}};
        QCOMPARE(readDataset(imported.dataset).series->failures(), 7);
        imported.dataset.selection.filters = {{"Labels", {""}}};
        QCOMPARE(readDataset(imported.dataset).series->failures(), 15);
    }

    void trackersAreUnderstoodInFiveLanguages_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QByteArray>("words");
        QTest::newRow("Azure DevOps") << QByteArray("ID;Work Item Type;Reason;Changed Date;Created Date")
                                      << QByteArray("Bug,Task,As Designed");
        QTest::newRow("Mantis") << QByteArray("Id;Type;Resolution;Updated;Date Submitted")
                                << QByteArray("defect,feature,no change required");
        QTest::newRow("German") << QByteArray("Vorgangsschlüssel;Vorgangstyp;Lösung;Aktualisiert;Erstellt")
                                << QByteArray("Fehler,Aufgabe,Duplikat");
        QTest::newRow("French") << QByteArray("#;Tracker;Statut;Mis à jour;Créé")
                                << QByteArray("Anomalie,Évolution,Rejeté");
        QTest::newRow("Spanish") << QByteArray("Clave de incidencia;Tipo de Incidencia;Resolución;Actualizada;Creada")
                                 << QByteArray("Error,Tarea,Duplicado");
        QTest::newRow("Japanese") << QByteArray("#;トラッカー;ステータス;更新日;作成日")
                                  << QByteArray("バグ,機能,却下");
    }

    void trackersAreUnderstoodInFiveLanguages()
    {
        QFETCH(QByteArray, header);
        QFETCH(QByteArray, words);
        const QByteArrayList word = words.split(',');
        QByteArray text = header + '\n';
        for (int i = 1; i <= 6; ++i)
            text += QByteArray::number(i) + ';' + word[i == 1 ? 1 : 0] + ';' + (i == 6 ? word[2] : "")
                    + ";2026-09-09;2026-03-0" + QByteArray::number(i) + '\n';
        const SeriesReading reading = accepted(importText(text)).reading;
        QCOMPARE(reading.series->failures(), 4);
        QCOMPARE(reading.first, timestampOf("2026-03-02"));
    }

    void listsKeptByHandAreRecordsWhateverNumbersTheyHold()
    {
        for (const char* text :
             {"Bug #;Found on;Hours to fix\n1;13.01.2026;2\n3;13.01.2026;1,5\n4;20.01.2026;3\n",
              "number,opened_at,reopen_count\nA,2026-01-13,0\nB,2026-01-13,2\nC,2026-01-20,0\n",
              "13 Jan 2026\n13 Jan 2026\n20 Jan 2026\n", "2026-01-13 00:00\r2026-01-13 09:30\r2026-01-20 00:00\r"}) {
            const SeriesReading reading = accepted(importText(text)).reading;
            QVERIFY2(reading.series->failures() == 3 && reading.last == timestampOf("2026-01-20"), text);
        }
    }

    void withoutACreationDateItSaysWhatToExport()
    {
        VERIFY_HOLDS(
            whyNoSeries(importText(
                "Bug ID,Status,Summary,Updated\n7,NEW,a,2026-03-02\n8,NEW,b,2026-03-05\n9,NEW,c,2026-03-09\n")),
            "No column says when each report was created");
        VERIFY_HOLDS(whyNoSeries(importText("Key,Status,Summary\nA-1,NEW,a\nA-2,NEW,b\n")),
                     "with the column “Created”");
    }

    void whatLooksWrongIsWarnedAbout()
    {
        const auto warnings = [](const QByteArray& text) { return warningsOf(accepted(importText(text))); };
        VERIFY_HOLDS(warnings(dailyBugs(1000)), "exactly 1,000 records");
        VERIFY_HOLDS(warnings(dailyBugs(20).replace("Done", "Open")), "No record is closed");
        VERIFY_HOLDS(warnings(dailyBugs(20) + "B-1,Bug,Done,2025-06-09\n"), "One failure, on 2025-06-09");
        VERIFY_HOLDS(warnings(dailyBugs(20) + QByteArray(",Bug,Done,2026-01-07\n").repeated(14)),
                     "15 of the 34 failures came at once");
        VERIFY_HOLDS(warnings(dailyBugs(20) + "B-1,Bug,Done,soon\n"), "1 record without a date");
        VERIFY_HOLDS(warnings(dailyBugs(20).replace("Bug", "UI")), "all were taken to be defects");
        VERIFY_HOLDS(warnings(dailyBugs(20) + '\n' + dailyBugs(3)), "second table starts at row 23");
        QCOMPARE(warnings(dailyBugs(20)), "The rate is not clearly falling yet, so any total is uncertain.");
    }

    void gitHubPagesAreJoinedWithoutTheirPullRequests()
    {
        const Imported imported = fixture("exports/github.json");
        QCOMPARE(imported.reading.series->failures(), 4);
        QCOMPARE(imported.reading.first, timestampOf("2026-03-02 10:00:00"));
        QCOMPARE(leftOutOf(imported),
                 "on more than one page 1; pull requests 1; not marked as defects 2; duplicate, invalid or rejected 1");
    }

    void otherJsonFormsAreRead()
    {
        VERIFY_HOLDS(warningsOf(accepted(importFile(sourcePath("tests/fuzz/seeds/json/jira")))), "3 of the 9 records");
        QCOMPARE(accepted(importFile(sourcePath("tests/fuzz/seeds/json/lines"))).reading.last,
                 timestampOf("2026-03-02 10:30:00"));
        QCOMPARE(
            written(*accepted(importText(R"([{"week":1,"failures":5},{"week":2.5,"failures":3}])")).reading.series),
            "1:5 2.5:3");
        VERIFY_HOLDS(refusalOf(importText("[{\"a\":1},\n{\"a\":}]")), "Line 2: the JSON is malformed");
        VERIFY_HOLDS(refusalOf(importText("[{\"a\":1},")), "stops short");
        VERIFY_HOLDS(refusalOf(importText(QByteArray(101, '[') + QByteArray(101, ']'))), "nested more than 100 deep");
    }

    void aLogCountsByLevelAndNotByWords()
    {
        Imported imported = fixture("exports/server.log");
        QCOMPARE(leftOutOf(imported), "stack traces and other continued lines 2; below the error level 3");
        const std::vector<std::int64_t>& counts = imported.reading.series->counts;
        QCOMPARE(std::vector(counts.begin(), counts.begin() + 5), (std::vector<std::int64_t>{1, 0, 1, 0, 1}));
        VERIFY_NEAR(imported.reading.series->end, 33, 1e-3);
        imported.dataset.selection.rules.insert(Rule::Repeats);
        QCOMPARE(readDataset(imported.dataset).count(Disposition::Repeat), 1);
        QCOMPARE(readDataset(imported.dataset).dispositions.at(4), Disposition::Repeat);
    }

    void commonLogLayoutsAreRecognised()
    {
        for (const QString layout :
             {"[Mon Mar 02 1%1:00:00.123 2026] [core:%2] [pid 7] error text",
              "2026/03/02 1%1:00:00 [%2] 7#0: error text", R"(time="2026-03-02T1%1:00:00Z" level=%2 msg="ERROR text")",
              "%3 2026-03-02 1%1:00:00,123 app error text", "02-Mar-2026 1%1:00:00.123 %3 [main] ERROR text",
              "2026-03-02T1%1:00:00+01:00 \x1b[31m%3\x1b[0m text", "E, [2026-03-02T1%1:00:00.1 #7] %3 -- : text",
              R"({"time":"2026-03-02T1%1:00:00Z","level":"%2","msg":"error"})"}) {
            QString text;
            for (int i = 0; i < 6; ++i)
                text += QString(layout)
                            .replace("%1", QString::number(i))
                            .replace("%2", i % 2 == 1 ? "error" : "info")
                            .replace("%3", i % 2 == 1 ? "ERROR" : "INFO")
                        + '\n';
            const SeriesReading reading = accepted(importText(text.toUtf8())).reading;
            QVERIFY2(reading.series && reading.series->failures() == 3
                         && reading.first == timestampOf("2026-03-02 11:00:00"),
                     qPrintable(layout));
        }
    }

    void aLogOfItsOwnLayoutTakesAPattern()
    {
        const QByteArray text =
            "Mar  2 09:00:00 host kernel: oops in a driver\nMar  2 09:30:00 host cron: all is well\n"
            "Mar  3 09:00:00 host kernel: oops once more\nMar  5 09:00:00 host kernel: oops yet again\n";
        VERIFY_HOLDS(refusalOf(importText(text)), "no level");
        const Imported imported = accepted(importText(text, {.logPattern = "^(?<time>.{15}) host kernel: oops"}));
        QCOMPARE(imported.reading.series->failures(), 3);
        VERIFY_HOLDS(warningsOf(imported), "gives no year");
        VERIFY_HOLDS(refusalOf(importText(text, {.logPattern = "oops"})), "(?<time>");
    }

    void everyWorkbookFormatGivesTheSameBugs()
    {
        for (const QString name : {"bugs.xlsx", "bugs-1904.xlsx", "bugs.ods", "bugs.xls"}) {
            const Dataset dataset = fixture("workbooks/" + name).dataset;
            QCOMPARE(dataset.table.rowCount(), 6);
            QCOMPARE(dataset.table.row(5), (Row{"6", "Fehler № 5", "Minor", "2026-03-27"}));
            QCOMPARE(dataset.table.sourceLine(5), 8);
            // The date merged over two rows; the xls file has no merged cells.
            QCOMPARE(dataset.table.row(1).at(3), std::string(name == "bugs.xls" ? "2026-03-03" : "2026-03-02"));
            const QString path = sourcePath("tests/fixtures/workbooks/" + name);
            VERIFY_HOLDS(refusalOf(importFile(path, {.sheet = "Tests"})), "has: Notes, Bugs");
            VERIFY_HOLDS(refusalOf(importText(contentOf(path).left(1500))), "damaged");
        }
    }

    void pagesMergeByKeyAndOtherFilesStayApart()
    {
        const QByteArray zip =
            zipOf({{"b/page 2.csv", "Created,Key,Type,Summary\n04/03/2026,A-3,Bug,c\n05/03/2026,A-4,Bug,d\n"},
                   {"b/page 1.csv", "Key,Type,Created\nA-1,Bug,27/02/2026\nA-2,Task,02/03/2026\nA-3,Bug,04/03/2026\n"},
                   {"__MACOSX/._x", "junk"},
                   {"weeks.gz", contentOf(sourcePath("tests/fuzz/seeds/archive/gzip"))}});
        const std::vector<Import> imports = importAll({{"all.zip", {}, zip}});
        QCOMPARE(imports.size(), 2U);
        const Imported merged = accepted(imports[0].result);
        QCOMPARE(merged.reading.series->failures(), 3);
        QCOMPARE(merged.reading.last, timestampOf("2026-03-05"));
        QCOMPARE(imports[1].name, "weeks");
    }

    void limitsAreStated()
    {
        VERIFY_HOLDS(refusalOf(importText(QByteArray("1\n").repeated(mostRows + 200))), "more than 2,000,000 rows");
        QByteArray zip = zipOf({{"a.csv", "T,FC\n1,5\n"}});
        // The directory's entry now states 2 GiB.
        zip[zip.indexOf("PK\x01\x02") + 27] = '\x80';
        VERIFY_HOLDS(refusalOf(importText(zip)), "1 GiB");
        const auto stop = [](double) { return Proceed::Stop; };
        QVERIFY(std::holds_alternative<Cancelled>(importOne({{"a", {}, dailyBugs(9)}}, {}, stop).result));
    }

    void aRefreshKeepsChoicesAndEditsAndSaysWhatChanged()
    {
        Dataset old = fixture("exports/jira-march.csv").dataset;
        const Dataset newer = fixture("exports/jira-april.csv").dataset;
        const auto edit = [&old](int row, std::optional<std::pair<int, std::string>> cell) {
            RowSplice splice{row, 1, {}};
            if (cell) {
                splice.inserted = {old.table.row(row)};
                splice.inserted[0].resize(old.layout.columns.size());
                splice.inserted[0][cell->first] = cell->second;
            }
            old.rememberOriginals(splice);
            old.table.apply(splice);
        };
        edit(20, {{old.layout.find(ColumnRole::LeftOut).value(), "yes"}});
        edit(3, {{2, "Bug"}});
        edit(0, std::nullopt);
        old.selection.grouping = Grouping::Month;
        QVERIFY(isNewerExport(old, newer));
        // NOLINTNEXTLINE(readability-suspicious-call-argument): the wrong way round on purpose.
        QVERIFY(!isNewerExport(newer, old));
        QVERIFY(!isNewerExport(fixture("awkward/one-busy-week.csv").dataset, fixture("awkward/no-growth.csv").dataset));

        const Refreshed result = refreshed(old, readDataset(old), newer);
        QStringList changes;
        std::ranges::transform(result.changes, std::back_inserter(changes), translated);
        QCOMPARE(changes.join(' '),
                 "Bugs: 22, before 18. Rows: 4 new, 4 changed, 0 gone. Your edits of 3 rows were kept.");
        QCOMPARE(result.imported.reading.series->unit, TimeUnit::Month);
        // The record that was left out stays so, and has its new status.
        QCOMPARE(result.imported.reading.dispositions.at(19), Disposition::ByHand);
        QCOMPARE(result.imported.dataset.table.row(19).at(3), std::string("Done"));
        QCOMPARE(refreshed(result.imported.dataset, result.imported.reading, newer).imported.reading.series->failures(),
                 22);
    }
};

PLATEAU_TEST(RecordsTest)
#include "records_test.moc"
