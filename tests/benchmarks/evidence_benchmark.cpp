#include "core/fitting/phase_search.h"
#include "tests/support/data/test_data.h"
#include "tests/support/window/stopwatch.h"

#include <random>

using namespace plateau;
using namespace plateau::test;

/// The test of fit and the search for code drops, on one thread.
class EvidenceBenchmark : public QObject {
    Q_OBJECT

private slots:
    void testOfFitOnTandem()
    {
        for (const int release : {1, 2})
            timeTests(QStringLiteral("test of fit, the starting models, Tandem %1").arg(release), startingModels(),
                      tandem(release), 200);
    }

    void onAHundredThousandFailures()
    {
        std::mt19937 random(1);
        std::vector<double> times(100'000);
        std::ranges::generate(
            times, [&] { return std::pow(-std::log1p(-std::uniform_real_distribution(0.0, 0.9)(random)), 1 / 1.3); });
        std::ranges::sort(times);
        const Series series = Series::ofTimes(times, times.back());
        timeTests("test of fit, the starting models, 100,000 failure times", startingModels(SeriesKind::Times), series,
                  std::nullopt);
        timeTests("  the three models of gaps",
                  {findModel("jelinski-moranda"), findModel("geometric"), findModel("littlewood-verrall")}, series,
                  std::nullopt);
        std::vector<double> runs(5);
        std::ranges::generate(runs, [&] { return millisecondsOf([&] { findCodeDrops(series); }); });
        printFigure("  finding the code drops", runs, "ms", std::nullopt);
    }

private:
    /// With the fits themselves.
    static void timeTests(const QString& what, const std::vector<const Model*>& models, const Series& series,
                          std::optional<double> target)
    {
        std::vector<double> runs(target ? 7 : 1);
        std::size_t tested = 0;
        std::ranges::generate(runs, [&] {
            return millisecondsOf([&] {
                for (const Model* model : models)
                    tested += model->fitAndTest(series, {}, runToTheEnd)->goodness ? 1 : 0;
            });
        });
        QCOMPARE(tested, runs.size() * models.size());
        printFigure(qPrintable(what), runs, "ms", target);
    }
};

PLATEAU_TEST(EvidenceBenchmark)
#include "evidence_benchmark.moc"
