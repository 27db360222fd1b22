#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/overview/backlog_views.h"

#include <QContextMenuEvent>
#include <QDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QProcess>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

/// The test of fit, the code drops and the picker, in the window, the report and the terminal.
class EvidenceTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void aRejectedModelIsMarkedWhereverItIsShown()
    {
        openWaves();
        QCOMPARE(m_user->figure("Delayed S", "Status"), "rejected");
        QCOMPARE(m_user->figure("Delayed S", "Fit p"), "< 0.01");
        VERIFY_HOLDS(m_user->figure("Delayed S", "Widened"), QRegularExpression("to|more"));
        QString caption;
        for (const QLabel* label : m_user->find<QWidget>("caption-delayed-s")->findChildren<QLabel*>())
            caption += label->isVisible() ? label->text() + '\n' : QString();
        VERIFY_HOLDS(caption,
                     QRegularExpression("Rejected.*range.*widened", QRegularExpression::DotMatchesEverythingOption));
        VERIFY_HOLDS(m_user->notice("rejectionNotice"), "rejects every model");

        m_user->click("oneModel");
        VERIFY_HOLDS(m_user->text("sheetTest"), "Rejected");
        VERIFY_HOLDS(m_user->notice("sheetNotice"), "rejects this model");
        const QString report = reportText();
        VERIFY_HOLDS(report, "rejects every model that was tested");
        VERIFY_HOLDS(report, "Widened by the dispersion");

        m_user->window().analysis().setTicked(findModel("phases"), true);
        m_user->settle();
        QCOMPARE(m_user->figure("Phases", "Status"), "ok");
        QCOMPARE(m_user->figure("Phases", "Left now"), "8");
        QCOMPARE(m_user->notice("rejectionNotice"), QString());
    }

    void residualsHaveTheirBandAndAreNeverCutOff()
    {
        // The constant rate misses by far more than the others do.
        m_user->drop({m_user->write("steep.csv", "week,faults\n1,512\n2,256\n3,128\n4,64\n5,32\n6,16\n7,8\n8,4\n")});
        m_user->window().analysis().setTicked(
            {findModel("goel-okumoto"), findModel("weibull"), findModel("constant-rate")});
        m_user->showPage("Models");
        m_user->settle();
        for (const char* model : {"goel-okumoto", "constant-rate"}) {
            const ChartSpec& spec = m_user->chart(model, ChartKind::Residuals)->spec();
            for (const QList<QPointF>& points : {spec.traces.at(0).points, spec.bands.at(0).low})
                QVERIFY(
                    std::ranges::all_of(points, [&spec](const QPointF& p) { return spec.y.range.contains(p.y()); }));
        }
        QVERIFY(m_user->chart("constant-rate", ChartKind::Residuals)->spec().y.range.high > 896 - 3 * 127.5);
        QVERIFY(m_user->chart("goel-okumoto", ChartKind::Residuals)->spec().y.range.high < 100);
    }

    void aCodeDropIsMarkedDraggedRemovedAndUndone()
    {
        openWaves();
        m_user->window().analysis().setTicked(findModel("phases"), true);
        m_user->settle();
        ChartView* chart = m_user->chart("goel-okumoto", ChartKind::Intensity);
        useMenu(chart, 3.1, "markDrop");
        QCOMPARE(drops(), std::vector<double>{3});
        QCOMPARE(m_user->figure("Phases", "Status"), "rejected");
        m_user->drag(chart, 3, 5.9);
        QCOMPARE(drops(), std::vector<double>{6});
        QVERIFY(!m_user->window().project().current()->choices().releaseTime);
        QCOMPARE(m_user->figure("Phases", "Total"), "764");
        useMenu(chart, 6, "removeDrop");
        QVERIFY(drops().empty() && chart->spec().codeDrops.empty());
        m_user->trigger("undo");
        QCOMPARE(chart->spec().codeDrops, std::vector<double>{6});
        m_user->trigger("undo");
        QCOMPARE(drops(), std::vector<double>{3});
    }

    void foundDropsShowOnEveryPageAndAreSaved()
    {
        openWaves();
        useMenu(m_user->chart("goel-okumoto", ChartKind::Failures), 2, "findDrops");
        VERIFY_HOLDS(m_user->notice(), "Marked 1 code drop");
        const QString report = reportText();
        VERIFY_HOLDS(report, "every chart over time: 6 weeks");
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("waves.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("waves.plateau")});
        for (const char* page : {"Overview", "Data", "Models", "Backtest", "Release"}) {
            m_user->settle();
            m_user->showPage(page);
            m_user->settle();
            QVERIFY2(!markedCharts().empty(), page);
            QCOMPARE(markedCharts().front()->spec().codeDrops, std::vector<double>{6});
        }
        m_user->openTandem();
        QVERIFY(markedCharts().empty());
    }

    void aDropKeepsItsDateOnChartsThatCountDays()
    {
        m_user->drop({sourcePath("datasets/synthetic-export.csv")});
        m_user->settle();
        const Calendar calendar = m_user->window().analysis().series()->calendar.value();
        const Timestamp stamp = calendar.timestampAt(m_user->window().analysis().series()->end - 2);
        m_user->window().project().choose("Mark", [&](Choices& choices) { choices.phases = {calendar.timeOf(stamp)}; });
        m_user->settle();
        m_user->find<QTabBar>("backlogViews")->setCurrentIndex(BacklogViews::Backlog);
        m_user->settle();
        ChartView* chart = markedCharts().at(0);
        QVERIFY(!chart->spec().x.isSeriesTime);
        const double x = chart->spec().codeDrops.at(0);
        QCOMPARE(chart->spec().x.calendar->timestampAt(x), stamp);
        m_user->drag(chart, x, x - 21);
        QVERIFY(std::abs(stamp - 21 * secondsPerDay - calendar.timestampAt(drops().at(0))) <= secondsPerDay);
    }

    void theDialogEditsDropsByKeyboard()
    {
        openWaves();
        m_user->click("codeDrops");
        m_user->enter("dropTime", "4");
        QCOMPARE(drops(), std::vector<double>{4});
        m_user->enter("dropTime", "0");
        VERIFY_HOLDS(m_user->text("dropOutcome"), "after the start");
        m_user->enter("dropTime", "9");
        QCOMPARE(m_user->find<QListWidget>("dropList")->currentItem()->text(), "Phase 3: after 9 weeks");
        m_user->click("dropRemove");
        QCOMPARE(drops(), std::vector<double>{4});
        m_user->click("dropFind");
        QCOMPARE(drops(), std::vector<double>{6});
        const QPointer<QWidget> dialog = m_user->find<QListWidget>("dropList")->window();
        m_user->trigger("closeDataset");
        QVERIFY(!dialog || !dialog->isVisible());
    }

    void thePickerStartsFoldedAndFindsModelsByTheirOtherNames()
    {
        m_user->openTandem();
        const auto* tree = m_user->find<QTreeWidget>("models");
        const auto inView = [tree] {
            QStringList names;
            for (const QTreeWidgetItem* item : tree->findItems("", Qt::MatchContains | Qt::MatchRecursive)) {
                if (item->parent() && item->parent()->isExpanded() && !item->isHidden())
                    names += item->text(0);
            }
            return names.join(", ");
        };
        const QString classics = "Goel-Okumoto, Delayed S, Inflection S, Weibull, Gamma";
        QCOMPARE(inView(), classics);
        QCOMPARE(tree->topLevelItem(1)->text(1), "1");
        auto* filter = m_user->find<QLineEdit>("modelFilter");
        const std::map<QString, QString> known{{"Crow-AMSAA", "Power law"},    {"duane", "Power law"},
                                               {"Musa basic", "Goel-Okumoto"}, {"Schneidewind", "Goel-Okumoto"},
                                               {"Rayleigh", "Weibull"},        {"Yamada", "Delayed S"},
                                               {"Ohba", "Inflection S"},       {"verrall", "Littlewood-Verrall"}};
        for (const auto& name : known) {
            filter->selectAll();
            QTest::keyClicks(filter, name.first);
            VERIFY_HOLDS(inView(), name.second);
            QVERIFY2(inView().count(',') <= 1, qPrintable(inView()));
        }
        filter->clear();
        QCOMPARE(inView(), classics);
    }

    void theCommandLineTestsFitsAndTakesPhases()
    {
        QProcess program;
        const auto fit = [&](const QStringList& options) {
            program.start(programPath(), QStringList{"fit", wavesFile(), "--json"} + options);
            program.waitForFinished(-1);
            return QJsonDocument::fromJson(program.readAllStandardOutput())["fits"].toArray();
        };
        const QJsonArray tested = fit({"--models", "delayed-s,blend", "--test", "--intervals"});
        QCOMPARE(tested[0]["goodness"]["verdict"], "rejected");
        QVERIFY(tested[0]["widened_intervals"]["b"][0].toDouble() < tested[0]["intervals"]["b"][0].toDouble());
        QVERIFY(tested[1]["goodness"].isNull());
        const QJsonValue phases = fit({"--phases", "6"}).last()["phases"];
        QCOMPARE(phases[1]["from"], 6);
        VERIFY_NEAR(phases[1]["a"].toDouble(), 512, 1e-6);
        for (const char* wrong : {"0", "6,x", "-1", ""}) {
            QVERIFY(fit({"--phases", wrong}).isEmpty());
            QCOMPARE(program.exitCode(), 2);
            VERIFY_HOLDS(QString(program.readAllStandardError()), "--phases");
        }
    }

private:
    /// Two waves of six weeks whose counts halve exactly.
    QString wavesFile() const
    {
        return m_user->write(
            "waves.csv", "week,faults\n1,128\n2,64\n3,32\n4,16\n5,8\n6,4\n7,256\n8,128\n9,64\n10,32\n11,16\n12,8\n");
    }

    void openWaves()
    {
        m_user->drop({wavesFile()});
        m_user->settle();
        m_user->showPage("Models");
        m_user->settle();
    }

    std::vector<double> drops() { return m_user->window().project().current()->choices().phases; }

    /// The charts in view that show a code drop.
    std::vector<ChartView*> markedCharts()
    {
        std::vector<ChartView*> charts;
        std::ranges::copy_if(
            m_user->window().findChildren<ChartView*>(), std::back_inserter(charts),
            [](const ChartView* chart) { return chart->isVisible() && !chart->spec().codeDrops.empty(); });
        return charts;
    }

    void useMenu(ChartView* chart, double x, const QString& action)
    {
        const QPoint at =
            QPointF(chart->drawnGeometry()->pixelX(x), chart->drawnGeometry()->plot().center().y()).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, chart->mapToGlobal(at));
        QCoreApplication::sendEvent(chart, &event);
        m_user->trigger(action);
        delete chart->findChild<QMenu*>();
        m_user->settle();
    }

    QString reportText()
    {
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("report.pdf"));
        return textOfPdf(m_user->scratch("report.pdf")).simplified();
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(EvidenceTest)
#include "evidence_test.moc"
