#include "core/io/trackers/api_client.h"

#include "core/io/trackers/origin.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLocale>
#include <QRegularExpression>
#include <QThread>
#include <QTimeZone>
#include <QUrlQuery>

namespace plateau {
namespace {

using std::chrono::seconds;

constexpr int mostRedirects = 5;
constexpr int mostRateLimitsInARow = 6;

std::optional<qint64> epochOfHttpDate(const QByteArray& text)
{
    const QDate day = QLocale::c().toDate(QString::fromLatin1(text.mid(5, 11)), "dd MMM yyyy");
    const QTime time = QTime::fromString(QString::fromLatin1(text.mid(17, 8)), "HH:mm:ss");
    return day.isValid() && time.isValid() ? std::optional(QDateTime(day, time, QTimeZone::utc()).toSecsSinceEpoch())
                                           : std::nullopt;
}

/// The pause that the server asks for, by its own clock where it tells that.
std::optional<seconds> restAskedBy(const HttpResponse& response)
{
    const HttpHeaders& headers = response.headers;
    const qint64 now = epochOfHttpDate(headers["date"]).value_or(QDateTime::currentSecsSinceEpoch());
    constexpr double aYear = 365 * 86'400;
    const auto within = [](double rest) { return seconds(static_cast<qint64>(std::ceil(std::min(rest, +aYear)))); };
    bool isNumber = false;
    if (const double rest = headers["retry-after"].toDouble(&isNumber); isNumber && rest >= 0)
        return within(rest);
    if (const std::optional<qint64> until = epochOfHttpDate(headers["retry-after"]))
        return within(std::max<qint64>(*until - now, 0));
    const double reset = headers["x-ratelimit-reset"].toDouble(&isNumber);
    if (isNumber && reset >= 0 && response.status >= 400 && headers["x-ratelimit-remaining"] == "0")
        return within(std::max(reset - now, 0.0) + 1);
    return std::nullopt;
}

bool isRateLimit(const HttpResponse& response)
{
    // GitHub's secondary limit may come with no header at all.
    const bool saysSo = restAskedBy(response) || response.body.left(500).contains("rate limit");
    return response.status == 429 || ((response.status == 403 || response.status == 503) && saysSo);
}

QJsonValue jsonOfBody(const QByteArray& body)
{
    const QJsonDocument document = QJsonDocument::fromJson(body);
    if (document.isArray())
        return document.array();
    return document.isObject() ? document.object() : QJsonValue();
}

/// A connection that broke may show only in the JSON: where no length was stated, or Qt has tried again by itself.
bool isCutShort(const HttpResponse& response)
{
    const QByteArray opening = response.body.left(64).trimmed();
    return response.status == 200 && (opening.isEmpty() || opening.startsWith('{') || opening.startsWith('['))
           && jsonOfBody(response.body).isNull();
}

std::optional<QUrl> nextPageOf(const HttpResponse& response, const QUrl& own)
{
    static const QRegularExpression link(R"(<([^>]*)>[^<]*;\s*rel="?(?:\w+ )*next\b)");
    const QRegularExpressionMatch match = link.match(QString::fromUtf8(response.headers["link"]));
    return match.hasMatch() ? std::optional(own.resolved(QUrl(match.captured(1)))) : std::nullopt;
}

void collectComplaints(const QJsonValue& value, QStringList& complaints)
{
    if (value.isString())
        complaints += value.toString();
    for (const auto& element : value.toArray())
        collectComplaints(element, complaints);
    const QJsonObject object = value.toObject();
    for (const char* key : {"message", "errorMessages", "errors", "error", "error_description"}) {
        if (object.contains(key))
            collectComplaints(object[key], complaints);
    }
}

} // namespace

ApiClient::ApiClient(const QUrl& origin, const TrackerAccess& access, Watch watch)
    : m_origin(webOriginOf(origin)),
      m_access(access),
      m_watch(std::move(watch)),
      m_connection(access.trust, access.patience, [this] { return m_watch(std::nullopt); })
{
    if (isExposed(m_origin) && !access.trust.allowsPlainHttp)
        throw Refusal(Text::tr("The address begins with http, so others on the network could read the token and the "
                               "bugs. Use https, or allow plain http."),
                      Remedy::None, "--allow-http");
}

ApiAnswer ApiClient::post(const QUrl& url, const QJsonObject& body, const QSet<int>& expected)
{
    return ask({url, {}, QJsonDocument(body).toJson(QJsonDocument::Compact)}, expected);
}

Refusal ApiClient::refusalOf(const ApiAnswer& answer) const
{
    const bool hasToken = !m_access.credentials.token.isEmpty();
    Text text = Text::tr("%1 refused the request, with status %2. Check the address and the query.")
                    .arg(host())
                    .arg(answer.status);
    if ((answer.status == 401 || answer.status == 403) && !hasToken)
        text = Text::tr("%1 shows this project only to those who sign in. Give a token.").arg(host());
    else if (answer.status == 401)
        text = Text::tr("%1 does not accept the token. It may be mistyped or expired: make a new one.").arg(host());
    else if (answer.status == 403)
        text = Text::tr("%1 does not let this token read the project's issues. Give it that right.").arg(host());
    else if (answer.status == 404)
        text = Text::tr("%1 has no such project, or does not show it to you. Check the address, the kind of tracker "
                        "and the token.")
                   .arg(host());
    QStringList complaints;
    collectComplaints(answer.json, complaints);
    if (!complaints.isEmpty())
        text = Text::tr("%1 It said: “%2”").arg(text).arg(withoutSecrets(complaints.join(' ')));
    return Refusal(text, Remedy::None, answer.status == 401 ? "PLATEAU_TOKEN" : "");
}

ApiAnswer ApiClient::ask(HttpRequest request, const QSet<int>& expected)
{
    for (int redirects = 0; redirects <= mostRedirects; ++redirects) {
        request.url = confined(request.url);
        const HttpResponse response = sendUntilAnswered(signedRequest(request));
        if (response.status / 100 == 3 && response.headers.contains("location")
            && !expected.contains(response.status)) {
            request.url = request.url.resolved(QUrl::fromEncoded(response.headers["location"]));
            continue;
        }
        ApiAnswer answer{response.status, jsonOfBody(response.body), response.headers,
                         nextPageOf(response, request.url)};
        if (expected.contains(answer.status) || (answer.status == 200 && !answer.json.isNull()))
            return answer;
        if (answer.status >= 400)
            throw refusalOf(answer);
        break;
    }
    throw Refusal(Text::tr("%1 answered with a web page, probably to sign in, and not with data. Check the token, the "
                           "address and the kind of tracker.")
                      .arg(host()));
}

HttpResponse ApiClient::sendUntilAnswered(const HttpRequest& request)
{
    const Patience& patience = m_access.patience;
    int failures = 0;
    int rateLimits = 0;
    while (true) {
        pause(DownloadPause::Reason::RateLimit, m_restUntil);
        std::optional<HttpResponse> response = m_connection.send(request);
        if (response && isRateLimit(*response)) {
            // Jira Data Center may ask for a rest of 0 seconds.
            std::chrono::milliseconds rest = restAskedBy(*response).value_or(seconds(0));
            if (rest.count() == 0)
                rest = patience.firstPause * std::max(4 << rateLimits, m_leastRest);
            if (++rateLimits > mostRateLimitsInARow || rest > patience.longestRateLimit)
                throw Refusal(Text::tr("%1 allows no more requests for now. Try again later; a token or a narrower "
                                       "query helps.")
                                  .arg(host()));
            m_restUntil.setRemainingTime(rest);
            continue;
        }
        if (response && response->status < 500 && !isCutShort(*response)) {
            // Azure DevOps asks for a rest together with a good answer.
            m_restUntil.setRemainingTime(
                std::min(restAskedBy(*response).value_or(seconds(0)), patience.longestRateLimit));
            return std::move(*response);
        }
        if (failures == patience.repeats && response && response->status >= 500)
            throw Refusal(
                Text::tr("%1 keeps failing, with status %2. Try again later.").arg(host()).arg(response->status));
        if (failures == patience.repeats)
            throw Refusal(
                Text::tr("The connection to %1 keeps breaking. Check your network and try again.").arg(host()));
        pause(DownloadPause::Reason::Failure, QDeadlineTimer(patience.firstPause * (1 << failures)));
        ++failures;
    }
}

QUrl ApiClient::confined(QUrl url) const
{
    // Behind a proxy that does its TLS, a tracker names itself with http.
    if (m_origin.scheme() == "https" && url.scheme() == "http" && url.host() == m_origin.host()
        && (url.port(80) == 80 || url.port() == m_origin.port())) {
        url.setScheme("https");
        url.setPort(m_origin.port());
    }
    if (webOriginOf(url) != webOriginOf(m_origin))
        throw Refusal(Text::tr("%1 sends Plateau on to %2, where the token must not go. If that is a page to sign in, "
                               "check the token; if the project has moved, use its new address.")
                          .arg(host())
                          .arg(withoutSecrets(webOriginOf(url))));
    return url.adjusted(QUrl::RemoveUserInfo);
}

HttpRequest ApiClient::signedRequest(HttpRequest request) const
{
    request.headers = m_headers;
    if (!m_secretParameter.isEmpty()) {
        QUrlQuery query(request.url);
        query.removeAllQueryItems(m_secretParameter);
        query.addQueryItem(m_secretParameter, QUrl::toPercentEncoding(m_access.credentials.token));
        request.url.setQuery(query);
    }
    return request;
}

void ApiClient::pause(DownloadPause::Reason reason, const QDeadlineTimer& until)
{
    while (!until.hasExpired()) {
        const qint64 left = until.remainingTime();
        if (m_watch(DownloadPause{reason, static_cast<int>((left + 999) / 1000)}) == Proceed::Stop)
            throw Cancelled();
        QThread::msleep(std::clamp<qint64>(left, 1, 50));
    }
}

std::string ApiClient::withoutSecrets(QString text) const
{
    const QString& token = m_access.credentials.token;
    QStringList secrets{token, QUrl::toPercentEncoding(token)};
    for (const QByteArray& value : m_headers)
        secrets += QString::fromLatin1(value).section(' ', -1);
    secrets.removeAll(QString());
    for (const QString& secret : secrets)
        text.replace(secret, QStringLiteral("…"), Qt::CaseInsensitive);
    return text.simplified().left(300).toStdString();
}

} // namespace plateau
