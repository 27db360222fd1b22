#include "tests/support/data/stand_in_tracker.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace plateau::test {
namespace {

using StandInIssues = std::vector<StandInIssue>;
using IssueFate = StandInIssue::Fate;

const QByteArray rightToken = StandInTracker::token;

QJsonObject objectNamed(const QString& name)
{
    return {{"name", name}};
}

QJsonValue stampOf(const QDate& day, const char* zone = "Z")
{
    return day.isValid() ? QJsonValue(day.toString(Qt::ISODate) + "T00:00:01" + zone) : QJsonValue();
}

QJsonValue stampIfClosed(const StandInIssue& issue)
{
    return issue.isClosed() ? stampOf(issue.closed) : QJsonValue();
}

/// A spreadsheet would run it, and a browser would show a picture.
QString titleOf(const StandInIssue& issue)
{
    return QStringLiteral("=1+%1, \"<img src=x>\" größer").arg(issue.id);
}

StandInIssues visibleIssues(const StandInData& data, bool isSignedIn, const QString& query = {})
{
    static const QRegularExpression after(R"([iI]d\]? > (\d+))");
    const int least = after.match(query).captured(1).toInt() + 1;
    StandInIssues issues;
    std::ranges::copy_if(data.issues, std::back_inserter(issues),
                         [&](const StandInIssue& each) { return (isSignedIn || !each.isPrivate) && each.id >= least; });
    return issues;
}

template <typename Write>
QJsonArray pageOfIssues(const StandInIssues& issues, int offset, int size, Write write)
{
    QJsonArray page;
    for (int i = offset; i < std::min<int>(offset + size, std::ssize(issues)); ++i)
        page += write(issues[i]);
    return page;
}

WebReply complaint(int status, const QString& message)
{
    return WebReply::json(QJsonObject{{"message", message}}, status);
}

void addNextLink(WebReply& reply, const WebRequest& request, const QString& name, int value)
{
    QUrlQuery query = request.query;
    query.removeAllQueryItems(name);
    query.addQueryItem(name, QString::number(value));
    const QByteArray url =
        "http://" + request.headers["host"] + request.path.toUtf8() + '?' + query.toString(QUrl::FullyEncoded).toUtf8();
    reply.headers["Link"] = "<http://" + request.headers["host"] + "/first>; rel=\"prev\", <" + url + ">; rel=\"next\"";
}

QJsonValue ifUrgent(const StandInIssue& issue, const QJsonValue& value)
{
    return issue.isUrgent() ? value : QJsonValue();
}

QJsonArray listIfUrgent(const StandInIssue& issue, const QJsonObject& element)
{
    return issue.isUrgent() ? QJsonArray{element} : QJsonArray();
}

QString typeOfIssue(const StandInIssue& issue, const char* test, const char* other)
{
    if (issue.isBug)
        return "Bug";
    return issue.isTest() ? test : other;
}

/// Only the fields that were asked for come back.
QJsonObject jiraIssueOf(const StandInIssue& issue, const WebRequest& request)
{
    const bool isDuplicateByStatus = issue.fate == IssueFate::Duplicate && issue.id % 20 == 7;
    const QString closedStatus = isDuplicateByStatus ? "Duplicate" : "Shipped";
    const QJsonObject status{{"name", issue.isClosed() ? closedStatus : "Ready for QA"},
                             {"statusCategory", QJsonObject{{"key", issue.isClosed() ? "done" : "indeterminate"}}}};
    const std::array<QJsonValue, 4> resolutions{QJsonValue(), objectNamed("Fixed"),
                                                objectNamed(isDuplicateByStatus ? "Done" : "Duplicate"),
                                                objectNamed("Won't Do")};
    const QJsonObject all{
        {"summary", titleOf(issue)},
        {"issuetype", objectNamed(typeOfIssue(issue, "Test", "Story"))},
        {"labels", issue.isTest() ? QJsonArray{"regression"} : QJsonArray()},
        {"priority", objectNamed(issue.isUrgent() ? "Blocker" : "Major")},
        {"customfield_10070", "Nobody can pay."},
        {"customfield_10071", QJsonObject{{"id", "1"}, {"value", issue.isUrgent() ? "Blocker" : "Major"}}},
        {"components", QJsonArray{objectNamed("Core"), objectNamed("Editor")}},
        {"fixVersions", listIfUrgent(issue, {{"name", "2.7"}, {"released", false}, {"releaseDate", "2026-09-01"}})},
        {"assignee", ifUrgent(issue, QJsonObject{{"name", "u17"}, {"displayName", "Ada"}})},
        {"status", status},
        {"resolution", resolutions.at(static_cast<std::size_t>(issue.fate))},
        {"created", stampOf(issue.created, ".000+0100")},
        {"resolutiondate", stampOf(issue.closed, ".000+0100")}};
    QJsonObject fields;
    for (const QString& name : request.parameter("fields").split(',')) {
        if (all.contains(name))
            fields[name] = all[name];
    }
    return {{"id", QString::number(issue.id)}, {"key", "APP-" + QString::number(issue.id)}, {"fields", fields}};
}

/// Another project has a field Severity too, which is empty here.
WebReply jiraFieldList()
{
    const auto field = [](const char* id, const char* name) { return QJsonObject{{"id", id}, {"name", name}}; };
    return WebReply::json(QJsonArray{field("summary", "Summary"), field("customfield_10020", "Severity"),
                                     field("customfield_10070", "Severity Justification"),
                                     field("customfield_10071", "Customer Severity")});
}

WebReply answerAsJiraCloud(const StandInData& data, const WebRequest& request)
{
    const bool isKnown =
        request.headers["authorization"] == "Basic " + (StandInTracker::user + (':' + rightToken)).toBase64();
    if (request.path == "/rest/api/2/serverInfo")
        return WebReply::json(QJsonObject{{"deploymentType", "Cloud"}});
    if (request.path == "/_edge/tenant_info")
        return WebReply::json(QJsonObject{{"cloudId", "0a1b2c3d-0000-4000-8000-123456789abc"}});
    if (request.path == "/rest/api/3/myself")
        return isKnown ? WebReply::json(QJsonObject{{"displayName", StandInTracker::account}})
                       : WebReply{401, "Client must be authenticated", {{"WWW-Authenticate", "OAuth realm=\"x\""}}};
    if (request.path == "/rest/api/3/field")
        return jiraFieldList();
    const StandInIssues issues = isKnown ? data.issues : StandInIssues();
    if (request.path == "/rest/api/3/search/approximate-count")
        return WebReply::json(QJsonObject{{"count", static_cast<int>(issues.size())}});
    if (request.path != "/rest/api/3/search/jql")
        return complaint(request.path.endsWith("/search") ? 410 : 404, "The requested API has been removed.");
    const StandInIssues rest = visibleIssues({issues}, true, "id > " + request.parameter("nextPageToken").mid(2));
    const QJsonArray page = pageOfIssues(rest, 0, data.pageSize,
                                         [&request](const StandInIssue& issue) { return jiraIssueOf(issue, request); });
    QJsonObject answer{{"issues", page}, {"isLast", page.size() == std::ssize(rest)}};
    if (page.size() < std::ssize(rest))
        answer["nextPageToken"] = "+=" + page.last()["id"].toString();
    return WebReply::json(answer);
}

WebReply answerAsJiraDataCenter(const StandInData& data, const WebRequest& request)
{
    const bool isKnown = request.headers["authorization"]
                         == (data.hasOtherSignIn ? "Basic " + (StandInTracker::user + (':' + rightToken)).toBase64()
                                                 : "Bearer " + rightToken);
    if (request.path == "/jira/rest/api/2/field")
        return jiraFieldList();
    if (request.path == "/jira/rest/agile/1.0/board/4/configuration")
        return WebReply::json(QJsonObject{{"filter", QJsonObject{{"id", "10400"}}}});
    if (request.path == "/jira/rest/api/2/serverInfo")
        return WebReply::json(QJsonObject{{"deploymentType", "Server"}});
    if (request.path == "/jira/rest/api/2/myself")
        return isKnown ? WebReply::json(QJsonObject{{"displayName", StandInTracker::account}}) : complaint(401, {});
    if (request.path != "/jira/rest/api/2/search"
        || !request.parameter("jql").contains(
            QRegularExpression(R"(^project = "APP"|^\((filter = 10400|project = APP))")))
        return complaint(404, {});
    const StandInIssues issues = visibleIssues(data, isKnown, request.parameter("jql"));
    const int offset = request.parameter("startAt").toInt();
    const auto write = [&request](const StandInIssue& issue) { return jiraIssueOf(issue, request); };
    return WebReply::json(
        QJsonObject{{"total", static_cast<int>(issues.size())},
                    {"issues", pageOfIssues(issues, offset, std::min(data.pageSize, data.window - offset), write)}});
}

WebReply answerAsGitHub(const StandInData& data, const WebRequest& request)
{
    if (request.headers.contains("authorization") && request.headers["authorization"] != "Bearer " + rightToken)
        return complaint(401, "Bad credentials");
    if (request.path == "/api/v3/user")
        return WebReply::json(QJsonObject{{"login", StandInTracker::account}});
    if (request.path != "/api/v3/repos/acme/app/issues" || request.query.hasQueryItem("page"))
        return complaint(request.query.hasQueryItem("page") ? 422 : 404, "Not Found");
    StandInIssues rest =
        visibleIssues(data, request.headers.contains("authorization"), "id > " + request.parameter("after"));
    if (request.parameter("state") != "all")
        std::erase_if(rest, [](const StandInIssue& each) { return each.isClosed(); });
    const QJsonArray page = pageOfIssues(rest, 0, data.pageSize, [](const StandInIssue& issue) {
        const std::array<QJsonValue, 4> reasons{QJsonValue(), "completed", "not_planned", "reopened"};
        QJsonObject object{
            {"number", issue.id},
            {"title", titleOf(issue)},
            {"body", QString(1500, 'x')},
            {"labels", QJsonArray{objectNamed("bug"), objectNamed("editor")}},
            {"assignees", listIfUrgent(issue, {{"login", "Ada"}})},
            {"milestone",
             ifUrgent(issue, QJsonObject{{"title", "2.7"}, {"state", "open"}, {"due_on", "2026-09-01T07:00:00Z"}})},
            {"state", issue.isClosed() ? "closed" : "open"},
            {"state_reason", reasons.at(static_cast<std::size_t>(issue.fate))},
            {"created_at", stampOf(issue.created)},
            {"closed_at", stampIfClosed(issue)}};
        if (!issue.isBug)
            object["pull_request"] = QJsonObject{{"url", "x"}};
        return object;
    });
    WebReply reply = WebReply::json(page);
    if (page.size() < std::ssize(rest))
        addNextLink(reply, request, "after", page.last()["number"].toInt());
    return reply;
}

QJsonObject gitLabIssueOf(const StandInIssue& issue, bool isGroup)
{
    const int number = isGroup ? (issue.id + 1) / 2 : issue.id;
    const QString project = issue.id % 2 == 0 ? "acme/tools/app#" : "acme/tools/web#";
    const QString otherLabel = issue.isTest() ? "regression" : "type::feature";
    const bool isCopy = issue.fate == IssueFate::Duplicate;
    const bool isMoved = isCopy && issue.id % 20 == 7;
    return QJsonObject{
        {"id", 9000 + issue.id},
        {"iid", number},
        {"references", QJsonObject{{"full", project + QString::number(number)}}},
        {"title", titleOf(issue)},
        {"issue_type", issue.isTest() ? "test_case" : "issue"},
        {"labels", QJsonArray{issue.isBug ? "type::bug" : otherLabel}},
        {"assignees", listIfUrgent(issue, {{"name", "Ada"}})},
        {"milestone", ifUrgent(issue, QJsonObject{{"title", "2.7"}, {"state", "active"}, {"due_date", "2026-09-01"}})},
        {"state", issue.isClosed() ? "closed" : "opened"},
        {"moved_to_id", isMoved ? QJsonValue(4711) : QJsonValue()},
        {"_links", QJsonObject{{"closed_as_duplicate_of", isCopy && !isMoved ? "x" : QJsonValue()}}},
        {"created_at", stampOf(issue.created, ".000Z")},
        {"closed_at", stampIfClosed(issue)}};
}

/// A version before keyset paging, under /code on a site whose other pages are not GitLab's. The group has two
/// projects.
WebReply answerAsGitLab(const StandInData& data, const WebRequest& request)
{
    if (!request.path.startsWith("/code/api/v4/"))
        return {302, {}, {{"Location", "/welcome"}}};
    if (request.path == "/code/api/v4/version"
        || (request.headers.contains("private-token") && request.headers["private-token"] != rightToken))
        return complaint(401, "401 Unauthorized");
    if (request.path == "/code/api/v4/user")
        return WebReply::json(objectNamed(StandInTracker::account));
    if (request.path == "/code/api/v4/groups/acme%2Ftools")
        return WebReply::json(QJsonObject{{"full_path", "acme/tools"}});
    const bool isGroup = request.path == "/code/api/v4/groups/acme%2Ftools/issues";
    if ((!isGroup && request.path != "/code/api/v4/projects/acme%2Ftools%2Fapp/issues")
        || !request.headers.contains("private-token"))
        return complaint(404, "404 Project Not Found");
    const int page = std::max(request.parameter("page").toInt(), 1);
    const int offset = (page - 1) * data.pageSize;
    if (offset > data.window)
        return complaint(405, "Offset pagination has a maximum allowed offset");
    StandInIssues issues = data.issues;
    const QDate after = QDate::fromString(request.parameter("created_after").left(10), Qt::ISODate);
    std::erase_if(issues, [&after](const StandInIssue& each) { return each.created < after; });
    WebReply reply = WebReply::json(pageOfIssues(
        issues, offset, data.pageSize, [isGroup](const StandInIssue& issue) { return gitLabIssueOf(issue, isGroup); }));
    reply.headers["X-Total"] = QByteArray::number(std::ssize(issues));
    if (offset + data.pageSize < std::ssize(issues))
        addNextLink(reply, request, "page", page + 1);
    return reply;
}

/// The names of the states mislead: "Fixed" awaits its check, and "Parked" has been removed.
QJsonObject azureItemOf(const StandInIssue& issue)
{
    const bool isRemoved = issue.fate == IssueFate::Duplicate && issue.id % 20 == 7;
    const QStringList states{"New", "Shipped", isRemoved ? "Parked" : "Resolved", "Fixed"};
    QJsonObject fields{{"System.Title", titleOf(issue)},
                       {"System.WorkItemType", typeOfIssue(issue, "Test Case", "User Story")},
                       {"System.Tags", issue.isTest() ? "regression; smoke" : ""},
                       {"System.State", states[static_cast<int>(issue.fate)]},
                       {"System.Reason", issue.isClosed() ? "Verified" : "Approved"},
                       {"Microsoft.VSTS.Common.Priority", 2},
                       {"Microsoft.VSTS.Common.Severity", "3 - Medium"},
                       {"Custom.Impact", issue.isUrgent() ? "Blocker" : "Major"},
                       {"System.CreatedDate", stampOf(issue.created, ".37Z")}};
    if (issue.isUrgent())
        fields["System.AssignedTo"] = QJsonObject{{"displayName", "Ada"}};
    if (issue.isClosed() && !isRemoved) {
        fields[issue.id % 10 == 1 ? "Microsoft.VSTS.Common.ResolvedDate" : "Microsoft.VSTS.Common.ClosedDate"] =
            stampOf(issue.closed);
        fields["Microsoft.VSTS.Common.ResolvedReason"] = issue.fate == IssueFate::Fixed ? "Fixed" : "Duplicate";
    }
    return {{"id", issue.id}, {"fields", fields}};
}

WebReply azureStates(const WebRequest& request)
{
    if (!request.parameter("api-version").contains("preview"))
        return complaint(400, "The requested version of the resource is under preview.");
    const auto state = [](const char* name, const char* category) {
        return QJsonObject{{"name", name}, {"category", category}};
    };
    return WebReply::json(QJsonObject{
        {"value", QJsonArray{state("New", "Proposed"), state("Fixed", "InProgress"), state("Resolved", "Resolved"),
                             state("Shipped", "Completed"), state("Parked", "Removed")}}});
}

/// Server 2022, with a process that has no field FoundIn.
WebReply answerAsAzure(const StandInData& data, const WebRequest& request)
{
    if (request.headers["authorization"] != "Basic " + (':' + rightToken).toBase64())
        return {203, "<!DOCTYPE html><title>Azure DevOps Services | Sign In</title>"};
    if (request.parameter("api-version") > "7.0")
        return complaint(400, "The requested REST API version is out of range for this server.");
    if (request.path == "/tfs/acme/_apis/connectionData")
        return WebReply::json(
            QJsonObject{{"authenticatedUser", QJsonObject{{"providerDisplayName", StandInTracker::account}}}});
    if (request.path == "/tfs/acme/My%20App/_apis/wit/fields")
        return WebReply::json(QJsonObject{
            {"value", QJsonArray{QJsonObject{{"name", "Product Severity"}, {"referenceName", "Custom.Impact"}}}}});
    if (request.path.startsWith("/tfs/acme/My%20App/_apis/wit/workitemtypes/"))
        return azureStates(request);
    const QString wiql = request.body["query"].toString();
    if (request.path == "/tfs/acme/My%20App/_apis/wit/wiql" && wiql.contains("[System.TeamProject] = @project")) {
        const int top = request.parameter("$top").toInt();
        if (top == 0 || top >= 20'000)
            return complaint(400, "VS402337: The number of work items returned exceeds the size limit of 20000.");
        const auto reference = [](const StandInIssue& issue) { return QJsonObject{{"id", issue.id}}; };
        return WebReply::json(QJsonObject{
            {"workItems", pageOfIssues(visibleIssues(data, true, wiql), 0, std::min(top, data.window), reference)}});
    }
    const QJsonArray ids = request.body["ids"].toArray();
    if (request.path != "/tfs/acme/My%20App/_apis/wit/workitemsbatch")
        return complaint(404, {});
    if (ids.size() > 200 || request.body["fields"].toArray().contains("Microsoft.VSTS.Build.FoundIn"))
        return complaint(400, "TF51535: Cannot find field.");
    QJsonArray items;
    for (const auto& id : ids) {
        const auto found = std::ranges::lower_bound(data.issues, id.toInt(), {}, &StandInIssue::id);
        items += found != data.issues.end() && found->id == id.toInt() ? azureItemOf(*found) : QJsonValue();
    }
    return WebReply::json(QJsonObject{{"value", items}});
}

/// A version whose issues do not say whether their status is closed.
WebReply answerAsRedmine(const StandInData& data, const WebRequest& request)
{
    const bool isKnown = request.headers["x-redmine-api-key"] == rightToken;
    if (request.path == "/users/current.json")
        return isKnown
                   ? WebReply::json(QJsonObject{{"user", QJsonObject{{"firstname", "Quinn"}, {"lastname", "Tester"}}}})
                   : WebReply{401, {}, {{"WWW-Authenticate", "Basic realm=\"Redmine API\""}}};
    if (request.path == "/issue_statuses.json")
        return WebReply::json(QJsonObject{{"issue_statuses", QJsonArray{QJsonObject{{"id", 1}, {"is_closed", true}},
                                                                        QJsonObject{{"id", 2}, {"is_closed", true}}}}});
    if (request.path == "/custom_fields.json" && isKnown)
        return {200, R"({"custom_fields": [{"id": 3, "possible_values": [{"value": "11", "label": "Blocker"},
                                                                         {"value": "12", "label": "Major"}]}]})"};
    if (request.path == "/projects/app/versions.json")
        return {200, R"({"versions": [{"name": "2.7", "status": "open", "due_date": "2026-09-01"}]})"};
    if (request.path != "/issues.json" || request.parameter("project_id") != "app")
        return {404};
    StandInIssues issues = visibleIssues(data, isKnown);
    if (request.parameter("status_id") != "*")
        std::erase_if(issues, [](const StandInIssue& each) { return each.isClosed(); });
    const auto write = [](const StandInIssue& issue) {
        const QStringList names{"New", "Closed", "Rejected", "Resolved"};
        const auto status = static_cast<int>(issue.fate);
        const QJsonObject severity{{"id", 3}, {"name", "Bug severity"}, {"value", issue.isUrgent() ? "11" : "12"}};
        return QJsonObject{{"id", issue.id},
                           {"custom_fields", QJsonArray{severity}},
                           {"assigned_to", ifUrgent(issue, objectNamed("Ada"))},
                           {"fixed_version", ifUrgent(issue, objectNamed("2.7"))},
                           {"subject", titleOf(issue)},
                           {"tracker", objectNamed(issue.isBug ? "Bug" : "Feature")},
                           {"status", QJsonObject{{"id", status}, {"name", names[status]}}},
                           {"created_on", stampOf(issue.created)},
                           {"closed_on", stampOf(issue.closed)}};
    };
    return WebReply::json(
        QJsonObject{{"total_count", static_cast<int>(issues.size())},
                    {"issues", pageOfIssues(issues, request.parameter("offset").toInt(), data.pageSize, write)}});
}

QJsonObject bugzillaHistoryOf(const StandInIssue& issue)
{
    const auto entry = [](const QDate& day, const char* removed, const char* added) {
        const QJsonObject change{{"field_name", "resolution"}, {"removed", removed}, {"added", added}};
        return QJsonObject{{"when", stampOf(day)}, {"changes", QJsonArray{change}}};
    };
    return {{"id", issue.id},
            {"history",
             QJsonArray{entry(issue.created, "", "FIXED"), entry(issue.created, "FIXED", ""),
                        entry(issue.closed, "", "WORKSFORME"), entry(issue.closed.addDays(9), "WORKSFORME", "FIXED")}}};
}

/// On a web server that does not rewrite /rest.
WebReply answerAsBugzilla(const StandInData& data, const WebRequest& request)
{
    if (!request.path.startsWith("/rest.cgi/"))
        return {404, "<h1>Not Found</h1>"};
    if (data.hasOtherSignIn && request.query.hasQueryItem("Bugzilla_api_key"))
        return complaint(400, "You must use the 'Authorization' header.");
    const QString key = data.hasOtherSignIn ? QString(request.headers["authorization"]).section(' ', 1)
                                            : request.parameter("Bugzilla_api_key");
    if (!key.isEmpty() && key != rightToken)
        return WebReply::json(
            QJsonObject{{"error", true}, {"code", 306}, {"message", "The API key " + key + " is invalid."}}, 400);
    if (request.path == "/rest.cgi/whoami")
        return WebReply::json(objectNamed(StandInTracker::account));
    StandInIssues issues = visibleIssues(data, !key.isEmpty());
    if (request.path.endsWith("/history")) {
        const QStringList ids = request.query.allQueryItemValues("ids") << request.path.section('/', 3, 3);
        std::erase_if(issues, [&ids](const StandInIssue& each) { return !ids.contains(QString::number(each.id)); });
        return WebReply::json(QJsonObject{{"bugs", pageOfIssues(issues, 0, 1000, bugzillaHistoryOf)}});
    }
    if (request.path != "/rest.cgi/bug" || request.parameter("product") != "My App")
        return complaint(404, {});
    const auto write = [](const StandInIssue& issue) {
        const QStringList resolutions{"", "FIXED", "DUPLICATE", ""};
        return QJsonObject{{"id", issue.id},
                           {"summary", titleOf(issue)},
                           {"severity", issue.isBug ? "normal" : "enhancement"},
                           {"status", issue.isClosed() ? "VERIFIED" : "CONFIRMED"},
                           {"resolution", resolutions[static_cast<int>(issue.fate)]},
                           {"assigned_to", issue.isUrgent() ? "u17@example.org" : "nobody@example.org"},
                           {"assigned_to_detail", QJsonObject{{"real_name", issue.isUrgent() ? "Ada" : "Nobody"}}},
                           {"target_milestone", issue.isUrgent() ? "2.7" : "---"},
                           {"is_open", !issue.isClosed()},
                           {"creation_time", stampOf(issue.created)}};
    };
    return WebReply::json(
        QJsonObject{{"bugs", pageOfIssues(issues, request.parameter("offset").toInt(), data.pageSize, write)}});
}

} // namespace

WebReply answerAs(TrackerKind kind, const StandInData& data, const WebRequest& request)
{
    const std::array answers{answerAsJiraCloud, answerAsJiraDataCenter, answerAsGitHub,  answerAsGitLab,
                             answerAsAzure,     answerAsRedmine,        answerAsBugzilla};
    return answers.at(static_cast<std::size_t>(kind))(data, request);
}

} // namespace plateau::test
