#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>
#include <QUrlQuery>
#include <QUuid>

namespace plateau {
namespace {

constexpr auto jiraFields = "summary,issuetype,priority,components,versions,fixVersions,labels,status,resolution,"
                            "assignee,created,resolutiondate,statuscategorychangedate";
constexpr int jiraPageSize = 1000;
/// Data Center may give nothing beyond this offset.
constexpr int jiraWindow = 10'000;

constexpr QLatin1String jiraBoardSearch("board = ");

QString withoutJqlOrder(QString jql)
{
    static const QRegularExpression order(R"((^|\s)order\s+by\s[^"']*$)", QRegularExpression::CaseInsensitiveOption);
    return jql.remove(order).trimmed();
}

/// The page of a search, a saved filter or a board names no project.
std::optional<TrackerProject> locateJiraSearch(const QString& site, const QUrlQuery& query)
{
    static const QRegularExpression number(R"(^\d+$)");
    static const QRegularExpression project(R"(\bproject\s*=\s*["']?(\w+))", QRegularExpression::CaseInsensitiveOption);
    if (const QString jql = withoutJqlOrder(query.queryItemValue("jql", QUrl::FullyDecoded)); !jql.isEmpty()) {
        const QString key = project.match(jql).captured(1);
        return TrackerProject{site, key.isEmpty() ? QStringLiteral("JQL") : key,
                              site + "/issues/?jql=" + QUrl::toPercentEncoding(jql), jql};
    }
    if (const QString filter = query.queryItemValue("filter"); filter.contains(number))
        return TrackerProject{site, "filter " + filter, site + "/issues/?filter=" + filter, "filter = " + filter};
    if (const QString board = query.queryItemValue("rapidView"); board.contains(number))
        return TrackerProject{site, "board " + board, site + "/secure/RapidBoard.jspa?rapidView=" + board,
                              jiraBoardSearch + board};
    return std::nullopt;
}

std::optional<TrackerProject> locateJira(const QUrl& address)
{
    static const QRegularExpression page(
        R"(^(.*?)(?:/jira/(?:software|core|servicedesk)(?:/c)?)?/(?:(?:browse|projects)/([A-Za-z]\w*)(?:-\d+)?(?:/|$)|secure/|issues/?$))");
    const QRegularExpressionMatch match = page.match(address.path(QUrl::FullyEncoded));
    if (!match.hasMatch())
        return std::nullopt;
    const QUrlQuery query(address.query(QUrl::FullyEncoded).replace('+', "%20"));
    const QString site = webOriginOf(address) + match.captured(1);
    const QString key = match.captured(2).isEmpty() ? query.queryItemValue("projectKey") : match.captured(2);
    if (!key.contains(QRegularExpression(R"(^\w+$)")))
        return locateJiraSearch(site, query);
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
    const QString gateway = "https://api.atlassian.com/ex/jira/" + cloudId.toString(QUuid::WithoutBraces)
                            + project.page.mid(project.api.size());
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
    const auto askAs = [&](const QByteArray& authorization) {
        session.client().setSecretHeader("Authorization", authorization);
        return session.client().get(session.url(isCloud ? "/rest/api/3/myself" : "/rest/api/2/myself"), {401});
    };
    const QByteArray basic = "Basic " + (credentials.user + ':' + credentials.token).toUtf8().toBase64();
    ApiAnswer self = askAs(isCloud ? basic : "Bearer " + credentials.token.toUtf8());
    // Before version 8.14, Data Center has no tokens, and takes a name and a password.
    if (!isCloud && self.status == 401 && !credentials.user.isEmpty())
        self = askAs(basic);
    if (isCloud && self.status == 401)
        refuseIfTokenMayHaveScopes(session);
    if (self.status == 401 || !self.json["displayName"].isString())
        throw session.client().refusalOf({401, self.json, {}, {}});
    session.signedInAs(self.json["displayName"].toString());
}

/// What is asked for on every page.
struct JiraSearch {
    QString jql;
    /// The ids of the custom fields that are named like a severity. Each project of a site may have its own.
    QStringList severityFields;

    QString fields() const { return (QStringList{jiraFields} + severityFields).join(','); }
};

QString jqlOf(TrackerSession& session)
{
    QString scope = session.project().search;
    if (scope.startsWith(jiraBoardSearch)) {
        const QString board = QUrl::toPercentEncoding(scope.mid(jiraBoardSearch.size()));
        const ApiAnswer answer = session.client().get(session.url("/rest/agile/1.0/board/" + board + "/configuration"));
        scope = "filter = " + cellOfJson(answer.json["filter"]["id"]);
    }
    scope = scope.isEmpty() ? "project = \"" + session.project().name + '"' : '(' + scope + ')';
    const QString own = withoutJqlOrder(session.query());
    return own.isEmpty() ? scope : scope + " AND (" + own + ')';
}

QStringList jiraSeverityFields(TrackerSession& session, bool isCloud)
{
    QStringList ids;
    const ApiAnswer all =
        session.client().get(session.url(isCloud ? "/rest/api/3/field" : "/rest/api/2/field"), {401, 403, 404});
    for (const auto& element : all.json.toArray()) {
        const QJsonValue field = element;
        const QString name = field["name"].toString();
        if (field["id"].toString().startsWith("customfield_") && isNamedLikeSeverity(name))
            ids.insert(name.compare("Severity", Qt::CaseInsensitive) == 0 ? 0 : ids.size(), field["id"].toString());
    }
    return ids;
}

ReportFate fateOfJiraIssue(const QJsonValue& fields)
{
    const QString category = fields["status"]["statusCategory"]["key"].toString("undefined");
    const QString resolved = fields["resolutiondate"].toString();
    ReportFate fate{fields["created"].toString(),
                    ReportFate::doneIf(category == "undefined" ? !resolved.isEmpty() : category == "done"),
                    cellOfJson(fields["resolution"]),
                    resolved.isEmpty() ? fields["statuscategorychangedate"].toString() : resolved,
                    cellOfJson(fields["assignee"])};
    if (category == "indeterminate")
        fate.stage = WorkflowStage::InProgress;
    // A workflow may close an issue without resolving it, or resolve it as Done with the status Duplicate.
    const QString status = cellOfJson(fields["status"]);
    if (fate.isClosed() && (fate.resolution.isEmpty() || Phrase(status.toStdString()).is("rejected")))
        fate.resolution = status;
    return fate;
}

void takeJiraIssue(TrackerSession& session, const JiraSearch& search, const QJsonValue& issue)
{
    const QJsonValue fields = issue["fields"];
    QStringList cells{issue["key"].toString()};
    for (const char* field : {"summary", "issuetype", "priority", "components", "versions", "fixVersions", "labels",
                              "status", "fixVersions"})
        cells += cellOfJson(fields[field]);
    QString severity;
    for (const QString& field : search.severityFields)
        severity = severity.isEmpty() ? cellOfJson(fields[field]) : severity;
    for (const auto& element : fields["fixVersions"].toArray()) {
        const QJsonValue version = element;
        session.addVersion(cellOfJson(version), version["releaseDate"].toString(), version["released"].toBool());
    }
    session.add(issue["id"], cells << severity << fateOfJiraIssue(fields).cells());
}

void readJiraCloud(TrackerSession& session, const JiraSearch& search)
{
    const QJsonValue count = session.client()
                                 .post(session.url("/rest/api/3/search/approximate-count"), {{"jql", search.jql}},
                                       {400, 401, 403, 404, 405, 410})
                                 .json["count"];
    session.expect(count.isDouble() ? std::optional(count.toInt()) : std::nullopt);
    QString cursor;
    do {
        UrlParameters parameters{{"jql", search.jql + " ORDER BY id ASC"},
                                 {"fields", search.fields()},
                                 {"maxResults", QString::number(jiraPageSize)}};
        if (!cursor.isEmpty())
            parameters.emplace_back("nextPageToken", cursor);
        const ApiAnswer page = session.client().get(session.url("/rest/api/3/search/jql", parameters));
        // The token may expire on the way.
        if (page.headers["x-seraph-loginreason"].contains("FAILED"))
            throw session.client().refusalOf({401, {}, {}, {}});
        for (const auto& issue : session.listIn(page.json["issues"]))
            takeJiraIssue(session, search, issue);
        cursor = page.json["nextPageToken"].toString();
        if (cursor.isEmpty() && !page.json["isLast"].toBool(true))
            session.refuseAsIncomplete();
        session.turnPage(cursor);
    } while (!cursor.isEmpty());
    // The count may lag behind the latest changes, but not by this much.
    session.requireAtLeast(count.toInt() - std::max(count.toInt() / 20, 10));
}

void readJiraDataCenter(TrackerSession& session, const JiraSearch& search)
{
    QString afterLast;
    QString lastId;
    int offset = 0;
    int total = 0;
    do {
        const QJsonValue page =
            session.client()
                .get(session.url("/rest/api/2/search", {{"jql", search.jql + afterLast + " ORDER BY id ASC"},
                                                        {"fields", search.fields()},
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
                takeJiraIssue(session, search, issue);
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
    const JiraSearch search{jqlOf(session), jiraSeverityFields(session, isCloud)};
    if (isCloud)
        readJiraCloud(session, search);
    else
        readJiraDataCenter(session, search);
}

} // namespace

Tracker jiraTracker()
{
    return {.key = "jira",
            .name = "Jira",
            .hosts = R"(\.atlassian\.(net|com)$|\bjira\b)",
            .paths =
                R"(/(browse|projects)/[A-Z][A-Z\d_]+(-\d+)?(/|$)|/secure/\w+\.jspa$|/issues/?\?(.*&)?(jql|filter)=)",
            .exampleAddress = "https://example.atlassian.net/browse/KEY",
            .exampleQuery = "component = Editor AND affectedVersion = 2.7",
            .tokenHint = Text::tr("On Jira Cloud, make an API token at id.atlassian.com, under Security; with the "
                                  "scopes read:jira-work and read:jira-user it can only read. "
                                  "On Data Center, make a personal access token in the profile of an account that can "
                                  "only browse, and give no e-mail."),
            .columns = ReportFate::after({{"Issue key", ColumnRole::Key},
                                          {"Summary", ColumnRole::Message},
                                          {"Issue Type", ColumnRole::Type},
                                          {"Priority", ColumnRole::Priority},
                                          {"Component/s", ColumnRole::Component},
                                          {"Affects Version/s", ColumnRole::FoundIn},
                                          {"Fix Version/s"},
                                          {"Labels", ColumnRole::Labels},
                                          {"Workflow status", ColumnRole::Status},
                                          {"Fix versions", ColumnRole::FixVersion},
                                          {"Severity", ColumnRole::Severity}}),
            .locate = locateJira,
            .download = downloadFromJira,
            .asksForUser = true};
}

} // namespace plateau
