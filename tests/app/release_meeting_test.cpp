#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/date_field.h"
#include "widgets/dialogs/bug_list_dialog.h"
#include "widgets/pages/overview/backlog_views.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QListWidget>
#include <QProcess>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>

using namespace plateau;
using namespace plateau::test;

namespace {

void clickTableCell(QTableView* table, int row, int column)
{
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
}

/// Its exit status, and what it printed.
std::pair<int, QString> runStatus(const QStringList& arguments)
{
    QProcess program;
    program.setProcessChannelMode(QProcess::MergedChannels);
    program.start(programPath(), QStringList{"status"} + arguments);
    program.waitForFinished(120'000);
    return {program.exitCode(), QString::fromUtf8(program.readAll())};
}

} // namespace

class ReleaseMeetingTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user = std::make_unique<WindowDriver>();
        m_user->drop({m_export});
        m_user->settle();
    }

    void cleanup() { m_user.reset(); }

    void fromTheDropThroughACriterionAndADraggedDateToThePdf()
    {
        QCOMPARE(m_user->text("readinessVerdict"), "No verdict");
        VERIFY_HOLDS(m_user->text("grounds"), "6 bugs are open");
        VERIFY_HOLDS(m_user->text("criteriaRemarks"), "examples");

        m_user->click("addCriterion");
        m_user->find<QSpinBox>("criterionLimit")->selectAll();
        QTest::keyClicks(m_user->find<QSpinBox>("criterionLimit"), "1");
        addCriterionOn("Critical");
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        QCOMPARE(cell("criteria", 0, 0), "At most 1 open bug (Priority: Critical)");
        QCOMPARE(cell("criteria", 0, 1), "2");

        showView(BacklogViews::Backlog);
        auto* chart = m_user->find<ChartView>("openChart");
        const double today = *chart->spec().forecastFrom;
        m_user->drag(chart, chart->marker()->x, today + 21);
        QCOMPARE(m_user->find<DateField>("releaseDay")->date(), QDate(2026, 4, 10));
        const QString grounds = m_user->text("grounds");
        VERIFY_HOLDS(grounds, "ready by 10 Apr 2026 is " + cell("criteria", 0, 5));

        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("meeting.pdf"));
        const QString pdf = textOfPdf(m_user->scratch("meeting.pdf"));
        const QString pageOne = pdf.section('\f', 0, 0).simplified();
        VERIFY_HOLDS(pageOne,
                     m_user->text("readinessVerdict") + ": " + m_user->text("readinessSubject") + ' ' + grounds);
        VERIFY_HOLDS(pageOne, "At most 1 open bug (Priority: Critical)");
        VERIFY_HOLDS(pageOne, "APP-23");

        m_user->window().workspace().store.save(m_user->scratch("meeting.plateau"));
        m_user->settle();
        const auto gate = runStatus({m_user->scratch("meeting.plateau"), "--gate"});
        QCOMPARE(gate.first, 3);
        VERIFY_HOLDS(gate.second, grounds);
    }

    void theExamplesGiveAVerdictOnlyOnceTheyAreAdopted()
    {
        m_user->click("adoptCriteria");
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
        m_user->trigger("undo");
        m_user->settle();
        VERIFY_HOLDS(m_user->text("readinessVerdict"), "o verdict");
    }

    void aWhatIfMovesTheChanceAndNotTheVerdict()
    {
        m_user->click("addCriterion");
        addCriterionOn("Critical");
        const QString before = m_user->text("readinessVerdict") + m_user->text("grounds");
        QTest::keyClick(m_user->find<QSlider>("fixingSlider"), Qt::Key_End);
        QTest::keyClick(m_user->find<QSlider>("deferredSlider"), Qt::Key_End);
        m_user->settle();
        VERIFY_HOLDS(m_user->text("whatItTakes"), "With fixing at 400% of today's speed and 2 bugs deferred");
        VERIFY_HOLDS(cell("criteria", 0, 5), "→");
        QCOMPARE(m_user->text("readinessVerdict") + m_user->text("grounds"), before);
    }

    void aClickOnACountListsItsBugs()
    {
        showView(BacklogViews::Groups);
        QCOMPARE(cell("groups", 1, 0), "Critical");
        clickTableCell(m_user->find<QTableView>("groups"), 1, 2);
        QCOMPARE(m_user->find<QTableView>("bugList")->model()->rowCount(), 2);
        QCOMPARE(cell("bugList", 0, 0) + ' ' + cell("bugList", 1, 0), "APP-23 APP-29");
        m_user->find<BugListDialog>()->reject();

        m_user->find<QTableView>("groups")->sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(cell("groups", 0, 0), "Minor");
    }

    void testProgressDroppedOnTheExportJoinsIt()
    {
        m_user->drop({m_user->write(
            "tests.csv", "Week ending,Tests planned,Tests run,Tests passed\n2026-02-20,50,50,45\n"
                         "2026-02-27,50,40,38\n2026-03-06,50,50,44\n2026-03-13,50,0,0\n2026-03-20,50,0,0\n")});
        m_user->settle();
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
        VERIFY_HOLDS(m_user->notice("readinessNotice"), "Hardly any test has been run since 2026-03-06");
        showView(BacklogViews::Tests);
        VERIFY_HOLDS(m_user->text("backlogCaption"), "Tests planned: 250; run: 140; passed: 127.");
        QCOMPARE(m_user->find<ChartView>("testChart")->spec().landmarks.size(), 1U);
    }

    void resultsDroppedOneAtATimeListTheTestsThatStillFail()
    {
        const auto dropRun = [this](const QByteArray& day, const QByteArray& cases) {
            m_user->drop({m_user->write("run.xml", "<testsuite name='Cart' timestamp='" + day + "T10:00:00'>" + cases
                                                       + "</testsuite>")});
            m_user->settle();
        };
        dropRun("2026-03-02",
                "<testcase name='pay'><failure/></testcase><testcase name='&lt;b>print'><error/></testcase>");
        dropRun("2026-03-03", "<testcase name='pay'/><testcase name='ship' status='wobbly'/>");
        VERIFY_HOLDS(m_user->notice(), "“wobbly” is not known");
        showView(BacklogViews::Tests);
        QCOMPARE(m_user->text("failingTestsTitle"), "Failing tests: 2");
        const QAbstractItemModel& tests = *m_user->find<QTableView>("failingTests")->model();
        QCOMPARE(tests.index(0, 0).data(), "<b>print – Cart");
        QCOMPARE(tests.index(1, 0).data(), "ship – Cart (its outcome is not known)");
        dropRun("2026-03-04", "<testcase name='&lt;b>print'/><testcase name='ship'/>");
        QVERIFY(!m_user->find<QTableView>("failingTests")->isVisible());
    }

    void aTableOfCountsKeepsItsOwnOverview()
    {
        m_user->drop({sourcePath("datasets/tandem-release-1.csv")});
        m_user->settle();
        QVERIFY(m_user->find<ChartView>("outlookChart")->isVisible());
        QVERIFY(!m_user->find<QTableView>("criteria")->isVisible());
    }

    void statusPrintsTheGroupsAndRefusesWhatItCannotAnswer()
    {
        const QJsonObject status =
            QJsonDocument::fromJson(runStatus({m_export, "--by", "Affects Version/s", "--json"}).second.toUtf8())
                .object();
        QCOMPARE(status["as_of"].toString(), "2026-03-20");
        QCOMPARE(status["groups"][0]["value"].toString(), "2.0");
        QCOMPARE(status["groups"][0]["found"].toInt(), 20);
        QCOMPARE(status["verdict"].toString(), "unknown");

        const QString misspelt =
            m_user->write("s.json", R"({"criteria": [{"open": 0, "where": {"Priority": ["Bloker"]}}]})");
        for (const QStringList& options :
             {QStringList{"--scenario", misspelt}, {"--by", "Team"}, {"--to", "2026-01-01"}})
            QCOMPARE(runStatus(QStringList{m_export} + options).first, 1);
    }

private:
    QString cell(const QString& table, int row, int column)
    {
        return m_user->find<QTableView>(table)->model()->index(row, column).data().toString();
    }

    void showView(int index)
    {
        auto* tabs = m_user->find<QTabBar>("backlogViews");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        m_user->settle();
    }

    /// In the form that is open.
    void addCriterionOn(const QString& severity)
    {
        auto* values = m_user->find<QListWidget>("criterionValues");
        for (int row = 0; row < values->count(); ++row)
            values->item(row)->setCheckState(values->item(row)->text() == severity ? Qt::Checked : Qt::Unchecked);
        m_user->click("acceptCriterion");
        m_user->window().activateWindow();
        m_user->settle();
    }

    QString m_export = sourcePath("tests/fixtures/exports/readiness-export.csv");
    std::unique_ptr<WindowDriver> m_user;
};

PLATEAU_TEST(ReleaseMeetingTest)
#include "release_meeting_test.moc"
