#include "core/io/trackers/download.h"

#include "core/io/layouts/tagging.h"
#include "core/io/trackers/address.h"
#include "core/io/translation.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// On the earlier of this machine's clock and UTC, since a tracker writes its dates in either.
Timestamp momentOfDownload()
{
    const QDateTime now = QDateTime::currentDateTime();
    return now.toSecsSinceEpoch() + std::min(now.offsetFromUtc(), 0);
}

void checkCredentials(const DownloadRequest& request)
{
    const QString& token = request.access.credentials.token;
    if (token.isEmpty() && request.link.needsToken)
        throw Refusal(Text::tr("This tracker was read with a token, and without it private reports would be missing. "
                               "Give the token."),
                      Remedy::None, "PLATEAU_TOKEN");
    if (token.contains(QRegularExpression("[^!-~]")))
        throw Refusal(Text::tr("The token holds a space or another character that no token has. Copy it again."));
    if (token.size() >= 8 && toQString(request.link.query).contains(token))
        throw Refusal(Text::tr("Take the token out of the query, which is saved with the project."));
}

/// Writes every cell as it is. A file for a spreadsheet would get an apostrophe before what looks like a formula.
void appendQuotedRow(QByteArray& csv, const Row& row)
{
    for (const std::string& cell : row)
        csv += '"' + QByteArray::fromStdString(cell).replace('"', "\"\"") + "\",";
    csv.back() = '\n';
}

ImportSettings settingsFor(const Tracker& tracker, const std::map<std::string, ColumnRole>& own)
{
    ImportSettings settings{.headerLine = 1, .encoding = "UTF-8", .separator = Separator::Comma};
    settings.keepsFewFailures = true;
    const bool ownFit = !own.empty() && std::ranges::all_of(own, [&tracker](const auto& given) {
        return std::ranges::count(tracker.columns, given.first, &Column::name) > 0;
    });
    // A download of an earlier release had fewer columns, and gave fewer of them a role.
    const bool areOwnEarlier = own.size() < tracker.columns.size();
    for (const Column& column : tracker.columns) {
        const auto given = ownFit ? own.find(column.name) : own.end();
        const bool isKept =
            given != own.end()
            && !(areOwnEarlier && (given->second == ColumnRole::Other || given->second == ColumnRole::Status));
        settings.roles[column.name] = isKept ? given->second : column.role;
    }
    return settings;
}

Imported importRecords(const DownloadRequest& request, const Tracker& tracker, TrackerSession& session,
                       const Progress& progress)
{
    std::map<qint64, Row>& records = session.records();
    if (records.empty())
        throw Refusal(Text::tr("The tracker shows no issue of “%1”. Check the address, the query, and that the token "
                               "may see them.")
                          .arg(excerpt(session.project().name.toStdString())));
    QByteArray csv;
    Row header;
    std::ranges::transform(tracker.columns, std::back_inserter(header), &Column::name);
    appendQuotedRow(csv, header);
    for (const auto& record : std::exchange(records, {}))
        appendQuotedRow(csv, record.second);
    const Source source{.name = session.project().name, .path = {}, .bytes = std::move(csv), .isWhole = true};
    ImportResult result = importOne({source}, settingsFor(tracker, request.roles), progress).result;
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Refusal(refusal->reason);
    if (std::holds_alternative<Cancelled>(result))
        throw Cancelled();
    return std::get<Imported>(std::move(result));
}

void noteSource(Origin& origin, const DownloadRequest& request, const Tracker& tracker, const TrackerSession& session,
                Timestamp started)
{
    const auto queryMentions = [query = session.project().search + ' ' + session.query()](const char* words) {
        return query.contains(QRegularExpression(words, QRegularExpression::CaseInsensitiveOption));
    };
    origin.versions = session.versions();
    origin.warnings.insert(origin.warnings.end(), session.warnings().begin(), session.warnings().end());
    const bool hasToken = !request.access.credentials.token.isEmpty();
    origin.link = {tracker.key, session.project().page.toStdString(),
                   toQString(request.link.query).trimmed().toStdString(), hasToken};
    // If the query may end at a date, the time since then was not free of failures.
    if (!queryMentions(R"(creat|updat|resolved|date|time|since|before|after|chfield|_on\b|filter|)"
                       R"(query_id|savedsearch|\b(id|key|issuekey|iids|bug_id|issue_id)\b)"))
        origin.completeUntil = started;
    if (queryMentions("status|state|resolution|resolved"))
        origin.warnings.push_back(
            Text::tr("The query chooses by status. If it leaves out open or closed bugs, the counts are too low."));
    if (!hasToken)
        origin.warnings.push_back(
            Text::tr("The tracker was read without a token, so any private reports are missing."));
}

DownloadResult downloadFrom(const TrackerAddress& address, const DownloadRequest& request,
                            const DownloadProgress& progress)
{
    const Timestamp started = momentOfDownload();
    TrackerSession session(address.project, toQString(request.link.query).trimmed(), request.access, request.extent,
                           progress);
    try {
        address.tracker->download(session);
    } catch (const TrialPassed&) {
        return session.status();
    }
    Imported imported =
        importRecords(request, *address.tracker, session, [&](double) { return progress(session.status()); });
    noteSource(imported.dataset.origin, request, *address.tracker, session, started);
    imported.reading = readDataset(imported.dataset);
    return Download{session.status().account, std::move(imported)};
}

} // namespace

DownloadResult download(const DownloadRequest& request, const DownloadProgress& progress)
{
    const std::variant<Refusal, TrackerAddress> located = addressOf(request.link);
    if (const auto* refusal = std::get_if<Refusal>(&located))
        return *refusal;
    const auto& address = std::get<TrackerAddress>(located);
    try {
        checkCredentials(request);
        return downloadFrom(address, request, progress);
    } catch (const Refusal& refusal) {
        return refusal;
    } catch (const Cancelled&) {
        return Cancelled();
    }
}

} // namespace plateau
