#include "core/io/project/project_file.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/reading_line.h"
#include "widgets/dialogs/import_dialog.h"
#include "widgets/sidebar/dataset_list.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabWidget>
#include <QToolButton>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        new QAbstractItemModelTester(m_user->editor()->model(), m_user->editor());
    }

    void cleanup() { m_user.reset(); }

    void anExportOpensAtOnceAndAnswersInDates()
    {
        drop("exports/jira-april.csv");
        QCOMPARE(m_user->find<ReadingLine>()->text(), "23 bugs of 26 records, by “Created”, weekly. Left out: not "
                                                      "marked as defects (2), duplicate, invalid or rejected (1).");
        QCOMPARE(m_user->status(), "23 bugs from 5 Jan 2026 to 25 Apr 2026");
        m_user->showPage("Models");
        QStringList ticks;
        for (const Tick& tick : m_user->chart("goel-okumoto", ChartKind::Failures)->drawnGeometry()->xTicks())
            ticks += tick.label;
        VERIFY_HOLDS(ticks.join(' '), "Jul");
        m_user->find<DateField>("releaseTimeDate")->setDate({2026, 5, 24});
        QCOMPARE(m_user->window().analysis().whatIf().releaseTime, 20);

        // The release keeps its date when the clock changes under it.
        m_user->find<QComboBox>("period")->setCurrentText("daily");
        QCOMPARE(m_user->window().analysis().whatIf().releaseTime, 140);
        m_user->settle();
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("r.pdf"));
        VERIFY_HOLDS(textOfPdf(m_user->scratch("r.pdf")).simplified(), "By 24 May 2026, expect");
    }

    void rulesFiltersAndTheCalendarAreChosenOnTheDataPage()
    {
        drop("exports/jira-april.csv");
        m_user->showPage("Data");
        m_user->find<QTabWidget>("dataChoices")->setCurrentIndex(1);
        m_user->find<QCheckBox>("rule-rejected")->click();
        QCOMPARE(series().failures(), 24);
        m_user->find<QComboBox>("filterField")->setCurrentText("Components");
        QListWidgetItem* server = m_user->find<QListWidget>("filterValues")->item(0);
        QCOMPARE(server->text(), "Server (17)");
        server->setCheckState(Qt::Checked);
        QCOMPARE(series().failures(), 17);

        m_user->editor()->goTo(1, 1);
        m_user->trigger("leave-out");
        QCOMPARE(m_user->editor()->model()->index(1, 0).data(), "no: by hand");
        QCOMPARE(series().failures(), 16);
        m_user->type(2, 2, "1/2/2026");
        QCOMPARE(m_user->status(), "16 bugs from 2 Jan 2026 to 25 Apr 2026");

        m_user->find<DateField>("observedUntilDate")->setDate({2026, 4, 30});
        QCOMPARE(series().end, 17);
        m_user->find<QToolButton>("weekday6")->click();
        QTest::keyClicks(m_user->find<QLineEdit>("holidays"), "2026-04-06..2026-04-08");
        QTest::keyClick(m_user->find<QLineEdit>("holidays"), Qt::Key_Return);
        QCOMPARE(series().end, 16.5);

        m_user->trigger("exportSeries");
        m_user->chooseFile(m_user->scratch("series.csv"));
        QVERIFY(contentOf(m_user->scratch("series.csv")).endsWith("\n16.5,1,16,13,2026-04-30\n"));
        m_user->window().project().undoStack()->setIndex(1);
        QCOMPARE(m_user->status(), "23 bugs from 5 Jan 2026 to 25 Apr 2026");
    }

    void anAmbiguousDateIsAskedAbout()
    {
        drop("awkward/day-or-month.csv");
        waitForTheDialog();
        VERIFY_HOLDS(m_user->notice("importVerdict"), "day or the month first");
        QVERIFY(!m_user->find<QPushButton>("import")->isEnabled());
        m_user->find<QComboBox>("dateOrder")->setCurrentIndex(1);
        accept();
        QCOMPARE(m_user->status(), "12 bugs from 2 Mar 2026 to 10 Jun 2026");

        // Next week's export is as ambiguous, and needs no second answer.
        m_user->drop({m_user->write("next.csv", contentOf(sourcePath("tests/fixtures/awkward/day-or-month.csv"))
                                                    + "13,01/07/2026\n")});
        m_user->settle();
        QCOMPARE(m_user->status(), "13 bugs from 2 Mar 2026 to 1 Jul 2026");
    }

    void thePreviewOffersNoChangeOfRows()
    {
        drop("awkward/day-or-month.csv");
        waitForTheDialog();
        const QList<QAction*> actions = m_user->find<ImportDialog>()->findChild<DatasetEditor*>()->rowActions();
        QVERIFY(!actions.isEmpty());
        QVERIFY(std::ranges::none_of(actions, &QAction::isEnabled));
        m_user->find<QComboBox>("dateOrder")->setCurrentIndex(1);
        m_user->settle();
        QVERIFY(std::ranges::none_of(actions, &QAction::isEnabled));
    }

    void columnsGetTheirRolesInTheDialog()
    {
        m_user->drop({m_user->write("odd.csv", "a,b,c\n1,50,7\n2,30,9\n3,10,2\n")});
        waitForTheDialog();
        m_user->find<QComboBox>("role-c")->setCurrentText("Failures");
        accept();
        QCOMPARE(written(series()), "1:7 2:9 3:2");

        QVERIFY(QFile::remove(m_user->scratch("odd.csv")));
        m_user->trigger("importOptions");
        waitForTheDialog();
        m_user->find<QComboBox>("role-b")->setCurrentText("Gap or length");
        accept();
        QCOMPARE(written(series()), "50:7 80:9 90:2");
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
    }

    void aNewerExportRefreshesInOneUndoStep()
    {
        drop("exports/jira-march.csv");
        drop("exports/jira-april.csv");
        QCOMPARE(m_user->notice(), "“jira-march” was refreshed from “jira-april.csv”. Bugs: 23, before 19. Rows: 4 "
                                   "new, 4 changed, 0 gone.");
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
        m_user->trigger("undo");
        QCOMPARE(series().failures(), 19);

        // Dropped on the data set itself, even a stranger refreshes it, once the user agrees to the loss.
        m_user->drop({sourcePath("tests/fixtures/exports/github.json")}, m_user->find<DatasetList>());
        m_user->settle();
        QCOMPARE(series().failures(), 19);
        m_user->answer("Anyway");
        QCOMPARE(series().failures(), 4);
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
    }

    void aJiraExportFromTheWildGoesFromDropToPdf()
    {
        // Bug i of 30 comes i * i / 8 days after 5 January: the last on 27 April. Every third has a task and a copy.
        QByteArray text = "Summary,Issue key,Issue Type,Status,Created,Description,Custom field (Rank)\n";
        const QByteArray trace =
            "\"It fails; see:" + QByteArray("\n\tat org.example.Pump.run(Pump.java:12)").repeated(25) + '"';
        for (int i = 1; i <= 30; ++i) {
            const QByteArray rest = ",Done,"
                                    + QLocale::c().toString(QDate(2026, 1, 5).addDays(i * i / 8), u"dd/MMM/yy").toUtf8()
                                    + " 9:00 AM," + trace + ",0|i0003r:\n";
            const QByteArray bug = "Stall,APP-" + QByteArray::number(i) + ",Bug" + rest;
            text += bug;
            if (i % 3 == 0)
                text += "Tidy,OPS-" + QByteArray::number(i) + ",Task" + rest + bug;
        }
        m_user->drop({m_user->write("Jira.csv", text)});
        m_user->settle();
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("r.pdf"));
        const QString report = textOfPdf(m_user->scratch("r.pdf")).simplified();
        VERIFY_HOLDS(report, "30 bugs of 40 records");
        VERIFY_HOLDS(report, "10 rows repeat an id in “Issue key”");
        VERIFY_HOLDS(report, "not marked as defects (10)");
    }

    void anErrorOfALogIsListedOnceAndStaysLeftOutAfterARefresh()
    {
        const auto logOf = [](int days) {
            QByteArray log;
            for (int day = 1; day <= days; ++day) {
                log += QByteArray(
                           "2026-03-0# 09:00:00 ERROR Timeout after #00 ms\n2026-03-0# 10:00:00 INFO Started\n"
                           "2026-03-0# 11:00:00 ERROR Timeout after 9# ms\n2026-03-0# 12:00:00 FATAL Disk # is full\n")
                           .replace('#', QByteArray::number(day));
            }
            return log;
        };
        m_user->drop({m_user->write("app.log", logOf(5))});
        m_user->settle();
        m_user->showPage("Data");
        auto* errors = m_user->find<QTreeWidget>("logErrors");
        m_user->find<QTabWidget>("dataChoices")->setCurrentWidget(errors);
        QCOMPARE(errors->topLevelItemCount(), 2);
        QTreeWidgetItem* timeout = errors->topLevelItem(0);
        QCOMPARE(QStringList({timeout->text(0), timeout->text(1), timeout->text(2), timeout->text(3)}).join('|'),
                 "Timeout after 100 ms|10|2026-03-01 09:00|2026-03-05 11:00");
        errors->setCurrentItem(timeout);
        QTest::keyClick(errors, Qt::Key_Space);
        m_user->settle();
        const Project& project = m_user->window().project();
        QCOMPARE(project.current()->reading.series->failures(), 5);

        m_user->drop({m_user->write("app.log", logOf(7))});
        m_user->settle();
        const QString path = m_user->scratch("log.plateau");
        QVERIFY(!saveProject(m_user->window().workspace().store.content(), path));
        QCOMPARE(std::get<ProjectContent>(loadProject(path)).document().reading.series->failures(), 7);
    }

    void oneClickLeavesOutStrayDates()
    {
        QByteArray text = "Key,Type,Created\nA-0,Bug,1970-01-01\n";
        for (int day = 10; day < 30; ++day)
            text += "A-" + QByteArray::number(day) + ",Bug,2026-03-" + QByteArray::number(day) + '\n';
        m_user->drop({m_user->write("stray.csv", text + "A-99,Bug,2062-03-30\n")});
        m_user->settle();
        VERIFY_HOLDS(m_user->notice("overviewNotice"), "2 stray dates");
        QTest::mouseClick(m_user->find<QWidget>("overviewNotice")->findChild<QPushButton*>(), Qt::LeftButton);
        m_user->settle();
        VERIFY_HOLDS(m_user->status(), "from 10 Mar 2026 to 29 Mar 2026");
        QCOMPARE(series().failures(), 20);
        m_user->trigger("undo");
        QCOMPARE(series().failures(), 22);
    }

    void releasesSideBySideEachBecomeADataSetAndRefreshIt()
    {
        const QByteArray text = "Week,R1 bugs,R2 bugs\n1,5,5\n2,3,3\n3,2,2\n4,1,1\n";
        for (const QByteArray& content : {text, QByteArray(text + "5,1,9\n")}) {
            m_user->drop({m_user->write("plan.csv", content)});
            m_user->settle();
        }
        const auto& datasets = m_user->window().project().datasets();
        QCOMPARE(datasets.size(), 2U);
        QCOMPARE(datasets[1]->dataset.name, std::string("plan – R2"));
        QCOMPARE(datasets[0]->reading.series->failures(), 12);
        QCOMPARE(datasets[1]->reading.series->failures(), 20);
    }

private:
    const Series& series() { return *m_user->window().analysis().series(); }

    void drop(const QString& name)
    {
        m_user->drop({sourcePath("tests/fixtures/" + name)});
        m_user->settle();
    }

    void waitForTheDialog()
    {
        waitUntil([this] {
            const auto* dialog = m_user->window().findChild<ImportDialog*>();
            return dialog && !dialog->isReading();
        });
    }

    void accept()
    {
        waitForTheDialog();
        QTest::mouseClick(m_user->find<QPushButton>("import"), Qt::LeftButton);
        waitUntil([this] { return !m_user->window().findChild<ImportDialog*>(); });
        m_user->settle();
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ImportTest)
#include "import_test.moc"
