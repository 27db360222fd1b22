#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/tile_view.h"
#include "widgets/pages/release/timing_view.h"

#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QJsonDocument>
#include <QMenu>
#include <QPushButton>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

class ReleasePageTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        m_user->openTandem();
        m_user->showPage("Release");
    }

    void cleanup() { m_user.reset(); }

    /// By m(t) = 112.48362 (1 − e^(−0.10991952 t)), at 200 and 5,000 a fix and 3,000 a week.
    void draggingTheLineMovesEveryFigure()
    {
        openScenario(scenarioPath("release-tandem"));
        VERIFY_HOLDS(m_user->text("releaseVerdict"),
                     "The recommended release is at 36 weeks. The target decides: it adds 9,");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "cheapest release (27.2 weeks). Releasing 1 week earlier saves");
        QCOMPARE(tile(0).value, "142,000");
        auto* chart = m_user->find<ChartView>("costChart");
        m_user->drag(chart, 20, 30);
        QCOMPARE(m_user->window().analysis().whatIf().releaseTime, 30);
        const double left = 112.48362 * std::exp(-0.10991952 * 30);
        VERIFY_NEAR(chart->marker()->crossings.at(0).y, 90'000 + 200 * (112.48362 - left) + 5000 * left, 1e-6);
        QCOMPARE(tile(0).detail, "testing 90,000\nfixes in test 21,700\nin the field 20,800");
        QCOMPARE(tile(1).value, "4");
        QCOMPARE(tile(1).detail, "4 not yet found\n96% of all are found");
        QCOMPARE(tile(2).value, "65%");
        QCOMPARE(tile(2).detail, "chance of no failure in 1\u00a0week\nFailures per week: 0.46");
        QCOMPARE(m_user->find<ChartView>("riskChart")->marker()->x, 30);
        m_user->click("toRecommended");
        QCOMPARE(tile(3).value, "50%");
        QVERIFY(m_user->find<QDoubleSpinBox>("releaseTime")->cleanText().size() <= 6);

        m_user->enter("releaseTime", "300");
        QVERIFY(chart->spec().x.range.contains(300));
    }

    void aFarReleaseIsCalledRoughAndItsCostStaysInView()
    {
        QCOMPARE(m_user->text("releaseNotes"), QString());
        openScenario(m_user->write("dear.json", R"({"cost": {"fix_in_field": 1e8, "per_time": 5000}})"));
        VERIFY_HOLDS(m_user->text("releaseNotes"), "rough guide");
        m_user->click("toRecommended");
        const auto* chart = m_user->find<ChartView>("costChart");
        QVERIFY(chart->marker()->crossings.at(0).y > chart->spec().y.range.high / 10);
    }

    void anEditMakesAScenarioAndCanBeUndone()
    {
        const QString before = m_user->text("releaseVerdict");
        VERIFY_HOLDS(before, "No date is recommended");
        QVERIFY(!m_user->find<QPushButton>("toRecommended")->isEnabled());
        QVERIFY(m_user->find<ChartView>("riskChart")->spec().landmarks.empty());
        m_user->enter("fixInField", "90000");
        VERIFY_HOLDS(m_user->text("releaseNotes"), "Enter what testing costs");
        m_user->enter("perTime", "3000");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "Cost decides");
        QCOMPARE(open().choices().scenarios.at(0).name, std::string("Base case"));
        QVERIFY(open().scenario().hasExampleTarget);
        m_user->trigger("undo");
        m_user->trigger("undo");
        QCOMPARE(m_user->text("releaseVerdict"), before);
        QVERIFY(open().choices().scenarios.empty());
    }

    void whatHasNoAnswerIsExplained()
    {
        enterCosts();
        m_user->click("intensityTargetTick");
        m_user->choose("scenarioModel", "Constant rate");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "gives no total");
        QTest::mouseClick(m_user->find<QWidget>("releaseNotice")->findChild<QPushButton*>(), Qt::LeftButton);
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "out of reach");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "the best within reach is 5.00");
        QVERIFY(!m_user->find<QPushButton>("toRecommended")->isEnabled());
        openScenario(m_user->write("typo.json", "{\"taget\": {}}"));
        VERIFY_HOLDS(m_user->notice(), "“typo.json” was not opened. There is no field “taget”. Did you mean “target”?");
    }

    void scenariosAreDuplicatedComparedSavedAndPrinted()
    {
        enterCosts();
        m_user->trigger("duplicateScenario");
        m_user->trigger("renameScenario");
        m_user->find<QInputDialog>()->setTextValue("<b>Strict</b>");
        m_user->find<QInputDialog>()->accept();
        m_user->click("foundTargetTick");
        m_user->enter("foundTarget", "99.5");
        m_user->showReleaseView(4);
        const QString strict = m_user->text("comparisonVerdict");
        QCOMPARE(m_user->find<TableView>("scenarios")->item(1, 0)->text(), "<b>Strict</b>");
        QCOMPARE(m_user->find<ChartView>("scenariosChart")->spec().landmarks.size(), 2U);
        m_user->trigger("saveScenario");
        m_user->chooseFile(m_user->scratch("strict.json"));
        QCOMPARE(QJsonDocument::fromJson(contentOf(m_user->scratch("strict.json")))["target"]["found_fraction"], 0.995);

        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("work.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("work.plateau")});
        m_user->settle();
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("report.pdf"));
        const QString firstPage = textOfPdf(m_user->scratch("report.pdf")).section('\f', 0, 0).simplified();
        // The verdict leads the page, and the plan follows further down.
        VERIFY_HOLDS(firstPage, strict.section(". ", 0, 0).section(": ", -2));
        VERIFY_HOLDS(firstPage, strict.section(". ", 1));
        m_user->showPage("Release");
        m_user->trigger("deleteScenario");
        QCOMPARE(open().choices().scenarios.size(), 1U);
    }

    void withoutGrowthEachDateStillHasItsCostAndRisk()
    {
        QByteArray table = "week,failures\n";
        for (int week = 1; week <= 16; ++week)
            table += QByteArray::number(week) + ',' + QByteArray::number(2 + week * week / 5) + '\n';
        m_user->drop({m_user->write("rising.csv", table)});
        m_user->settle();
        m_user->showPage("Release");
        for (const char* name : {"escapingChart", "riskChart"})
            QVERIFY(m_user->find<ChartView>(name)->isVisible()
                    && !m_user->find<ChartView>(name)->spec().traces.empty());
        enterCosts();
        QVERIFY(!m_user->find<ChartView>("costChart")->spec().traces.empty());
        VERIFY_HOLDS(m_user->text("releaseNotes"), "no time is called the cheapest");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "There is no date to recommend");
    }

    void aLifetimeOfZeroIsExplainedAndItsProjectOpens()
    {
        m_user->click("lifetimeTick");
        m_user->enter("lifetime", "0");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "The lifetime ends before now");
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("work.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("work.plateau")});
        m_user->settle();
        QCOMPARE(m_user->notice(), QString());
        QCOMPARE(open().choices().scenarios.at(0).lifetime, 0.0);
    }

    void theToolIsWeighedUpBeforeItIsPlannedWith()
    {
        openScenario(scenarioPath("release-ohba"));
        m_user->showReleaseView(2);
        QCOMPARE(m_user->find<TableView>("gains")->item(5, 2)->text(), "4,934.60");
        VERIFY_HOLDS(m_user->text("toolVerdict"), "Not worth it: finding 5% more faults");
        m_user->enter("toolGain", "10");
        VERIFY_HOLDS(m_user->text("toolVerdict"), "Worth it");
        m_user->click("toolUsed");
        m_user->showReleaseView(0);
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "out of reach");
    }

    void eachTickedModelGetsABar()
    {
        m_user->showReleaseView(1);
        VERIFY_HOLDS(m_user->text("dependenceVerdict"), "faults escape");
        enterCosts();
        QCOMPARE(m_user->find<ChartView>("modelsChart")->spec().patches.size(), startingModels().size() + 1);
        QCOMPARE(m_user->find<ChartView>("sensitivityChart")->spec().patches.size(), 6U);
        VERIFY_HOLDS(m_user->text("dependenceVerdict"), "Depending on the model, the release");
    }

    void theBudgetIsSplitOverTheActivities()
    {
        m_user->showReleaseView(3);
        VERIFY_HOLDS(m_user->text("effortVerdict"), "There is no effort to split. Needs failures by period");
        openEffort("Release");
        const auto split = [this](int row) { return m_user->find<TableView>("allotments")->item(row, 6)->text(); };
        m_user->enter("budget", "10");
        QCOMPARE(split(0) + ' ' + split(1), "4.00 6.00");
        m_user->typeCell("allotments", 1, 3, "50");
        QCOMPARE(split(0) + ' ' + split(1), "10.0 0");
        m_user->typeCell("allotments", 0, 5, "0,5");
        VERIFY_HOLDS(m_user->notice(), "“Planned” takes a number of at least 0; not “0,5”");
        m_user->click("adoptEffort");
        QCOMPARE(open().scenario().model, findModel("covariate-geometric"));
    }

    void theChangePointIsDraggedAndItsGainOffered()
    {
        const Model* model = findModel("change-point");
        openEffort("Models");
        showSheet(model);
        auto* chart = m_user->find<ChartView>("sheetChart");
        m_user->drag(chart, chart->marker()->x, 9.2);
        QCOMPARE(m_user->window().analysis().fit(model)->change->time, 9);
        QCOMPARE(chart->spec().landmarks.at(0).x, 9);
        m_user->showPage("Release");
        m_user->showReleaseView(2);
        VERIFY_HOLDS(m_user->notice("gainOffer"), "the change in your data (9 weeks) has found");
        m_user->trigger("undo");
        QVERIFY(open().choices().held.empty());
    }

    void effortFixesAndActivitiesHaveTheirOwnViews()
    {
        openEffort("Models");
        const auto titles = [this] {
            QStringList all;
            for (const ChartView* chart : m_user->window().findChildren<ChartView*>()) {
                if (chart->isVisible() && chart->spec().traces.size() > 2)
                    all += chart->spec().title
                           + (chart->spec().landmarks.empty() ? QString() : '|' + chart->spec().landmarks[0].label);
            }
            return all.join(';');
        };
        showSheet(findModel("logistic-effort"));
        QCOMPARE(titles(), "Failures m(t);Effort W(t)|peak;Effort spent, per week|peak");
        showSheet(findModel("detection-correction"));
        QCOMPARE(titles(), "Failures m(t);Faults fixed;Open backlog");
        showSheet(findModel("covariate-geometric"));
        QCOMPARE(m_user->find<TableView>("subsets")->item(0, 0)->text(), "test hours, reviews");
        auto* menu = m_user->find<QMenu>("activities");
        emit menu->aboutToShow();
        menu->actions().last()->trigger();
        m_user->settle();
        QCOMPARE(m_user->find<TableView>("subsets")->item(0, 0)->text(), "test hours, reviews, meetings");
    }

private:
    const Document& open() { return *m_user->window().project().current(); }
    Tile tile(int index) { return m_user->find<TimingView>()->findChildren<TileView*>().at(index)->tile(); }

    void enterCosts()
    {
        m_user->enter("fixInTest", "500");
        m_user->enter("fixInField", "5000");
        m_user->enter("perTime", "3000");
    }

    void openScenario(const QString& path)
    {
        m_user->trigger("openScenario");
        m_user->chooseFile(path);
    }

    void openEffort(const QString& page)
    {
        m_user->drop({sourcePath("datasets/synthetic-effort.csv")});
        m_user->settle();
        m_user->showPage(page);
    }

    void showSheet(const Model* model)
    {
        m_user->window().analysis().setTicked({model});
        m_user->click("oneModel");
        m_user->choose("sheetModel", translated(model->info.name));
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ReleasePageTest)
#include "release_page_test.moc"
