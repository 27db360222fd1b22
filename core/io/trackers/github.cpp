#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QRegularExpression>

namespace plateau {
namespace {

std::optional<TrackerProject> locateGitHub(const QUrl& address)
{
    static const QRegularExpression page(R"(^/(?!orgs/|users/)([\w.-]+/[\w.-]+?)(?:\.git)?(?:/|$))");
    const QRegularExpressionMatch match = page.match(address.path());
    if (!match.hasMatch())
        return std::nullopt;
    const QString host = address.host();
    QString api = webOriginOf(address) + "/api/v3";
    if (host == "github.com" || host == "www.github.com")
        api = "https://api.github.com";
    else if (host.endsWith(".ghe.com"))
        api = "https://api." + host;
    return TrackerProject{api, match.captured(1), webOriginOf(address) + '/' + match.captured(1) + "/issues"};
}

void takeGitHubIssue(TrackerSession& session, const QJsonValue& issue)
{
    const ReportFate fate{issue["created_at"].toString(), ReportFate::doneIf(issue["state"] == "closed"),
                          issue["state_reason"].toString(), issue["closed_at"].toString(),
                          cellOfJson(issue["assignees"])};
    QStringList cells;
    for (const char* field : {"number", "title", "type", "labels", "milestone"})
        cells += cellOfJson(issue[field]);
    cells += issue["pull_request"].isObject() ? "true" : "false";
    const QJsonValue milestone = issue["milestone"];
    cells += cellOfJson(milestone);
    session.addVersion(cells.last(), milestone["due_on"].toString(), milestone["state"] == "closed");
    session.add(issue["number"], cells + fate.cells());
}

void downloadFromGitHub(TrackerSession& session)
{
    const QueryNames names{"labels|milestone|state|type|assignee|creator|mentioned|since",
                           "labels, milestone, type, assignee",
                           {{"label", "labels"}, {"author", "creator"}},
                           "labels"};
    // GitHub asks for a minute's rest after a limit that names none.
    session.client().setLeastRest(60);
    std::optional<QUrl> next = session.url(
        "/repos/" + session.project().name + "/issues",
        parametersOfQuery(session.query(), names, {{"sort", "created"}, {"direction", "asc"}, {"per_page", "100"}},
                          {{"state", "all"}}));
    if (session.hasToken()) {
        session.client().setSecretHeader("Authorization", "Bearer " + session.credentials().token.toUtf8());
        // The token of an app or a workflow is no user's, and gets 403. A bad one gets 401.
        session.signedInAs(session.client().get(session.url("/user"), {403}).json["login"].toString());
    }
    while (next) {
        session.turnPage(next->toString());
        const ApiAnswer page = session.client().get(*next);
        for (const auto& issue : session.listIn(page.json))
            takeGitHubIssue(session, issue);
        next = page.next;
    }
}

} // namespace

Tracker gitHubTracker()
{
    return {.key = "github",
            .name = "GitHub",
            .hosts = R"(\bgithub\b|\.ghe\.com$)",
            .paths = R"(^/[^/]+/[^/]+/(pulls|pull/\d+)$)",
            .exampleAddress = "https://github.com/OWNER/REPOSITORY",
            .exampleQuery = "labels=bug&milestone=3",
            .tokenHint = Text::tr("Make a fine-grained token under Settings, Developer settings, Personal access "
                                  "tokens. Give it this repository, with Issues set to Read-only."),
            .columns = ReportFate::after({{"Number", ColumnRole::Key},
                                          {"Title", ColumnRole::Message},
                                          {"Type", ColumnRole::Type},
                                          {"Labels", ColumnRole::Labels},
                                          {"Milestone"},
                                          {"Pull request", ColumnRole::PullRequest},
                                          {"Fix versions", ColumnRole::FixVersion}}),
            .locate = locateGitHub,
            .download = downloadFromGitHub};
}

} // namespace plateau
