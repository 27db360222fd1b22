#include "core/io/table_body.h"

#include "core/io/header_meaning.h"
#include "core/io/number_style.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int rowsToSearch = 60;

/// What a row holds, by kind of cell.
struct Census {
    int numbers = 0;
    int words = 0;
    /// One past the last filled cell.
    int width = 0;
    std::string_view first;
};

Census censusOf(const Table& table, int row)
{
    Census census;
    for (int column = 0; column < table.width(row); ++column) {
        const std::string_view cell = table.cell(row, column);
        if (cell.empty())
            continue;
        ++(isNumberInSomeStyle(cell) ? census.numbers : census.words);
        census.width = column + 1;
        if (census.first.empty())
            census.first = cell;
    }
    return census;
}

int knownHeaders(const Table& table, int row)
{
    int known = 0;
    for (int column = 0; column < table.width(row); ++column)
        known += meaningOfHeader(table.cell(row, column)) == HeaderMeaning::Unknown ? 0 : 1;
    return known;
}

struct Start {
    std::optional<int> header;
    int firstRow = 0;
};

/// The header is the row of words above the first numbers that names most columns, the lower on a tie.
Start findStart(const Table& raw)
{
    const int end = std::min(raw.rowCount(), rowsToSearch);
    std::optional<int> header;
    std::pair<int, int> best{0, 0};
    std::optional<int> firstNumbers;
    for (int row = 0; row < end; ++row) {
        const Census census = censusOf(raw, row);
        if (census.numbers == 0 && census.words > 0 && !firstNumbers) {
            if (const std::pair score(knownHeaders(raw, row), census.words); score >= best) {
                best = score;
                header = row;
            }
        }
        // A line such as "Release, 7" is not yet data, unless a header has already named its columns.
        if (census.numbers > 0 && !firstNumbers && (census.words == 0 || best.first > 1 || census.numbers > 1))
            firstNumbers = row;
    }
    if (header && firstNumbers && best.second == 1 && censusOf(raw, *firstNumbers).numbers > 1)
        return {std::nullopt, *firstNumbers};
    return {header, header ? *header + 1 : firstNumbers.value_or(0)};
}

enum class RowKind { Data, Blank, Note, Total, RepeatedHeader, SecondTable };

RowKind kindOfRow(const Table& raw, int row, const TableBody& body, bool afterBlank)
{
    const Census census = censusOf(raw, row);
    if (census.width == 0)
        return RowKind::Blank;
    if (census.words == 0)
        return RowKind::Data;
    if (census.first.starts_with("# ") || census.first == "#")
        return RowKind::Note;
    if (!isNumberInSomeStyle(census.first) && Phrase(census.first).means("sum"))
        return RowKind::Total;
    if (census.numbers > 0)
        return RowKind::Data;
    if (census.words == 1) {
        // In a table of one column, a single word stands where a number belongs.
        const bool isSentence = census.first.find(' ') != std::string_view::npos;
        return body.width > 1 || isSentence ? RowKind::Note : RowKind::Data;
    }
    const bool repeats = !body.names.empty() && raw.cell(row, 0) == body.names[0] && raw.cell(row, 1) == body.names[1];
    if (afterBlank && body.rows.rowCount() > 0 && knownHeaders(raw, row) > 0)
        return RowKind::SecondTable;
    if (repeats)
        return RowKind::RepeatedHeader;
    return body.rows.rowCount() == 0 && knownHeaders(raw, row) > 0 ? RowKind::Note : RowKind::Data;
}

void appendRow(TableBody& body, const Table& raw, int row)
{
    for (int column = body.width; column < raw.width(row); ++column) {
        if (isNumberInSomeStyle(raw.cell(row, column)))
            throw Refusal(Text::tr("Row %1 has more cells than the table has columns: “%2” is left over. Does a "
                                   "number hold the separator?")
                              .arg(raw.sourceLine(row))
                              .arg(excerpt(raw.cell(row, column))));
    }
    body.rows.append(raw.row(row), raw.sourceLine(row));
}

int filledRows(const Table& table, int first, int end)
{
    int filled = 0;
    for (int row = first; row < end; ++row)
        filled += table.isBlank(row) ? 0 : 1;
    return filled;
}

} // namespace

void leaveOut(std::vector<LeftOut>& leftOut, const Text& reason, int rows)
{
    if (rows == 0)
        return;
    const auto known = std::ranges::find(leftOut, std::string_view(reason.source()),
                                         [](const LeftOut& entry) { return entry.reason.source(); });
    if (known == leftOut.end())
        leftOut.push_back({reason, rows});
    else
        known->rows += rows;
}

TableBody findTableBody(const Table& raw)
{
    if (filledRows(raw, 0, raw.rowCount()) == 0)
        throw Refusal(Text::tr("The file is empty."));
    const Start start = findStart(raw);
    TableBody body;
    body.width = censusOf(raw, start.header.value_or(start.firstRow)).width;
    if (start.header) {
        body.names = raw.row(*start.header);
        body.names.resize(std::max(body.width, 2));
    }
    leaveOut(body.leftOut, Text::tr("titles and notes"), filledRows(raw, 0, start.header.value_or(start.firstRow)));

    bool afterBlank = false;
    for (int row = start.firstRow; row < raw.rowCount(); ++row) {
        const RowKind kind = kindOfRow(raw, row, body, afterBlank);
        if (kind == RowKind::SecondTable) {
            body.warnings.push_back(
                Text::tr("A second table starts at row %1. Only the first was read.").arg(raw.sourceLine(row)));
            leaveOut(body.leftOut, Text::tr("a second table"), filledRows(raw, row, raw.rowCount()));
            break;
        }
        if (kind == RowKind::Data)
            appendRow(body, raw, row);
        else if (kind == RowKind::Total)
            leaveOut(body.leftOut, Text::tr("totals"));
        else if (kind != RowKind::Blank)
            leaveOut(body.leftOut, Text::tr("titles and notes"));
        afterBlank = kind == RowKind::Blank || (afterBlank && kind == RowKind::Note);
    }
    if (body.rows.rowCount() == 0)
        throw Refusal(Text::tr("The file has no rows of data, only a header or text."));
    body.names.resize(start.header ? body.width : 0);
    return body;
}

} // namespace plateau
