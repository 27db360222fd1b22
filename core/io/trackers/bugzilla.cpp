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

void signInToBugzilla(TrackerSession& session)
{
    if (QUrl(session.project().api).host() == "bugzilla.mozilla.org")
        session.client().setSecretHeader("X-BUGZILLA-API-KEY", session.credentials().token.toUtf8());
    else
        session.client().setSecretParameter("Bugzilla_api_key");
    // Version 5.0 cannot tell whose key it is, but refuses a bad one in every search.
    session.signedInAs(cellOfJson(askBugzilla(session, session.url("/rest/whoami"), {404}).json));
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
        const QUrl url = session.url("/rest/bug/" + QString::number(first) + "/history", others);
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
    const UrlParameters parameters = session.withQuery(
        {{"product", session.project().name},
         {"order", "bug_id"},
         {"limit", "1000"},
         {"include_fields", "id,summary,type,severity,priority,component,version,target_milestone,status,resolution,"
                            "is_open,creation_time,cf_last_resolved"}});
    if (session.hasToken())
        signInToBugzilla(session);
    const auto page = [&](int offset) {
        const QUrl url = session.url("/rest/bug", parameters + UrlParameters{{"offset", QString::number(offset)}});
        return session.listIn(askBugzilla(session, url).json["bugs"]);
    };
    std::set<qint64> undated;
    readByOffset(session, page, [&](const QJsonValue& bug) {
        const QString resolution = bug["resolution"].toString();
        const ReportFate fate{bug["creation_time"].toString(), !bug["is_open"].toBool(resolution.isEmpty()), resolution,
                              bug["cf_last_resolved"].toString()};
        QStringList cells;
        for (const char* field :
             {"id", "summary", "type", "severity", "priority", "component", "version", "target_milestone", "status"})
            cells += cellOfJson(bug[field]);
        session.add(bug["id"], cells + fate.cells());
        if (fate.isClosed && fate.resolved.isEmpty())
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
                                          {"Priority"},
                                          {"Component"},
                                          {"Version"},
                                          {"Target Milestone"},
                                          {"Workflow status"}}),
            .locate = locateBugzilla,
            .download = downloadFromBugzilla};
}

} // namespace plateau
