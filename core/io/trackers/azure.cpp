#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"
#include "core/io/vocabulary.h"

namespace plateau {
namespace {

constexpr qsizetype azureBatchSize = 200;

/// The fields are in the order of the columns.
const QStringList azureShownFields{
    "System.Title",    "System.WorkItemType",  "Microsoft.VSTS.Common.Severity", "Microsoft.VSTS.Common.Priority",
    "System.AreaPath", "System.IterationPath", "Microsoft.VSTS.Build.FoundIn",   "System.Tags",
    "System.State"};
const QStringList azureFateFields{
    "System.CreatedDate", "Microsoft.VSTS.Common.ResolvedDate",   "Microsoft.VSTS.Common.ClosedDate",
    "System.Reason",      "Microsoft.VSTS.Common.ResolvedReason", "Microsoft.VSTS.Common.StateChangeDate",
    "System.AssignedTo"};

/// The API is that of the organisation or the collection.
std::optional<TrackerProject> locateAzure(const QUrl& address)
{
    QStringList path = address.path(QUrl::FullyEncoded).section("/_", 0, 0).split('/', Qt::SkipEmptyParts);
    // On the hosted service, what follows the project is a team.
    qsizetype depth = std::max<qsizetype>(path.size(), 2);
    if (address.host() == "dev.azure.com")
        depth = 2;
    else if (address.host().endsWith(".visualstudio.com"))
        depth = path.value(0) == "DefaultCollection" ? 2 : 1;
    if (path.size() < depth)
        return std::nullopt;
    const QString api = (QStringList{webOriginOf(address)} + path.first(depth - 1)).join('/');
    const QString& project = path[depth - 1];
    return TrackerProject{api, QUrl::fromPercentEncoding(project.toUtf8()), api + '/' + project + "/_workitems"};
}

/// Version 5.0 is the one that every server since 2019 has.
QUrl azureUrl(const TrackerSession& session, const QString& resource, const UrlParameters& parameters = {},
              const QString& version = "5.0")
{
    return session.url('/' + QUrl::toPercentEncoding(session.project().name) + "/_apis/wit/" + resource,
                       parameters + UrlParameters{{"api-version", version}});
}

/// The fields of the project's process. On a company's server, an address that ends in a team looks like one with a
/// longer root, and only the answer to this tells them apart.
QJsonArray findAzureFields(TrackerSession& session)
{
    const auto ask = [&session] { return session.client().get(azureUrl(session, "fields"), {400, 403, 404}); };
    const TrackerProject given = session.project();
    ApiAnswer answer = ask();
    if (answer.status != 200 && QUrl(given.api).path().count('/') > 1) {
        session.relocate(given.api.section('/', 0, -2), QUrl::fromPercentEncoding(given.api.section('/', -1).toUtf8()));
        answer = ask();
    }
    if (answer.status != 200)
        session.relocate(given.api, given.name);
    return answer.json["value"].toArray();
}

QStringList azureSeverityFields(const QJsonArray& fields)
{
    QStringList names;
    for (const auto& element : fields) {
        const QJsonValue field = element;
        const QString name = field["referenceName"].toString();
        if (isNamedLikeSeverity(field["name"].toString()) && !azureShownFields.contains(name))
            names += name;
    }
    return names;
}

/// Each type of work item has states of its own, whose names are the users' and whose categories are fixed.
class AzureStates {
public:
    explicit AzureStates(TrackerSession& session) : m_session(session) {}

    WorkflowStage stageOf(const QString& type, const QString& state)
    {
        if (!m_categories.contains(type))
            m_categories[type] = categoriesOf(type);
        const QString category = m_categories[type].value(state.toLower());
        if (category == "Proposed")
            return WorkflowStage::ToDo;
        if (category == "InProgress")
            return WorkflowStage::InProgress;
        if (category == "Completed")
            return WorkflowStage::Done;
        if (category == "Removed" || (category.isEmpty() && state == "Removed"))
            return WorkflowStage::Removed;
        if (category.isEmpty())
            m_session.warn(Text::tr("Azure DevOps does not tell whether the state “%1” is open or closed, so it was "
                                    "judged by its name.")
                               .arg(excerpt(state.toStdString())));
        // The category Resolved holds "Resolved", and also steps such as "Ready for QA".
        return Phrase(state.toStdString()).is("closed") ? WorkflowStage::Done : WorkflowStage::InProgress;
    }

private:
    QHash<QString, QString> categoriesOf(const QString& type)
    {
        const QString resource = "workitemtypes/" + QUrl::toPercentEncoding(type) + "/states";
        ApiAnswer answer = m_session.client().get(azureUrl(m_session, resource), {400, 403, 404});
        if (answer.status == 400)
            answer = m_session.client().get(azureUrl(m_session, resource, {}, "5.0-preview"), {400, 403, 404});
        QHash<QString, QString> categories;
        for (const auto& element : answer.json["value"].toArray()) {
            const QJsonValue state = element;
            categories[state["name"].toString().toLower()] = state["category"].toString();
        }
        return categories;
    }

    TrackerSession& m_session;
    /// The category of each state, by the type, and then by the state in lower case.
    QHash<QString, QHash<QString, QString>> m_categories;
};

void signInToAzure(TrackerSession& session)
{
    const QJsonValue user =
        session.client().get(session.url("/_apis/connectionData"), {400, 404}).json["authenticatedUser"];
    if (user["descriptor"].toString().startsWith("System:PublicAccess"))
        throw session.client().refusalOf({401, {}, {}, {}});
    session.signedInAs(user["providerDisplayName"].toString());
}

/// One query may not find 20,000.
QList<qint64> azureIds(TrackerSession& session)
{
    const QString own = session.query().isEmpty() ? QString() : " AND (" + session.query() + ')';
    QList<qint64> ids;
    while (true) {
        const qint64 last = ids.isEmpty() ? 0 : ids.last();
        const QString wiql =
            "SELECT [System.Id] FROM WorkItems WHERE [System.TeamProject] = @project AND [System.Id] > "
            + QString::number(last) + own + " ORDER BY [System.Id] ASC";
        const QJsonArray items = session.listIn(
            session.client().post(azureUrl(session, "wiql", {{"$top", "19999"}}), {{"query", wiql}}).json["workItems"]);
        if (items.isEmpty())
            return ids;
        for (const auto& item : items)
            ids += item.toObject()["id"].toInteger();
        if (ids.last() <= last)
            session.refuseAsEndless();
        session.turnPage();
    }
}

ReportFate fateOfAzureItem(const QJsonValue& fields, AzureStates& states)
{
    ReportFate fate{fields["System.CreatedDate"].toString(),
                    states.stageOf(fields["System.WorkItemType"].toString(), fields["System.State"].toString())};
    // Once a duplicate is closed, its reason is "Verified".
    QStringList reasons{fields["Microsoft.VSTS.Common.ResolvedReason"].toString(), fields["System.Reason"].toString(),
                        fate.stage == WorkflowStage::Removed ? "withdrawn" : ""};
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    fate.resolution = reasons.join(", ");
    for (const char* date : {"StateChangeDate", "ClosedDate", "ResolvedDate"})
        fate.resolved = fields["Microsoft.VSTS.Common." + QString(date)].toString(fate.resolved);
    fate.assignee = cellOfJson(fields["System.AssignedTo"]);
    return fate;
}

void takeAzureItem(TrackerSession& session, AzureStates& states, const QStringList& severityFields,
                   const QJsonValue& item)
{
    const QJsonValue fields = item["fields"];
    QStringList cells{cellOfJson(item["id"])};
    for (const QString& field : azureShownFields)
        cells += cellOfJson(fields[field]);
    // A process with a severity of its own leaves the built-in one at its default.
    QString& severity = cells[1 + azureShownFields.indexOf("Microsoft.VSTS.Common.Severity")];
    for (const QString& field : severityFields)
        severity = fields[field].isUndefined() ? severity : cellOfJson(fields[field]);
    session.add(item["id"], cells + fateOfAzureItem(fields, states).cells());
}

void downloadFromAzure(TrackerSession& session)
{
    if (session.hasToken())
        session.client().setSecretHeader("Authorization",
                                         "Basic " + (':' + session.credentials().token).toUtf8().toBase64());
    const QStringList severityFields = azureSeverityFields(findAzureFields(session));
    if (session.hasToken())
        signInToAzure(session);
    AzureStates states(session);
    const QList<qint64> ids = azureIds(session);
    session.expect(static_cast<int>(ids.size()));
    QJsonObject request{{"fields", QJsonArray::fromStringList(azureShownFields + azureFateFields + severityFields)},
                        {"errorPolicy", "omit"}};
    for (qsizetype start = 0; start < ids.size(); start += azureBatchSize) {
        QJsonArray batch;
        std::ranges::copy(ids.mid(start, azureBatchSize), std::back_inserter(batch));
        request["ids"] = batch;
        ApiAnswer answer = session.client().post(azureUrl(session, "workitemsbatch"), request, {400});
        // A process that lacks one of the fields refuses them all.
        if (answer.status == 400) {
            request.remove("fields");
            answer = session.client().post(azureUrl(session, "workitemsbatch"), request);
        }
        const QJsonArray items = session.listIn(answer.json["value"]);
        if (items.size() < batch.size())
            session.refuseAsIncomplete();
        for (const auto& item : items) {
            // Null stands for one that was deleted meanwhile.
            if (!item.isNull())
                takeAzureItem(session, states, severityFields, item);
        }
    }
    session.requireAtLeast(static_cast<int>(ids.size()) - 10);
}

} // namespace

Tracker azureTracker()
{
    return {.key = "azure",
            .name = "Azure DevOps",
            .hosts = R"(^dev\.azure\.com$|\.visualstudio\.com$)",
            .paths = "/_(workitems|boards|backlogs|queries|sprints|git)",
            .exampleAddress = "https://dev.azure.com/ORGANISATION/PROJECT",
            .exampleQuery = "[System.WorkItemType] = 'Bug'",
            .tokenHint = Text::tr("Make a token under User settings, Personal access tokens, with only the scope Work "
                                  "Items: Read."),
            .columns = ReportFate::after({{"ID", ColumnRole::Key},
                                          {"Title", ColumnRole::Message},
                                          {"Work Item Type", ColumnRole::Type},
                                          {"Severity", ColumnRole::Severity},
                                          {"Priority", ColumnRole::Priority},
                                          {"Area Path", ColumnRole::Component},
                                          {"Iteration Path"},
                                          {"Found In", ColumnRole::FoundIn},
                                          {"Tags", ColumnRole::Labels},
                                          {"Workflow status", ColumnRole::Status}}),
            .locate = locateAzure,
            .download = downloadFromAzure};
}

} // namespace plateau
