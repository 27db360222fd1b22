#pragma once

#include "core/data/moment.h"
#include "core/data/text.h"

#include <QDateTime>

namespace plateau {

/// Loads the built-in messages, which English needs for its plural forms. Call once the application exists.
void installTranslations();

QString translated(const Text& text);

/// In UTC, which stands for the data's own wall clock: it has no summer time.
inline QDateTime toDateTime(Moment moment)
{
    return QDateTime::fromSecsSinceEpoch(moment, Qt::UTC);
}

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

} // namespace plateau
