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

bool queryMentions(const TrackerLink& link, const char* words)
{
    return toQString(link.query).contains(QRegularExpression(words, QRegularExpression::CaseInsensitiveOption));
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

/// With every cell as it is. A file for a spreadsheet would get an apostrophe before what looks like a formula.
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
    for (const Column& column : tracker.columns)
        settings.roles[column.name] = ownFit && own.contains(column.name) ? own.at(column.name) : column.role;
    return settings;
}

Imported importRecords(const DownloadRequest& request, const TrackerAddress& address, std::map<qint64, Row> records,
                       const Progress& progress)
{
    if (records.empty())
        throw Refusal(Text::tr("The tracker shows no issue of “%1”. Check the address, the query, and that the token "
                               "may see them.")
                          .arg(excerpt(address.project.name.toStdString())));
    QByteArray csv;
    Row header;
    std::ranges::transform(address.tracker->columns, std::back_inserter(header), &Column::name);
    appendQuotedRow(csv, header);
    for (const auto& record : std::exchange(records, {}))
        appendQuotedRow(csv, record.second);
    const Source source{.name = address.project.name, .path = {}, .bytes = std::move(csv), .isWhole = true};
    ImportResult result = importOne({source}, settingsFor(*address.tracker, request.roles), progress).result;
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Refusal(refusal->reason);
    if (std::holds_alternative<Cancelled>(result))
        throw Cancelled();
    return std::get<Imported>(std::move(result));
}

void noteSource(Origin& origin, const DownloadRequest& request, const TrackerAddress& address, Timestamp started)
{
    const bool hasToken = !request.access.credentials.token.isEmpty();
    origin.link = {address.tracker->key, address.project.page.toStdString(),
                   toQString(request.link.query).trimmed().toStdString(), hasToken};
    // If the query may end at a date, the time since then was not free of failures.
    if (!queryMentions(request.link, R"(creat|updat|resolved|date|time|since|before|after|chfield|_on\b|filter|)"
                                     R"(query_id|savedsearch|\b(id|key|issuekey|iids|bug_id|issue_id)\b)"))
        origin.completeUntil = started;
    if (queryMentions(request.link, "status|state|resolution|resolved"))
        origin.warnings.push_back(
            Text::tr("The query chooses by status. If it leaves out open or closed bugs, the counts are too low."));
    if (!hasToken)
        origin.warnings.push_back(
            Text::tr("The tracker was read without a token, so any private reports are missing."));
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
        const Timestamp started = momentOfDownload();
        TrackerSession session(address.project, toQString(request.link.query).trimmed(), request.access, progress);
        address.tracker->download(session);
        Imported imported = importRecords(request, address, std::move(session.records()),
                                          [&](double) { return progress(session.status()); });
        noteSource(imported.dataset.origin, request, address, started);
        imported.reading = readDataset(imported.dataset);
        return Download{session.status().account, std::move(imported)};
    } catch (const Refusal& refusal) {
        return refusal;
    } catch (const Cancelled&) {
        return Cancelled();
    }
}

} // namespace plateau
