#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/dataset_editor.h"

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
        printFigure("edit a cell, and refit", {millisecondsOf([&] { m_user.type(5, 3, "Task"); })}, "ms", std::nullopt);
    }

private:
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
