#include "core/io/formats/plain_text.h"

#include "core/io/formats/decoding.h"
#include "core/io/formats/log_lines.h"
#include "core/io/layouts/text_table.h"

namespace plateau {

Sheet readPlainText(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress)
{
    const DecodedText decoded = decodeText(bytes, settings.encoding);
    const std::string_view text(decoded.utf8.constData(), decoded.utf8.size());
    if (!settings.logPattern.empty() || (!settings.separator && !settings.headerLine && !isHeadedTable(text))) {
        if (std::optional<Sheet> log = readLog(text, settings.logPattern, progress)) {
            log->encoding = decoded.encoding;
            return std::move(*log);
        }
    }
    Sheet sheet = readTextTable(text, settings, progress);
    sheet.encoding = decoded.encoding;
    return sheet;
}

} // namespace plateau
