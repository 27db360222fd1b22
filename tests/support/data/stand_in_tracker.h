#pragma once

#include "core/io/trackers/download.h"
#include "tests/support/data/loopback_server.h"

#include <QDate>

namespace plateau::test {

enum class TrackerKind { JiraCloud, JiraDataCenter, GitHub, GitLab, Azure, Redmine, Bugzilla };

inline constexpr std::array allTrackerKinds{TrackerKind::JiraCloud, TrackerKind::JiraDataCenter, TrackerKind::GitHub,
                                            TrackerKind::GitLab,    TrackerKind::Azure,          TrackerKind::Redmine,
                                            TrackerKind::Bugzilla};

struct StandInIssue {
    enum class Fate { Open, Fixed, Duplicate, Reopened };

    int id = 0;
    QDate created;
    bool isBug = true;
    Fate fate = Fate::Open;
    /// When it was last closed. One that is reopened keeps this where its tracker would.
    QDate closed = {};
    bool isPrivate = false;

    bool isClosed() const { return fate == Fate::Fixed || fate == Fate::Duplicate; }
    /// Such a bug is a Blocker, is assigned to Ada, and is to be fixed in version 2.7, which is due on 1 September
    /// 2026.
    bool isUrgent() const { return id % 10 == 4; }
    /// Every other issue that is no bug is a test with the label "regression", where the tracker has such a type.
    bool isTest() const { return !isBug && id % 10 == 0; }
};

/// What a stand-in holds, and how it behaves.
struct StandInData {
    /// By id.
    std::vector<StandInIssue> issues;
    /// Smaller than any client asks for.
    int pageSize = 7;
    /// Jira Data Center and GitLab give nothing beyond this offset, and Azure DevOps refuses a query that finds more.
    int window = 10'000;
    /// Jira Data Center then takes only a name and a password, and Bugzilla only a bearer token, as Red Hat's does.
    bool hasOtherSignIn = false;
    /// Sees each request first, and may answer in the tracker's place.
    std::function<std::optional<WebReply>(const WebRequest&)> intercept = {};
};

/// Imitates a tracker's API with the project APP, as its vendor documents it, traps included.
class StandInTracker {
public:
    static constexpr auto token = "s3cret+Token/42";
    static constexpr auto user = "qa@example.org";
    static constexpr auto account = "Quinn Tester";

    StandInTracker(TrackerKind kind, StandInData data, const std::optional<ServerCertificate>& certificate = {});

    /// `count` issues, the last of them created today. Of each ten, the 5th and 10th are no bugs, the 7th is a
    /// duplicate, the 9th was reopened, and the 1st and 3rd were fixed three days after they came. The 2nd is private.
    /// That makes seven bugs, five of them open.
    static std::vector<StandInIssue> usualIssues(int count, int perDay = 1);

    LoopbackServer& server() { return m_server; }
    void change(const std::function<void(StandInData&)>& edit);
    /// With the right token, and pauses of a millisecond.
    DownloadRequest request() const;
    /// Whether it asks for issues, and not for the user or the server.
    static bool asksForIssues(const WebRequest& request);

private:
    TrackerKind m_kind;
    StandInData m_data;
    LoopbackServer m_server;
};

/// The tracker's own answer.
WebReply answerAs(TrackerKind kind, const StandInData& data, const WebRequest& request);

} // namespace plateau::test
