#include "core/data/tracker/bugs.h"
#include "core/io/project/project_file.h"
#include "tests/support/data/stand_in_tracker.h"
#include "tests/support/window/connecting.h"
#include "tests/support/window/program_run.h"
#include "widgets/dialogs/connect_dialog.h"

#include <QComboBox>
#include <QDirIterator>
#include <QJsonDocument>
#include <QLabel>
#include <QMessageBox>
#include <QSettings>
#include <QTableWidget>

using namespace plateau;
using namespace plateau::test;

namespace {

ProgramRun runWithToken(const QStringList& arguments, const QString& token = StandInTracker::token)
{
    return runProgram(arguments + QStringList{"--json"}, {{"PLATEAU_TOKEN", token}});
}

void closeIssueFour(StandInData& data)
{
    data.issues[3].fate = StandInIssue::Fate::Fixed;
    data.issues[3].closed = data.issues.back().created;
}

} // namespace

class TrackerTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_tracker.emplace(TrackerKind::JiraDataCenter, StandInData{StandInTracker::usualIssues(100), 40});
        m_user.emplace();
    }

    void cleanup()
    {
        m_user.reset();
        m_tracker.reset();
    }

    void testNamesTheAccountAndOnlyConnectDownloadsAll()
    {
        m_user->click("connectTracker");
        fillIn(*m_user, "trackerAddress", toQString(m_tracker->request().link.address));
        QCOMPARE(m_user->find<QComboBox>("trackerKind")->currentText(), "Jira, by the address");
        VERIFY_HOLDS(m_user->text("tokenHint"), "personal access token");
        fillIn(*m_user, "trackerToken", "mistyped");
        VERIFY_HOLDS(pressInDialog(*m_user, "confirmConnection"), "does not accept the token");
        QVERIFY(m_user->keychain().stored.empty());

        fillIn(*m_user, "trackerToken", StandInTracker::token);
        const QString found = pressInDialog(*m_user, "testConnection");
        VERIFY_HOLDS(found, "Signed in as Quinn Tester. The tracker shows 100 record");
        QCOMPARE(std::ranges::count_if(m_tracker->server().requests(), StandInTracker::asksForIssues), 1);
        QCOMPARE(pressInDialog(*m_user, "confirmConnection"), "");
        VERIFY_HOLDS(m_user->text("grounds"), "50 bugs are open");
        QCOMPARE(m_user->keychain().stored.at(m_tracker->server().origin() + "/jira#APP").token, StandInTracker::token);
    }

    void twoProjectsOnOneHostKeepTheirOwnTokens()
    {
        const auto addressFor = [](const std::string& name) {
            return std::get<TrackerAddress>(addressOf({"github", "https://github.example.org/acme/" + name}));
        };
        FakeKeychain keychain;
        const auto tokenFor = [&](const std::string& name) {
            std::optional<QString> token;
            keychain.readFor(addressFor(name), this, [&token](const Credentials& stored) { token = stored.token; });
            waitUntil([&token] { return token.has_value(); });
            return *token;
        };
        keychain.writeFor(addressFor("app"), {"first"}, this, [](bool) {});
        QCOMPARE(tokenFor("app"), "first");
        keychain.writeFor(addressFor("web"), {"second"}, this, [](bool) {});
        QCOMPARE(tokenFor("web"), "second");
        QCOMPARE(tokenFor("app"), "first");
        QCOMPARE(tokenFor("docs"), "first");
    }

    void aRefreshIsOneUndoStepAndKeepsEditsFiltersAndCriteria()
    {
        connectWindow();
        Project& project = m_user->window().project();
        Row edited = project.current()->dataset.table.row(5);
        edited[1] = "My own title";
        project.editRows({5, 1, {edited}}, "Edit");
        Selection selection = project.current()->dataset.selection;
        selection.filters = {{"Priority", {"Blocker"}}};
        project.setSelection(selection, "Filter");
        ReleaseScenario scenario = project.current()->scenario();
        scenario.criteria = {{CriterionKind::Open, 9}};
        project.setScenario(scenario, "Criteria");
        m_user->settle();
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");

        m_tracker->change(closeIssueFour);
        pressF5(*m_user);
        QCOMPARE(m_user->text("readinessVerdict"), "Go");
        VERIFY_HOLDS(
            sinceLastTime(*m_user),
            "1 closed, so the open bugs went from 10 to 9. The verdict was “wait”. Now holding: At most 9 open bugs.");
        QCOMPARE(project.current()->dataset.table.cell(5, 1), "My own title");

        emit m_user->find<QLabel>("sinceLastTime")->linkActivated(QString::number(static_cast<int>(BugChange::Closed)));
        QCOMPARE(m_user->find<QTableView>("bugList")->model()->index(0, 0).data(), "APP-4");
        emit m_user->find<QLabel>("sinceLastTime")->linkActivated("history");
        QCOMPARE(m_user->find<QTableWidget>("snapshots")->item(1, 3)->text(), "10");

        m_user->trigger("undo");
        m_user->settle();
        QCOMPARE(m_user->text("readinessVerdict"), "Wait");
        QCOMPARE(sinceLastTime(*m_user), "");
    }

    void aFailedOrCancelledRefreshLeavesTheDataSetAsItWas()
    {
        connectWindow();
        const int revision = m_user->window().project().revision();
        answerAllWith({200, "<html>Sign in"});
        pressF5(*m_user);
        VERIFY_HOLDS(m_user->notice(), "“APP” was not refreshed, and is as it was. 127.0.0.1 answered with a web page");

        answerAllWith({429, {}, {{"Retry-After", "3000"}}});
        m_user->trigger("refresh");
        const Downloader& downloader = m_user->window().workspace().downloader;
        waitUntil([&downloader] { return downloader.status().pause.has_value(); });
        QCOMPARE(downloader.state()->label, "Rate limit: waiting 50 min");
        m_user->click("cancel");
        QVERIFY(!downloader.state());
        QCOMPARE(m_user->window().project().revision(), revision);
    }

    void aRefreshThatLosesManyBugsAsksFirst()
    {
        connectWindow();
        m_tracker->change([](StandInData& data) { data.issues.erase(data.issues.begin(), data.issues.begin() + 30); });
        pressF5(*m_user);
        VERIFY_HOLDS(m_user->find<QMessageBox>()->text(), "21 of the 70 bugs in “APP” are not in the newer data");
        m_user->answer("Keep");
        QCOMPARE(m_user->window().project().current()->reading.bugs->all.size(), 70U);
        pressF5(*m_user);
        m_user->answer("Anyway");
        QCOMPARE(m_user->window().project().current()->reading.bugs->all.size(), 49U);
    }

    void withoutAKeychainTheTokenIsAskedForEachTimeAndIsOnNoDisk()
    {
        m_user->keychain().isThere = false;
        connectWindow();
        VERIFY_HOLDS(m_user->notice(), "will ask for it at each refresh");
        m_tracker->change(closeIssueFour);
        pressF5(*m_user);
        VERIFY_HOLDS(pressInDialog(*m_user, "confirmConnection"), "Give the token");
        fillIn(*m_user, "trackerToken", StandInTracker::token);
        QCOMPARE(pressInDialog(*m_user, "confirmConnection"), "");
        VERIFY_HOLDS(sinceLastTime(*m_user), "1 closed");

        for (const Content& part : projectParts(m_user->window().workspace().store.content()))
            QVERIFY(!part.bytes.contains("s3cret"));
        QSettings().sync();
        QDirIterator files(m_user->scratch({}), QDir::Files, QDirIterator::Subdirectories);
        while (files.hasNext())
            QVERIFY(!contentOf(files.next()).contains("s3cret"));
    }

    void openingAProjectContactsNothingAndItsAddressGetsNoOtherOriginsToken()
    {
        connectWindow();
        StandInTracker other(TrackerKind::JiraDataCenter, {StandInTracker::usualIssues(100)});
        ProjectContent content = m_user->window().workspace().store.content();
        content.document().dataset.origin.link->address = other.request().link.address;
        QVERIFY(!saveProject(content, m_user->scratch("foreign.plateau")));
        m_user->restart();
        m_user->drop({m_user->scratch("foreign.plateau")});
        m_user->settle();
        pressF5(*m_user);
        VERIFY_HOLDS(m_user->notice("connectNotice"), "No token is stored for this address");
        QVERIFY(other.server().requests().empty());
    }

    void aPipelineFetchesRefreshesAndIsStoppedByAMissingTokenOrLostBugs()
    {
        const QString project = m_user->scratch("app.plateau");
        const QString address = toQString(m_tracker->request().link.address);
        QCOMPARE(runWithToken({"fetch", address, "-o", project}).json()["failures"], 70);
        QCOMPARE(runWithToken({"fetch", address, "-o", m_user->scratch("app.csv")}).status, 0);
        QCOMPARE(runWithToken({"status", m_user->scratch("app.csv")}).json()["open"], 50);
        QVERIFY(contentOf(m_user->scratch("app.csv")).contains("APP-1,\"'=1+1"));

        m_tracker->change(closeIssueFour);
        QCOMPARE(runWithToken({"fetch", project}).status, 0);
        QCOMPARE(runWithToken({"status", project}).json()["since_last_time"]["closed"], 1);

        QCOMPARE(runWithToken({"report", project, "--sections", "changes", "-o", m_user->scratch("r.pdf")}).status, 0);
        const QString report = textOfPdf(m_user->scratch("r.pdf"));
        QCOMPARE(report.count("): 1 closed, so"), 2);
        VERIFY_HOLDS(report, "Likely date");

        const QByteArray before = contentOf(project);
        VERIFY_HOLDS(runWithToken({"fetch", project}, "").errors, "Give the token. See PLATEAU_TOKEN.");
        m_tracker->change([](StandInData& data) { data.issues.resize(50); });
        const ProgramRun losing = runWithToken({"fetch", address, "-o", project});
        QCOMPARE(losing.status, 1);
        VERIFY_HOLDS(losing.errors, "See --accept-loss.");
        QCOMPARE(contentOf(project), before);
        QCOMPARE(runWithToken({"fetch", project, "--accept-loss"}).json()["failures"], 35);
        QCOMPARE(runWithToken({"fetch", address}).status, 2);

        // Too few bugs for a series still get a verdict.
        m_tracker->change([](StandInData& data) { data.issues.resize(2); });
        QCOMPARE(runWithToken({"fetch", project, "--accept-loss"}).status, 0);
        QVERIFY(runWithToken({"status", project}).json()["found"].toInt(-1) == 2);
    }

    void fetchLosesNoProjectThatItHasNotRead()
    {
        const QString project = m_user->scratch("app.plateau");
        QCOMPARE(runWithToken({"fetch", toQString(m_tracker->request().link.address), "-o", project}).status, 0);
        const QString other = m_user->write("other.plateau", "another project");
        QCOMPARE(runWithToken({"fetch", project, "-o", other}).status, 0);
        QCOMPARE(contentOf(other + ".bak"), "another project");

        m_tracker->change([this](StandInData& data) {
            data.intercept = [this](const WebRequest&) {
                m_user->write("app.plateau", "saved during the download");
                return std::optional<WebReply>();
            };
        });
        const ProgramRun overtaken = runWithToken({"fetch", project});
        QCOMPARE(overtaken.status, 1);
        VERIFY_HOLDS(overtaken.errors, "was changed while this command ran");
        QCOMPARE(contentOf(project), "saved during the download");
    }

private:
    void connectWindow()
    {
        startConnecting(*m_user, m_tracker->request().link, StandInTracker::token);
        QCOMPARE(pressInDialog(*m_user, "confirmConnection"), "");
    }

    void answerAllWith(const WebReply& reply)
    {
        m_tracker->change([&](StandInData& data) { data.intercept = [reply](const WebRequest&) { return reply; }; });
    }

    std::optional<StandInTracker> m_tracker;
    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(TrackerTest)
#include "tracker_test.moc"
