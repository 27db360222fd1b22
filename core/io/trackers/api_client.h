#pragma once

#include "core/io/trackers/http_connection.h"

#include <QDeadlineTimer>
#include <QJsonObject>
#include <QSet>

namespace plateau {

/// Why a download stands still, and for how much longer.
struct DownloadPause {
    enum class Reason { RateLimit, Failure };

    Reason reason = Reason::RateLimit;
    int seconds = 0;

    bool operator==(const DownloadPause&) const = default;
};

struct ApiAnswer {
    int status = 0;
    /// An object or a list. Null only with a status that the caller expected.
    QJsonValue json;
    HttpHeaders headers;
    /// What the header Link names as the next page.
    std::optional<QUrl> next;
};

/// Asks one origin for JSON. It waits out rate limits, repeats what failed, and contacts no other origin.
class ApiClient {
public:
    using Watch = std::function<Proceed(std::optional<DownloadPause>)>;

    /// Throws a Refusal at plain http without consent.
    ApiClient(const QUrl& origin, const TrackerAccess& access, Watch watch);

    /// Sent with every request from now on.
    void setSecretHeader(const QByteArray& name, const QByteArray& value) { m_headers[name] = value; }
    /// An empty name sends none.
    void setSecretParameter(const QString& name) { m_secretParameter = name; }

    /// After a rate limit that does not say how long it lasts, waits at least so many of `Patience::firstPause`.
    void setLeastRest(int pauses) { m_leastRest = pauses; }

    /// These throw a Refusal unless the answer is JSON with status 200, or its status is `expected`; and Cancelled. A
    /// redirect that is expected is not followed.
    ApiAnswer get(const QUrl& url, const QSet<int>& expected = {}) { return ask({url}, expected); }
    ApiAnswer post(const QUrl& url, const QJsonObject& body, const QSet<int>& expected = {});

    /// What to tell the user about an answer with a status of 400 or more.
    Refusal refusalOf(const ApiAnswer& answer) const;

private:
    ApiAnswer ask(HttpRequest request, const QSet<int>& expected);
    HttpResponse sendUntilAnswered(const HttpRequest& request);
    /// The address on the client's own origin; or throws.
    QUrl confined(QUrl url) const;
    HttpRequest signedRequest(HttpRequest request) const;
    void pause(DownloadPause::Reason reason, const QDeadlineTimer& until);
    std::string withoutSecrets(QString text) const;
    std::string host() const { return m_origin.host().toStdString(); }

    QUrl m_origin;
    TrackerAccess m_access;
    Watch m_watch;
    HttpConnection m_connection;
    HttpHeaders m_headers;
    QString m_secretParameter;
    int m_leastRest = 0;
    /// The tracker wants no further request before this time.
    QDeadlineTimer m_restUntil{0};
};

} // namespace plateau
