#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"

#include <QProcess>

#include <random>
#include <sys/resource.h>

using namespace plateau;
using namespace plateau::test;

/// `plateau fit` with the whole catalogue, as a whole process, on failure times drawn from a Weibull curve.
class FittingBenchmark : public QObject {
    Q_OBJECT

private slots:
    void timeGrowsWithTheData()
    {
        const QTemporaryDir folder;
        for (const int failures : {1'000, 10'000, 100'000}) {
            std::mt19937 random(1);
            std::vector<double> times(failures);
            std::ranges::generate(times, [&] {
                return std::pow(-std::log1p(-std::uniform_real_distribution(0.0, 0.9)(random)), 1 / 1.3);
            });
            std::ranges::sort(times);
            QFile file(folder.filePath("times.csv"));
            file.open(QIODevice::WriteOnly);
            file.write("FT\n");
            for (const double time : times)
                file.write(QByteArray::number(time, 'g', 12) + '\n');
            file.close();
            for (const char* method : {"mle", "lse"}) {
                std::vector<double> runs(3);
                QProcess program;
                std::ranges::generate(runs, [&] {
                    return millisecondsOf([&] {
                        program.start(programPath(), {"fit", file.fileName(), "--method", method, "--json"});
                        program.waitForFinished(-1);
                    });
                });
                QCOMPARE(program.readAllStandardOutput().count("\"status\""), std::ssize(growthCatalogue()));
                printFigure(qPrintable(QStringLiteral("%L1 failure times, %2").arg(failures).arg(method)), runs, "ms",
                            failures == 100'000 ? std::optional(5000) : std::nullopt);
            }
        }
        rusage children{};
        getrusage(RUSAGE_CHILDREN, &children);
        printFigure("peak memory", {children.ru_maxrss / 1024.0}, "MB", 200);
    }
};

PLATEAU_TEST(FittingBenchmark)
#include "fitting_benchmark.moc"
