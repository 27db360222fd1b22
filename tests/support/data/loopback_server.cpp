#include "tests/support/data/loopback_server.h"

#include "tests/support/data/test_data.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QSslKey>
#include <QSslServer>
#include <QTimer>

namespace plateau::test {
namespace {

/// Takes it from the buffer, once it is all there.
std::optional<WebRequest> takeWebRequest(QByteArray& buffer)
{
    const qsizetype end = buffer.indexOf("\r\n\r\n");
    if (end < 0)
        return std::nullopt;
    const QByteArrayList lines = buffer.left(end).split('\n');
    const QUrl target = QUrl::fromEncoded(lines.first().split(' ').value(1));
    WebRequest request{target.path(QUrl::FullyEncoded), QUrlQuery(target), {}, {}};
    for (const QByteArray& line : lines.mid(1))
        request.headers[line.left(line.indexOf(':')).toLower()] = line.mid(line.indexOf(':') + 1).trimmed();
    const int length = request.headers.value("content-length").toInt();
    if (buffer.size() < end + 4 + length)
        return std::nullopt;
    request.body = QJsonDocument::fromJson(buffer.mid(end + 4, length)).object();
    buffer.remove(0, end + 4 + length);
    return request;
}

void sendWebReply(QTcpSocket* socket, WebReply reply)
{
    using Delivery = WebReply::Delivery;
    if (reply.delivery == Delivery::Never)
        return;
    if (reply.delivery == Delivery::Whole || reply.delivery == Delivery::CutInHalf)
        reply.headers["Content-Length"] = QByteArray::number(reply.body.size());
    QByteArray head = "HTTP/1.1 " + QByteArray::number(reply.status) + " Status\r\n";
    for (auto header = reply.headers.begin(); header != reply.headers.end(); ++header)
        head += header.key() + ": " + header.value() + "\r\n";
    socket->write(head + "\r\n" + reply.body.left(reply.body.size() / (reply.delivery == Delivery::Whole ? 1 : 2)));
    if (reply.delivery == Delivery::Endless) {
        auto* drip = new QTimer(socket);
        QObject::connect(drip, &QTimer::timeout, socket, [socket] { socket->write(QByteArray(1000, ' ')); });
        drip->start(5);
    } else if (reply.delivery != Delivery::Whole) {
        socket->disconnectFromHost();
    }
}

} // namespace

WebReply WebReply::json(const QJsonValue& value, int status)
{
    const QJsonDocument document = value.isArray() ? QJsonDocument(value.toArray()) : QJsonDocument(value.toObject());
    return {status, document.toJson(QJsonDocument::Compact), {{"Content-Type", "application/json"}}};
}

ServerCertificate ServerCertificate::makeIn(const QString& folder)
{
    const QString common = "req -x509 -newkey rsa:2048 -nodes -days 2 ";
    for (const char* own : {"-subj /CN=Authority -keyout ca.key -out ca.pem",
                            "-subj /CN=127.0.0.1 -keyout server.key -out server.pem -CA ca.pem -CAkey ca.key -addext "
                            "subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE"}) {
        QProcess openssl;
        openssl.setWorkingDirectory(folder);
        openssl.start("openssl", (common + own).split(' '));
        if (!openssl.waitForFinished(-1) || openssl.exitCode() != 0)
            throw std::runtime_error("openssl: " + openssl.readAllStandardError().toStdString());
    }
    return {folder + "/server.pem", folder + "/server.key", folder + "/ca.pem"};
}

LoopbackServer::LoopbackServer(Handler handler, const std::optional<ServerCertificate>& certificate)
    : m_handler(std::move(handler))
{
    QTcpServer* server = nullptr;
    if (certificate) {
        QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
        tls.setLocalCertificate(QSslCertificate(contentOf(certificate->certificate)));
        tls.setPrivateKey(QSslKey(contentOf(certificate->key), QSsl::Rsa));
        tls.setPeerVerifyMode(QSslSocket::VerifyNone);
        auto* secure = new QSslServer;
        secure->setSslConfiguration(tls);
        server = secure;
    } else {
        server = new QTcpServer;
    }
    if (!server->listen(QHostAddress::LocalHost))
        throw std::runtime_error("no port on the loopback address");
    m_origin = QStringLiteral("%1://127.0.0.1:%2").arg(certificate ? "https" : "http").arg(server->serverPort());
    QObject::connect(server, &QTcpServer::pendingConnectionAvailable, server,
                     [this, server] { serve(server->nextPendingConnection()); });
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    server->moveToThread(&m_thread);
    m_thread.start();
}

LoopbackServer::~LoopbackServer()
{
    m_thread.quit();
    m_thread.wait();
}

std::vector<WebRequest> LoopbackServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

void LoopbackServer::between(const std::function<void()>& change)
{
    const std::scoped_lock lock(m_mutex);
    change();
}

void LoopbackServer::serve(QTcpSocket* socket)
{
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket, buffer = QByteArray()]() mutable {
        buffer += socket->readAll();
        if (const std::optional<WebRequest> request = takeWebRequest(buffer)) {
            const std::scoped_lock lock(m_mutex);
            m_requests.push_back(*request);
            sendWebReply(socket, m_handler(*request));
        }
    });
}

} // namespace plateau::test
