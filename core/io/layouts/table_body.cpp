#include "core/io/layouts/table_body.h"

#include "core/io/layouts/number_style.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

enum class BodyRowKind { Data, Blank, Note, Total, SecondTable };

/// What has come since the last row of data.
struct Gap {
    bool hasBlank = false;
    bool hasNote = false;
};

/// A row of units, or a rule, right under the header.
bool isUnderline(const Table& raw, int row)
{
    return std::ranges::all_of(raw.row(row), [](const std::string& cell) {
        const Phrase words(cell);
        return words.isBlank() || words.unit() != TimeUnit::Unspecified || words.means("found")
               || words.means("failure") || cell.starts_with('[') || cell.starts_with('(');
    });
}

BodyRowKind kindOfWords(const Table& raw, int row, const Census& census, const TableStart& start, const Table& body,
                        Gap gap)
{
    if (body.rowCount() == 0 && (isUnderline(raw, row) || (census.words > 1 && knownHeaders(raw, row) > 0)))
        return BodyRowKind::Note;
    if (census.words == 1) {
        // In a table of one column, a single word stands where a number belongs.
        const bool isProse = census.first.find(' ') != std::string_view::npos || census.first.starts_with("```");
        return start.names.size() > 1 || isProse ? BodyRowKind::Note : BodyRowKind::Data;
    }
    if (gap.hasBlank && body.rowCount() > 0 && knownHeaders(raw, row) > 0)
        return BodyRowKind::SecondTable;
    const bool repeatsHeader = start.headerRow && raw.row(row) == raw.row(*start.headerRow);
    return repeatsHeader ? BodyRowKind::Note : BodyRowKind::Data;
}

BodyRowKind kindOfRow(const Table& raw, int row, const TableStart& start, const Table& body, Gap gap)
{
    const Census census = censusOf(raw, row);
    if (census.width == 0)
        return BodyRowKind::Blank;
    if (gap.hasBlank && gap.hasNote && census.numbers > 1 && body.rowCount() > 1 && raw.cell(row, 0) == body.cell(0, 0)
        && raw.cell(row, 0) != body.cell(1, 0))
        return BodyRowKind::SecondTable;
    if (census.words == 0)
        return BodyRowKind::Data;
    if (census.first.starts_with("# ") || census.first == "#")
        return BodyRowKind::Note;
    if (census.first.find_first_of("0123456789") != 0 && Phrase(census.first).means("sum"))
        return BodyRowKind::Total;
    if (Phrase(census.first).isBlank() && census.numbers == 0 && isUnderline(raw, row))
        return BodyRowKind::Note;
    return census.numbers > 0 ? BodyRowKind::Data : kindOfWords(raw, row, census, start, body, gap);
}

void refuseStrayNumber(const Table& raw, int row, int width)
{
    for (int column = width; column < raw.width(row); ++column) {
        if (isNumberInSomeStyle(raw.cell(row, column)))
            throw Refusal(Text::tr("Row %1 has more cells than the table has columns: “%2” is left over. Does a "
                                   "number hold the separator?")
                              .arg(raw.sourceLine(row))
                              .arg(excerpt(raw.cell(row, column))),
                          Remedy::Options);
    }
}

} // namespace

TableBody findTableBody(const Table& raw, const TableStart& start)
{
    TableBody body;
    leaveOut(body.leftOut, Text::tr("titles and notes"), start.titles);
    Gap gap;
    for (int row = start.firstRow; row < raw.rowCount(); ++row) {
        const BodyRowKind kind = kindOfRow(raw, row, start, body.rows, gap);
        if (kind == BodyRowKind::SecondTable) {
            noteSecondTable(raw, row, body.warnings, body.leftOut);
            break;
        }
        if (kind == BodyRowKind::Data) {
            refuseStrayNumber(raw, row, static_cast<int>(start.names.size()));
            body.rows.append(raw.row(row), raw.sourceLine(row));
            gap = {};
        } else if (kind == BodyRowKind::Blank) {
            gap.hasBlank = true;
        } else {
            leaveOut(body.leftOut, kind == BodyRowKind::Total ? Text::tr("totals") : Text::tr("titles and notes"));
            gap.hasNote = true;
            if (const Census census = censusOf(raw, row); kind == BodyRowKind::Note && census.words == 1)
                body.sections[body.rows.rowCount()] = census.first;
        }
    }
    if (body.rows.rowCount() == 0)
        throw noRows();
    return body;
}

} // namespace plateau
