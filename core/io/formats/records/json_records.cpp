#include "core/io/formats/decoding.h"
#include "core/io/formats/format.h"
#include "core/io/formats/log_lines.h"
#include "core/io/formats/records/json_stream.h"
#include "core/io/formats/records/record_search.h"
#include "core/io/formats/records/structured_logs.h"
#include "core/io/refusal.h"

#include <QRegularExpression>

#include <algorithm>

namespace plateau {
namespace {

/// Judges by the first characters, since a log may open with a bracket too. A JSON log may follow a few lines of
/// banner.
bool looksLikeJson(const FormatInput& input)
{
    static const QRegularExpression opening(R"(^(\{\s*["}]|\[\s*[\[{\]]))");
    const QString text = input.opening();
    return opening.match(text).hasMatch() || (text.count("\n{\"") >= 3 && 2 * text.count("\n{\"") > text.count('\n'));
}

/// Docker wraps each line that a program writes as {"log": ..., "stream": ..., "time": ...}.
std::optional<Sheet> logInsideDocker(const Table& records, const Progress& progress);

Sheet readJsonRecords(std::string_view utf8, const Progress& progress)
{
    RecordSearch search(RecordSearch::Syntax::Json);
    JsonStream stream(utf8);
    ValueTree tree;
    tree.reserveFor(utf8.size());
    while (stream.next(tree)) {
        reportOrStop(progress, stream.fractionRead());
        search.add(tree.root(),
                   stream.wasTheOnlyObject() ? RecordSearch::Company::Alone : RecordSearch::Company::AmongOthers);
    }
    std::optional<Sheet> sheet = search.finish();
    if (!sheet && !search.complaint().empty())
        throw Refusal(
            Text::tr("The tracker answered with an error, not with records: “%1”.").arg(excerpt(search.complaint())));
    if (!sheet)
        throw Refusal(Text::tr("The JSON holds no list of records."));
    if (std::optional<Sheet> log = logInsideDocker(sheet->cells, progress))
        return std::move(*log);
    if (!standardiseLogFields(*sheet) && !stream.strayLines().empty())
        throw Refusal(Text::tr("Line %1: the JSON is not a list of records.").arg(stream.strayLines().front()));
    leaveOut(sheet->leftOut, Text::tr("stack traces and other continued lines"),
             static_cast<int>(stream.strayLines().size()));
    return std::move(*sheet);
}

std::optional<Sheet> logInsideDocker(const Table& records, const Progress& progress)
{
    const Row names = records.row(0);
    const auto column = [&names](const char* name) {
        return static_cast<int>(std::ranges::find(names, name) - names.begin());
    };
    const int log = column("log");
    const int time = column("time");
    if (std::max({log, time, column("stream")}) == std::ssize(names) || column("level") < std::ssize(names))
        return std::nullopt;
    std::string lines;
    std::string stampedLines;
    for (int row = 1; row < records.rowCount(); ++row) {
        lines.append(records.cell(row, log)) += '\n';
        stampedLines.append(records.cell(row, time)).append(" ").append(records.cell(row, log)) += '\n';
    }
    if (lines.starts_with("{\""))
        return readJsonRecords(lines, progress);
    std::optional<Sheet> sheet = readLog(lines, {}, progress);
    return sheet ? sheet : readLog(stampedLines, {}, progress);
}

} // namespace

/// A row for each issue or entry, and a column for each of their fields. Takes arrays, wrapped pages and JSON Lines,
/// several after one another.
Format jsonFormat()
{
    return {"json jsonl ndjson", looksLikeJson, [](const FormatInput& input) {
                const DecodedText text = decodeText(input.bytes, input.settings.encoding);
                Sheet sheet = readJsonRecords(viewOfBytes(text.utf8), input.progress);
                sheet.encoding = text.encoding;
                return onlySheet(std::move(sheet));
            }};
}

} // namespace plateau
