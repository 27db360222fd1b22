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

bool namesASecret(const QString& parameter)
{
    const QString name = parameter.toLower();
    return name == "key" || name.endsWith("api_key") || name.endsWith("token") || name.endsWith("password");
}

} // namespace

TrackerSession::TrackerSession(TrackerProject project, QString query, const TrackerAccess& access,
                               DownloadProgress progress)
    : m_project(std::move(project)),
      m_query(std::move(query)),
      m_credentials(access.credentials),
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

UrlParameters TrackerSession::withQuery(const UrlParameters& fixed, UrlParameters usual) const
{
    const auto decoded = [](QString text) { return QUrl::fromPercentEncoding(text.replace('+', ' ').toUtf8()); };
    UrlParameters own;
    for (const QString& pair : m_query.mid(m_query.startsWith('?') ? 1 : 0).split('&', Qt::SkipEmptyParts)) {
        const QString name = decoded(pair.section('=', 0, 0)).trimmed();
        const auto isNamed = [&name](const auto& parameter) { return parameter.first == name; };
        // A tracker passes over what it does not understand, and would give all its records.
        if (!pair.contains('=') || name.contains(' ') || name.contains(':'))
            throw Refusal(Text::tr("This tracker takes its query as name=value, with & between several."));
        if (namesASecret(name))
            throw Refusal(Text::tr("Take “%1” out of the query, which is saved with the project.")
                              .arg(excerpt(name.toStdString())));
        if (std::ranges::any_of(fixed, isNamed) || name == "page" || name == "offset")
            throw Refusal(Text::tr("Take “%1” out of the query: Plateau sets it itself.").arg(name.toStdString()));
        usual.removeIf(isNamed);
        own.emplace_back(name, decoded(pair.section('=', 1)).trimmed());
    }
    return fixed + usual + own;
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
