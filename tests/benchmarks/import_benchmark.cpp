#include "core/io/formats/archive.h"
#include "tests/benchmarks/whole_process.h"
#include "tests/support/data/tracker_export.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/dataset_editor.h"

#include <QLineEdit>
#include <QScrollBar>

using namespace plateau;
using namespace plateau::test;

/// A Jira export of seven columns, two of them dates: 83 MB for a million rows.
class ImportBenchmark : public QObject {
    Q_OBJECT

private slots:
    void importGrowsWithTheFile()
    {
        for (const int rows : {100'000, 1'000'000}) {
            const QString path = writeExport(rows);
            std::vector<double> times(5);
            std::ranges::generate(times, [&] {
                return millisecondsOf([&] { m_failures = accepted(importFile(path)).reading.series->failures(); });
            });
            QCOMPARE(m_failures, rows);
            printFigure(qPrintable(QStringLiteral("import %L1 rows").arg(rows)), times, "ms", rows / 500.0);
        }
        printFigure("peak memory", {peakMegabytes()}, "MB", 600);
    }

    void aMillionRowsAsAWholeProcess()
    {
        printTimeOfCommand("plateau data on a million rows", {"data", m_user.scratch("1000000.csv")}, 5);
    }

    void theEditorScrollsAtAMillionRows()
    {
        const StallMeter meter;
        m_user.drop({m_user.scratch("1000000.csv")});
        m_user.settle();
        m_user.showPage("Data");
        printFigure("interface thread held, from drop to editor", {meter.longest()}, "ms", 50);
        int row = 0;
        std::vector<double> steps(100);
        std::ranges::generate(steps, [&] {
            return millisecondsOf([&] {
                m_user.editor()->verticalScrollBar()->setValue(row += 9'973);
                m_user.editor()->viewport()->repaint();
            });
        });
        QCOMPARE(m_user.editor()->rowAt(0), row);
        printFigure("editor jumps to another page", steps, "ms", 16);
    }

    void aCellAmongAMillionRowsIsEdited()
    {
        int row = 0;
        printPauses("edit a cell", [&] { m_user.type(++row, 3, "Task"); });
        QCOMPARE(m_user.window().project().current()->reading.series->failures(), 1'000'000 - row);
        printPauses("undo", [this] { m_user.trigger("undo"); });
        printPauses("redo", [this] { m_user.trigger("redo"); });
        m_user.showPage("Overview");
        printPauses("undo on the Overview", [this] { m_user.trigger("undo"); });
    }

    void aMillionRowsAreSearched()
    {
        m_user.showPage("Data");
        const StallMeter meter;
        const double taken = millisecondsOf([this] {
            m_user.find<QLineEdit>("searchRows")->setText("task");
            waitUntil([this] { return !m_user.text("rowsFound").isEmpty(); });
        });
        printFigure("search in the editor", {taken}, "ms", std::nullopt);
        printFigure("interface thread held by the search", {meter.longest()}, "ms", 50);
    }

    void workbooksAndJsonAreReadInSeconds()
    {
        constexpr int records = 200'000;
        for (const auto& file : {std::pair("xlsx", xlsxExport(records)), std::pair("JSON", jsonExport(records))}) {
            std::vector<double> times(5);
            std::ranges::generate(times, [&] {
                return millisecondsOf(
                    [&] { m_failures = accepted(importText(file.second)).reading.series->failures(); });
            });
            QCOMPARE(m_failures, records);
            printFigure(qPrintable(QStringLiteral("import %L1 records of %2").arg(records).arg(file.first)), times,
                        "ms", 2500);
        }
    }

    /// Ten files of ten suites, beside a short export.
    void testResultsAreReadInASecond()
    {
        std::vector<Source> sources{{"bugs.csv", {}, trackerExport({.days = 40})}};
        for (int file = 0; file < 10; ++file)
            sources.push_back({"results.xml", {}, jUnitResults(10 * file, 10, 1000)});
        std::vector<double> times(5);
        TestPeriod last;
        std::ranges::generate(times, [&] {
            return millisecondsOf([&] { last = accepted(importOne(sources).result).dataset.tests.back(); });
        });
        QCOMPARE(last.run, 100'000);
        QCOMPARE(last.passed, 99'000);
        printFigure("import 100,000 test cases", times, "ms", 1000);
    }

private:
    /// One case in a hundred fails.
    static QByteArray jUnitResults(int firstSuite, int suites, int casesEach)
    {
        QByteArray xml = "<testsuites>";
        for (int suite = firstSuite; suite < firstSuite + suites; ++suite) {
            const QByteArray name = "org.example.shop.Cart" + QByteArray::number(suite) + "Test";
            xml += "<testsuite name='" + name + "' hostname='build-7' timestamp='2026-06-30T02:00:00'>\n";
            for (int test = 0; test < casesEach; ++test)
                xml += "<testcase classname='" + name + "' name='addsUpTheItems" + QByteArray::number(test)
                       + "' time='0.012'>" + (test % 100 == 0 ? "<failure message='3 is not 4'/>" : "")
                       + "</testcase>\n";
            xml += "</testsuite>";
        }
        return xml + "</testsuites>";
    }

    void printPauses(const QString& what, const std::function<void()>& act)
    {
        std::vector<double> pauses;
        std::vector<double> times;
        for (int run = 0; run < 7; ++run) {
            const StallMeter meter;
            times.push_back(millisecondsOf([&] {
                act();
                m_user.settle();
            }));
            pauses.push_back(meter.longest());
        }
        printFigure(qPrintable(what + ": interface thread held"), pauses, "ms", 50);
        printFigure("  until all is counted and fitted again", times, "ms", std::nullopt);
    }

    /// As Excel writes it: seven columns, shared strings and date cells.
    static QByteArray xlsxExport(int records)
    {
        QByteArray strings;
        int stringCount = 0;
        const auto shared = [&](const QByteArray& text) {
            strings += "<si><t>" + text + "</t></si>";
            return "t='s'><v>" + QByteArray::number(stringCount++);
        };
        QByteArray rows;
        const auto addRow = [&rows](int line, const QByteArrayList& cells) {
            rows += "<row r='" + QByteArray::number(line) + "' spans='1:7'>";
            for (int column = 0; column < cells.size(); ++column)
                rows += "<c r='" + (char('A' + column) + QByteArray::number(line)) + "' " + cells[column] + "</v></c>";
            rows += "</row>";
        };
        addRow(1, {shared("Summary"), shared("Issue key"), shared("Issue Type"), shared("Status"), shared("Priority"),
                   shared("Created"), shared("Resolved")});
        const QByteArrayList states{shared("Bug"), shared("Done"), shared("Major")};
        for (int row = 0; row < records; ++row) {
            const QByteArray number = QByteArray::number(row);
            const QByteArray date =
                "s='1'><v>" + QByteArray::number(45'292 + 700 * std::pow(1.0 * row / records, 2), 'g', 17);
            addRow(row + 2, {shared("Step " + number + ", fails"), shared("APP-" + number), states[0], states[1],
                             states[2], date, date});
        }
        return zipOf(
            {{"xl/workbook.xml", "<workbook><sheet name='Bugs' id='a'/></workbook>"},
             {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='1.xml'/></Relationships>"},
             {"xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>"},
             {"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
             {"xl/1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
    }

    /// As one page of Jira's REST interface.
    static QByteArray jsonExport(int records)
    {
        const QString issue =
            QStringLiteral(
                "{'id':'%1','self':'https://jira.example/issue/%1','key':'APP-%1','fields':{'summary':'Step %1, fails',"
                "'issuetype':{'id':'1','name':'Bug'},'status':{'id':'6','name':'Done'},'priority':{'id':'3','name':'"
                "Major'},"
                "'labels':['ui'],'created':'%2.000+0100','resolutiondate':'%2.000+0100'}}")
                .replace('\'', '"');
        QByteArrayList issues;
        for (int row = 0; row < records; ++row) {
            const auto since = static_cast<Timestamp>(700 * secondsPerDay * std::pow(1.0 * row / records, 2));
            issues += issue
                          .arg(QString::number(row),
                               toQString(toText({timestampOf("2024-01-01") + since, true})).replace(' ', 'T'))
                          .toUtf8();
        }
        return "{\"issues\":[" + issues.join(",\n") + "]}";
    }

    QString writeExport(int rows) const
    {
        QFile file(m_user.scratch(QString::number(rows) + ".csv"));
        file.open(QIODevice::WriteOnly);
        file.write("Summary,Issue key,Issue Type,Status,Priority,Created,Resolved\n");
        for (int row = 0; row < rows; ++row) {
            const auto since =
                static_cast<Timestamp>(700 * secondsPerDay * std::pow(static_cast<double>(row) / rows, 2));
            const QString stamp =
                QLocale::c().toString(toDateTime(timestampOf("2024-01-01") + since), u"dd/MMM/yy h:mm AP");
            file.write(QStringLiteral("\"Step %1, fails\",APP-%1,Bug,Done,Major,%2,%2\n")
                           .arg(QString::number(row), stamp)
                           .toUtf8());
        }
        return file.fileName();
    }

    WindowDriver m_user;
    std::int64_t m_failures = 0;
};

PLATEAU_TEST(ImportBenchmark)
#include "import_benchmark.moc"
