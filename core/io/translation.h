#pragma once

#include "core/data/text.h"

#include <QString>

namespace plateau {

/// Loads the built-in messages, which English needs for its plural forms. Call once the application exists.
void installTranslations();

QString translated(const Text& text);

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

} // namespace plateau
