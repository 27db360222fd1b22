#include "core/io/trackers/tracker_session.h"

#include "core/io/formats/sheet.h"

namespace plateau {
namespace {

/// Jira may send empty pages, and GitLab is asked again for all that was created in one second.
constexpr int mostIdlePages = 200;
constexpr int mostStepsBack = 20;

std::optional<qint64> numberOfId(const QJsonValue& id)
{
    bool isNumber = id.isDouble();
    const qint64 number = isNumber ? id.toInteger() : id.toString().toLongLong(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

} // namespace

TrackerSession::TrackerSession(TrackerProject project, QString query, const TrackerAccess& access,
                               DownloadExtent extent, DownloadProgress progress)
    : m_project(std::move(project)),
      m_query(std::move(query)),
      m_credentials(access.credentials),
      m_extent(extent),
      m_progress(std::move(progress)),
      m_client(QUrl(m_project.api), access, [this](std::optional<DownloadPause> pause) {
          m_status.pause = pause;
          return m_progress(m_status);
      })
{}

QUrl TrackerSession::url(const QString& path, const UrlParameters& parameters) const
{
    QByteArrayList pairs;
    for (const auto& parameter : parameters)
        pairs += QUrl::toPercentEncoding(parameter.first, "$") + '=' + QUrl::toPercentEncoding(parameter.second, ",*");
    return QUrl::fromEncoded((m_project.api + path).toUtf8() + (pairs.isEmpty() ? "" : "?") + pairs.join('&'));
}

void TrackerSession::relocate(const QString& api, const QString& name)
{
    m_project.api = api;
    m_project.name = name;
}

QJsonArray TrackerSession::listIn(const QJsonValue& value) const
{
    if (!value.isArray())
        refuseAsForeign();
    return value.toArray();
}

void TrackerSession::add(const QJsonValue& id, const QStringList& cells)
{
    const std::optional<qint64> number = numberOfId(id);
    if (!number)
        refuseAsForeign();
    if (m_extent == DownloadExtent::Trial)
        throw TrialPassed();
    Row row;
    row.reserve(cells.size());
    for (const QString& cell : cells) {
        row.push_back(cell.simplified().toStdString());
        m_bytes += std::ssize(row.back());
    }
    if (m_records.insert_or_assign(*number, std::move(row)).second)
        m_idlePages = 0;
    m_status.records = static_cast<int>(m_records.size());
    if (m_status.records >= mostRows || m_bytes > mostBytes)
        throw Refusal(Text::tr("%1 has sent %2 records, and more than Plateau can hold. Narrow the query.")
                          .arg(host())
                          .arg(m_status.records));
}

bool TrackerSession::has(const QJsonValue& id) const
{
    const std::optional<qint64> number = numberOfId(id);
    return number && m_records.contains(*number);
}

void TrackerSession::addVersion(const QString& name, const QString& date, bool isReleased)
{
    if (name.isEmpty() || m_versions.contains(name))
        return;
    const std::optional<DateTime> day = parseDateTime(date.left(10).toStdString());
    m_versions[name] = {name.simplified().toStdString(), day ? std::optional(day->timestamp) : std::nullopt,
                        isReleased};
}

std::vector<TrackerVersion> TrackerSession::versions() const
{
    std::vector<TrackerVersion> list;
    list.reserve(m_versions.size());
    for (const auto& entry : m_versions)
        list.push_back(entry.second);
    return list;
}

void TrackerSession::warn(const Text& warning)
{
    if (std::ranges::count(m_warnings, warning) == 0)
        m_warnings.push_back(warning);
}

void TrackerSession::turnPage(const QString& cursor)
{
    if (++m_idlePages > mostIdlePages || m_cursors.contains(cursor))
        refuseAsEndless();
    if (!cursor.isEmpty())
        m_cursors.insert(cursor);
}

void TrackerSession::requireAtLeast(int records) const
{
    if (m_status.records < records)
        refuseAsIncomplete();
}

void TrackerSession::refuseAsIncomplete() const
{
    throw Refusal(Text::tr("%1 stopped after %2 records, although it has more. Missing bugs would look like growth, so "
                           "none were kept. Try again, or narrow the query.")
                      .arg(host())
                      .arg(m_status.records));
}

void TrackerSession::refuseAsEndless() const
{
    throw Refusal(Text::tr("The pages from %1 never end: after %2 records they bring nothing new. None were kept. Try "
                           "again later, or narrow the query.")
                      .arg(host())
                      .arg(m_status.records));
}

void TrackerSession::refuseAsForeign() const
{
    throw Refusal(
        Text::tr("%1 did not answer with a list of issues. Check the address and the kind of tracker.").arg(host()));
}

// Each page begins with the last record of the one before. If it does not, records were deleted meanwhile, the rest
// have moved up, and some would be passed over.
void readByOffset(TrackerSession& session, const std::function<QJsonArray(int offset)>& page,
                  const std::function<void(const QJsonValue& record)>& take)
{
    int offset = 0;
    int pageSize = 0;
    int stepsBack = 0;
    QJsonArray previous;
    while (true) {
        const int overlap = offset > 0 && pageSize > 1 ? 1 : 0;
        const QJsonArray records = page(offset - overlap);
        if (overlap > 0 && (records.isEmpty() || !session.has(records.first()["id"]))) {
            if (++stepsBack > mostStepsBack)
                session.refuseAsIncomplete();
            offset = std::max(offset - pageSize, 0);
            previous = {};
            continue;
        }
        for (const auto& record : records)
            take(record);
        if (records.size() <= overlap)
            return;
        if (records == previous)
            session.refuseAsEndless();
        session.turnPage();
        previous = records;
        pageSize = std::max(pageSize, static_cast<int>(records.size()));
        offset += static_cast<int>(records.size()) - overlap;
    }
}

} // namespace plateau
