#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/tables/table_markup.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_export.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/backtest/backtest_page.h"
#include "widgets/pages/models/models_page.h"
#include "widgets/pages/models/results_pane.h"

#include <QClipboard>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

/// The confidence bounds, the axes, the legends and the tables of the Models and Backtest pages.
class ChartEvidenceTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    // The bounds on Tandem release 1 were profiled with SciPy.
    void boundsShowAsBandsAndInTheTableAtTheChosenLevel()
    {
        openTandemWith({"goel-okumoto", "delayed-s"});
        const auto edgeAtTheEnd = [this](ChartKind kind, QList<QPointF> Band::*edge) {
            const QList<QPointF> points = m_user->chart("goel-okumoto", kind)->spec().bands.at(0).*edge;
            return std::ranges::find(points, 20, &QPointF::x)->y();
        };
        VERIFY_NEAR(edgeAtTheEnd(ChartKind::Intensity, &Band::high), 2.128854, 1e-3);
        VERIFY_NEAR(edgeAtTheEnd(ChartKind::Mtbf, &Band::low), 0.469736, 1e-3);
        VERIFY_NEAR(edgeAtTheEnd(ChartKind::Reliability, &Band::low), std::exp(-2.045062), 1e-3);
        QVERIFY(ChartExport(m_user->chart("goel-okumoto", ChartKind::Mtbf)->spec(), {})
                    .csv()
                    .contains("lower edge of the shade\",20,0.469"));
        m_user->find<ResultsPane>()->showColumns({"mtbf_bounds", "reliability_bounds"});
        QCOMPARE(m_user->figure("Goel-Okumoto", "MTBF bounds"), "0.470 to 1.18");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Reliability bounds"), "12.9% to 45.3%");

        m_user->choose("level", "99%");
        m_user->settle();
        QVERIFY(edgeAtTheEnd(ChartKind::Intensity, &Band::high) > 2.5);
        const QString wider = m_user->figure("Goel-Okumoto", "MTBF bounds");
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("work.plateau"));
        m_user->settle();
        const QString report = reportOf({m_user->scratch("work.plateau")});
        VERIFY_HOLDS(report, wider);
        VERIFY_HOLDS(report, "99% interval");
        m_user->restart();
        m_user->drop({m_user->scratch("work.plateau")});
        m_user->settle();
        QCOMPARE(m_user->find<QComboBox>("level")->currentText(), "99%");
    }

    void anAxisIsMadeLogarithmicFromTheChartsMenu()
    {
        openTandemWith({"goel-okumoto"});
        ChartView* chart = m_user->chart("goel-okumoto", ChartKind::Intensity);
        QContextMenuEvent event(QContextMenuEvent::Keyboard, {}, {});
        QCoreApplication::sendEvent(chart, &event);
        m_user->trigger("logY");
        delete chart->findChild<QMenu*>();
        m_user->settle();
        const ChartGeometry& geometry = *chart->drawnGeometry();
        VERIFY_NEAR(geometry.pixelY(1) - geometry.pixelY(2), geometry.pixelY(5) - geometry.pixelY(10), 1e-9);
        // The dots of the weeks without a failure must not blank the chart: λ(10) = 4.119 is drawn.
        const QImage image = chart->grab().toImage();
        const QColor pixel =
            image.pixelColor(static_cast<int>(geometry.pixelX(10)), static_cast<int>(geometry.pixelY(4.119)));
        QVERIFY2(pixel.blue() > pixel.red() + 60, qPrintable(pixel.name()));
    }

    void thePowerLawIsAStraightLineOnTheDuanePlot()
    {
        const Series series = syntheticTimes();
        const Fit fit = fitted("power-law", series);
        const ChartSpec spec =
            FitCharts(series, {{findModel("power-law"), std::make_shared<const Fit>(fit)}}, {}, {0, 2 * series.end})
                .overlay(ChartKind::Duane);
        const ChartGeometry geometry(spec, {400, 300}, {});
        const auto decade = [&](double (ChartGeometry::*pixel)(double) const) {
            return (geometry.*pixel)(10) - (geometry.*pixel)(1);
        };
        const QList<QPointF>& line = spec.traces.at(1).points;
        for (const QPointF& point : line.mid(1)) {
            const double rise =
                (geometry.pixelY(point.y()) - geometry.pixelY(line[0].y())) / decade(&ChartGeometry::pixelY);
            const double run =
                (geometry.pixelX(point.x()) - geometry.pixelX(line[0].x())) / decade(&ChartGeometry::pixelX);
            VERIFY_NEAR(rise / run, 1 - *estimate(fit, "shape"), 1e-6);
        }
    }

    void oneWildModelDoesNotFlattenTheOthers()
    {
        const Series series = tandem(1);
        std::vector<ModelFit> fits;
        for (const char* id : {"goel-okumoto", "weibull"}) {
            Fit fit = fitted(id, series);
            const double size = fits.empty() ? 10 : 1e32;
            fit.goodness = {.residualBand = {{0, 0, 0}, {20, -size, size}}};
            fit.residuals.cumulative[3].value = size / 2;
            fits.push_back({findModel(id), std::make_shared<const Fit>(fit)});
        }
        const FitCharts charts(series, fits, {}, {0, 40});
        const ChartSpec overlay = charts.overlay(ChartKind::Residuals);
        QVERIFY(overlay.y.range.high < 100);
        QVERIFY(charts.part(overlay, ChartKind::Residuals, fits[0]).y.range.high < 100);
        VERIFY_HOLDS(charts.part(overlay, ChartKind::Residuals, fits[1]).title, "own scale");
    }

    void noTwoModelsShareBothColourAndDashes()
    {
        const Theme theme = Theme::paper();
        std::set<std::pair<QRgb, QList<qreal>>> styles;
        for (const Model* model : allModels())
            styles.insert({theme.colourOf(model).rgb(), dashesOf(model)});
        QCOMPARE(styles.size(), allModels().size());
        for (const Model* model : startingModels(SeriesKind::Times))
            QVERIFY(dashesOf(model).isEmpty());
    }

    void aLineBreaksWhereItsValuesAreMissing()
    {
        const std::vector<Trace> pieces =
            brokenLine({nullptr, Stroke::Solid, {}}, {QPointF(1, 1), QPointF(2, 1), std::nullopt, QPointF(4, 1)});
        QCOMPARE(pieces,
                 (std::vector<Trace>{{nullptr, Stroke::Solid, {{1, 1}, {2, 1}}}, {nullptr, Stroke::Dots, {{4, 1}}}}));
    }

    void aRejectionLeadsToModelsThatFitAndThatCanBeUndone()
    {
        openTandemWith({"goel-okumoto", "delayed-s"});
        VERIFY_HOLDS(m_user->notice("rejectionNotice"), "rejects every model");
        const Analysis& analysis = m_user->window().analysis();
        m_user->click("findModels");
        m_user->settle();
        QVERIFY(analysis.isTicked(findModel("extended-log-logistic")));
        for (const ModelFit& entry : analysis.fits())
            QVERIFY(entry.fit->goodness && !entry.fit->isRejected());
        QCOMPARE(m_user->notice("rejectionNotice"), QString());
        VERIFY_HOLDS(m_user->text("faultsLeft"),
                     QRegularExpression(R"(by the models that pass, and \d+ \(\d+ to \d+\) by the forecast)"));
        m_user->trigger("undo");
        QCOMPARE(analysis.ticked(), (std::vector{findModel("goel-okumoto"), findModel("delayed-s")}));
    }

    void theStartingModelsAllApplyToFailureTimes()
    {
        m_user->drop({sourcePath("datasets/synthetic-failure-times.csv")});
        m_user->settle();
        const Analysis& analysis = m_user->window().analysis();
        QVERIFY(analysis.isTicked(findModel("removal-efficiency-exact")));
        QVERIFY(std::ranges::all_of(analysis.fits(), &ModelFit::curve));
    }

    void aTickIsUndoneAndTheFilterKnowsTheFieldsAbbreviations()
    {
        openTandemWith({"goel-okumoto"});
        auto* picker = m_user->find<QTreeWidget>("models");
        QTreeWidgetItem* svr = picker->findItems("Support vectors", Qt::MatchRecursive).at(0);
        const QTreeWidgetItem* mlp = picker->findItems("Neural network", Qt::MatchRecursive).at(0);
        m_user->find<QLineEdit>("modelFilter")->setText("ANN");
        QVERIFY(svr->isHidden() && !mlp->isHidden());
        m_user->find<QLineEdit>("modelFilter")->setText("SVM");
        QVERIFY(!svr->isHidden() && mlp->isHidden());
        picker->setCurrentItem(svr);
        QTest::keyClick(picker, Qt::Key_Space);
        m_user->settle();
        m_user->find<ResultsPane>()->showColumns({"mse"});
        QCOMPARE(m_user->figure("Support vectors", "Status"), "not tested");
        QVERIFY(m_user->figure("Support vectors", "MSE").endsWith("†"));
        QCOMPARE(m_user->window().project().undoStack()->undoText(), "Tick Support vectors");
        m_user->trigger("undo");
        QCOMPARE(svr->checkState(0), Qt::Unchecked);
    }

    // The parameters and the MSE are those of Haque and Ahmad (2022).
    void theComparisonShowsTheParametersAndIsCopiedAsMarkdownOrLatex()
    {
        openTandemWith({"goel-okumoto", "delayed-s"});
        m_user->window().analysis().setMethod(FitMethod::LeastSquares);
        m_user->find<ModelsPage>()->showOverlay({ChartKind::Failures}, {"parameters", "mse", "r2"});
        m_user->settle();
        QVERIFY(m_user->chart({}, ChartKind::Failures) && !m_user->chart({}, ChartKind::Mtbf));
        QCOMPARE(m_user->find<QWidget>("overlayLegend")->accessibleDescription(), "Observed, Goel-Okumoto, Delayed S");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Parameters"), "a = 130.2; b = 0.08317");
        m_user->trigger("digits-6");
        m_user->trigger("copyMarkdown");
        VERIFY_HOLDS(QGuiApplication::clipboard()->text(),
                     "| Model | Status | Parameters | MSE | R² |\n|---|---|--:|--:|--:|\n| Goel-Okumoto |");
        m_user->trigger("copyLatex");
        VERIFY_HOLDS(QGuiApplication::clipboard()->text(), "MSE & R$^{2}$ \\\\\n\\hline\nGoel-Okumoto &");
        VERIFY_HOLDS(QGuiApplication::clipboard()->text(), "& 12.9079 & 0.985710 \\\\");
    }

    void markupKeepsEveryCellPlainText()
    {
        TextTable table = TextTable::ofFigures({"a|b_c", "90% & <1"});
        table.rows.push_back({{"\\input{x}", "−3.5×10⁻⁵"}});
        QCOMPARE(markdownOf(table), "| a\\|b\\_c | 90% \\& \\<1 |\n|---|--:|\n| \\\\input{x} | −3.5×10⁻⁵ |\n");
        VERIFY_HOLDS(latexOf(table), "a$|$b\\_c & 90\\% \\& $<$1 \\\\");
        VERIFY_HOLDS(latexOf(table), "\\textbackslash{}input\\{x\\} & $-$3.5$\\times$10$^{-5}$ \\\\");
    }

    void aWithheldTotalIsPrintedNowhere()
    {
        // The search stops at a million times the 81 failures.
        const QString path = m_user->write("rising.csv", "week,failures\n1,5\n2,8\n3,12\n4,15\n5,19\n6,22\n");
        const QRegularExpression millions(R"(\d,\d{3},\d{3})");
        const QString report = reportOf({path, "--models", "goel-okumoto"});
        VERIFY_HOLDS(report, "a unbounded");
        QVERIFY2(!report.contains(millions), qPrintable(report));
        const QString table = runProgram({"fit", path, "--models", "goel-okumoto"}).output;
        VERIFY_HOLDS(table, "a unbounded");
        QVERIFY2(!table.contains(millions), qPrintable(table));
        m_user->drop({path});
        m_user->settle();
        m_user->showPage("Models");
        m_user->click("oneModel");
        QCOMPARE(m_user->find<QLineEdit>("value-a")->text(), QString());
        QCOMPARE(m_user->find<QLineEdit>("value-a")->placeholderText(), "unbounded");
    }

    void theBacktestLeadsWithItsFindingAndFoldsTheRest()
    {
        openTandemWith({"delayed-s", "svr"});
        m_user->showPage("Backtest");
        VERIFY_HOLDS(m_user->text("backtestVerdict"), "would have done best on these data");
        // The support vectors need ten periods, which weeks 10 to 18 have.
        VERIFY_HOLDS(m_user->text("backtestMethod"), "the same 9 cut-off");
        VERIFY_HOLDS(m_user->text("backtestMethod"), "training data");
        VERIFY_HOLDS(m_user->find<QWidget>("backtestLegend")->accessibleDescription(), "Support vectors");
        const QList<ChartView*> charts = m_user->find<BacktestPage>()->findChildren<ChartView*>();
        QCOMPARE(std::ranges::count_if(charts, &QWidget::isVisible), 2);
        m_user->click("moreCharts");
        QCOMPARE(std::ranges::count_if(charts, &QWidget::isVisible), 6);
        QCOMPARE(charts.at(4)->spec().pointLabels.size(), 3U);

        m_user->drop({sourcePath("datasets/synthetic-effort.csv")});
        m_user->settle();
        m_user->showPage("Backtest");
        QVERIFY(!m_user->text("backtestMethod").contains("training data"));
    }

private:
    void openTandemWith(const std::vector<std::string_view>& ids)
    {
        std::vector<const Model*> models;
        std::ranges::transform(ids, std::back_inserter(models), findModel);
        m_user->window().analysis().setTicked(models);
        m_user->openTandem();
    }

    QString reportOf(const QStringList& arguments)
    {
        runProgram(QStringList{"report", "-o", m_user->scratch("report.pdf")} + arguments);
        return textOfPdf(m_user->scratch("report.pdf")).simplified();
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ChartEvidenceTest)
#include "chart_evidence_test.moc"
