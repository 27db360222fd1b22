#include "core/io/output_file.h"
#include "core/learning/random.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"

#include <QProcess>

#include <sys/resource.h>

using namespace plateau;
using namespace plateau::test;

/// `plateau forecast` and `plateau backtest`, as whole processes, on gaps that slowly lengthen.
class ForecastBenchmark : public QObject {
    Q_OBJECT

private slots:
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
                return timed(
                    {"forecast", path, "--to", QString::number(1.5 * end), "--model", toQString(model.info.id)});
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
            printFigure("a backtest of every model", {timed({"backtest", path})}, "ms",
                        isShort ? std::optional(1e4) : std::nullopt);
        }
        QVERIFY(m_allSucceeded);
        rusage children{};
        getrusage(RUSAGE_CHILDREN, &children);
        printFigure("peak memory", {children.ru_maxrss / 1024.0}, "MB", 300);
    }

private:
    double timed(const QStringList& arguments)
    {
        QProcess program;
        const double time = millisecondsOf([&] {
            program.start(programPath(), arguments);
            program.waitForFinished(-1);
        });
        m_allSucceeded = m_allSucceeded && program.exitStatus() == QProcess::NormalExit && program.exitCode() == 0;
        return time;
    }

    QTemporaryDir m_folder;
    bool m_allSucceeded = true;
};

PLATEAU_TEST(ForecastBenchmark)
#include "forecast_benchmark.moc"
