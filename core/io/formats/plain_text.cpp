#include "core/io/formats/decoding.h"
#include "core/io/formats/format.h"
#include "core/io/formats/log_lines.h"
#include "core/io/layouts/delimited_table.h"

namespace plateau {
namespace {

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

} // namespace

/// What no other format claims: a table of delimited text, or a log.
Format plainTextFormat()
{
    return {
        "csv tsv txt dat log", [](const FormatInput&) { return true; },
        [](const FormatInput& input) { return onlySheet(readPlainText(input.bytes, input.settings, input.progress)); }};
}

} // namespace plateau
