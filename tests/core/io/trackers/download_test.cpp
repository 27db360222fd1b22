#include "core/data/tracker/bugs.h"
#include "core/io/output/output_file.h"
#include "core/io/trackers/address.h"
#include "core/io/trackers/origin.h"
#include "tests/support/data/downloading.h"
#include "tests/support/data/test_data.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

class DownloadTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void anAddressFromTheBrowserNamesTheTrackerAndTheProject_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"https://acme.atlassian.net/browse/APP-12?x=1", "jira https://acme.atlassian.net APP"},
            {"acme.atlassian.net/jira/software/c/projects/APP/boards/1", "jira https://acme.atlassian.net APP"},
            {"https://issues.example.org/jira/projects/HDFS/issues", "jira https://issues.example.org/jira HDFS"},
            {"https://x.example/secure/RapidBoard.jspa?rapidView=4&projectKey=QA", "jira https://x.example QA"},
            {"https://api.atlassian.com/ex/jira/1-2/browse/APP", "jira https://api.atlassian.com/ex/jira/1-2 APP"},
            {" https://github.com/cli/cli.git ", "github https://api.github.com cli/cli"},
            {"https://github.com/acme/projects/issues/7", "github https://api.github.com acme/projects"},
            {"https://github.example.org:443/a/b.js", "github https://github.example.org/api/v3 a/b.js"},
            {"https://gitlab.com/a/b/c-d/-/issues/?sort=x", "gitlab https://gitlab.com/api/v4 a/b/c-d"},
            {"https://gitlab.com/a/b/", "gitlab https://gitlab.com/api/v4 a/b"},
            {"https://x.example/gitlab/a/b/-/boards", "gitlab https://x.example/gitlab/api/v4 a/b"},
            {"https://dev.azure.com/acme/My%20App/Team/_boards", "azure https://dev.azure.com/acme My App"},
            {"https://acme.visualstudio.com/App", "azure https://acme.visualstudio.com App"},
            {"https://x.example/tfs/Main/App/_workitems/edit/4", "azure https://x.example/tfs/Main App"},
            {"http://x.example:3000/rm/projects/my-app/issues?key=abc", "redmine http://x.example:3000/rm my-app"},
            {"https://x.example/bugs/buglist.cgi?resolution=---&product=C%2B%2B+IDE",
             "bugzilla https://x.example/bugs C++ IDE"},
            {"https://github.com/cli", "names no project"},
            {"https://gitlab.com/groups/a/-/issues", "gitlab https://gitlab.com/api/v4 a"},
            {"https://x.example/code/groups/a/b/-/issues", "gitlab https://x.example/code/api/v4 a/b"},
            {"https://gitlab.com/", "names no project"},
            {"https://x.example/issues/?jql=project+%3D+QA+AND+labels%3D%22C%2B%2B%22", "jira https://x.example QA"},
            {"https://acme.atlassian.net/issues/?filter=10400", "jira https://acme.atlassian.net filter 10400"},
            {"https://acme.atlassian.net/issues/?filter=-4", "names no project"},
            {"https://x.example/j/secure/RapidBoard.jspa?rapidView=4", "jira https://x.example/j board 4"},
            {"https://bugzilla.example.org/buglist.cgi?product=A&product=B", "names no project"},
            {"https://x.example/a/b", "which kind of tracker"},
            {"https://me:secret@github.com/a/b", "Take the name and the password out"},
            {"file:///a/b", "no web address"},
            {"", "no web address"}};
        for (const auto& each : cases)
            QTest::addRow("%s.", each.first) << each.first << each.second;
    }

    void anAddressFromTheBrowserNamesTheTrackerAndTheProject()
    {
        QFETCH(const QString, address);
        QFETCH(const QString, expected);
        const auto located = addressOf({{}, address.toStdString()});
        if (const auto* refusal = std::get_if<Refusal>(&located)) {
            VERIFY_HOLDS(translated(refusal->reason), expected);
            return;
        }
        const auto& found = std::get<TrackerAddress>(located);
        QCOMPARE(QStringList({found.tracker->key, found.project.api, found.project.name}).join(' '), expected);
        const auto saved = std::get<TrackerAddress>(addressOf({found.tracker->key, found.project.page.toStdString()}));
        QCOMPARE(saved.tokenKey() + saved.project.search, found.tokenKey() + found.project.search);
        QVERIFY(!found.project.page.contains("abc"));
    }

    void everyBugArrivesWithItsDatesAndAFileOfThemReadsAlike_data() { addEachTracker(); }
    void everyBugArrivesWithItsDatesAndAFileOfThemReadsAlike()
    {
        QFETCH(const TrackerKind, kind);
        StandInData data = hundredIssues();
        data.window = 30;
        const StandInTracker tracker(kind, data);
        const Download result = downloaded(tracker.request());
        QCOMPARE(result.account, StandInTracker::account);
        QCOMPARE(censusOfBugs(result.imported), wholeHundred);
        const Dataset& dataset = result.imported.dataset;
        QCOMPARE(dataset.table.cell(0, *dataset.layout.find(ColumnRole::Message)), "=1+1, \"<img src=x>\" größer");
        QVERIFY(dataset.origin.link->needsToken);

        std::vector<Row> rows(1);
        std::ranges::transform(dataset.layout.columns, std::back_inserter(rows[0]), &Column::name);
        for (int row = 0; row < dataset.table.rowCount(); ++row)
            rows.push_back(dataset.table.row(row));
        QCOMPARE(censusOfBugs(accepted(importText(toDelimited(rows, Separator::Comma)))), wholeHundred);
    }

    void theAssigneeTheFixVersionAndTheSeverityArrive_data() { addEachTracker(); }
    void theAssigneeTheFixVersionAndTheSeverityArrive()
    {
        QFETCH(const TrackerKind, kind);
        const StandInTracker tracker(kind, {StandInTracker::usualIssues(10)});
        const Dataset dataset = downloaded(tracker.request()).imported.dataset;
        const auto cell = [&dataset](int id, const char* column) {
            return toQString(dataset.table.cell(id - 1, dataset.layout.named(column).at(0)));
        };
        QCOMPARE(cell(4, "Assignee") + '|' + cell(6, "Assignee"), "Ada|");
        QCOMPARE(cell(1, "Status Category"), "Done");
        QVERIFY(cell(9, "Status Category") == "To Do" || cell(9, "Status Category") == "In Progress");
        if (kind != TrackerKind::GitHub && kind != TrackerKind::GitLab && kind != TrackerKind::Bugzilla)
            QCOMPARE(cell(4, "Severity") + '|' + cell(6, "Severity"), "Blocker|Major");
        if (kind == TrackerKind::Azure) {
            QCOMPARE(cell(7, "Status Category"), "Removed");
            return;
        }
        QCOMPARE(cell(4, "Fix versions") + '|' + cell(6, "Fix versions"), "2.7|");
        const std::optional<Timestamp> due =
            kind == TrackerKind::Bugzilla ? std::nullopt : std::optional(timestampOf("2026-09-01"));
        QVERIFY((dataset.origin.versions == std::vector<TrackerVersion>{{"2.7", due, false}}));
    }

    void aDataSetOfAnEarlierReleaseGetsTheNewerRoles()
    {
        const StandInTracker tracker(TrackerKind::JiraDataCenter, {StandInTracker::usualIssues(10)});
        DownloadRequest request = tracker.request();
        request.roles = {
            {"Status", ColumnRole::Status}, {"Component/s", ColumnRole::Other}, {"Priority", ColumnRole::Severity}};
        const Layout layout = downloaded(request).imported.dataset.layout;
        QCOMPARE(layout.columns.at(*layout.find(ColumnRole::Status)).name, "Workflow status");
        QCOMPARE(layout.columns.at(*layout.find(ColumnRole::Component)).name, "Component/s");
        QCOMPARE(layout.columns.at(*layout.find(ColumnRole::Severity)).name, "Priority");
    }

    void aTrialAsksForOnePage_data() { addEachTracker(); }
    void aTrialAsksForOnePage()
    {
        QFETCH(const TrackerKind, kind);
        StandInTracker tracker(kind, {StandInTracker::usualIssues(450)});
        DownloadRequest request = tracker.request();
        request.extent = DownloadExtent::Trial;
        const auto status = std::get<DownloadStatus>(downloadQuietly(request));
        QCOMPARE(status.account, StandInTracker::account);
        QCOMPARE(status.total.value_or(0), kind == TrackerKind::GitHub || kind == TrackerKind::Bugzilla ? 0 : 450);
        // Azure DevOps refuses the first request, which names a field that it lacks.
        QCOMPARE(std::ranges::count_if(tracker.server().requests(), StandInTracker::asksForIssues),
                 kind == TrackerKind::Azure ? 2 : 1);
    }

    void anOlderJiraAndRedHatsBugzillaAreSignedInToAsTheyWish()
    {
        for (const TrackerKind kind : {TrackerKind::JiraDataCenter, TrackerKind::Bugzilla}) {
            const StandInTracker tracker(kind, {.issues = StandInTracker::usualIssues(100), .hasOtherSignIn = true});
            QCOMPARE(censusOfBugs(downloaded(tracker.request()).imported), wholeHundred);
        }
    }

    void aSearchAFilterAndABoardOfJiraAreReadAsTheyStand()
    {
        StandInTracker tracker(TrackerKind::JiraDataCenter, {StandInTracker::usualIssues(5)});
        DownloadRequest request = tracker.request();
        request.link.query = "labels = x";
        for (const auto& page :
             {std::pair("issues/?filter=10400", "(filter = 10400)"),
              std::pair("secure/RapidBoard.jspa?rapidView=4", "(filter = 10400)"),
              std::pair("issues/?jql=project+%3D+APP+OR+a%3D1+ORDER+BY+Rank", "(project = APP OR a=1)")}) {
            request.link.address = tracker.server().origin().toStdString() + "/jira/" + page.first;
            downloaded(request);
            QCOMPARE(tracker.server().requests().back().parameter("jql"),
                     QString(page.second) + " AND (labels = x) ORDER BY id ASC");
        }
    }

    void aGroupOfGitLabKeepsIssuesOfOneNumberApart()
    {
        StandInTracker tracker(TrackerKind::GitLab, hundredIssues());
        DownloadRequest request = tracker.request();
        for (const char* page : {"/code/groups/acme/tools/-/issues", "/code/acme/tools"}) {
            request.link.address = tracker.server().origin().toStdString() + page;
            const Imported imported = downloaded(request).imported;
            QCOMPARE(censusOfBugs(imported), wholeHundred);
            QCOMPARE(imported.dataset.table.cell(1, 0), "acme/tools/app#1");
            VERIFY_HOLDS(warningsOf(imported), "Won't do");
        }
    }

    void aNameFromTheBrowserIsTranslatedAndAnUnknownOneRefused()
    {
        StandInTracker gitLab(TrackerKind::GitLab, {StandInTracker::usualIssues(5)});
        DownloadRequest request = gitLab.request();
        request.link.query = "milestone_title=2.7&label_name%5B%5D=bug&label_name[]=editor";
        downloaded(request);
        QCOMPARE(gitLab.server().requests().back().parameter("milestone"), "2.7");
        QCOMPARE(gitLab.server().requests().back().parameter("labels"), "bug,editor");
        for (const TrackerKind kind : {TrackerKind::GitLab, TrackerKind::Redmine, TrackerKind::Bugzilla}) {
            StandInTracker tracker(kind, {});
            request = tracker.request();
            request.link.query = "namedcmd=Mine";
            VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "would ignore “namedcmd”");
            QVERIFY(tracker.server().requests().empty());
        }
    }

    void aStrangerIsWarnedAndWhoOnceSignedInMustAgain()
    {
        const StandInTracker tracker(TrackerKind::Redmine, hundredIssues());
        DownloadRequest request = tracker.request();
        request.access.credentials = {};
        const Download result = downloaded(request);
        QCOMPARE(result.imported.reading.bugs->all.size(), 60U);
        VERIFY_HOLDS(warningsOf(result.imported), "private reports are missing");
        VERIFY_HOLDS(warningsOf(result.imported), "Redmine gives numbers for “Bug severity”");
        request.link.needsToken = true;
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "Give the token");
    }

    void aQueryReachesTheTrackerInItsOwnLanguage()
    {
        StandInTracker jira(TrackerKind::JiraDataCenter, hundredIssues());
        DownloadRequest request = jira.request();
        request.link.query = "component = \"C++\" OR labels = x order by created DESC";
        downloaded(request);
        QCOMPARE(jira.server().requests().back().parameter("jql"),
                 "project = \"APP\" AND (component = \"C++\" OR labels = x) ORDER BY id ASC");

        StandInTracker gitHub(TrackerKind::GitHub, hundredIssues());
        request = gitHub.request();
        request.link.query = "labels=needs triage,bug&state=open";
        VERIFY_HOLDS(warningsOf(downloaded(request).imported), "The query chooses by status");
        QCOMPARE(gitHub.server().requests().back().parameter("labels"), "needs triage,bug");
        for (const auto& wrong :
             {std::pair("is:issue label:bug", "name=value"), std::pair("per_page=1", "sets it itself"),
              std::pair("access_token=abc", "saved with the project"), std::pair("q=crash", "would ignore “q”")}) {
            request.link.query = wrong.first;
            VERIFY_HOLDS(complaintOf(downloadQuietly(request)), wrong.second);
        }
    }

    void theQuietTimeUntilTheDownloadCountsUnlessTheQueryMayCutIt()
    {
        StandInData data = hundredIssues();
        const QDate today = data.issues.back().created;
        data.issues.resize(40);
        const StandInTracker tracker(TrackerKind::Redmine, data);
        DownloadRequest request = tracker.request();
        const Imported whole = downloaded(request).imported;
        QVERIFY(toDateTime(whole.reading.bugs->exported).date() >= today);
        VERIFY_HOLDS(warningsOf(whole), "Nothing has been reported since");
        request.link.query = "created_on=<=2030-01-01";
        QCOMPARE(toDateTime(downloaded(request).imported.reading.bugs->exported).date(), today.addDays(-60));
    }

    void aRoundNumberOfRecordsIsNoSignOfACutDownload()
    {
        const StandInTracker tracker(TrackerKind::GitHub, {StandInTracker::usualIssues(500), 100});
        QVERIFY(!warningsOf(downloaded(tracker.request()).imported).contains("exactly"));
    }

    void aYoungProjectWithNothingClosedIsReadAndAnEmptyOneIsNamed()
    {
        StandInTracker tracker(TrackerKind::Azure, {{{1, QDate(2026, 3, 2)}}});
        const Imported young = downloaded(tracker.request()).imported;
        QCOMPARE(censusOfBugs(young), "1 bugs, 1 open, 0 days to fix");
        QCOMPARE(young.reading.bugs->closing, Closing::Dated);
        tracker.change([](StandInData& data) { data.issues.clear(); });
        VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), "shows no issue of “My App”");
    }
};

PLATEAU_TEST(DownloadTest)
#include "download_test.moc"
