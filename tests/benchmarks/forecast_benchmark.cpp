#include "core/io/layouts/tagging.h"
#include "core/io/output/output_file.h"
#include "core/learning/random.h"
#include "tests/benchmarks/whole_process.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"

#include <QDate>

#include <sys/resource.h>

using namespace plateau;
using namespace plateau::test;

/// `plateau forecast` and `plateau backtest`, as whole processes, on gaps that slowly lengthen.
class ForecastBenchmark : public QObject {
    Q_OBJECT

private slots:
    /// Ten years of 40 releases, of which one is chosen. The reading of the file is not timed.
    void oneForecastOfARelease()
    {
        Random random(1);
        QByteArray table = "Created,Version\n";
        for (int report = 0; report < 50'000; ++report) {
            const int release = report % 40;
            const auto day = static_cast<qint64>(std::min(90 * release + 100 * std::exp(random.normal()), 3650.0));
            table += QDate(2015, 1, 1).addDays(day).toString(Qt::ISODate).toUtf8() + ",v" + QByteArray::number(release)
                     + '\n';
        }
        Dataset dataset = accepted(importText(table)).dataset;
        dataset.selection.filters = {{"Version", {"v38"}}};
        const Series series = *readDataset(dataset).series;
        std::vector<double> times(21);
        std::ranges::generate(times, [&] { return millisecondsOf([&] { fitted("recommended", series); }); });
        printFigure("a forecast of one release among 50,000 reports, with its range", times, "ms", 30);
    }

    void forecastAndBacktest()
    {
        for (const int failures : {200, 100'000}) {
            Random random(1);
            QByteArray table = "IF\n";
            double end = 0;
            for (int i = 0; i < failures; ++i) {
                const double gap = -std::log(1 - random.uniform()) / (1.2 * failures - i);
                table += QByteArray::number(gap) + '\n';
                end += gap;
            }
            const QString path = m_folder.filePath("gaps.csv");
            QVERIFY(!writeFile(path, table));
            const auto forecast = [&](const Model& model) {
                return millisecondsOfProcess(programPath(), {"forecast", path, "--to", QString::number(1.5 * end),
                                                             "--model", toQString(model.info.id)});
            };
            const bool isShort = failures == 200;
            std::vector<double> times(5);
            std::ranges::generate(times, [&] { return forecast(*recommended()); });
            printFigure(qPrintable(QStringLiteral("%L1 failures: the recommended forecast").arg(failures)), times, "ms",
                        isShort ? 300 : 3000);
            times.clear();
            std::ranges::transform(catalogue().subspan(recommended() - catalogue().data() + 1),
                                   std::back_inserter(times), forecast);
            printFigure("one learned model", times, "ms", isShort ? 500 : 3000);
            printTimeOfCommand("a backtest of every model", {"backtest", path}, isShort ? 5 : 3);
        }
        rusage children{};
        getrusage(RUSAGE_CHILDREN, &children);
        printFigure("peak memory", {children.ru_maxrss / 1024.0}, "MB", 300);
    }

private:
    QTemporaryDir m_folder;
};

PLATEAU_TEST(ForecastBenchmark)
#include "forecast_benchmark.moc"
