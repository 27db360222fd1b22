#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QRegularExpression>

namespace plateau {
namespace {

std::optional<TrackerProject> locateGitLab(const QUrl& address)
{
    static const QRegularExpression page(
        R"(^(/gitlab(?=/[^/]+/[^/-]))?/(?!groups/)([\w.-]+(?:/[\w.][\w.-]*?)+?)(?:\.git)?(?:/-/.*|/-|/issues|/)?$)");
    const QRegularExpressionMatch match = page.match(address.path());
    if (!match.hasMatch())
        return std::nullopt;
    const QString site = webOriginOf(address) + match.captured(1);
    return TrackerProject{site + "/api/v4", match.captured(2), site + '/' + match.captured(2) + "/-/issues"};
}

void takeGitLabIssue(TrackerSession& session, const QJsonValue& issue)
{
    ReportFate fate{issue["created_at"].toString(), issue["state"] == "closed", {}, issue["closed_at"].toString()};
    // GitLab moves an issue by closing it and opening a copy.
    if (issue["moved_to_id"].isDouble())
        fate.resolution = "duplicate (moved)";
    else if (issue["_links"]["closed_as_duplicate_of"].isString())
        fate.resolution = "duplicate";
    QStringList cells;
    for (const char* field : {"iid", "title", "issue_type", "labels", "milestone"})
        cells += cellOfJson(issue[field]);
    session.add(issue["iid"], cells + fate.cells());
}

/// Follows the links from the first page on. Returns false where it has to begin again from `lastCreated`: the
/// server gives 405 beyond its greatest offset, and after a deletion an offset would pass over an issue.
bool followGitLabPages(TrackerSession& session, const QUrl& first, QString& lastCreated)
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
            takeGitLabIssue(session, issue);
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
    UrlParameters parameters =
        session.withQuery({{"order_by", "created_at"}, {"sort", "asc"}, {"per_page", "100"}, {"pagination", "keyset"}},
                          {{"scope", "all"}, {"state", "all"}});
    if (session.hasToken()) {
        session.client().setSecretHeader("PRIVATE-TOKEN", session.credentials().token.toUtf8());
        session.signedInAs(cellOfJson(session.client().get(session.url("/user")).json));
    }
    const QString path = "/projects/" + QUrl::toPercentEncoding(session.project().name) + "/issues";
    QString lastCreated;
    while (!followGitLabPages(session, session.url(path, parameters), lastCreated)) {
        parameters.removeIf([&](const auto& each) {
            return each.first == "pagination" || (each.first == "created_after" && !lastCreated.isEmpty());
        });
        if (!lastCreated.isEmpty())
            parameters.emplace_back("created_after", lastCreated);
    }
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
                                          {"Milestone"}}),
            .locate = locateGitLab,
            .download = downloadFromGitLab};
}

} // namespace plateau
