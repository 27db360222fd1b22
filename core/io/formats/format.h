#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"

#include <QStringList>

namespace plateau {

/// A file to be read, out of any archive.
struct FormatInput {
    const QByteArray& bytes;
    const ImportSettings& settings;
    const Progress& progress;

    /// The first characters that are not white space, in lower case, whatever the encoding. Only ASCII survives.
    /// Empty if the settings say that this is delimited text or a log.
    QString opening() const;
};

/// A kind of file. To add one, define a function that returns it, and name that in format_list.cpp.
struct Format {
    /// The endings for file dialogs, such as "xlsx xlsm". Reading goes by content alone.
    const char* endings;
    bool (*recognises)(const FormatInput&);
    /// Throws a Refusal, and Cancelled.
    std::vector<Sheet> (*read)(const FormatInput&);
};

/// The formats in the order in which they are asked. The last recognises anything.
const std::vector<Format>& formats();

inline std::string_view viewOfBytes(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

} // namespace plateau
