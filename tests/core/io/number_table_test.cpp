#include "core/io/output/output_file.h"
#include "tests/support/data/test_data.h"

#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

class NumberTableTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void layoutsAreReadAsMeant_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("series");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const char* text, const char* series, const char* warning = "") {
            QTest::newRow(name) << QByteArray(text) << QString(series) << QString(warning);
        };
        row("SFRAT counts", "T,CFC,FC\n2,5,5\n5,8,3\n6,9,1\n", "2:5 5:3 6:1");
        row("SFRAT times", "FN,IF,FT\n1,9,9\n2,12,21\n3,0,21\n", "9 21 21");
        row("Rsrat counts", "\"time\",\"fault\"\n1,4\n1,0\n1,2\n", "1:4 2:0 3:2");
        row("Rsrat times", "time,fault,indicator\n3,0,1\n4,0,0\n5,0,1\n6,0,1\n7,0,0\n", "3 12 18 until 25");
        row("Rsrat mixture", "time,fault,indicator\n3,2,1\n4,1,0\n5,0,1\n", "3:3 7:1 12:1", "mixes counts");
        row("time as ends", "time,failures\n10,4\n20,3\n40,2\n", "10:4 20:3 40:2");
        row("time as lengths", "time,failures\n5,4\n3,3\n6,2\n2,1\n", "5:4 8:3 14:2 16:1", "length of each period");
        row("failure numbers", "Failure,Time (h)\n1,4\n2,9\n3,30\n", "4 9 30");
        row("period lengths", "Period,Length,Failures\n1,5,4\n2,2,3\n3,4,1\n", "5:4 7:3 11:1");
        row("fixed counts first", "Week,Bugs fixed,Bugs found\n1,1,5\n2,4,3\n3,3,1\n", "1:5 2:3 3:1");
        row("effort first", "test hours,failures,week\n28,5,1\n27,3,2\n34,2,3\n30,1,4\n", "1:5 2:3 3:2 4:1");
        row("named periods", "Period,Defects\nWeek 1,5\nWeek 2,3\nWeek 3,1\n", "1:5 2:3 3:1");
        row("counts alone", "Failures per week\n5\n3\n1\n", "1:5 2:3 3:1", "No column gives the time");
        row("aligned", "  week   cumulative faults\n     1     5\n     2     8\n    10     9\n", "1:5 2:3 10:1");
        row("declared", "sep=|\nweek|faults\r1|5\r\n2|3\n3|1\x1a", "1:5 2:3 3:1");
        row("decimal commas", "gap\n1,5\n2\n0,25\n", "1.5 3.5 3.75");
        row("thousands", "T,FC\n950,5\n\"1,200\",3\n\"1,450.5\",1\n", "950:5 1200:3 1450.5:1");
        row("either mark", "Zeit;Fehler\n950;5\n1.200;3\n1.450;1\n", "950:5 1200:3 1450:1", "read as 1200");
        row("Fortran", "FT\n1.5D+01\n2.0D+01\n.3E2\n", "15 20 30");
        row("quoted line ends", "week,faults,note\n1,5,\"a\n\"\"b\"\"\"\n2,3,\n3,1,\n", "1:5 2:3 3:1");
        row("unnamed total", "week,faults\n1,5\n2,3\n3,1\n,9\n", "1:5 2:3 3:1");
        row("weeks to come", "week,faults\n1,5\n2,3\n3,1\n4,\n5,\n", "1:5 2:3 3:1", "last 2 periods had no count");
        row("second table", "week,faults\n1,5\n2,3\n3,1\n\nweek,faults\n1,7\n", "1:5 2:3 3:1",
            "second table starts at row 6");
        row("totals disagree", "T,FC,CFC\n1,5,5\n2,3,9\n3,1,10\n", "1:5 2:3 3:1", "From row 3");
        row("counts never fall", "week,faults\n1,5\n2,8\n3,9\n4,9\n5,10\n", "1:5 2:8 3:9 4:9 5:10", "never fall");
        row("calendar weeks", "week,faults\n23,5\n24,3\n25,1\n", "23:5 24:3 25:1", "first period runs from 0 to 23");
        row("Japanese", "週,累積バグ数\n1,5\n2,8\n3,9\n", "1:5 2:3 3:1");
    }

    void layoutsAreReadAsMeant()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, series);
        QFETCH(QString, warning);
        QCOMPARE(refusalOf(importText(text)), QString());
        const Imported imported = accepted(importText(text));
        QCOMPARE(written(*imported.reading.series), series);
        VERIFY_HOLDS(warningsOf(imported), warning);
        QVERIFY2(!warning.isEmpty() || imported.dataset.origin.warnings.empty(), qPrintable(warningsOf(imported)));
    }

    void aHeaderOfSeveralWordsOverOneValueIsOneColumn()
    {
        for (const char* text : {"failure time\n5\n", "Time between failures\n5\n", "Soak test\nfailure time\n5\n"}) {
            const Imported imported = accepted(importText(text, {.keepsFewFailures = true}));
            QCOMPARE(imported.reading.sparse->kind, SeriesKind::Times);
            QCOMPARE(imported.reading.sparse->times, std::vector{5.0});
        }
    }

    void awkwardFormsOfTandemReadAlike()
    {
        for (const QString name :
             {"decimal-comma.csv", "unicode-text.txt", "title-and-total.csv", "cumulative-first.csv", "no-header.csv"})
            QCOMPARE(accepted(importFile(sourcePath("tests/fixtures/awkward/" + name))).reading.series->counts,
                     tandem(1).counts);
        QCOMPARE(tandem(1).unit, TimeUnit::Week);
        const Imported atZero = accepted(importFile(sourcePath("tests/fixtures/awkward/failure-at-zero.csv")));
        VERIFY_HOLDS(warningsOf(atZero), "1 failure at time 0");
    }

    void badInputNamesTheCauseAndThePlace_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& text, const char* message) {
            QTest::newRow(name) << text << QString(message);
        };
        row("empty", " \n\n", "empty");
        row("header only", "T,FC\n", "no rows of data");
        row("binary", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01\x02\x03", 19), "binary");
        row("prose", "Dear all,\nthe build is broken.\n", "no rows of data");
        row("too few", "week,faults\n1,1\n2,1\n", "Too few failures: the table holds 2");
        row("total falls", "week,cumulative faults\n1,5\n\n2,4\n3,9\n",
            "Row 4, column “cumulative faults”: The running total falls from 5 to 4");
        row("NaN", "week,faults\n1,5\n2,NaN\n3,1\n", "Row 3, column “faults”: “NaN” is not a number");
        row("a word among gaps", "gap\n4\nlost\n5\n6\n", "Row 3");
        row("a missing count", "week,faults\n1,5\n2,\n3,1\n", "Row 3, column “faults”: The cell is empty");
        row("no count at all", "week,faults\n1,\n2,\n3,\n", "The column “faults” is empty");
        row("a typo in time", "time,faults\n1,5\n2,3\n30,1\n4,1\n5,1\n", "Row 5, column “time”: Time runs backwards");
        row("newest first", "time,faults\n4,1\n3,1\n2,3\n1,5\n", "oldest first");
        row("a stray comma", "week,faults\n1,5\n2,5,3\n3,1\n", "Row 3 has more cells");
        row("an open quote", "week,faults\n1,5\n2,\"3\n3,1\n", "Row 3: a quotation mark");
        row("no telling", "a,b,c\n1,5,7\n2,3,9\n3,1,2\n", "No columns of times and failures");
        row("a placeholder in a cell", "week,faults\n1,%1\n2,3\n3,1\n", "“%1” is not a number");
    }

    void badInputNamesTheCauseAndThePlace()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_HOLDS(refusalOf(importText(text)), message);
    }

    void missingFilesAndFoldersAreNamedAsSuch()
    {
        const QTemporaryDir folder;
        VERIFY_HOLDS(refusalOf(importFile(folder.filePath("none.csv"))), "no such file");
        VERIFY_HOLDS(refusalOf(importFile(folder.path())), "folder");
    }

    void exportedTextIsNeverAFormula()
    {
        QCOMPARE(toDelimited({{"=1+1", "-2.5", "a,\"b\"", "@x"}}, Separator::Comma),
                 "'=1+1,-2.5,\"a,\"\"b\"\"\",'@x\n");
    }
};

PLATEAU_TEST(NumberTableTest)
#include "number_table_test.moc"
