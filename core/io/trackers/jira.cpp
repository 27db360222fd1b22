#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QRegularExpression>
#include <QUrlQuery>
#include <QUuid>

namespace plateau {
namespace {

constexpr auto jiraFields = "summary,issuetype,priority,components,versions,fixVersions,labels,status,resolution,"
                            "created,resolutiondate,statuscategorychangedate";
constexpr int jiraPageSize = 1000;
/// Data Center may give nothing beyond this offset.
constexpr int jiraWindow = 10'000;

std::optional<TrackerProject> locateJira(const QUrl& address)
{
    static const QRegularExpression page(
        R"(^(.*?)(?:/jira/(?:software|core|servicedesk)(?:/c)?)?/(?:(?:browse|projects)/([A-Za-z]\w*)(?:-\d+)?(?:/|$)|secure/))");
    const QRegularExpressionMatch match = page.match(address.path(QUrl::FullyEncoded));
    const QString key =
        match.captured(2).isEmpty() ? QUrlQuery(address).queryItemValue("projectKey") : match.captured(2);
    if (!match.hasMatch() || !key.contains(QRegularExpression(R"(^\w+$)")))
        return std::nullopt;
    const QString site = webOriginOf(address) + match.captured(1);
    return TrackerProject{site, key.toUpper(), site + "/browse/" + key.toUpper()};
}

bool isJiraCloud(TrackerSession& session)
{
    const QString host = QUrl(session.project().api).host();
    if (host.endsWith(".atlassian.net") || host == "api.atlassian.com")
        return true;
    return session.client().get(session.url("/rest/api/2/serverInfo"), {401, 403}).json["deploymentType"] == "Cloud";
}

/// A site refuses a token with scopes just as a wrong one. It works only at Atlassian's gateway, which is another
/// origin, so the user is told the address and the token is not sent there.
void refuseIfTokenMayHaveScopes(TrackerSession& session)
{
    const TrackerProject& project = session.project();
    if (QUrl(project.api).host() == "api.atlassian.com")
        return;
    const ApiAnswer tenant = session.client().get(session.url("/_edge/tenant_info"), {401, 403, 404});
    const QUuid cloudId = QUuid::fromString(tenant.json["cloudId"].toString());
    const QString gateway =
        "https://api.atlassian.com/ex/jira/" + cloudId.toString(QUuid::WithoutBraces) + "/browse/" + project.name;
    if (!cloudId.isNull())
        throw Refusal(Text::tr("%1 does not accept the token. If it has scopes, use the address %2 instead. If not, "
                               "check the e-mail address, or make a new token.")
                          .arg(QUrl(project.api).host().toStdString())
                          .arg(gateway.toStdString()),
                      Remedy::None, "PLATEAU_TOKEN");
}

/// With a bad token, a search answers as it would a stranger.
void signInToJira(TrackerSession& session, bool isCloud)
{
    const Credentials& credentials = session.credentials();
    if (isCloud && credentials.user.isEmpty())
        throw Refusal(Text::tr("Jira Cloud needs your e-mail address with the token."), Remedy::None, "PLATEAU_USER");
    session.client().setSecretHeader(
        "Authorization", isCloud ? "Basic " + (credentials.user + ':' + credentials.token).toUtf8().toBase64()
                                 : "Bearer " + credentials.token.toUtf8());
    const ApiAnswer self =
        session.client().get(session.url(isCloud ? "/rest/api/3/myself" : "/rest/api/2/myself"), {401});
    if (isCloud && self.status == 401)
        refuseIfTokenMayHaveScopes(session);
    if (self.status == 401 || !self.json["displayName"].isString())
        throw session.client().refusalOf({401, self.json, {}, {}});
    session.signedInAs(self.json["displayName"].toString());
}

QString jqlOf(const TrackerSession& session)
{
    static const QRegularExpression order(R"((^|\s)order\s+by\s[^"']*$)", QRegularExpression::CaseInsensitiveOption);
    const QString own = QString(session.query()).remove(order).trimmed();
    return "project = \"" + session.project().name + '"' + (own.isEmpty() ? QString() : " AND (" + own + ')');
}

void takeJiraIssue(TrackerSession& session, const QJsonValue& issue)
{
    const QJsonValue fields = issue["fields"];
    const QString category = fields["status"]["statusCategory"]["key"].toString("undefined");
    const QString resolved = fields["resolutiondate"].toString();
    // A workflow may close an issue without resolving it.
    const ReportFate fate{fields["created"].toString(),
                          category == "undefined" ? !resolved.isEmpty() : category == "done",
                          cellOfJson(fields["resolution"].isObject() ? fields["resolution"] : fields["status"]),
                          resolved.isEmpty() ? fields["statuscategorychangedate"].toString() : resolved};
    QStringList cells{issue["key"].toString()};
    for (const char* field :
         {"summary", "issuetype", "priority", "components", "versions", "fixVersions", "labels", "status"})
        cells += cellOfJson(fields[field]);
    session.add(issue["id"], cells + fate.cells());
}

void readJiraCloud(TrackerSession& session)
{
    const QJsonValue count = session.client()
                                 .post(session.url("/rest/api/3/search/approximate-count"), {{"jql", jqlOf(session)}},
                                       {400, 401, 403, 404, 405, 410})
                                 .json["count"];
    session.expect(count.isDouble() ? std::optional(count.toInt()) : std::nullopt);
    QString cursor;
    do {
        UrlParameters parameters{{"jql", jqlOf(session) + " ORDER BY id ASC"},
                                 {"fields", jiraFields},
                                 {"maxResults", QString::number(jiraPageSize)}};
        if (!cursor.isEmpty())
            parameters.emplace_back("nextPageToken", cursor);
        const ApiAnswer page = session.client().get(session.url("/rest/api/3/search/jql", parameters));
        // The token may expire on the way.
        if (page.headers["x-seraph-loginreason"].contains("FAILED"))
            throw session.client().refusalOf({401, {}, {}, {}});
        for (const auto& issue : session.listIn(page.json["issues"]))
            takeJiraIssue(session, issue);
        cursor = page.json["nextPageToken"].toString();
        if (cursor.isEmpty() && !page.json["isLast"].toBool(true))
            session.refuseAsIncomplete();
        session.turnPage(cursor);
    } while (!cursor.isEmpty());
    // The count may lag behind the latest changes, but not by this much.
    session.requireAtLeast(count.toInt() - std::max(count.toInt() / 20, 10));
}

void readJiraDataCenter(TrackerSession& session)
{
    QString afterLast;
    QString lastId;
    int offset = 0;
    int total = 0;
    do {
        const QJsonValue page =
            session.client()
                .get(session.url("/rest/api/2/search", {{"jql", jqlOf(session) + afterLast + " ORDER BY id ASC"},
                                                        {"fields", jiraFields},
                                                        {"startAt", QString::number(offset)},
                                                        {"maxResults", QString::number(jiraPageSize)}}))
                .json;
        const QJsonArray issues = session.listIn(page["issues"]);
        // If issues were deleted meanwhile, the rest have moved up.
        const bool hasLostItsPlace = offset > 0 && (page["total"].toInt() < total || issues.isEmpty());
        total = page["total"].toInt(-1);
        if (total < 0 || (issues.isEmpty() && offset == 0 && total > 0))
            session.refuseAsIncomplete();
        if (!hasLostItsPlace) {
            const int before = session.status().records;
            session.expect(before - offset + total);
            for (const auto& issue : issues)
                takeJiraIssue(session, issue);
            lastId = issues.isEmpty() ? lastId : cellOfJson(issues.last()["id"]);
            offset += static_cast<int>(issues.size());
            session.turnPage(issues.isEmpty() ? QString() : lastId);
            // Where the nodes of a cluster disagree, an issue that comes twice stands in the place of another.
            session.requireAtLeast(before + static_cast<int>(issues.size()));
        }
        if (hasLostItsPlace || offset + jiraPageSize > jiraWindow) {
            afterLast = " AND id > " + lastId;
            offset = 0;
            total = 1;
        }
    } while (offset < total);
}

void downloadFromJira(TrackerSession& session)
{
    const bool isCloud = isJiraCloud(session);
    if (session.hasToken())
        signInToJira(session, isCloud);
    if (isCloud)
        readJiraCloud(session);
    else
        readJiraDataCenter(session);
}

} // namespace

Tracker jiraTracker()
{
    return {.key = "jira",
            .name = "Jira",
            .hosts = R"(\.atlassian\.(net|com)$|\bjira\b)",
            .paths = R"(/(browse|projects)/[A-Z][A-Z\d_]+(-\d+)?(/|$)|/secure/\w+\.jspa$)",
            .exampleAddress = "https://example.atlassian.net/browse/KEY",
            .exampleQuery = "component = Editor AND affectedVersion = 2.7",
            .tokenHint = Text::tr("On Jira Cloud, make an API token at id.atlassian.com, under Security; with the "
                                  "scopes read:jira-work and read:jira-user it can only read. "
                                  "On Data Center, make a personal access token in the profile of an account that can "
                                  "only browse, and give no e-mail."),
            .columns = ReportFate::after({{"Issue key", ColumnRole::Key},
                                          {"Summary", ColumnRole::Message},
                                          {"Issue Type", ColumnRole::Type},
                                          {"Priority"},
                                          {"Component/s"},
                                          {"Affects Version/s"},
                                          {"Fix Version/s"},
                                          {"Labels", ColumnRole::Labels},
                                          {"Workflow status"}}),
            .locate = locateJira,
            .download = downloadFromJira,
            .asksForUser = true};
}

} // namespace plateau
