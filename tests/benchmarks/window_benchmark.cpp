#include "core/presentation/report/report.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/models/chart_grid.h"
#include "widgets/pages/models/results_pane.h"

#include <QProcess>
#include <QScrollBar>
#include <QSlider>
#include <QTabBar>

using namespace plateau;
using namespace plateau::test;

namespace {

/// Whether every chart in view is drawn with its fitted curve.
bool showsCurves(WindowDriver& user)
{
    const Analysis& analysis = user.window().analysis();
    const QList<ChartView*> charts = user.find<ChartGrid>()->findChildren<ChartView*>();
    const auto isInView = [](const ChartView* chart) { return !chart->visibleRegion().isEmpty(); };
    const auto isReady = [&](const ChartView* chart) {
        return !isInView(chart) || (chart->drawnGeometry() && chart->spec().placeholder.isEmpty());
    };
    return analysis.series() && !analysis.isFitting() && std::ranges::any_of(charts, isInView)
           && std::ranges::all_of(charts, isReady);
}

} // namespace

/// The window with every model ticked, on Tandem release 1, at 1366×768.
class WindowBenchmark : public QObject {
    Q_OBJECT

private slots:
    void firstPaint()
    {
        WindowDriver user;
        QVERIFY(!user.window().grab().isNull());
    }

    /// A new process that does only the above, from its start to its end.
    void startUp()
    {
        std::vector<double> times(11);
        for (double& time : times) {
            QProcess child;
            time = millisecondsOf([&child] {
                child.start(QCoreApplication::applicationFilePath(), {"window_benchmark", "firstPaint"});
                child.waitForFinished();
            });
            QVERIFY(child.readAll().contains("3 passed"));
        }
        printFigure("start-up, to the first paint and out again", times, "ms", 500);
    }

    void fromDropToCharts()
    {
        for (const std::vector<const Model*>& models : {startingModels(), growthModels()}) {
            std::vector<double> times;
            std::vector<double> timesWithBands;
            std::vector<double> stalls;
            for (int run = 0; run < 11; ++run) {
                WindowDriver user;
                user.window().analysis().setTicked(models);
                user.settle();
                const StallMeter meter;
                times.push_back(millisecondsOf([&] {
                    user.drop({sourcePath("datasets/tandem-release-1.csv")});
                    waitUntil([&] { return user.window().analysis().series() != nullptr; });
                    user.find<QTabBar>("pages")->setCurrentIndex(2);
                    waitUntil([&] { return showsCurves(user); });
                }));
                timesWithBands.push_back(times.back() + millisecondsOf([&] { user.settle(); }));
                stalls.push_back(meter.longest());
                QVERIFY(user.window().analysis().isComplete()
                        && user.chart("delayed-s", ChartKind::Residuals)->drawnGeometry());
            }
            printFigure(qPrintable(QStringLiteral("from drop to charts, %1 models").arg(models.size())), times, "ms",
                        300);
            printFigure("and on to the last bounds and test of fit", timesWithBands, "ms", std::nullopt);
            printFigure("interface thread held, meanwhile", stalls, "ms", 50);
        }
    }

    void scrollingThroughEveryRow()
    {
        WindowDriver user;
        user.window().analysis().setTicked(growthModels());
        user.openTandem();
        QScrollBar* bar = user.find<ChartGrid>()->verticalScrollBar();
        const StallMeter meter;
        while (bar->value() < bar->maximum()) {
            bar->setValue(bar->value() + 60);
            user.settle();
        }
        QVERIFY(user.chart("geometric", ChartKind::Residuals)->drawnGeometry());
        printFigure("interface thread held, scrolling through every row", {meter.longest()}, "ms", 50);
    }

    void whatIfStep()
    {
        WindowDriver user;
        user.window().analysis().setTicked(growthModels());
        user.openTandem();
        auto* slider = user.find<QSlider>("releaseSlider");

        const auto step = [&](Qt::Key key) {
            return millisecondsOf([&] {
                QTest::keyClick(slider, key);
                user.settle();
            });
        };
        std::vector<double> times(200);
        std::ranges::generate(times, std::bind_front(step, Qt::Key_Right));
        QCOMPARE(user.window().analysis().whatIf().releaseTime, 40);
        printFigure("what-if step, repaint included", times, "ms", 16);

        // Least squares has the dearest bounds, from 400 curves for each model.
        user.window().analysis().setMethod(FitMethod::LeastSquares);
        user.find<ResultsPane>()->showColumns({"intensity_bounds", "mtbf_bounds", "reliability_bounds"});
        user.settle();
        times.resize(100);
        std::ranges::generate(times, std::bind_front(step, Qt::Key_Left));
        printFigure("the same by least squares, with the bounds in the table", times, "ms", 16);

        user.showPage("Overview");
        slider = user.find<QSlider>("releaseSlider");
        times.resize(90);
        std::ranges::generate(times, std::bind_front(step, Qt::Key_Left));
        printFigure("the same on the Overview", times, "ms", 16);
    }

    void exportWithoutHoldingTheWindow()
    {
        WindowDriver user;
        Analysis& analysis = user.window().analysis();
        analysis.setTicked(growthModels());
        user.openTandem();
        std::vector<double> stalls;
        for (int run = 0; run < 5; ++run) {
            const StallMeter meter;
            ReportExport job;
            job.start({user.window().workspace().store.content(), analysis.fits()}, {}, user.scratch("report.pdf"));
            waitUntil([&] { return !job.state(); });
            stalls.push_back(meter.longest());
        }
        QVERIFY(QFile::exists(user.scratch("report.pdf")));
        printFigure("interface thread held, during a PDF export", stalls, "ms", 50);
    }

    void cleanupTestCase() { printFigure("peak memory over all of the above", {peakMegabytes()}, "MB", 200); }
};

PLATEAU_TEST(WindowBenchmark)
#include "window_benchmark.moc"
