#include "core/io/project/project_file.h"
#include "core/io/trackers/bug_address.h"
#include "tests/support/data/disguises.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/date_field.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>
#include <QToolTip>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

/// The release meeting in the window, from the drop to next week's refresh.
class MeetingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user = std::make_unique<WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void fromTheDropThroughAWaiverAndASignOffToThePdfAndNextWeek()
    {
        QList<Record> records = versionedRecords();
        dropExport(records);
        QCOMPARE(m_user->text("readinessSubject"), "Release 2.7, as of 29 Jun 2026");
        addNoOpenBlocker();
        m_user->click("addCriterion");
        m_user->choose("criterionKind", "A sign-off");
        QTest::keyClicks(m_user->find<QLineEdit>("criterionName"), "Security review");
        acceptForm("acceptCriterion");
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        VERIFY_HOLDS(m_user->text("grounds"), "5 bugs marked Blocker are open. They are likely to be closed by");
        QCOMPARE(rowOf("blocking", 0), "APP-105|Fault 105|Blocker|Open|Search|6 days|carried over, none allowed");
        QCOMPARE(rowOf("blocking", 5), "APP-103|Fault 103|Blocker|Open|Search|4 days|planned for later");

        for (int waived = 0; waived < 5; ++waived)
            waiveFirst("A workaround is documented");
        QCOMPARE(m_user->text("grounds"), "Still to be signed off: Security review.");
        auto* criteria = m_user->find<QTableView>("criteria");
        criteria->setCurrentIndex(criteria->model()->index(1, 0));
        QTest::keyClick(criteria, Qt::Key_Space);
        m_user->settle();
        QCOMPARE(m_user->text("readinessVerdict"), "Go, with 5 bugs waived");

        const QString pdf = meetingPdf();
        QVERIFY(pdf.count('\f') <= 2);
        VERIFY_HOLDS(pdf, "Go, with 5 bugs waived: Release 2.7, as of 29 Jun 2026");
        VERIFY_HOLDS(pdf, "A workaround is documented");
        VERIFY_HOLDS(pdf, "signed");

        qputenv("PLATEAU_TODAY", daysAgo(-7).toUtf8());
        records[33].insert({{"Status", "Closed"}, {"Resolved", daysAgo(-3)}});
        records[36]["Fix Version/s"] = "2.8";
        dropExport(records << blocker(120, {{"Fix Version/s", "2.7"}, {"Created", daysAgo(-6)}}));
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        VERIFY_HOLDS(rowOf("blocking", 0), "APP-120");
        VERIFY_HOLDS(m_user->text("sinceLastTime"), "1 moved out or rejected, so the open bugs went from 5 to 4");
    }

    void anAnswerCanBeUndoneAndOutlastsARefreshAndReopening()
    {
        QList<Record> records = passingRecords() << blocker(999, {{"Issue Type", "Incident"}});
        dropExport(records);
        addNoOpenBlocker();
        QCOMPARE(m_user->text("readinessVerdict"), "No verdict");
        VERIFY_HOLDS(m_user->text("question"), "APP-999");
        m_user->click("answer-2");
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
        m_user->trigger("undo");
        m_user->settle();
        QCOMPARE(m_user->text("readinessVerdict"), "No verdict");
        m_user->click("answer-2");

        dropExport(records << blocker(1000, {{"Issue Type", "Incident"}, {"Created", daysAgo(0)}}));
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
        const QString path = m_user->scratch("answered.plateau");
        m_user->window().workspace().store.save(path);
        m_user->settle();
        m_user->restart();
        m_user->drop({path});
        m_user->settle();
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
        QVERIFY(!m_user->find<QWidget>("questions")->isVisible());
        VERIFY_HOLDS(meetingPdf().simplified(), "Issue Type “Incident” is taken as “something else”");
    }

    void aDisguisedBlockerPassesNowhere()
    {
        const QString scenario = m_user->write("s.json", scenarioText());
        Random random(24);
        for (int trial = 0; trial < 3; ++trial) {
            m_user->restart();
            const QString path = dropExport(passingRecords() << disguisedBlocker(random));
            addNoOpenBlocker();
            const QString verdict = m_user->text("readinessVerdict");
            QVERIFY(verdict == "Wait" || verdict == "No verdict");
            VERIFY_HOLDS(meetingPdf(), verdict + ": ");
            for (const char* command : {"status", "plan"}) {
                const ProgramRun run = runProgram({command, path, "--scenario", scenario, "--gate", "--json"});
                QCOMPARE(run.status, 3);
                QCOMPARE(run.json()["verdict"].toString(), verdict == "Wait" ? "wait" : "unknown");
            }
        }
    }

    void theMeetingsReportKeepsToTwoPagesHoweverLongItsLists()
    {
        QList<Record> records = versionedRecords();
        const QString title = QString("A very long title ").repeated(20);
        for (int number = 200; number < 300; ++number)
            records += blocker(
                number, {{"Summary", title}, {"Status", "Waiting for the customer to answer"}, {"Assignee", title}});
        QByteArray criteria = noOpenBlocker;
        QByteArray waivers = R"({"key": "nobody", "reason": "Typed wrongly"})";
        for (int i = 1; i < 30; ++i) {
            criteria +=
                QString(R"(, {"open": %1, "where": {"Priority": ["Blocker", "Critical", "Major"]}})").arg(i).toUtf8();
            waivers += QString(R"(, {"key": "APP-%1", "reason": "%2", "by": "%2"})").arg(200 + i).arg(title).toUtf8();
        }
        const QString pdf = m_user->scratch("long.pdf");
        QCOMPARE(runProgram({"report", m_user->write("long.csv", csvOfRecords(records)), "--for", "2.7", "--scenario",
                             m_user->write("s.json", scenarioText(criteria, R"("waived": [)" + waivers + "]")),
                             "--sections", "meeting", "--paper", "letter", "--notes", title, "-o", pdf})
                     .status,
                 0);
        QCOMPARE(textOfPdf(pdf).count('\f'), 2);
        // The 100 long ones and 8 of the release's own would block, and 29 are waived. Each is listed or counted.
        const QString text = textOfPdf(pdf).section("Bugs that block", 1);
        const QRegularExpressionMatch more = QRegularExpression(R"(And (\d+) more\. The workbook)").match(text);
        QVERIFY(more.hasMatch());
        QCOMPARE(text.left(more.capturedStart()).count("APP-") + more.captured(1).toInt(), 108 - 29);
    }

    void theDataPageListsTheMeaningsAndTakesTheUsersWord()
    {
        dropExport(passingRecords() << blocker(999, {{"Status", "Parked"}}));
        addNoOpenBlocker();
        m_user->showPage("Data");
        auto* list = m_user->find<QTreeWidget>("meanings");
        m_user->find<QTabWidget>("dataChoices")->setCurrentWidget(list->parentWidget());
        QTreeWidgetItem* parked = list->findItems("Parked", Qt::MatchExactly, 1).at(0);
        QCOMPARE(parked->text(2) + parked->text(3) + parked->text(4), "1opena guess");
        list->setCurrentItem(parked);
        QMenu* menu = m_user->find<QToolButton>("changeMeaning")->menu();
        emit menu->aboutToShow();
        menu->actions().at(1)->trigger();
        list->setCurrentItem(list->findItems("Critical", Qt::MatchExactly, 1).at(0));
        m_user->click("rankWorse");
        QCOMPARE(m_user->window().project().current()->reading.bugs->fields->severity()->severities().front(),
                 "Critical");
        m_user->showPage("Overview");
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
    }

    void aNamedBugIsDeferredOnlyInTheWhatIf()
    {
        dropExport(passingRecords() << blocker(999, {{"Created", daysAgo(400)}}));
        addNoOpenBlocker();
        VERIFY_HOLDS(m_user->text("grounds"), "APP-999 has been open for 13 months");
        m_user->find<QTableView>("blocking")->selectRow(0);
        m_user->click("deferBug");
        VERIFY_HOLDS(m_user->text("whatItTakes"),
                     "With 1 bug deferred, the chance of being ready by 28 Sep 2026 is over 99%");
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
    }

    void withoutResolvedDatesTheCriteriaHaveNoEmptyColumns()
    {
        QList<Record> records = versionedRecords();
        for (Record& record : records)
            record.remove("Resolved");
        dropExport(records);
        addNoOpenBlocker();
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        QCOMPARE(m_user->find<QTableView>("criteria")->model()->columnCount(), 3);
    }

    void aShortMissionIsShownAndTypedInAShorterUnit()
    {
        m_user->drop({sourcePath("datasets/synthetic-export.csv")});
        m_user->settle();
        m_user->showPage("Models");
        m_user->enter("mission", "12");
        QCOMPARE(m_user->find<QAbstractSpinBox>("mission")->text(), "12 hours");
        QCOMPARE(m_user->window().analysis().whatIf().mission, 12.0 / (7 * 24));
    }

    void theReleaseDateCanBeTypedOver()
    {
        dropExport(versionedRecords());
        auto* field = m_user->find<DateField>("releaseDay");
        const QDate asOf = field->date().addDays(-91);
        const auto dateAfterTyping = [&](const QString& text) {
            m_user->enter("releaseDay", text);
            return field->date();
        };
        QCOMPARE(dateAfterTyping(asOf.addDays(40).toString(Qt::ISODate)), asOf.addDays(40));
        QCOMPARE(dateAfterTyping(asOf.addDays(50).toString("MMMM d, yyyy")), asOf.addDays(50));
        QCOMPARE(dateAfterTyping(asOf.addDays(60).toString("d MMM")), asOf.addDays(60));
        QCOMPARE(dateAfterTyping("soon"), asOf.addDays(60));
        VERIFY_HOLDS(QToolTip::text(), "“soon” is not a date.");
        QCOMPARE(dateAfterTyping(asOf.addDays(-5).toString(Qt::ISODate)), asOf.addDays(60));
        VERIFY_HOLDS(QToolTip::text(), "The date cannot be before");
        QTest::keyClick(field, Qt::Key_Up);
        m_user->settle();
        QCOMPARE(field->text(), asOf.addDays(61).toString("d MMM yyyy"));
        m_user->trigger("undo");
        m_user->settle();
        QVERIFY(field->date() != asOf.addDays(61));
    }

    void aShippedReleaseShowsWhatEscaped()
    {
        dropExport(versionedRecords());
        m_user->click("markShipped");
        auto* day = m_user->find<DateField>("shippedOn");
        day->setDate(QDate::fromString(daysAgo(30), Qt::ISODate));
        QTest::keyClick(day, Qt::Key_Return);
        m_user->settle();
        VERIFY_HOLDS(m_user->text("shipment"),
                     "9 bugs have been found in it (3 Blocker, 1 Critical, 4 Major, 1 Minor)");
        VERIFY_HOLDS(m_user->text("shipment"), "55% of its bugs");
    }

    void severalProductsStandInOneViewAndCanShareTheirCriteria()
    {
        m_user->drop({sourcePath("tests/fixtures/exports/readiness-export.csv")});
        m_user->settle();
        dropExport(passingRecords() << blocker(999));
        addNoOpenBlocker();
        QMenu* menu = m_user->find<QToolButton>("moreCriteria")->menu();
        emit menu->aboutToShow();
        menu->actions().at(0)->trigger();
        m_user->click("allProducts");
        waitUntil([this] { return m_user->text("productsSummary") == "Ready to go: 1 of 2"; });
        VERIFY_HOLDS(rowOf("products", 0), "|Go|0|now|");
        VERIFY_HOLDS(rowOf("products", 1), "|Wait|1|");
    }

    void anExportWithoutDatesIsJudgedAndReported()
    {
        QList<Record> records = passingRecords() << blocker(999);
        for (Record& record : records) {
            record.remove("Created");
            record.remove("Resolved");
        }
        const QString path = dropExport(records);
        addNoOpenBlocker();
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        VERIFY_HOLDS(m_user->notice("readinessNotice"), "A forecast needs that");
        VERIFY_HOLDS(meetingPdf(), "APP-999");
        for (const char* output : {"full.pdf", "full.xlsx", "full.html"})
            QCOMPARE(runProgram({"report", path, "-o", m_user->scratch(output)}).status, 0);
        QCOMPARE(runProgram({"status", path, "--by", "Priority", "--json"}).json()["groups"][0]["open"].toInt(), 1);
        QCOMPARE(runProgram({"data", path}).status, 1);
    }

    void theCommandsDropNothingThatTheyAreGiven()
    {
        const QString path = m_user->write("e.csv", csvOfRecords(versionedRecords()));
        const QString scenario = m_user->write("s.json", scenarioText());
        QCOMPARE(runProgram({"status", path, "--scenario", scenario, "--scenario", scenario}).status, 2);
        VERIFY_HOLDS(runProgram({"status", path, m_user->scratch("page-2.csv")}).errors, "“page-2.csv” cannot be read");
        VERIFY_HOLDS(runProgram({"status", path, "--for", "9.9"}).errors, "no release “9.9”");
        VERIFY_HOLDS(runProgram({"status", path, "--defer-bugs", "APP-1"}).errors, "“APP-1”");

        const QString project = m_user->scratch("p.plateau");
        QCOMPARE(runProgram({"save", path, "--for", "current", "--where", "Priority=Major", "-o", project}).status, 0);
        const QJsonDocument status = runProgram({"status", project, "--where", "Priority=Blocker", "--json"}).json();
        QCOMPARE(status["release"].toString(), "2.7");
        QCOMPARE(status["open"].toInt(), 2);
    }

    void aKeyLeadsToItsBugOnlyOverTheWeb()
    {
        Dataset dataset = documentOfRecords(passingRecords()).dataset;
        QVERIFY(addressOfBug(dataset, 0).isEmpty());
        dataset.origin.link = {"jira", "https://jira.example.org/team/projects/APP/issues?filter=1"};
        QCOMPARE(addressOfBug(dataset, 0).toString(), "https://jira.example.org/team/browse/APP-1");
        dataset.origin.link = {"bugzilla", "https://bugs.example.org/buglist.cgi?product=App"};
        QCOMPARE(addressOfBug(dataset, 0).toString(), "https://bugs.example.org/show_bug.cgi?id=APP-1");
        dataset.origin.link = {"jira", "file:///browse/APP"};
        QVERIFY(addressOfBug(dataset, 0).isEmpty());
    }

private:
    QString dropExport(const QList<Record>& records)
    {
        QString path = m_user->write("export.csv", csvOfRecords(records));
        m_user->drop({path});
        m_user->settle();
        return path;
    }

    /// The form offers the worst severity of the export, and allows none.
    void addNoOpenBlocker()
    {
        m_user->click("addCriterion");
        auto* values = m_user->find<QListWidget>("criterionValues");
        for (int row = 0; row < values->count(); ++row) {
            const bool isBlocker = values->item(row)->text().compare("Blocker", Qt::CaseInsensitive) == 0;
            values->item(row)->setCheckState(isBlocker ? Qt::Checked : Qt::Unchecked);
        }
        acceptForm("acceptCriterion");
    }

    void acceptForm(const QString& button)
    {
        m_user->click(button);
        m_user->window().activateWindow();
        m_user->settle();
    }

    void waiveFirst(const QString& reason)
    {
        m_user->find<QTableView>("blocking")->selectRow(0);
        m_user->click("waiveBug");
        QVERIFY(!m_user->find<QAbstractButton>("acceptWaiver")->isEnabled());
        QTest::keyClicks(m_user->find<QLineEdit>("waiverReason"), reason);
        acceptForm("acceptWaiver");
    }

    QString meetingPdf()
    {
        const QString path = m_user->scratch(QStringLiteral("meeting-%1.pdf").arg(++m_reports));
        m_user->trigger("exportPdf");
        m_user->chooseFile(path);
        return textOfPdf(path);
    }

    QString rowOf(const QString& table, int row)
    {
        const QAbstractItemModel* model = m_user->find<QTableView>(table)->model();
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells += model->index(row, column).data().toString();
        return cells.join('|');
    }

    OnMeetingDay m_today;
    std::unique_ptr<WindowDriver> m_user;
    int m_reports = 0;
};

PLATEAU_TEST(MeetingTest)
#include "meeting_test.moc"
