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

namespace {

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

constexpr int forGood = 1000;

} // namespace

/// Downloads from servers that fail, stall, limit the rate or cannot be trusted.
class DownloadFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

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
};

PLATEAU_TEST(DownloadFaultsTest)
#include "download_faults_test.moc"
