#pragma once

#include <QByteArray>

namespace plateau {

/// The text of a file as UTF-8, without a byte-order mark. Throws a Refusal if it is not text.
QByteArray decodeText(const QByteArray& bytes);

} // namespace plateau
