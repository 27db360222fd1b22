#pragma once

#include "core/data/table/dataset.h"
#include "core/io/trackers/api_client.h"
#include "core/io/trackers/query_names.h"
#include "core/io/trackers/tracker.h"

#include <QJsonArray>

#include <map>

namespace plateau {

/// How far a download has come.
struct DownloadStatus {
    /// Absent until the tracker has accepted the token, and without one. Empty if it does not tell whose that is.
    std::optional<QString> account = {};
    int records = 0;
    /// The number of records, as far as the tracker tells.
    std::optional<int> total = {};
    std::optional<DownloadPause> pause = {};

    bool operator==(const DownloadStatus&) const = default;
};

/// Called several times a second, on the downloading thread.
using DownloadProgress = std::function<Proceed(const DownloadStatus&)>;

/// A trial only finds out whether a download would work. It ends at the first record, by throwing TrialPassed.
enum class DownloadExtent { Whole, Trial };
struct TrialPassed : std::exception {};

/// What a tracker's own code works with during one download. All that can fail throws a Refusal, or Cancelled.
class TrackerSession {
public:
    TrackerSession(TrackerProject project, QString query, const TrackerAccess& access, DownloadExtent extent,
                   DownloadProgress progress);

    const TrackerProject& project() const { return m_project; }
    const QString& query() const { return m_query; }
    const Credentials& credentials() const { return m_credentials; }
    bool hasToken() const { return !m_credentials.token.isEmpty(); }
    ApiClient& client() { return m_client; }
    const DownloadStatus& status() const { return m_status; }

    /// `path` is percent-encoded, and begins with a slash.
    QUrl url(const QString& path, const UrlParameters& parameters = {}) const;
    /// Where only the server can tell which part of an address is its root. The origin stays the same.
    void relocate(const QString& api, const QString& name);

    void signedInAs(const QString& account) { m_status.account = account; }
    void expect(std::optional<int> total) { m_status.total = total; }
    /// Refuses anything but a list.
    QJsonArray listIn(const QJsonValue& value) const;
    /// Adds a record in the place of any earlier one with this id.
    void add(const QJsonValue& id, const QStringList& cells);
    bool has(const QJsonValue& id) const;
    /// Notes a fix version. `date` begins with year, month and day, or is empty.
    void addVersion(const QString& name, const QString& date, bool isReleased);
    /// The same warning is kept once.
    void warn(const Text& warning);
    /// Call this after each page, with the cursor of the next. It refuses pages that go round, or go on without a new
    /// record.
    void turnPage(const QString& cursor = {});
    /// Refuses fewer records than these.
    void requireAtLeast(int records) const;
    [[noreturn]] void refuseAsIncomplete() const;
    [[noreturn]] void refuseAsEndless() const;

    /// The records, by id.
    std::map<qint64, Row>& records() { return m_records; }
    std::vector<TrackerVersion> versions() const;
    const std::vector<Text>& warnings() const { return m_warnings; }

private:
    [[noreturn]] void refuseAsForeign() const;
    std::string host() const { return QUrl(m_project.api).host().toStdString(); }

    TrackerProject m_project;
    QString m_query;
    Credentials m_credentials;
    DownloadExtent m_extent;
    DownloadProgress m_progress;
    DownloadStatus m_status;
    ApiClient m_client;
    std::map<qint64, Row> m_records;
    std::map<QString, TrackerVersion> m_versions;
    std::vector<Text> m_warnings;
    QSet<QString> m_cursors;
    int m_idlePages = 0;
    qint64 m_bytes = 0;
};

/// Reads records that are sorted by id and paged by offset, until no more come. `page` gives those from an offset on,
/// and `take` adds one to the session.
void readByOffset(TrackerSession& session, const std::function<QJsonArray(int offset)>& page,
                  const std::function<void(const QJsonValue& record)>& take);

} // namespace plateau
