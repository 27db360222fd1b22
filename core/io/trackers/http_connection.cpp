#include "core/io/trackers/http_connection.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QFile>
#include <QNetworkAccessManager>
#include <QNetworkProxyFactory>
#include <QNetworkReply>
#include <QSslConfiguration>
#include <QTimer>

namespace plateau {
namespace {

QList<QSslCertificate> certificatesIn(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal(Text::tr("The file of certificates, %1, cannot be read: %2.")
                          .arg(path.toStdString())
                          .arg(file.errorString().toStdString()));
    const QByteArray bytes = file.read(qint64(16) << 20);
    QList<QSslCertificate> certificates =
        QSslCertificate::fromData(bytes, bytes.contains("-----BEGIN") ? QSsl::Pem : QSsl::Der);
    if (certificates.isEmpty())
        throw Refusal(Text::tr("%1 holds no certificate in PEM or DER form.").arg(path.toStdString()));
    return certificates;
}

QNetworkRequest networkRequestOf(const HttpRequest& request)
{
    QNetworkRequest result(request.url);
    result.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    result.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
    result.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    // One request at a time gains nothing by it.
    result.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    result.setRawHeader("Accept", "application/json");
    result.setRawHeader("User-Agent", "Plateau/" + QCoreApplication::applicationVersion().toUtf8());
    if (request.body)
        result.setRawHeader("Content-Type", "application/json");
    for (auto header = request.headers.begin(); header != request.headers.end(); ++header)
        result.setRawHeader(header.key(), header.value());
    return result;
}

/// Runs the events of this thread until the reply is finished.
QByteArray awaitBody(QNetworkReply& reply, const Patience& patience, const std::function<Proceed()>& proceed)
{
    QEventLoop loop;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    QObject::connect(&reply, &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(&reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    tick.start(50);

    const std::string host = reply.url().host().toStdString();
    const QDeadlineTimer whole(patience.answer);
    QDeadlineTimer silence(patience.silence);
    QByteArray body;
    while (!reply.isFinished()) {
        loop.exec();
        if (proceed() == Proceed::Stop)
            throw Cancelled();
        if (reply.bytesAvailable() > 0) {
            body += reply.readAll();
            silence.setRemainingTime(patience.silence);
        }
        if (body.size() > patience.answerBytes || (whole.hasExpired() && !reply.isFinished()))
            throw Refusal(Text::tr("An answer from %1 never ended. Check the address, or try again later.").arg(host));
        if (silence.hasExpired() && !reply.isFinished())
            throw Refusal(
                Text::tr("%1 has stopped answering. Check your network, VPN and proxy, or try again later.").arg(host));
    }
    return body;
}

/// The refusal does not use the reply's own words, which quote the address, because Bugzilla's token is a part of that.
std::optional<Refusal> refusalOfNetwork(QNetworkReply::NetworkError error, const std::string& host)
{
    switch (error) {
    case QNetworkReply::HostNotFoundError:
        return Refusal(Text::tr("The host %1 was not found. Check the address, your network and your VPN.").arg(host));
    case QNetworkReply::ConnectionRefusedError:
        return Refusal(Text::tr("%1 refuses the connection. Check the address and its port.").arg(host));
    case QNetworkReply::SslHandshakeFailedError:
        return Refusal(
            Text::tr("No secure connection to %1 could be made. Check the port, and that it speaks https.").arg(host));
    default:
        break;
    }
    if (error >= QNetworkReply::ProxyConnectionRefusedError && error <= QNetworkReply::UnknownProxyError)
        return Refusal(Text::tr("The proxy did not let the request to %1 through. Check the system's proxy settings, "
                                "or https_proxy and no_proxy.")
                           .arg(host));
    return std::nullopt;
}

} // namespace

HttpConnection::HttpConnection(const Trust& trust, const Patience& patience, std::function<Proceed()> proceed)
    : m_patience(patience),
      m_proceed(std::move(proceed)),
      m_network(std::make_unique<QNetworkAccessManager>())
{
    QNetworkProxyFactory::setUseSystemConfiguration(true);
    if (trust.caFile.isEmpty())
        return;
    m_tls = std::make_unique<QSslConfiguration>(QSslConfiguration::defaultConfiguration());
    m_tls->setCaCertificates(QSslConfiguration::systemCaCertificates() + certificatesIn(trust.caFile));
}

HttpConnection::~HttpConnection() = default;

std::optional<HttpResponse> HttpConnection::send(const HttpRequest& request)
{
    QNetworkRequest outgoing = networkRequestOf(request);
    if (m_tls)
        outgoing.setSslConfiguration(*m_tls);
    QList<QSslError> certificateErrors;
    const std::unique_ptr<QNetworkReply> reply(request.body ? m_network->post(outgoing, *request.body)
                                                            : m_network->get(outgoing));
    QObject::connect(reply.get(), &QNetworkReply::sslErrors,
                     [&certificateErrors](const QList<QSslError>& errors) { certificateErrors = errors; });
    HttpResponse response;
    response.body = awaitBody(*reply, m_patience, m_proceed);

    const std::string host = request.url.host().toStdString();
    if (!certificateErrors.isEmpty())
        throw Refusal(Text::tr("The certificate of %1 is not trusted: %2. If your company signs its own, choose its "
                               "CA file. Nothing was sent.")
                          .arg(host)
                          .arg(certificateErrors.front().errorString().toStdString()),
                      Remedy::None, "--ca-file");
    const QNetworkReply::NetworkError error = reply->error();
    if (const std::optional<Refusal> refusal = refusalOfNetwork(error, host); refusal && !m_hasBeenAnswered)
        throw Refusal(*refusal);
    response.status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (response.status == 0 || (response.status < 300 && error != QNetworkReply::NoError))
        return std::nullopt;
    for (const QNetworkReply::RawHeaderPair& header : reply->rawHeaderPairs())
        response.headers[header.first.toLower()] = header.second;
    m_hasBeenAnswered = true;
    return response;
}

} // namespace plateau
