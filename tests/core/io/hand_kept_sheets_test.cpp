#include "core/io/layouts/sheet_choice.h"
#include "core/io/today.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

class HandKeptSheetsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void eachSeriesIsReadAsMeant_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("series");
        const auto row = [](const char* name, const char* text, const char* series) {
            QTest::newRow(name) << QByteArray(text) << QString(series);
        };
        row("a header of two rows", "Week,Bugs,,Tests,\n,fixed,found,planned,run\n1,1,5,9,9\n2,4,3,9,8\n3,3,1,9,7\n",
            "1:5 2:3 3:1");
        row("cumulative above", "Test,Cumulative\nweek,failures\n1,5\n2,8\n3,9\n", "1:5 2:3 3:1");
        row("cumulative below", "Week,Failures\n,(cumulative)\n1,5\n2,8\n3,9\n", "1:5 2:3 3:1");
        row("facts above the header", "Project,Bug hunt\nWeek,Failures,Notes\n1,5,a\n2,3,b\n3,1,c\n", "1:5 2:3 3:1");
        row("weeks across", "Week,1,2,3,4,Total\nBugs found,5,3,2,1,11\nBugs fixed,1,4,3,2,10\n", "1:5 2:3 3:2 4:1");
        row("days across, in groups",
            "Plan\n,,2026-03-02,2026-03-03,2026-03-04,2026-03-05,2026-03-06\nTests,planned,9,9,9,9,9\n"
            "Bugs,fixed,0,1,4,2,\n,found,5,3,2,1,\n",
            "1:5 2:3 3:2 4:1");
        row("releases across", "Week,1,2,3,4\nRelease 1,5,3,2,1\nRelease 2,7,2,4,\n",
            "Release 1 = 1:5 2:3 3:2 4:1; Release 2 = 1:7 2:2 3:4");
        row("side by side", "Week,Alpha bugs,Beta bugs\n1,5,7\n2,3,2\n3,1,4\n4,1,n/a\n",
            "Alpha = 1:5 2:3 3:1 4:1; Beta = 1:7 2:2 3:4");
        row("named by numbers", "Week,1.0,1.1\n1,5,7\n2,3,2\n3,1,4\n", "1.0 = 1:5 2:3 3:1; 1.1 = 1:7 2:2 3:4");
        row("under their labels", "R1,,,R2,\nWeek,Bugs,,Week,Bugs\n1,5,,2,7\n2,3,,4,2\n3,1,,6,4\n",
            "R1 = 1:5 2:3 3:1; R2 = 2:7 4:2 6:4");
        row("one begins later", "Date,R1,R2\n2026-03-02,5,\n2026-03-09,3,7\n2026-03-16,1,2\n2026-03-23,,4\n",
            "R1 = 1:5 2:3 3:1; R2 = 1:7 2:2 3:4");
        row("blocks of one series", "Day,Bugs,Day,Bugs\n1,5,4,2\n2,3,5,1\n3,4,,\n", "1:5 2:3 3:4 4:2 5:1");
        row("stacked", "Release,Week,Bugs\nA,1,5\n,2,3\n,3,1\nB,1,7\n,2,2\n,3,4\n", "A = 1:5 2:3 3:1; B = 1:7 2:2 3:4");
        row("interleaved", "Week,Version,Bugs\n1,7,5\n1,8,7\n2,7,3\n2,8,2\n3,7,1\n3,8,4\n",
            "Version 7 = 1:5 2:3 3:1; Version 8 = 1:7 2:2 3:4");
        row("in sections", "Week,Bugs\nAlpha\n1,5\n2,3\n3,1\nBeta\n1,7\n2,2\n3,4\n",
            "Alpha = 1:5 2:3 3:1; Beta = 1:7 2:2 3:4");
        row("phases of one series", "Phase,Week,Bugs\nA,1,5\nA,2,3\nA,3,1\nB,4,7\nB,5,2\nB,6,4\n",
            "1:5 2:3 3:1 4:7 5:2 6:4");
        row("severities", "Week,Critical,Major,Minor\n1,1,2,2\n2,,1,2\n3,0,0,1\n", "1:5 2:3 3:1");
        row("severities and their total", "Week,Major bugs,Minor bugs,Total\n1,3,2,5\n2,1,2,3\n3,0,1,1\n",
            "1:5 2:3 3:1");
        row("a remark beside the count",
            "Date,Bugs "
            "found,Status,Description\n2026-03-02,5,Done,a\n2026-03-03,3,Done,b\n2026-03-04,1,Done,c\n2026-03-05,2,"
            "Open,d\n",
            "1:5 2:3 3:1 4:2");
        row("an empty count that the total explains", "Week,Bugs,Cumulative\n1,5,5\n2,,5\n3,1,6\n4,,6\n5,,6\n",
            "1:5 2:0 3:1");
        row("zeros for weeks without testing", "Week,Test hours,Bugs\n1,40,5\n2,35,3\n3,38,0\n4,,0\n5,,0\n",
            "1:5 2:3 3:0");
        row("a total without testing", "Week,Tests run,Cumulative bugs\n1,40,5\n2,35,8\n3,38,8\n4,0,8\n",
            "1:5 2:3 3:0");
        row("a total that levels off", "Week,Bugs\n1,7\n2,15\n3,21\n4,26\n5,30\n6,33\n7,35\n8,36\n9,36\n",
            "1:7 2:8 3:6 4:5 5:4 6:3 7:2 8:1 9:0");
        row("zeros for weeks without fixes", "Week,Found,Fixed\n1,5,1\n2,3,4\n3,0,2\n4,0,\n", "1:5 2:3 3:0");
        row("months across", "Month,Jan,Feb,Mar,Apr\nBugs,5,3,4,1\n", "1:5 2:3 3:4 4:1");
        row("labels across", "Measure,S1,S2,S3,S4\nBugs,5,3,4,1\n", "1:5 2:3 3:4 4:1");
        row("counts that fall by one",
            "Date,Bugs\n2026-03-02,5\n2026-03-03,4\n2026-03-04,3\n2026-03-05,2\n2026-03-06,1\n", "1:5 2:4 3:3 4:2 5:1");
        row("totals side by side", "Week,A bugs,B bugs\n1,3,2\n2,7,5\n3,9,9\n4,14,11\n5,17,16\n",
            "A = 1:3 2:4 3:2 4:5 5:3; B = 1:2 2:3 3:4 4:2 5:5");
        row("one release after another",
            "Release,Date,Bugs\nA,2026-03-02,5\n,2026-03-03,3\n,2026-03-04,1\nB,2026-05-02,7\n,2026-05-03,2\n,2026-05-"
            "04,4\n",
            "A = 1:5 2:3 3:1; B = 1:7 2:2 3:4");
        row("mostly dashes",
            "Date,Bugs,Notes\n2026-03-02,5,a\n2026-03-03,3,b\n2026-03-04,-,c\n2026-03-05,-,d\n2026-03-06,-,e\n",
            "1:5 2:3");
        row("Russian", "Неделя;Накоплено ошибок\n1;5\n2;8\n3;9\n", "1:5 2:3 3:1");
        row("Korean", "주차,수정 건수,결함 건수\n1,1,5\n2,4,3\n3,3,1\n", "1:5 2:3 3:1");
    }

    void eachSeriesIsReadAsMeant()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, series);
        QStringList read;
        for (const Import& import : importAll({{"table", {}, text}})) {
            const Imported imported = accepted(import.result);
            const std::string& name = imported.dataset.origin.settings.series;
            read += toQString(name.empty() ? name : name + " = ") + written(*imported.reading.series);
        }
        QCOMPARE(read.join("; "), series);
    }

    void zerosForDaysStillToComeAreNotObserved()
    {
        QByteArray text = "Date,Bugs\n";
        const std::array counts{5, 3, 0, 0, 0, 0};
        for (int week = 0; week < 6; ++week)
            text += currentDate().addDays(7 * week - 17).toString(Qt::ISODate).toUtf8() + ','
                    + QByteArray::number(counts.at(week)) + '\n';
        const Imported imported = accepted(importText(text));
        QCOMPARE(written(*imported.reading.series), "1:5 2:3 3:0");
        VERIFY_HOLDS(warningsOf(imported), "last 3 periods lie in the future");
    }

    void oneSeriesIsChosenByNameOrNumber()
    {
        const QByteArray text = "Week,R1 bugs,R2 bugs\n1,5,7\n2,3,2\n3,1,4\n";
        VERIFY_HOLDS(warningsOf(accepted(importText(text))), "“R1” was read. The table holds 1 more");
        QCOMPARE(accepted(importText(text, {.series = "r2"})).reading.series->failures(), 13);
        QCOMPARE(accepted(importText(text, {.series = "2"})).dataset.name, std::string("table – R2"));
        VERIFY_HOLDS(refusalOf(importText(text, {.series = "R3"})), "has: R1, R2");
    }

    void aSheetNotYetFilledInIsNoListOfReports()
    {
        VERIFY_HOLDS(refusalOf(importText("Date,Bugs found,Notes\n2026-03-02,,a\n2026-03-03,,b\n2026-03-05,,c\n")),
                     "“Bugs found” is empty");
    }

    void aQuestionAboutSeveralSeriesIsAskedOnce()
    {
        const std::vector<Import> imports =
            importAll({{"table", {}, "Date,R1 bugs,R2 bugs\n02/03/2026,5,7\n03/03/2026,4,2\n04/03/2026,2,4\n"}});
        QCOMPARE(imports.size(), 1U);
        VERIFY_HOLDS(refusalOf(imports.front().result), "day or the month first");
    }

    void aFaultAcrossTheColumnsNamesItsColumn()
    {
        VERIFY_HOLDS(refusalOf(importText("Week,1,2,3,4,5\nBugs,5,3,-2,1,1\n")),
                     "Column 4, row “Bugs”: -2 is negative");
    }

    void aHiddenSheetIsOnlyReadIfNoOtherHoldsATable()
    {
        const auto sheet = [](const char* name, const std::vector<Row>& rows, bool isHidden) {
            Sheet made{name, {}, SheetFormat::Workbook};
            made.isHidden = isHidden;
            for (const Row& row : rows)
                made.cells.append(row, made.cells.rowCount() + 1);
            return made;
        };
        const Sheet hidden = sheet("Old", {{"Week", "Bugs"}, {"1", "5"}, {"2", "3"}, {"3", "1"}}, true);
        const auto chosenBeside = [&](const Sheet& visible) {
            Inspection inspection;
            readBestSheet({hidden, visible}, {}, inspection);
            return inspection.sheet.name;
        };
        QCOMPARE(chosenBeside(sheet("Bare", {{"1", "5"}, {"2", "3"}, {"3", "1"}}, false)), std::string("Bare"));
        QCOMPARE(chosenBeside(sheet("Notes", {{"Read me first"}}, false)), std::string("Old"));
    }
};

PLATEAU_TEST(HandKeptSheetsTest)
#include "hand_kept_sheets_test.moc"
