#include "core/io/layouts/prose_preamble.h"

#include "core/data/base/number.h"
#include "core/io/formats/delimited.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace plateau {
namespace {

struct Preamble {
    /// The text above the numbers.
    QString text;
    int lines = 0;
    /// Where the numbers begin, and where their header does if they have one.
    std::size_t numbers = 0;
    std::optional<std::size_t> header;
};

bool isLineOfProse(const QString& line)
{
    static const QRegularExpression words(R"((\p{L}+[,.;:]? ){6}|(\p{L}{2}\S* (\d\S* )?){8}|\p{L}+ \p{L}+[.:]$)");
    return words.match(line).hasMatch();
}

std::optional<Preamble> findPreamble(std::string_view utf8)
{
    constexpr int mostLines = 2000;
    constexpr int fewestRows = 4;
    static const QRegularExpression onlyNumbers(R"(^[-+.,;\s\deE]*\d[.\s]*$)");
    static const QRegularExpression letter(R"(\p{L})");
    Preamble preamble;
    int prose = 0;
    int rows = 0;
    std::size_t at = 0;
    for (int number = 0; number < mostLines && at < utf8.size() && rows < fewestRows; ++number) {
        const std::size_t end = std::min(utf8.find('\n', at), utf8.size());
        const QString line = toQString(utf8.substr(at, std::min<std::size_t>(end - at, 2000))).trimmed();
        if (onlyNumbers.match(line).hasMatch()) {
            if (rows++ == 0) {
                preamble.numbers = at;
                preamble.lines = number;
            }
        } else if (line.contains(letter)) {
            rows = 0;
            const bool isProse = isLineOfProse(line);
            prose += isProse ? 1 : 0;
            preamble.header = isProse ? std::nullopt : std::optional(at);
        }
        at = end + 1;
    }
    if (rows < fewestRows || prose < 2)
        return std::nullopt;
    preamble.text = toQString(utf8.substr(0, preamble.numbers));
    return preamble;
}

/// The columns whose numbers go both up and down, unlike those that number the failures or add up their times.
std::optional<std::vector<int>> unorderedColumns(const Table& rows)
{
    std::vector<double> previous;
    std::vector<bool> falls;
    for (int row = 0; row < rows.rowCount(); ++row) {
        for (int column = 0; column < rows.width(row) && !rows.isBlank(row); ++column) {
            const std::optional<double> value = parseNumber(rows.cell(row, column));
            if (!value)
                return std::nullopt;
            if (column == std::ssize(previous)) {
                previous.push_back(*value);
                falls.push_back(false);
            }
            falls[column] = falls[column] || *value < previous[column];
            previous[column] = *value;
        }
    }
    std::vector<int> columns;
    for (int column = 0; column < std::ssize(falls); ++column) {
        if (falls[column])
            columns.push_back(column);
    }
    const bool areAllGaps = columns.size() == falls.size() && columns.size() > 2;
    return columns.size() == 1 || areAllGaps ? std::optional(columns) : std::nullopt;
}

} // namespace

std::optional<std::string> withoutProse(std::string_view utf8)
{
    const std::optional<Preamble> preamble = findPreamble(utf8);
    if (!preamble)
        return std::nullopt;
    const std::size_t start = preamble->header.value_or(preamble->numbers);
    return std::string(std::ranges::count(utf8.substr(0, start), '\n'), '\n').append(utf8.substr(start));
}

std::optional<Sheet> gapsUnderProse(std::string_view utf8)
{
    static const QRegularExpression gaps(
        R"([^.]{0,80}((?<!mean )\b(time|interval|second|minute|hour|day)s?\b[^.]{0,30}\b(between|since)\b[^.\d]{0,30})"
        R"(\b(failure|error|fault)|inter-? ?(failure|arrival)|failure intervals)[^.]{0,40})",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression legend(R"(\bcol(umn)?\s*\d+\s*[:=])", QRegularExpression::CaseInsensitiveOption);
    const std::optional<Preamble> preamble = findPreamble(utf8);
    if (!preamble || preamble->header || preamble->text.contains(legend))
        return std::nullopt;
    const QString sentence = gaps.match(preamble->text.simplified()).captured();
    if (sentence.isEmpty())
        return std::nullopt;
    const Table rows = readDelimited(utf8.substr(preamble->numbers), Separator::Spaces);
    const std::optional<std::vector<int>> columns = unorderedColumns(rows);
    if (!columns)
        return std::nullopt;

    Sheet sheet;
    sheet.hasOwnHeader = true;
    const std::optional<std::string_view> unit = key(Phrase(sentence.toStdString()).unit());
    sheet.cells.append({"time between failures" + (unit ? " (" + std::string(*unit) + "s)" : std::string())});
    for (int row = 0; row < rows.rowCount(); ++row) {
        for (const int column : *columns) {
            if (const std::string_view cell = rows.cell(row, column); !cell.empty())
                appendWithinLimits(sheet.cells, {std::string(cell)}, preamble->lines + rows.sourceLine(row));
        }
    }
    sheet.warnings.push_back(
        columns->size() > 1
            ? Text::tr("Judging by the text above them, the numbers are times between failures. They were read from "
                       "left to right, row by row.")
            : Text::tr("Judging by the text above it, column %1 holds the time between failures.")
                  .arg(columns->front() + 1));
    leaveOut(sheet.leftOut, Text::tr("titles and notes"), preamble->lines);
    return sheet;
}

} // namespace plateau
