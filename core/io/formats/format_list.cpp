#include "core/io/formats/format.h"

namespace plateau {

#define PLATEAU_FORMATS(FORMAT)                                                                                        \
    FORMAT(xlsFormat)                                                                                                  \
    FORMAT(odsFormat)                                                                                                  \
    FORMAT(xlsxFormat)                                                                                                 \
    FORMAT(jsonFormat)                                                                                                 \
    FORMAT(xmlSpreadsheetFormat)                                                                                       \
    FORMAT(htmlFormat)                                                                                                 \
    FORMAT(xmlRecordsFormat)                                                                                           \
    FORMAT(plainTextFormat)

#define PLATEAU_DECLARE_FORMAT(name) Format name();
PLATEAU_FORMATS(PLATEAU_DECLARE_FORMAT)

const std::vector<Format>& formats()
{
#define PLATEAU_LIST_FORMAT(name) name(),
    static const std::vector<Format> all{PLATEAU_FORMATS(PLATEAU_LIST_FORMAT)};
    return all;
}

QString FormatInput::opening() const
{
    if (!settings.logPattern.empty() || settings.separator)
        return {};
    QByteArray ascii = bytes.left(8192);
    ascii.removeIf([](char byte) { return byte == 0 || static_cast<unsigned char>(byte) > 0x7F; });
    return QString::fromLatin1(ascii.trimmed().toLower());
}

} // namespace plateau
