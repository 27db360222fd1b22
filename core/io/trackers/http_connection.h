#pragma once

#include "core/io/refusal.h"
#include "core/io/trackers/access.h"

#include <QMap>
#include <QUrl>

#include <memory>
#include <optional>

class QNetworkAccessManager;
class QSslConfiguration;

namespace plateau {

/// The headers, by their names in lower case.
using HttpHeaders = QMap<QByteArray, QByteArray>;

struct HttpRequest {
    QUrl url;
    HttpHeaders headers = {};
    /// Makes it a POST of this JSON.
    std::optional<QByteArray> body = {};
};

struct HttpResponse {
    int status = 0;
    HttpHeaders headers;
    QByteArray body;
};

/// Sends one request at a time and waits for it, so it belongs on a worker or in a command. It follows no redirect,
/// keeps no cookie, verifies certificates and heeds the system's proxy.
class HttpConnection {
public:
    /// `proceed` is asked several times a second. Throws a Refusal if the file of certificates cannot be used.
    HttpConnection(const Trust& trust, const Patience& patience, std::function<Proceed()> proceed);
    ~HttpConnection();

    /// Absent if the connection broke, which another try may mend. Throws a Refusal for other faults, and Cancelled.
    std::optional<HttpResponse> send(const HttpRequest& request);

private:
    Patience m_patience;
    std::function<Proceed()> m_proceed;
    std::unique_ptr<QNetworkAccessManager> m_network;
    /// Null unless there are certificates of the user's own.
    std::unique_ptr<QSslConfiguration> m_tls;
    bool m_hasBeenAnswered = false;
};

} // namespace plateau
