#include "core/data/tracker/bugs.h"
#include "core/io/output/output_file.h"
#include "core/io/trackers/address.h"
#include "core/io/trackers/origin.h"
#include "tests/support/data/stand_in_tracker.h"
#include "tests/support/data/test_data.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

Q_DECLARE_METATYPE(TrackerKind)

namespace {

DownloadResult downloadQuietly(const DownloadRequest& request)
{
    return download(request, [](const DownloadStatus&) { return Proceed::Continue; });
}

QString complaintOf(const DownloadResult& result)
{
    const auto* refusal = std::get_if<Refusal>(&result);
    return refusal ? translated(refusal->reason) : QString();
}

Download downloaded(const DownloadRequest& request)
{
    DownloadResult result = downloadQuietly(request);
    if (!std::holds_alternative<Download>(result))
        throw std::runtime_error(complaintOf(result).toStdString());
    return std::get<Download>(std::move(result));
}

/// "70 bugs, 50 open, 60 days to fix"
QString censusOfBugs(const Imported& imported)
{
    const std::vector<Bug>& bugs = imported.reading.bugs->all;
    int days = 0;
    for (const Bug& bug : bugs)
        days += bug.isOpen() ? 0 : bug.resolved - bug.created;
    return QStringLiteral("%1 bugs, %2 open, %3 days to fix")
        .arg(bugs.size())
        .arg(std::ranges::count_if(bugs, &Bug::isOpen))
        .arg(days);
}

/// From the second request for issues on, `times` of them get what `fault` makes of the true answer.
void spoilPages(StandInTracker& tracker, TrackerKind kind, int times, const std::function<WebReply(WebReply)>& fault)
{
    tracker.change([&](StandInData& data) {
        data.intercept = [&data, kind, times, fault, seen = 0](const WebRequest& request) mutable {
            seen += StandInTracker::asksForIssues(request) ? 1 : 0;
            const bool isSpoilt = StandInTracker::asksForIssues(request) && seen >= 2 && seen < 2 + times;
            return isSpoilt ? std::optional(fault(answerAs(kind, data, request))) : std::nullopt;
        };
    });
}

std::function<WebReply(WebReply)> deliveredAs(WebReply::Delivery delivery)
{
    return [delivery](WebReply reply) {
        reply.delivery = delivery;
        return reply;
    };
}

std::function<WebReply(WebReply)> replacedBy(const WebReply& other)
{
    return [other](const WebReply&) { return other; };
}

void addEachTracker()
{
    QTest::addColumn<TrackerKind>("kind");
    const std::array names{"Jira Cloud", "Jira Data Center", "GitHub", "GitLab", "Azure DevOps", "Redmine", "Bugzilla"};
    for (const TrackerKind kind : allTrackerKinds)
        QTest::newRow(names.at(static_cast<std::size_t>(kind))) << kind;
}

StandInData hundredIssues()
{
    return {StandInTracker::usualIssues(100)};
}

constexpr auto wholeHundred = "70 bugs, 50 open, 60 days to fix";
constexpr int forGood = 1000;

} // namespace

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

    void aRateLimitThatNamesNoRestIsWaitedOutAllTheSame()
    {
        const auto restAfter = [](TrackerKind kind, const WebReply& limit) {
            StandInTracker tracker(kind, hundredIssues());
            spoilPages(tracker, kind, 1, replacedBy(limit));
            DownloadRequest request = tracker.request();
            request.access.patience = {};
            int seconds = 0;
            download(request, [&seconds](const DownloadStatus& status) {
                seconds = status.pause ? status.pause->seconds : 0;
                return status.pause ? Proceed::Stop : Proceed::Continue;
            });
            return seconds;
        };
        VERIFY_NEAR(restAfter(TrackerKind::GitHub, {403, R"({"message": "secondary rate limit"})"}), 60, 0.1);
        QVERIFY(restAfter(TrackerKind::JiraDataCenter, {429, {}, {{"Retry-After", "0"}}}) > 0);
    }

    void aWrongTokenIsRefusedBeforeAnySearchAndNeverQuoted_data() { addEachTracker(); }
    void aWrongTokenIsRefusedBeforeAnySearchAndNeverQuoted()
    {
        QFETCH(const TrackerKind, kind);
        StandInTracker tracker(kind, hundredIssues());
        DownloadRequest request = tracker.request();
        request.access.credentials.token = "wr0ng-t0ken";
        const QString complaint = complaintOf(downloadQuietly(request));
        VERIFY_HOLDS(complaint, kind == TrackerKind::Azure ? "probably to sign in" : "does not accept the token");
        QVERIFY(!complaint.contains("wr0ng"));
        QVERIFY(std::ranges::none_of(tracker.server().requests(), StandInTracker::asksForIssues));
    }

    void aTokenThatAJiraSiteRefusesIsToldTheAddressForOneWithScopes()
    {
        const StandInTracker tracker(TrackerKind::JiraCloud, hundredIssues());
        DownloadRequest request = tracker.request();
        request.access.credentials.token = "t0ken-with-scopes";
        VERIFY_HOLDS(
            complaintOf(downloadQuietly(request)),
            "address https://api.atlassian.com/ex/jira/0a1b2c3d-0000-4000-8000-123456789abc/browse/APP instead");
    }

    void issuesDeletedDuringTheDownloadHideNoOther_data() { addEachTracker(); }
    void issuesDeletedDuringTheDownloadHideNoOther()
    {
        QFETCH(const TrackerKind, kind);
        StandInTracker tracker(kind, {StandInTracker::usualIssues(450)});
        tracker.change([](StandInData& data) {
            data.intercept = [&data, seen = 0](const WebRequest& request) mutable {
                if (StandInTracker::asksForIssues(request) && ++seen == 3)
                    std::erase_if(data.issues,
                                  [](const StandInIssue& each) { return each.id < 14 && !each.isClosed(); });
                return std::nullopt;
            };
        });
        QCOMPARE(downloaded(tracker.request()).imported.dataset.table.rowCount(), 450);
    }

    void aConnectionCutInMidPageIsTriedAgainAndThenGivenUp_data() { addEachTracker(); }
    void aConnectionCutInMidPageIsTriedAgainAndThenGivenUp()
    {
        QFETCH(const TrackerKind, kind);
        StandInTracker tracker(kind, {StandInTracker::usualIssues(100), 20});
        for (const auto cut : {WebReply::Delivery::CutInHalf, WebReply::Delivery::CutWithoutLength}) {
            spoilPages(tracker, kind, 2, deliveredAs(cut));
            QCOMPARE(censusOfBugs(downloaded(tracker.request()).imported), wholeHundred);
            spoilPages(tracker, kind, forGood, deliveredAs(cut));
            const QString complaint = complaintOf(downloadQuietly(tracker.request()));
            VERIFY_HOLDS(complaint, "keeps breaking");
            QVERIFY(!complaint.contains("s3cret"));
        }
    }

    void pagesThatNeverEndAreRefused_data() { addEachTracker(); }
    void pagesThatNeverEndAreRefused()
    {
        QFETCH(const TrackerKind, kind);
        StandInTracker tracker(kind, hundredIssues());
        tracker.change([kind](StandInData& data) {
            data.intercept = [&data, kind, first = std::optional<WebReply>()](const WebRequest& request) mutable {
                const bool isPaged = StandInTracker::asksForIssues(request) || request.path.endsWith("/wiql");
                if (isPaged && !first)
                    first = answerAs(kind, data, request);
                return isPaged ? first : std::nullopt;
            };
        });
        VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), "never end");
    }

    void eachFaultOfAServerHasItsOwnAdvice()
    {
        constexpr TrackerKind kind = TrackerKind::GitHub;
        StandInTracker tracker(kind, hundredIssues());
        const std::vector<std::pair<WebReply, const char*>> faults{
            {{502, "<h1>Bad Gateway</h1>"}, "keeps failing, with status 502. Try again later"},
            {{200, "<!DOCTYPE html><form>Sign in"}, "probably to sign in"},
            {{302, {}, {{"Location", "/api/v3/repos/acme/app/issues"}}}, "probably to sign in"},
            {WebReply::json(QJsonObject{{"issues", 3}}), "did not answer with a list of issues"},
            {WebReply::json(QJsonArray{QJsonObject{{"title", "no id"}}}), "did not answer with a list of issues"},
            {WebReply::json(QJsonObject{{"message", "No such milestone"}}, 422), "query. It said: “No such milestone”"},
            {{403}, "Give it that right"},
            {{429, {}, {{"Retry-After", "86400"}}}, "no more requests for now"},
            {{429, {}, {{"Retry-After", "0"}}}, "no more requests for now"}};
        for (const auto& fault : faults) {
            spoilPages(tracker, kind, forGood, replacedBy(fault.first));
            VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), fault.second);
        }
    }

    void anAnswerThatNeverEndsOrNeverComesIsGivenUp()
    {
        constexpr TrackerKind kind = TrackerKind::Redmine;
        StandInTracker tracker(kind, hundredIssues());
        spoilPages(tracker, kind, forGood, deliveredAs(WebReply::Delivery::Endless));
        DownloadRequest request = tracker.request();
        request.access.patience.answerBytes = 20'000;
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "never ended");

        tracker.change([](StandInData& data) {
            data.intercept = [](const WebRequest&) { return WebReply{200, {}, {}, WebReply::Delivery::Never}; };
        });
        request.access.patience.silence = std::chrono::milliseconds(100);
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "has stopped answering");
        request.access.patience = {.answer = std::chrono::milliseconds(100)};
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "never ended");
    }

    void aRateLimitIsShownForAsLongAsTheServerAsksAndCanBeCancelled()
    {
        constexpr TrackerKind kind = TrackerKind::GitHub;
        StandInTracker tracker(kind, hundredIssues());
        const QByteArray date = "Mon, 05 Jan 2026 10:00:00 GMT";
        const std::vector<WebReply> limits{
            {429, {}, {{"Retry-After", "1800"}}},
            {503, {}, {{"Retry-After", "Mon, 05 Jan 2026 10:30:00 GMT"}, {"Date", date}}},
            {403, {}, {{"x-ratelimit-remaining", "0"}, {"x-ratelimit-reset", "1767608999"}, {"Date", date}}}};
        for (const WebReply& limit : limits) {
            spoilPages(tracker, kind, 1, replacedBy(limit));
            DownloadStatus last;
            const DownloadResult result = download(tracker.request(), [&last](const DownloadStatus& status) {
                last = status;
                return status.pause ? Proceed::Stop : Proceed::Continue;
            });
            QVERIFY(std::holds_alternative<Cancelled>(result));
            QCOMPARE(last.records, 7);
            VERIFY_NEAR(last.pause->seconds, 1800, 0.05);
        }
    }

    void aGoodAnswerThatAsksForARestIsNotRepeated()
    {
        StandInTracker tracker(TrackerKind::Azure, {StandInTracker::usualIssues(300)});
        spoilPages(tracker, TrackerKind::Azure, 1, [](WebReply reply) {
            reply.headers["Retry-After"] = "1";
            return reply;
        });
        bool hasRested = false;
        const DownloadResult result = download(tracker.request(), [&hasRested](const DownloadStatus& status) {
            hasRested = hasRested || status.pause;
            return Proceed::Continue;
        });
        QVERIFY(hasRested);
        QCOMPARE(std::get<Download>(result).imported.dataset.table.rowCount(), 300);
        // One that names a missing field, and two batches.
        QCOMPARE(std::ranges::count_if(tracker.server().requests(), StandInTracker::asksForIssues), 3);
    }

    void aTrackerThatStopsShortOfItsOwnTotalIsRefused()
    {
        const std::vector<std::pair<TrackerKind, QJsonObject>> endings{
            {TrackerKind::JiraCloud, {{"issues", QJsonArray()}, {"isLast", true}}},
            {TrackerKind::JiraCloud, {{"issues", QJsonArray()}, {"isLast", false}}},
            {TrackerKind::JiraDataCenter, {{"issues", QJsonArray()}, {"total", 100}}},
            {TrackerKind::Redmine, {{"issues", QJsonArray{QJsonObject{{"id", 7}}}}, {"total_count", 100}}},
            {TrackerKind::Azure, {{"value", QJsonArray()}}}};
        for (const auto& ending : endings) {
            StandInTracker tracker(ending.first, hundredIssues());
            spoilPages(tracker, ending.first, forGood, replacedBy(WebReply::json(ending.second)));
            VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), "although it has more");
        }
        StandInTracker tracker(TrackerKind::GitLab, hundredIssues());
        spoilPages(tracker, TrackerKind::GitLab, 1, [](WebReply reply) {
            reply.headers.remove("Link");
            return reply;
        });
        VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), "although it has more");
    }

    void neitherALinkNorARedirectLeadsToAnotherOrigin()
    {
        const LoopbackServer other([](const WebRequest&) { return WebReply::json(QJsonArray()); });
        const QByteArray elsewhere = other.origin().toUtf8() + "/issues";
        StandInTracker tracker(TrackerKind::GitHub, hundredIssues());
        for (const WebReply& lure : {WebReply{200, "[]", {{"Link", '<' + elsewhere + ">; rel=\"next\""}}},
                                     WebReply{307, {}, {{"Location", elsewhere}}}}) {
            spoilPages(tracker, TrackerKind::GitHub, 1, replacedBy(lure));
            VERIFY_HOLDS(complaintOf(downloadQuietly(tracker.request())), "where the token must not go");
        }
        QVERIFY(other.requests().empty());
    }

    void anUnknownAuthorityGetsNothingAndATrustedOneAll()
    {
        const QTemporaryDir folder;
        const ServerCertificate certificate = ServerCertificate::makeIn(folder.path());
        // Its links say http, as they do behind a proxy.
        StandInTracker tracker(TrackerKind::GitLab, hundredIssues(), certificate);
        DownloadRequest request = tracker.request();
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "The certificate of 127.0.0.1 is not trusted");
        request.access.trust.caFile = certificate.key;
        VERIFY_HOLDS(complaintOf(downloadQuietly(request)), "holds no certificate");
        QVERIFY(tracker.server().requests().empty());
        request.access.trust.caFile = certificate.authority;
        QCOMPARE(censusOfBugs(downloaded(request).imported), wholeHundred);
    }

    void plainHttpIsExposedButOnTheLoopbackAddress()
    {
        for (const char* address : {"http://x.example", "http://127.0.0.1.example", "http://localhost.example"})
            QVERIFY(isExposed(QUrl(address)));
        for (const char* address : {"https://x.example", "http://127.0.0.1:3000", "http://[::1]", "http://localhost"})
            QVERIFY(!isExposed(QUrl(address)));
        const auto watch = [](std::optional<DownloadPause>) { return Proceed::Continue; };
        QVERIFY_THROWS_EXCEPTION(Refusal, ApiClient(QUrl("http://x.example"), {}, watch));
        QVERIFY_THROWS_NO_EXCEPTION(ApiClient(QUrl("http://x.example"), {{}, {true, {}}}, watch));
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
