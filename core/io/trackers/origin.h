#pragma once

#include <QUrl>

namespace plateau {

/// "https://example.org:8443": the scheme, the host, and the port unless it is the usual one. A token belongs to one.
QString webOriginOf(const QUrl& url);

/// Whether it is plain http to another machine, which others on the network can read.
bool isExposed(const QUrl& url);

} // namespace plateau
