#pragma once

#include "core/data/base/text.h"
#include "core/data/base/timestamp.h"

#include <QDateTime>
#include <QTimeZone>

namespace plateau {

/// The codes of the languages that the program speaks.
QStringList languages();

/// Sets the language of messages, numbers and dates. Anything but one of `languages` stands for the system's choice.
/// Call once the application exists: even English needs its plural forms loaded.
void useLanguage(const QString& code);

/// Messages in English, and numbers in their plain form, whatever the system prefers.
void useNeutralLanguage();

QString translated(const Text& text);

/// The result is in UTC, which stands for the data's own wall clock because it has no summer time.
inline QDateTime toDateTime(Timestamp timestamp)
{
    return QDateTime::fromSecsSinceEpoch(timestamp, QTimeZone::utc());
}

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

} // namespace plateau
