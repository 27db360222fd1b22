#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QUrlQuery>

#include <set>

namespace plateau {
namespace {

constexpr int bugzillaHistoryBatch = 100;

std::optional<TrackerProject> locateBugzilla(const QUrl& address)
{
    const QString path = address.path(QUrl::FullyEncoded);
    const QStringList products = QUrlQuery(address.query(QUrl::FullyEncoded).replace('+', "%20"))
                                     .allQueryItemValues("product", QUrl::FullyDecoded);
    if (!path.endsWith(".cgi") || products.size() != 1 || products.first().isEmpty())
        return std::nullopt;
    const QString site = webOriginOf(address) + path.left(path.lastIndexOf('/'));
    return TrackerProject{site, products.first(),
                          site + "/buglist.cgi?product=" + QUrl::toPercentEncoding(products.first())};
}

ApiAnswer askBugzilla(TrackerSession& session, const QUrl& url, const QSet<int>& expected = {})
{
    constexpr int invalidKey = 306;
    ApiAnswer answer = session.client().get(url, QSet<int>(expected) << 400);
    if (answer.json["code"] == invalidKey)
        throw session.client().refusalOf({401, answer.json, {}, {}});
    if ((answer.status != 200 || answer.json["error"].toBool()) && !expected.contains(answer.status))
        throw session.client().refusalOf(answer);
    return answer;
}

/// The path /rest needs a rule for rewriting addresses, which not every web server has.
void findBugzillaApi(TrackerSession& session)
{
    const ApiAnswer version = session.client().get(session.url("/rest/version"), {400, 401, 403, 404});
    const bool isMissing = version.status == 404 && version.json.isNull();
    session.relocate(session.project().api + (isMissing ? "/rest.cgi" : "/rest"), session.project().name);
}

void signInToBugzilla(TrackerSession& session)
{
    ApiClient& client = session.client();
    const QByteArray token = session.credentials().token.toUtf8();
    const QString host = QUrl(session.project().api).host();
    const QUrl self = session.url("/whoami");
    if (host == "bugzilla.mozilla.org") {
        client.setSecretHeader("X-BUGZILLA-API-KEY", token);
    } else if (host.endsWith(".redhat.com")) {
        client.setSecretHeader("Authorization", "Bearer " + token);
    } else {
        client.setSecretParameter("Bugzilla_api_key");
        // Another installation of Red Hat's Bugzilla says what it wants instead.
        if (client.get(self, {400, 401, 403, 404}).json["message"].toString().contains("Authorization")) {
            client.setSecretParameter({});
            client.setSecretHeader("Authorization", "Bearer " + token);
        }
    }
    // Version 5.0 cannot tell whose key it is, but refuses a bad one in every search.
    session.signedInAs(cellOfJson(askBugzilla(session, self, {404}).json));
}

/// A bug always has an assignee, who may be called Nobody.
QString assigneeInBugzilla(const QJsonValue& bug)
{
    const QString login = bug["assigned_to"].toString();
    const QString name = bug["assigned_to_detail"]["real_name"].toString();
    if (login.section('@', 0, 0) == "nobody" || login.section('@', 0, 0) == "unassigned")
        return {};
    return name.isEmpty() ? login : name;
}

/// When it last went from no resolution to one. Empty if it was filed as closed.
QString resolvedInBugzillaHistory(const QJsonValue& bug)
{
    QString resolved;
    for (const auto& element : bug["history"].toArray()) {
        const QJsonValue entry = element;
        for (const auto& part : entry["changes"].toArray()) {
            const QJsonValue change = part;
            if (change["field_name"] == "resolution" && change["removed"] == "")
                resolved = entry["when"].toString();
        }
    }
    return resolved;
}

/// A bug has no field for the date of its fix, but on Mozilla's server.
void dateBugzillaFixes(TrackerSession& session, std::set<qint64> undated)
{
    while (!undated.empty()) {
        const qint64 first = *undated.begin();
        UrlParameters others;
        for (auto id = std::next(undated.begin()); id != undated.end() && others.size() + 1 < bugzillaHistoryBatch;
             ++id)
            others.emplace_back("ids", QString::number(*id));
        const QUrl url = session.url("/bug/" + QString::number(first) + "/history", others);
        for (const auto& element : session.listIn(askBugzilla(session, url).json["bugs"])) {
            const QJsonValue bug = element;
            if (undated.erase(bug["id"].toInteger()) > 0)
                session.records().at(bug["id"].toInteger()).back() = resolvedInBugzillaHistory(bug).toStdString();
        }
        if (undated.contains(first))
            session.refuseAsIncomplete();
    }
}

void downloadFromBugzilla(TrackerSession& session)
{
    const QueryNames names{
        "alias|assigned_to|classification|component|creat(or|ion_time)|last_change_time|(bug_)?(id|severity|status|"
        "type)|"
        "op_sys|(rep_)?platform|priority|qa_contact|quicksearch|resolution|summary|tags|target_milestone|url|version|"
        "whiteboard|(keywords|short_desc|longdesc|status_whiteboard|bug_id|bug_file_loc)(_type)?|chfield(from|to|value)"
        "?|"
        R"([fovnj]\d+|j_top|email\w+\d|cf_\w+|query_format|list_id)",
        "component, version, severity, target_milestone"};
    const UrlParameters parameters = parametersOfQuery(
        session.query(), names,
        {{"product", session.project().name},
         {"order", "bug_id"},
         {"limit", "1000"},
         {"include_fields", "id,summary,type,severity,priority,component,version,target_milestone,status,resolution,"
                            "is_open,creation_time,cf_last_resolved,assigned_to,assigned_to_detail"}});
    findBugzillaApi(session);
    if (session.hasToken())
        signInToBugzilla(session);
    const auto page = [&](int offset) {
        const QUrl url = session.url("/bug", parameters + UrlParameters{{"offset", QString::number(offset)}});
        return session.listIn(askBugzilla(session, url).json["bugs"]);
    };
    std::set<qint64> undated;
    readByOffset(session, page, [&](const QJsonValue& bug) {
        const QString resolution = bug["resolution"].toString();
        const ReportFate fate{bug["creation_time"].toString(),
                              ReportFate::doneIf(!bug["is_open"].toBool(resolution.isEmpty())), resolution,
                              bug["cf_last_resolved"].toString(), assigneeInBugzilla(bug)};
        QStringList cells;
        for (const char* field :
             {"id", "summary", "type", "severity", "priority", "component", "version", "target_milestone", "status"})
            cells += cellOfJson(bug[field]);
        cells += bug["target_milestone"] == "---" ? QString() : bug["target_milestone"].toString();
        session.addVersion(cells.last(), {}, false);
        session.add(bug["id"], cells + fate.cells());
        if (fate.isClosed() && fate.resolved.isEmpty())
            undated.insert(cells.first().toLongLong());
        else
            undated.erase(cells.first().toLongLong());
    });
    dateBugzillaFixes(session, std::move(undated));
}

} // namespace

Tracker bugzillaTracker()
{
    return {.key = "bugzilla",
            .name = "Bugzilla",
            .hosts = R"(\bbugzilla\b)",
            .paths = R"(/(buglist|describecomponents|enter_bug|query)\.cgi$)",
            .exampleAddress = "https://bugzilla.example.org/buglist.cgi?product=NAME",
            .exampleQuery = "component=Editor&version=2.7",
            .tokenHint = Text::tr("Make a key under Preferences, API Keys. It has your own rights, so an account that "
                                  "cannot edit bugs is safest."),
            .columns = ReportFate::after({{"Bug ID", ColumnRole::Key},
                                          {"Summary", ColumnRole::Message},
                                          {"Type", ColumnRole::Type},
                                          {"Severity", ColumnRole::Severity},
                                          {"Priority", ColumnRole::Priority},
                                          {"Component", ColumnRole::Component},
                                          {"Version", ColumnRole::FoundIn},
                                          {"Target Milestone"},
                                          {"Workflow status", ColumnRole::Status},
                                          {"Fix versions", ColumnRole::FixVersion}}),
            .locate = locateBugzilla,
            .download = downloadFromBugzilla};
}

} // namespace plateau
