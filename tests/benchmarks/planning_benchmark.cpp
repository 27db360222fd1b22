#include "core/io/output/output_file.h"
#include "core/io/project/scenario_json.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"

#include <QDoubleSpinBox>
#include <QJsonDocument>
#include <QProcess>
#include <QTest>

#include <sys/resource.h>

using namespace plateau;
using namespace plateau::test;

namespace {

std::vector<double> timesOf(const QStringList& arguments, std::size_t runs)
{
    std::vector<double> times(runs);
    std::ranges::generate(times, [&arguments] {
        QProcess program;
        const double time = millisecondsOf([&] {
            program.start(programPath(), arguments);
            program.waitForFinished(-1);
        });
        if (program.exitCode() != 0)
            throw std::runtime_error(program.readAllStandardError().toStdString());
        return time;
    });
    return times;
}

} // namespace

class PlanningBenchmark : public QObject {
    Q_OBJECT

private slots:
    /// First, since the peak memory is that of all child processes so far.
    void teamSearchAsAWholeProcess()
    {
        const TeamScenario usual = teamScenarioOf(readScenarioFile(scenarioPath("team-search")));
        const auto time = [this](const char* what, const TeamScenario& scenario, const char* threads,
                                 std::optional<double> target) {
            QVERIFY(!writeFile(m_folder.filePath("team.json"), QJsonDocument(toJson(scenario)).toJson()));
            printFigure(what, timesOf({"team", "--scenario", m_folder.filePath("team.json"), "--threads", threads}, 3),
                        "ms", target);
            rusage usage{};
            getrusage(RUSAGE_CHILDREN, &usage);
            printFigure("  peak memory so far", {usage.ru_maxrss / 1024.0}, "MB", 100);
        };
        time("team search: 100 teams, 200 times, 1,000 runs", usual, "2", 1000);
        time("  on one thread", usual, "1", std::nullopt);
        TeamScenario scenario = usual;
        scenario.runs *= 10;
        time("  with ten times the runs", scenario, "2", std::nullopt);
        scenario = usual;
        scenario.faults *= 10;
        scenario.release.high *= 10;
        time("  with ten times the faults and the time", scenario, "2", std::nullopt);
        scenario = usual;
        scenario.types.insert(scenario.types.end(), 3, {{}, {1, 10}, 0.02, 0.1, 0.1, 2});
        time("  with five types, by local search", scenario, "2", std::nullopt);
    }

    void reportAsAWholeProcess()
    {
        QStringList ids;
        for (const Model& model : catalogue().first(30))
            ids += toQString(model.info.id);
        printFigure("report of 30 models, with their backtest",
                    timesOf({"report", sourcePath("datasets/synthetic-effort.csv"), "--models", ids.join(','), "-o",
                             m_folder.filePath("r.pdf")},
                            5),
                    "ms", 3000);
    }

    void releaseFollowsTheHand()
    {
        WindowDriver user;
        user.window().analysis().setTicked(findModel("gamma"), true);
        user.openTandem();
        user.showPage("Release");
        user.enter("fixInField", "5000");
        user.enter("perTime", "3000");
        auto* chart = user.find<ChartView>("costChart");
        const QPoint start = chart->drawnGeometry()->plot().topLeft().toPoint() + QPoint(2, 30);
        QTest::mousePress(chart, Qt::LeftButton, {}, start);
        std::vector<double> times;
        for (int step = 1; step <= 90; ++step)
            times.push_back(millisecondsOf([&] {
                QTest::mouseMove(chart, start + QPoint(3 * step, 0));
                QTest::qWait(0);
            }));
        QTest::mouseRelease(chart, Qt::LeftButton);
        printFigure("drag step on the Release page, six models ticked", times, "ms", 16);

        for (const int view : {0, 1, 2}) {
            user.showReleaseView(view);
            auto* field = user.find<QDoubleSpinBox>(view == 2 ? "toolFixed" : "fixInField");
            times.resize(20);
            std::ranges::generate(times, [&] {
                return millisecondsOf([&] {
                    field->stepUp();
                    waitUntil([&user] { return user.isSettled(); });
                });
            });
            printFigure(
                std::array{"changed cost to new optimum, drawn", "  for every model", "  for every gain"}.at(view),
                times, "ms", 50);
        }
    }

    void teamCurvesFollowACount()
    {
        WindowDriver user;
        user.click("planTeam");
        TeamScenario scenario = teamScenarioOf(readScenarioFile(scenarioPath("team-search")));
        const auto* chart = user.find<ChartView>("teamCurves");
        std::vector<double> times;
        for (int count = 1; count <= 10; ++count) {
            scenario.types[0].count = {count, count};
            times.push_back(millisecondsOf([&] {
                user.window().project().setTeam(scenario, {});
                waitUntil([&] { return user.window().workspace().teamPlanner.curves() && chart->drawnGeometry(); });
            }));
            user.settle();
        }
        printFigure("changed count to new curves, drawn", times, "ms", 100);
    }

private:
    QTemporaryDir m_folder;
};

PLATEAU_TEST(PlanningBenchmark)
#include "planning_benchmark.moc"
