#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/table_view.h"

#include <QAbstractButton>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

class TeamPageTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        m_user->click("planTeam");
    }

    void cleanup() { m_user.reset(); }

    void itWorksWithoutADataSetAndIsSavedAndPrinted()
    {
        VERIFY_HOLDS(m_user->notice("teamNotice"), "only an example");
        openSearch();
        const QString verdict = m_user->text("teamVerdict");
        QVERIFY2(verdict.contains(QRegularExpression(
                     "^10 × finder and \\d × fixer for \\d\\d time units costs about 3,[12]\\d0, .* within the noise")),
                 qPrintable(verdict));
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("team.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("team.plateau")});
        m_user->settle();
        QCOMPARE(m_user->text("teamVerdict"), verdict);
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("team.pdf"));
        VERIFY_HOLDS(textOfPdf(m_user->scratch("team.pdf")).simplified(), verdict);
    }

    void aClickOnTheMapSelectsThatPlan()
    {
        openSearch();
        auto* map = m_user->find<ChartView>("teamMap");
        QTest::mouseClick(map, Qt::LeftButton, {},
                          map->drawnGeometry()->boxOf(map->spec().patches.at(23)).center().toPoint());
        m_user->settle();
        VERIFY_HOLDS(m_user->text("teamVerdict"), "4 × finder and 3 × fixer");
        VERIFY_HOLDS(m_user->text("teamVerdict"), "The best plan found is 10 × finder");
        VERIFY_HOLDS(m_user->find<ChartView>("teamCurves")->spec().title, "4 + 3");
        QTest::keyClick(map, Qt::Key_Up);
        m_user->settle();
        QCOMPARE(map->spec().chosenPatch, 33U);
        m_user->choose("mapAxes", "fixer and release time");
        QCOMPARE(map->spec().x.unit, "fixer");
        QVERIFY(map->spec().chosenPatch.has_value());
        m_user->click("keepPlan");
        QCOMPARE(cell(0, 1) + ' ' + cell(1, 1), "4 4");
        m_user->trigger("undo");
        QCOMPARE(cell(0, 1), "1–10");
    }

    void theCostChartHasRivalsEvenWithoutATie()
    {
        VERIFY_HOLDS(m_user->text("teamVerdict"), "Every other team is clearly dearer");
        QCOMPARE(m_user->find<ChartView>("teamCosts")->spec().traces.size(), 4U);
    }

    void theSpreadOfFixTimesIsAskedOnlyWhereItMatters()
    {
        QVERIFY(!m_user->find<QWidget>("fix_time.variation")->isEnabled());
        m_user->choose("fix_time.samples", "gamma");
        QVERIFY(m_user->find<QWidget>("fix_time.variation")->isEnabled());
    }

    void typesAreTypedAddedAndRemoved()
    {
        m_user->typeCell("types", 0, 1, "3");
        m_user->typeCell("types", 1, 1, "2-4");
        VERIFY_HOLDS(m_user->text("teamVerdict"), "3 × tester and ");
        m_user->click("addType");
        VERIFY_HOLDS(m_user->text("teamVerdict"), "and 1 × type 3");
        m_user->click("removeType");
        QCOMPARE(m_user->window().project().team()->types.size(), 2U);
    }

    void whatCannotBeSimulatedIsRefusedAtOnce()
    {
        m_user->typeCell("types", 1, 4, "1");
        VERIFY_HOLDS(m_user->notice(), "“developer: Bad fixes” must be below 1");
        QCOMPARE(cell(1, 4), "0.1");
        m_user->typeCell("types", 0, 2, "-2");
        VERIFY_HOLDS(m_user->notice(), "“tester: Finds per day” must be at least 0");
        m_user->typeCell("types", 0, 1, "many");
        VERIFY_HOLDS(m_user->notice(), "“People” takes a whole number");
        m_user->enter("runs", "90000000");
        VERIFY_HOLDS(m_user->notice(), "too long to finish. Lower “Runs”");
        m_user->typeCell("types", 0, 1, "0");
        m_user->typeCell("types", 1, 1, "0");
        VERIFY_HOLDS(m_user->notice(), "Nobody is on the team");
    }

    void aLongSearchIsCancelledAndNothingStaleStays()
    {
        TeamScenario slow = m_user->window().workspace().teamPlanner.scenario();
        slow.runs = 30'000;
        m_user->window().project().setTeam(slow, {});
        m_user->click("cancel");
        VERIFY_HOLDS(m_user->notice("teamNotice"), "cancelled");
        QCOMPARE(m_user->text("teamVerdict"), QString());
        QVERIFY(m_user->find<ChartView>("teamMap")->spec().patches.empty());
    }

    void itStartsFromTheDataAndKeepsWhatIsTyped()
    {
        m_user->drop({sourcePath("datasets/synthetic-effort.csv")});
        m_user->settle();
        m_user->showPage("Team");
        const TeamScenario team = m_user->window().workspace().teamPlanner.scenario();
        QCOMPARE(team.backlog, syntheticEffort().failures() - syntheticEffort().fixedSoFar.back());
        VERIFY_NEAR(team.faults, *m_user->window().forecaster().forecast().fit->remaining, 0.005);
        QCOMPARE(team.unit, TimeUnit::Week);
        VERIFY_HOLDS(m_user->text("teamVerdict"), "weeks costs about");
        VERIFY_HOLDS(m_user->notice("teamNotice"), "costs are still examples");
        m_user->enter("cost.per_escape", "900");
        m_user->enter("faults", "7");
        QCOMPARE(m_user->window().workspace().teamPlanner.scenario().faults, 7);
        m_user->click("fillTeam");
        QCOMPARE(m_user->window().project().team()->faults, team.faults);
        m_user->enter("earliestRelease", "1");
        QCOMPARE(m_user->window().project().team()->cost.perEscape, 900);
        QCOMPARE(m_user->notice("teamNotice"), QString());
        VERIFY_HOLDS(m_user->text("teamVerdict"), "for 1 week costs about");
        VERIFY_HOLDS(m_user->text("teamVerdict"), "no team earns its wages");
    }

private:
    QString cell(int row, int column) { return m_user->find<TableView>("types")->item(row, column)->text(); }

    void openSearch()
    {
        m_user->trigger("openTeam");
        m_user->chooseFile(scenarioPath("team-search"));
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(TeamPageTest)
#include "team_page_test.moc"
