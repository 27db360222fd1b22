#include "core/io/layouts/tagging.h"
#include "core/io/trackers/origin.h"
#include "core/io/trackers/record_cells.h"
#include "core/io/trackers/tracker_session.h"

namespace plateau {
namespace {

constexpr qsizetype azureBatchSize = 200;

/// In the order of the columns.
const QStringList azureShownFields{
    "System.Title",    "System.WorkItemType",  "Microsoft.VSTS.Common.Severity", "Microsoft.VSTS.Common.Priority",
    "System.AreaPath", "System.IterationPath", "Microsoft.VSTS.Build.FoundIn",   "System.Tags",
    "System.State"};
const QStringList azureFateFields{"System.CreatedDate", "Microsoft.VSTS.Common.ResolvedDate",
                                  "Microsoft.VSTS.Common.ClosedDate", "System.Reason",
                                  "Microsoft.VSTS.Common.ResolvedReason"};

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

QUrl azureUrl(const TrackerSession& session, const QString& resource, const UrlParameters& parameters = {})
{
    return session.url('/' + QUrl::toPercentEncoding(session.project().name) + "/_apis/wit/" + resource,
                       parameters + UrlParameters{{"api-version", "7.1"}});
}

void signInToAzure(TrackerSession& session)
{
    session.client().setSecretHeader("Authorization",
                                     "Basic " + (':' + session.credentials().token).toUtf8().toBase64());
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

void takeAzureItem(TrackerSession& session, const QJsonValue& item)
{
    const QJsonValue fields = item["fields"];
    const QString state = fields["System.State"].toString();
    const Tags says = tagsOfCell(ColumnRole::Status, state.toStdString());
    const QString resolved =
        fields["Microsoft.VSTS.Common.ResolvedDate"].toString(fields["Microsoft.VSTS.Common.ClosedDate"].toString());
    // Once a duplicate is closed, its reason is "Verified".
    QStringList reasons{fields["Microsoft.VSTS.Common.ResolvedReason"].toString(), fields["System.Reason"].toString(),
                        state == "Removed" ? "withdrawn" : ""};
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    const ReportFate fate{fields["System.CreatedDate"].toString(),
                          !says.open && (says.closed || state == "Removed" || !resolved.isEmpty()), reasons.join(", "),
                          resolved};
    QStringList cells{cellOfJson(item["id"])};
    for (const QString& field : azureShownFields)
        cells += cellOfJson(fields[field]);
    session.add(item["id"], cells + fate.cells());
}

void downloadFromAzure(TrackerSession& session)
{
    if (session.hasToken())
        signInToAzure(session);
    const QList<qint64> ids = azureIds(session);
    session.expect(static_cast<int>(ids.size()));
    QJsonObject request{{"fields", QJsonArray::fromStringList(azureShownFields + azureFateFields)},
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
                takeAzureItem(session, item);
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
                                          {"Priority"},
                                          {"Area Path"},
                                          {"Iteration Path"},
                                          {"Found In"},
                                          {"Tags", ColumnRole::Labels},
                                          {"Workflow status"}}),
            .locate = locateAzure,
            .download = downloadFromAzure};
}

} // namespace plateau
