#include "core/io/formats/plain_text.h"

#include "core/io/formats/casre.h"
#include "core/io/formats/decoding.h"
#include "core/io/formats/delimited.h"
#include "core/io/formats/log_lines.h"

namespace plateau {

Sheet readPlainText(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress)
{
    const DecodedText decoded = decodeText(bytes, settings.encoding);
    const std::string_view text(decoded.utf8.constData(), decoded.utf8.size());
    if (!settings.logPattern.empty() || (!settings.separator && !settings.headerLine)) {
        if (std::optional<Sheet> log = readLog(text, settings.logPattern, progress)) {
            log->encoding = decoded.encoding;
            return std::move(*log);
        }
    }
    const Separator separator = settings.separator ? *settings.separator : detectSeparator(text);
    Sheet sheet{{}, readDelimited(text, separator, progress), SheetFormat::Text, decoded.encoding, separator};
    if (!settings.headerLine)
        addCasreHeader(sheet);
    return sheet;
}

} // namespace plateau
