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

QString redmineCustomField(const QJsonValue& issue, const QString& name)
{
    for (const auto& element : issue["custom_fields"].toArray()) {
        const QJsonValue field = element;
        if (field["name"].toString().compare(name, Qt::CaseInsensitive) == 0)
            return cellOfJson(field["value"]);
    }
    return {};
}

void takeRedmineIssue(TrackerSession& session, RedmineStatuses& statuses, const QJsonValue& issue)
{
    const QString resolution = redmineCustomField(issue, "Resolution");
    const QString status = cellOfJson(issue["status"]);
    const ReportFate fate{issue["created_on"].toString(), statuses.isClosed(issue["status"]),
                          resolution.isEmpty() ? status : status + ", " + resolution, issue["closed_on"].toString()};
    QStringList cells;
    for (const char* field : {"id", "subject", "tracker", "priority", "category", "fixed_version"})
        cells += cellOfJson(issue[field]);
    cells << redmineCustomField(issue, "Severity") << status;
    session.add(issue["id"], cells + fate.cells());
}

void downloadFromRedmine(TrackerSession& session)
{
    const UrlParameters parameters = session.withQuery(
        {{"project_id", session.project().name}, {"sort", "id"}, {"limit", "100"}}, {{"status_id", "*"}});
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
    readByOffset(session, page, [&](const QJsonValue& issue) { takeRedmineIssue(session, statuses, issue); });
    session.requireAtLeast(*session.status().total);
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
                                          {"Priority"},
                                          {"Category"},
                                          {"Target version"},
                                          {"Severity", ColumnRole::Severity},
                                          {"Workflow status"}}),
            .locate = locateRedmine,
            .download = downloadFromRedmine};
}

} // namespace plateau
