#include "core/io/formats/archive.h"
#include "core/io/project/project_file.h"
#include "core/io/project/scenario_json.h"
#include "core/presentation/wording/wording.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/tile_view.h"
#include "widgets/pages/release/timing_view.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QPushButton>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

namespace {

TeamScenario quickTeam()
{
    TeamScenario team = exampleTeam();
    team.runs = 10;
    return team;
}

/// A project as format 2 wrote it, with one team for all its data sets.
ProjectContent openedWithProjectTeam(const ProjectContent& content)
{
    std::vector<Content> parts = projectParts(content);
    QJsonObject index = QJsonDocument::fromJson(parts.front().bytes).object();
    index["version"] = 2;
    index.remove("team_without_dataset");
    index["team"] = toJson(quickTeam());
    parts.front().bytes = QJsonDocument(index).toJson();
    return readProject(
        [&parts](const QString& name) { return std::ranges::find(parts, name.toStdString(), &Content::name)->bytes; });
}

Document tandemDocument(int release)
{
    Imported imported = accepted(importFile(sourcePath(QStringLiteral("datasets/tandem-release-%1.csv").arg(release))));
    return {std::move(imported.dataset), std::move(imported.reading)};
}

} // namespace

/// All pages, the report and the commands tell one story about a release.
class OnePlanTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void everyPageShowsTheSameDateAndTheSameBugs()
    {
        openFile(sourcePath("datasets/synthetic-export.csv"));
        // The export is of 2 July.
        QCOMPARE(m_user->find<DateField>("releaseDay")->date(), QDate(2026, 7, 2).addDays(91));
        const Readiness overview = *m_user->window().workspace().assessor.readiness();
        const double stillOpen = overview.paths->openOn(91).expected;
        const double found = overview.forecast->arrivals().within(91).expected;
        for (const char* page : {"Models", "Team", "Release"}) {
            m_user->showPage(page);
            QCOMPARE(m_user->find<DateField>("releaseTimeDate")->date(), QDate(2026, 10, 1));
        }
        QCOMPARE(tile(0).value, Wording::roughCount(found));
        QCOMPARE(tile(1).detail.section('\n', 0, 0), Wording::number(stillOpen) + " still open");
        QCOMPARE(tile(1).value.toDouble(), stillOpen + tile(1).detail.section('\n', 1).section(' ', 0, 0).toDouble());
        QCOMPARE(m_user->find<ChartView>("escapingChart")->marker()->crossings.at(0).label, tile(1).value);
        QCOMPARE(m_user->find<ChartView>("riskChart")->marker()->crossings.at(0).label, tile(2).value);

        m_user->showPage("Team");
        const TeamScenario team = teamOnShow();
        QCOMPARE(team.backlog, overview.today->open.value());
        const double detection = 5.5 * (team.types[0].detection + team.types[1].detection);
        VERIFY_NEAR(-team.faults * std::expm1(-detection * 13), found, 0.01);
        VERIFY_HOLDS(m_user->text("teamVerdict"), "for 13 weeks");
        m_user->enter("runs", "20");
        m_user->find<DateField>("releaseTimeDate")->setDate({2026, 7, 30});
        m_user->settle();
        VERIFY_HOLDS(m_user->text("teamVerdict"), "for 4 weeks");
        m_user->showPage("Overview");
        QCOMPARE(m_user->find<DateField>("releaseDay")->date(), QDate(2026, 7, 30));
    }

    void anOpenBugCostsAsMuchAsOneThatEscapes()
    {
        const QString table = m_user->write("t.csv", "week,found,fixed\n1,30,10\n2,20,15\n3,12,15\n4,6,10\n5,3,9\n");
        const QString scenario = m_user->write("s.json", R"({"model": "goel-okumoto", "parameters": {"a": 80, "b": 0.5},
            "cost": {"fix_in_test": 1, "fix_in_field": 10, "per_time": 1}})");
        const QJsonValue now = runProgram({"plan", table, "--scenario", scenario, "--json"}).json()["now"];
        const double hidden = 80 * std::exp(-2.5);
        QCOMPARE(now["open"].toDouble(), 12);
        VERIFY_NEAR(now["escaped"].toDouble(), hidden + 12, 1e-9);
        VERIFY_NEAR(now["cost"].toDouble(), 5 + (80 - hidden - 12) + 10 * (hidden + 12), 1e-9);
    }

    void examplesGiveNoDate()
    {
        const QString scenario = m_user->write("s.json", R"({"example_cost": true, "example_target": true,
            "cost": {"fix_in_field": 5000, "per_time": 300}, "target": {"intensity": 0.1}})");
        const QStringList input{sourcePath("datasets/tandem-release-1.csv"), "--scenario", scenario};
        const QJsonDocument plan = runProgram(QStringList{"plan", "--json"} + input).json();
        QVERIFY(plan["release"].isNull() && plan["cost_optimal"].isNull() && plan["now"].isObject());
        const QString report = m_user->scratch("r.html");
        QCOMPARE(
            runProgram(QStringList{"report", "-o", report, "--sections", "release", "--models", "goel-okumoto"} + input)
                .status,
            0);
        for (const QString& text : {runProgram(QStringList{"plan"} + input).output, QString(contentOf(report))}) {
            VERIFY_HOLDS(text, "No date is recommended");
            QVERIFY(!text.contains("recommended release", Qt::CaseInsensitive) && !text.contains("Cheapest"));
        }
    }

    void aTeamStaysWithItsDataSet()
    {
        openFile(sourcePath("datasets/tandem-release-1.csv"));
        m_user->showPage("Team");
        m_user->enter("runs", "20");
        m_user->typeCell("types", 0, 0, "night shift");
        openFile(sourcePath("datasets/tandem-release-2.csv"));
        m_user->showPage("Team");
        QCOMPARE(teamOnShow().types.at(0).name, "tester");
        const QString project = m_user->scratch("p.plateau");
        m_user->trigger("save");
        m_user->chooseFile(project);
        const auto reportOn = [&](const QString& name) {
            runProgram({"report", project, "--dataset", name, "--sections", "team", "-o", m_user->scratch("r.html")});
            return QString(contentOf(m_user->scratch("r.html")));
        };
        QVERIFY(reportOn("tandem-release-1").contains("night shift"));
        const QString other = reportOn("tandem-release-2");
        QVERIFY(other.contains("tandem-release-2") && !other.contains("night shift"));
    }

    void theTeamOfAnEarlierProjectGoesToTheDataSetOnShow()
    {
        QVERIFY(openedWithProjectTeam({}).team == quickTeam());
        const ProjectContent one = openedWithProjectTeam({{tandemDocument(1)}});
        QVERIFY(one.document().team == quickTeam() && !one.team);
        ProjectContent two = openedWithProjectTeam({{tandemDocument(1), tandemDocument(2)}, 1});
        QVERIFY(!two.datasets[0].team && two.datasets[1].team == quickTeam());

        // The other data set can still be given that team.
        two.current = 0;
        const QString project = m_user->scratch("p.plateau");
        QVERIFY(!saveProject(two, project));
        QCOMPARE(runProgram({"team", project}).status, 0);
        openFile(project);
        m_user->showPage("Team");
        QTest::mouseClick(m_user->find<QWidget>("teamNotice")->findChild<QPushButton*>(), Qt::LeftButton);
        QVERIFY(m_user->window().project().current()->team == quickTeam());
    }

    void aStartDateTurnsForecastsIntoDates()
    {
        const QString tandem = sourcePath("datasets/tandem-release-1.csv");
        openFile(tandem);
        m_user->showPage("Data");
        m_user->find<QAbstractButton>("hasStartDate")->click();
        m_user->find<DateField>("startDate")->setDate({2026, 1, 5});
        m_user->showPage("Overview");
        // 20 weeks of data, and 10 ahead.
        VERIFY_HOLDS(m_user->text("sentences"), "by 2 Aug 2026");
        const QString project = m_user->scratch("p.plateau");
        m_user->trigger("save");
        m_user->chooseFile(project);
        QCOMPARE(runProgram({"status", project, "--json"}).json()["as_of"], "2026-05-24");
        QCOMPARE(runProgram({"status", tandem, "--start-date", "2026-01-05", "--json"}).json()["as_of"], "2026-05-24");
        VERIFY_HOLDS(runProgram({"data", tandem, "--start-date", "Monday"}).errors, "takes YYYY-MM-DD");
        VERIFY_HOLDS(
            runProgram({"data", sourcePath("datasets/synthetic-export.csv"), "--start-date", "2026-01-05"}).errors,
            "numbered in days, weeks or months");
    }

    void noExportWritesOverAProject()
    {
        openFile(sourcePath("datasets/tandem-release-1.csv"));
        const QString project = m_user->scratch("renamed.pdf");
        QVERIFY(!saveProject({{tandemDocument(2)}}, project));
        const QByteArray before = contentOf(project);
        for (const char* action : {"exportPdf", "exportSeries"}) {
            m_user->trigger(action);
            m_user->find<QFileDialog>()->setOption(QFileDialog::DontConfirmOverwrite);
            m_user->chooseFile(project);
            VERIFY_HOLDS(m_user->notice(), "“renamed.pdf” is a project");
            QCOMPARE(contentOf(project), before);
        }
    }

private:
    void openFile(const QString& path)
    {
        m_user->drop({path});
        m_user->settle();
    }

    const TeamScenario& teamOnShow() { return m_user->window().workspace().teamPlanner.scenario(); }
    Tile tile(int index) { return m_user->find<TimingView>()->findChildren<TileView*>().at(index)->tile(); }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(OnePlanTest)
#include "one_plan_test.moc"
