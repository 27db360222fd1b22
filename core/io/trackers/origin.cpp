#include "core/io/trackers/origin.h"

#include <QHostAddress>

namespace plateau {

QString webOriginOf(const QUrl& url)
{
    QUrl origin = url.adjusted(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment);
    if (origin.port() == (origin.scheme() == "https" ? 443 : 80))
        origin.setPort(-1);
    return origin.toString(QUrl::FullyEncoded);
}

bool isExposed(const QUrl& url)
{
    return url.scheme() != "https" && url.host() != "localhost" && !QHostAddress(url.host()).isLoopback();
}

} // namespace plateau
