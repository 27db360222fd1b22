#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// The root is a guess unless the address is a group's. `findGitLabRoot` asks the server.
std::optional<TrackerProject> locateGitLab(const QUrl& address)
{
    static const QRegularExpression page(
        R"(^(?:((?:/[\w.][\w.-]*)*?)(/groups)|(/gitlab(?=/[^/]+/[^/-]))?)/([\w.][\w.-]*?(?:/[\w.][\w.-]*?)*?)(?:\.git)?(?:/-/.*|/-|/)?$)");
    QString path = address.path();
    if (path.count('/') > 2 && path.endsWith("/issues") && !path.contains("/-/"))
        path.chop(QLatin1String("/issues").size());
    const QRegularExpressionMatch match = page.match(path);
    if (!match.hasMatch())
        return std::nullopt;
    const QString site = webOriginOf(address) + match.captured(1) + match.captured(3);
    return TrackerProject{site + "/api/v4", match.captured(4),
                          site + match.captured(2) + '/' + match.captured(4) + "/-/issues"};
}

/// A company's GitLab may lie under any path. The token is not yet set, since another program may answer.
void findGitLabRoot(TrackerSession& session)
{
    const QUrl page(session.project().page);
    if (page.host() == "gitlab.com" || page.path().contains("/groups/"))
        return;
    const QStringList path = page.path().section("/-/", 0, 0).split('/', Qt::SkipEmptyParts);
    for (qsizetype depth = 0; depth < path.size(); ++depth) {
        const QString api = (QStringList{webOriginOf(page)} + path.first(depth)).join('/') + "/api/v4";
        const ApiAnswer answer =
            session.client().get(QUrl(api + "/version"), {200, 301, 302, 303, 307, 308, 400, 401, 403, 404});
        if (answer.json["version"].isString() || answer.json["message"] == "401 Unauthorized") {
            session.relocate(api, path.sliced(depth).join('/'));
            return;
        }
    }
}

/// A group's own page has an address like a project's.
bool isGitLabGroup(TrackerSession& session)
{
    const TrackerProject& project = session.project();
    const QUrl group = session.url("/groups/" + QUrl::toPercentEncoding(project.name), {{"with_projects", "false"}});
    return project.page.contains("/groups/" + project.name)
           || session.client().get(group, {401, 403, 404}).json["full_path"].isString();
}

void takeGitLabIssue(TrackerSession& session, const QJsonValue& issue, bool isGroup)
{
    ReportFate fate{issue["created_at"].toString(),
                    ReportFate::doneIf(issue["state"] == "closed"),
                    {},
                    issue["closed_at"].toString(),
                    cellOfJson(issue["assignees"])};
    // GitLab moves an issue by closing it and opening a copy.
    if (issue["moved_to_id"].isDouble())
        fate.resolution = "duplicate (moved)";
    else if (issue["_links"]["closed_as_duplicate_of"].isString())
        fate.resolution = "duplicate";
    // Each project of a group numbers its issues from 1.
    QStringList cells{cellOfJson(isGroup ? issue["references"]["full"] : issue["iid"])};
    for (const char* field : {"title", "issue_type", "labels", "milestone", "milestone"})
        cells += cellOfJson(issue[field]);
    const QJsonValue milestone = issue["milestone"];
    session.addVersion(cells.last(), milestone["due_date"].toString(), milestone["state"] == "closed");
    session.add(issue[isGroup ? "id" : "iid"], cells + fate.cells());
}

/// Follows the links from the first page on. Returns false where it has to begin again from `lastCreated`: the
/// server gives 405 beyond its greatest offset, and after a deletion an offset would pass over an issue.
bool followGitLabPages(TrackerSession& session, const QUrl& first, bool isGroup, QString& lastCreated)
{
    std::optional<int> total;
    int seen = 0;
    for (std::optional<QUrl> next = first; next;) {
        session.turnPage(next->toString());
        const ApiAnswer page = session.client().get(*next, {405});
        const std::optional<int> before = total;
        total = page.headers.contains("x-total") ? std::optional(page.headers["x-total"].toInt()) : std::nullopt;
        if (page.status == 405 || (total && total < before))
            return false;
        if (total)
            session.expect(session.status().records - seen + *total);
        for (const auto& issue : session.listIn(page.json)) {
            takeGitLabIssue(session, issue, isGroup);
            lastCreated = issue.toObject()["created_at"].toString();
            ++seen;
        }
        next = page.next;
        if (!next && (seen < total || !page.headers["x-next-page"].isEmpty()))
            session.refuseAsIncomplete();
    }
    return true;
}

void downloadFromGitLab(TrackerSession& session)
{
    const QueryNames names{
        R"((not\[)?(labels|milestone(_id)?|(assignee|author)_(id|username)|iids|iteration_(id|title)|weight)\]?(\[\])?|)"
        "state|scope|search|in|issue_type|confidential|(created|updated)_(after|before)|due_date|epic_id|health_status|"
        "my_reaction_emoji|non_archived",
        "labels, milestone, issue_type, search",
        {{"milestone_title", "milestone"},
         {"label_name[]", "labels"},
         {"label_name", "labels"},
         {"not[label_name][]", "not[labels]"},
         {"not[milestone_title]", "not[milestone]"},
         {"type[]", "issue_type"}},
        R"(labels|not\[labels\])"};
    UrlParameters parameters =
        parametersOfQuery(session.query(), names,
                          {{"order_by", "created_at"}, {"sort", "asc"}, {"per_page", "100"}, {"pagination", "keyset"}},
                          {{"scope", "all"}, {"state", "all"}});
    findGitLabRoot(session);
    if (session.hasToken()) {
        session.client().setSecretHeader("PRIVATE-TOKEN", session.credentials().token.toUtf8());
        session.signedInAs(cellOfJson(session.client().get(session.url("/user")).json));
    }
    const bool isGroup = isGitLabGroup(session);
    const QString path =
        (isGroup ? "/groups/" : "/projects/") + QUrl::toPercentEncoding(session.project().name) + "/issues";
    QString lastCreated;
    while (!followGitLabPages(session, session.url(path, parameters), isGroup, lastCreated)) {
        parameters.removeIf([&](const auto& each) {
            return each.first == "pagination" || (each.first == "created_after" && !lastCreated.isEmpty());
        });
        if (!lastCreated.isEmpty())
            parameters.emplace_back("created_after", lastCreated);
    }
    session.warn(Text::tr("GitLab does not tell Plateau which issues have the status “Won't do”. They count as closed "
                          "bugs, unless a label rejects them."));
}

} // namespace

Tracker gitLabTracker()
{
    return {.key = "gitlab",
            .name = "GitLab",
            .hosts = R"(\bgitlab\b)",
            .paths = "/-/",
            .exampleAddress = "https://gitlab.com/GROUP/PROJECT",
            .exampleQuery = "labels=bug&milestone=2.7",
            .tokenHint = Text::tr("Make a personal access token under Preferences, Access tokens, with only the scope "
                                  "read_api."),
            .columns = ReportFate::after({{"Number", ColumnRole::Key},
                                          {"Title", ColumnRole::Message},
                                          {"Type", ColumnRole::Type},
                                          {"Labels", ColumnRole::Labels},
                                          {"Milestone"},
                                          {"Fix versions", ColumnRole::FixVersion}}),
            .locate = locateGitLab,
            .download = downloadFromGitLab};
}

} // namespace plateau
