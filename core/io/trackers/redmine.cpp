#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

#include <QRegularExpression>

namespace plateau {
namespace {

std::optional<TrackerProject> locateRedmine(const QUrl& address)
{
    static const QRegularExpression page(R"(^(.*?)/projects/([\w-]+)(?:/|$))");
    const QRegularExpressionMatch match = page.match(address.path(QUrl::FullyEncoded));
    if (!match.hasMatch())
        return std::nullopt;
    const QString site = webOriginOf(address) + match.captured(1);
    return TrackerProject{site, match.captured(2), site + "/projects/" + match.captured(2)};
}

/// With a bad key, the list holds the public issues and no complaint.
void signInToRedmine(TrackerSession& session)
{
    session.client().setSecretHeader("X-Redmine-API-Key", session.credentials().token.toUtf8());
    const ApiAnswer self = session.client().get(session.url("/users/current.json"), {403});
    if (self.status == 403)
        throw Refusal(Text::tr("This Redmine has its API switched off. An administrator can enable the REST web "
                               "service under Administration, Settings, API."));
    const QJsonValue user = self.json["user"];
    if (!user.isObject())
        throw session.client().refusalOf({401, {}, {}, {}});
    session.signedInAs((user["firstname"].toString() + ' ' + user["lastname"].toString()).trimmed());
}

/// Before version 5, an issue does not tell whether its status counts as closed.
class RedmineStatuses {
public:
    explicit RedmineStatuses(TrackerSession& session) : m_session(session) {}

    bool isClosed(const QJsonValue& status)
    {
        if (status["is_closed"].isBool())
            return status["is_closed"].toBool();
        if (!m_all)
            m_all =
                m_session.listIn(m_session.client().get(m_session.url("/issue_statuses.json")).json["issue_statuses"]);
        return std::ranges::any_of(std::as_const(*m_all), [&status](const QJsonValue& each) {
            return each["id"] == status["id"] && each["is_closed"].toBool();
        });
    }

private:
    TrackerSession& m_session;
    std::optional<QJsonArray> m_all;
};

/// A field of the kind "key/value list" gives the id of its value, and only an administrator may ask for the text.
class RedmineCustomFields {
public:
    explicit RedmineCustomFields(TrackerSession& session) : m_session(session) {}

    QString resolutionOf(const QJsonValue& issue)
    {
        return firstValue(issue,
                          [](const QString& name) { return name.compare("Resolution", Qt::CaseInsensitive) == 0; });
    }

    QString severityOf(const QJsonValue& issue)
    {
        return firstValue(issue, [this](const QString& name) {
            if (!m_isSeverity.contains(name))
                m_isSeverity[name] = isNamedLikeSeverity(name);
            return m_isSeverity[name];
        });
    }

private:
    QString firstValue(const QJsonValue& issue, const std::function<bool(const QString&)>& isWanted)
    {
        for (const auto& element : issue["custom_fields"].toArray()) {
            const QJsonValue field = element;
            const QString value = isWanted(field["name"].toString()) ? cellOfJson(field["value"]) : QString();
            if (!value.isEmpty())
                return value.toInt() > 0 ? textOfId(field, value) : value;
        }
        return {};
    }

    QString textOfId(const QJsonValue& field, const QString& id)
    {
        if (!m_definitions)
            m_definitions = m_session.client()
                                .get(m_session.url("/custom_fields.json"), {401, 403, 404})
                                .json["custom_fields"]
                                .toArray();
        for (const auto& element : std::as_const(*m_definitions)) {
            const QJsonValue definition = element;
            if (definition["id"] != field["id"])
                continue;
            for (const auto& possible : definition["possible_values"].toArray()) {
                if (const QJsonValue choice = possible; cellOfJson(choice["value"]) == id)
                    return choice["label"].toString(id);
            }
            return id;
        }
        m_session.warn(Text::tr("Redmine gives numbers for “%1”. If they stand for words, only an administrator's key "
                                "can read those.")
                           .arg(excerpt(field["name"].toString().toStdString())));
        return id;
    }

    TrackerSession& m_session;
    QHash<QString, bool> m_isSeverity;
    std::optional<QJsonArray> m_definitions;
};

void takeRedmineIssue(TrackerSession& session, RedmineStatuses& statuses, RedmineCustomFields& fields,
                      const QJsonValue& issue)
{
    const QString resolution = fields.resolutionOf(issue);
    const QString status = cellOfJson(issue["status"]);
    const ReportFate fate{issue["created_on"].toString(), ReportFate::doneIf(statuses.isClosed(issue["status"])),
                          resolution.isEmpty() ? status : status + ", " + resolution, issue["closed_on"].toString(),
                          cellOfJson(issue["assigned_to"])};
    QStringList cells;
    for (const char* field : {"id", "subject", "tracker", "priority", "category", "fixed_version"})
        cells += cellOfJson(issue[field]);
    cells << fields.severityOf(issue) << status << cellOfJson(issue["fixed_version"]);
    session.add(issue["id"], cells + fate.cells());
}

void readRedmineVersions(TrackerSession& session)
{
    const QUrl url = session.url("/projects/" + session.project().name + "/versions.json");
    for (const auto& element : session.client().get(url, {401, 403, 404}).json["versions"].toArray()) {
        const QJsonValue version = element;
        session.addVersion(cellOfJson(version), version["due_date"].toString(), version["status"] == "closed");
    }
}

void downloadFromRedmine(TrackerSession& session)
{
    const QueryNames names{
        "(tracker|status|priority|category|fixed_version|assigned_to|author|subproject|parent|child|issue|watcher|"
        "query)"
        R"(_id|(created|updated|closed)_on|(start|due)_date|subject|description|done_ratio|is_private|cf_\d+|)"
        R"(fixed_version\.(due_date|status)|set_filter|utf8|group_by|[fct]\[\]|op\[[\w.]+\]|v\[[\w.]+\]\[\])",
        "tracker_id, category_id, fixed_version_id, cf_1"};
    const UrlParameters parameters = parametersOfQuery(
        session.query(), names, {{"project_id", session.project().name}, {"sort", "id"}, {"limit", "100"}},
        {{"status_id", "*"}});
    if (session.hasToken())
        signInToRedmine(session);
    const auto page = [&](int offset) {
        const QJsonValue answer =
            session.client()
                .get(session.url("/issues.json", parameters + UrlParameters{{"offset", QString::number(offset)}}))
                .json;
        session.expect(answer["total_count"].toInt());
        return session.listIn(answer["issues"]);
    };
    RedmineStatuses statuses(session);
    RedmineCustomFields fields(session);
    readByOffset(session, page, [&](const QJsonValue& issue) { takeRedmineIssue(session, statuses, fields, issue); });
    session.requireAtLeast(*session.status().total);
    readRedmineVersions(session);
}

} // namespace

Tracker redmineTracker()
{
    return {.key = "redmine",
            .name = "Redmine",
            .hosts = R"(\bredmine\b)",
            .paths = R"(/projects/[a-z][a-z\d_-]*(/|$))",
            .exampleAddress = "https://redmine.example.org/projects/NAME",
            .exampleQuery = "tracker_id=1&category_id=4",
            .tokenHint = Text::tr("Your API access key is under My account, on the right. It has your own rights, so "
                                  "an account that can only view issues is safest."),
            .columns = ReportFate::after({{"ID", ColumnRole::Key},
                                          {"Subject", ColumnRole::Message},
                                          {"Tracker", ColumnRole::Type},
                                          {"Priority", ColumnRole::Priority},
                                          {"Category", ColumnRole::Component},
                                          {"Target version"},
                                          {"Severity", ColumnRole::Severity},
                                          {"Workflow status", ColumnRole::Status},
                                          {"Fix versions", ColumnRole::FixVersion}}),
            .locate = locateRedmine,
            .download = downloadFromRedmine};
}

} // namespace plateau
