#pragma once

#include <QJsonObject>
#include <QMap>
#include <QThread>
#include <QUrlQuery>

#include <functional>
#include <mutex>

class QTcpSocket;

namespace plateau::test {

struct WebRequest {
    /// Percent-encoded.
    QString path;
    QUrlQuery query;
    /// By their names in lower case.
    QMap<QByteArray, QByteArray> headers;
    QJsonObject body;

    QString parameter(const QString& name) const { return query.queryItemValue(name, QUrl::FullyDecoded); }
};

struct WebReply {
    enum class Delivery { Whole, CutInHalf, CutWithoutLength, Endless, Never };

    int status = 200;
    QByteArray body = {};
    QMap<QByteArray, QByteArray> headers = {};
    Delivery delivery = Delivery::Whole;

    static WebReply json(const QJsonValue& value, int status = 200);
};

/// PEM files.
struct ServerCertificate {
    QString certificate;
    QString key;
    QString authority;

    /// For 127.0.0.1, signed by a new authority. Throws if openssl fails.
    static ServerCertificate makeIn(const QString& folder);
};

/// An HTTP server on the loopback address, on a thread of its own.
class LoopbackServer {
public:
    using Handler = std::function<WebReply(const WebRequest&)>;

    /// With a certificate it speaks https.
    explicit LoopbackServer(Handler handler, const std::optional<ServerCertificate>& certificate = {});
    ~LoopbackServer();

    /// "http://127.0.0.1:4711"
    const QString& origin() const { return m_origin; }
    std::vector<WebRequest> requests() const;
    /// Runs `change` between two requests.
    void between(const std::function<void()>& change);

private:
    void serve(QTcpSocket* socket);

    Handler m_handler;
    QThread m_thread;
    QString m_origin;
    mutable std::mutex m_mutex;
    std::vector<WebRequest> m_requests;
};

} // namespace plateau::test
