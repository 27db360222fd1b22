#include "core/io/project/scenario_json.h"
#include "tests/support/data/tracker_export.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/overview/backlog_views.h"

#include <QApplication>
#include <QSlider>
#include <QTabBar>

using namespace plateau;
using namespace plateau::test;

namespace {

/// Seventeen years of a product, with a version a year and one bug in seven never closed.
QByteArray largeExport(int bugs)
{
    constexpr int days = 17 * 365;
    return trackerExport({days, static_cast<double>(bugs) / days, 0.03, 0.14, 365});
}

/// Until the verdict and the chances of the current series are on show.
void waitForChances(WindowDriver& user)
{
    const Workspace& workspace = user.window().workspace();
    waitUntil([&workspace] {
        const Readiness* readiness = workspace.assessor.readiness();
        return readiness && readiness->paths && readiness->today->reading.series == workspace.analysis.series();
    });
}

std::vector<Criterion> manyCriteria(int count)
{
    constexpr std::array priorities{"Blocker", "Major", "Minor"};
    std::vector<Criterion> criteria;
    criteria.reserve(count);
    for (int i = 0; i < count; ++i)
        criteria.push_back({i % 5 == 4 ? CriterionKind::New : CriterionKind::Open,
                            static_cast<double>(i),
                            14,
                            {{"Priority", {priorities.at(i % 3)}}}});
    return criteria;
}

/// Without a place, all releases.
double millisecondsToChoose(WindowDriver& user, std::optional<std::size_t> release)
{
    Project& project = user.window().project();
    const Selection selection = project.current()->selectionOf(
        release ? project.current()->reading.bugs->releases.list.at(*release).name : std::string());
    const double time = millisecondsOf([&] {
        project.setSelection(selection, {});
        waitForChances(user);
    });
    user.settle();
    return time;
}

std::vector<double> millisecondsFromDrop(const QByteArray& text, int runs)
{
    std::vector<double> times(runs);
    for (double& time : times) {
        WindowDriver user;
        const QString path = user.write("export.csv", text);
        time = millisecondsOf([&] {
            user.drop({path});
            waitForChances(user);
        });
        user.settle();
    }
    return times;
}

} // namespace

/// The Overview of a generated tracker export, at 1366×768.
class ReadinessBenchmark : public QObject {
    Q_OBJECT

private slots:
    void fromDropToVerdict()
    {
        printFigure("54,000 bugs: from drop to verdict and chances", millisecondsFromDrop(largeExport(54'000), 5), "ms",
                    500);
    }

    void anotherReleaseAndADrag()
    {
        WindowDriver user;
        user.drop({user.write("export.csv", largeExport(54'000))});
        user.settle();
        std::vector<double> releases;
        for (std::size_t release = 1; release <= 7; ++release)
            releases.push_back(millisecondsToChoose(user, release));
        printFigure("another release", releases, "ms", 200);
        printFigure("all releases", {millisecondsToChoose(user, std::nullopt)}, "ms", std::nullopt);

        user.find<QTabBar>("backlogViews")->setCurrentIndex(BacklogViews::Backlog);
        user.settle();
        auto* chart = user.find<ChartView>("openChart");
        auto* slider = user.find<QSlider>("fixingSlider");
        const double today = *chart->spec().forecastFrom;
        std::vector<double> dateSteps;
        std::vector<double> fixingSteps;
        const auto painted = [](const std::function<void()>& step) {
            return millisecondsOf([&step] {
                step();
                QApplication::processEvents();
            });
        };
        for (int step = 1; step <= 60; ++step)
            dateSteps.push_back(painted([&] { emit chart->markerDragged(today + 3 * step); }));
        for (int step = 1; step <= 40; ++step)
            fixingSteps.push_back(painted([&] { slider->setValue(slider->value() + 1); }));
        printFigure("a drag step of the date, with all releases", dateSteps, "ms", 16);
        printFigure("a drag step of the speed of fixing", fixingSteps, "ms", 16);
        user.settle();
        printFigure("peak memory", {peakMegabytes()}, "MB", 250);
    }

    void thirtyCriteriaAgainstOne()
    {
        WindowDriver user;
        const QString path = user.write("export.csv", largeExport(54'000));
        const auto millisecondsWith = [&](int count) {
            const QJsonObject scenario = toJson(ReleaseScenario{.criteria = manyCriteria(count)});
            const QString file = user.write("s.json", QJsonDocument(scenario).toJson());
            return millisecondsOf([&] {
                QCOMPARE(runProgram({"status", path, "--scenario", file, "--json"}).status, 0);
            });
        };
        std::vector<double> ratios(7);
        std::ranges::generate(ratios, [&] { return millisecondsWith(30) / millisecondsWith(1); });
        printFigure("status on 54,000 bugs: 30 criteria against one", ratios, "times", 1.5);
    }

    void clicksAmongHalfAMillionBugs()
    {
        WindowDriver user;
        user.drop({user.write("export.csv", largeExport(500'000))});
        user.settle();
        Project& project = user.window().project();
        const std::vector<std::function<void()>> clicks{
            [&] {
                project.changeTerms({}, Reach::Product, [](ReleaseTerms& terms) { terms.criteria = manyCriteria(30); });
            },
            [&] { project.showRelease({}); },
            [&] {
                project.waive({"T-499990", "Rare"});
            },
            [&] { user.find<QTabBar>("backlogViews")->setCurrentIndex(BacklogViews::Backlog); },
            [&] { user.find<QTabBar>("backlogViews")->setCurrentIndex(BacklogViews::Groups); },
            [&] { user.showPage("Release"); },
            [&] { user.showPage("Overview"); },
            [&] { project.undoStack()->undo(); }};
        std::vector<double> stalls;
        for (const std::function<void()>& click : clicks) {
            const StallMeter meter;
            click();
            user.settle();
            stalls.push_back(meter.longest());
        }
        printFigure("500,000 bugs and 30 criteria: the window is held after a click", stalls, "ms", 100);
    }

    void tenTimesTheBugs()
    {
        printFigure("540,000 bugs: from drop to verdict and chances", millisecondsFromDrop(largeExport(540'000), 3),
                    "ms", 10'000);
    }
};

PLATEAU_TEST(ReadinessBenchmark)
#include "readiness_benchmark.moc"
