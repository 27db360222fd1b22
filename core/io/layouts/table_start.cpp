#include "core/io/layouts/table_start.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/number_style.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace plateau {
namespace {

constexpr int rowsToSearch = 60;
constexpr int columnsToSearch = 300;

/// The row that names most columns of a tracker, if any names two.
std::optional<int> findRecordHeader(const Table& raw, int first, int end)
{
    std::optional<int> header;
    int most = 1;
    for (int row = first; row < end && most < 4; ++row) {
        const Census census = censusOf(raw, row);
        if (const int roles = 20 * census.numbers < census.words ? recordRolesNamed(raw, row) : 0; roles > most) {
            most = roles;
            header = row;
        }
    }
    return header;
}

/// Recognises a header like "Week, 1.0, 1.1": a word for the time and then releases, above rows that begin with a
/// number.
bool namesColumnsByNumbers(const Table& raw, int row, const Census& census)
{
    const auto beginsWithNumber = [&](int below) {
        return below < raw.rowCount() && censusOf(raw, below).words == 0 && censusOf(raw, below).numbers > 1
               && !raw.cell(below, 0).empty();
    };
    const Phrase first(raw.cell(row, 0));
    return census.words == 1 && census.numbers > 1
           && (first.is("date") || (first.wordCount() == 1 && first.unit() != TimeUnit::Unspecified))
           && beginsWithNumber(row + 1) && beginsWithNumber(row + 2);
}

/// The header is the row of words above the first numbers that names most columns, the lower on a tie.
void locate(const Table& raw, int first, TableStart& start)
{
    const int end = std::min(raw.rowCount(), first + rowsToSearch);
    std::pair<int, int> best{0, 0};
    std::optional<int> firstNumbers;
    for (int row = first; row < end && !firstNumbers; ++row) {
        const Census census = censusOf(raw, row);
        if (census.numbers == 0 && census.words > 0) {
            if (const std::pair score(knownHeaders(raw, row), census.words); score >= best) {
                best = score;
                start.headerRow = row;
            }
        }
        if (best.first < 2 && namesColumnsByNumbers(raw, row, census)) {
            best = {2, census.width};
            start.headerRow = row;
            continue;
        }
        // A line such as "Release, 7" is not yet data, unless a header has already named its columns.
        const bool fillsTheHeader = best.second > 2 && census.words + census.numbers > 2;
        if (census.numbers > 0 && (census.words == 0 || best.first > 1 || census.numbers > 1 || fillsTheHeader))
            firstNumbers = row;
    }
    if (firstNumbers && best.second == 1 && censusOf(raw, *firstNumbers).width > censusOf(raw, *start.headerRow).width)
        start.headerRow.reset();
    if (const std::optional<int> header =
            findRecordHeader(raw, first, firstNumbers ? std::min(end, *firstNumbers + 12) : end))
        start.headerRow = header;
    start.firstRow = start.headerRow ? *start.headerRow + 1 : firstNumbers.value_or(first);
}

/// Prose above a table may give its unit, and name its columns: "Column 2: time to failure".
void readPreamble(const Table& raw, TableStart& start)
{
    static const QRegularExpression legend(R"(^\W*col(?:umn)?\s*(\d+)\s*[:=]\s*(.+))",
                                           QRegularExpression::CaseInsensitiveOption);
    for (int row = 0; row < start.headerRow.value_or(start.firstRow); ++row) {
        if (raw.isBlank(row) || ++start.titles > rowsToSearch)
            continue;
        QStringList cells;
        for (const std::string& cell : raw.row(row))
            cells += toQString(cell);
        const QString line = cells.join(' ').trimmed();
        const QRegularExpressionMatch named = legend.match(line);
        if (const int column = named.captured(1).toInt();
            !start.headerRow && column >= 1 && column <= std::ssize(start.names))
            start.names[column - 1] = named.captured(2).toStdString();
        if (const Phrase words(line.toStdString()); words.means("time") && start.unit == TimeUnit::Unspecified)
            start.unit = words.unit();
    }
}

/// A table without a header is as wide as most of its first rows.
int widthOfRows(const Table& raw, int firstRow)
{
    std::map<int, int> rowsOfWidth;
    for (int row = firstRow; row < std::min(raw.rowCount(), firstRow + rowsToSearch); ++row)
        rowsOfWidth[censusOf(raw, row).width] += raw.isBlank(row) ? 0 : 1;
    const auto usual = std::ranges::max_element(rowsOfWidth, {}, [](const auto& entry) { return entry.second; });
    return std::max(usual->first, censusOf(raw, firstRow).width);
}

TableStart startAt(const Table& raw, std::optional<int> headerRow, int firstRow)
{
    TableStart start;
    start.headerRow = headerRow;
    start.firstRow = headerRow ? *headerRow + 1 : firstRow;
    start.names = headerRow ? raw.row(*headerRow) : Row();
    start.names.resize(headerRow ? censusOf(raw, *headerRow).width : widthOfRows(raw, firstRow));
    readPreamble(raw, start);
    return start;
}

} // namespace

Census censusOf(const Table& table, int row)
{
    thread_local DateParser dates;
    Census census;
    for (int column = 0; column < table.width(row); ++column) {
        const std::string_view cell = table.cell(row, column);
        if (cell.empty())
            continue;
        ++(isNumberInSomeStyle(cell) || dates.parse(cell) ? census.numbers : census.words);
        census.width = column + 1;
        if (census.first.empty())
            census.first = cell;
    }
    return census;
}

bool isKnownHeader(std::string_view name)
{
    // A whole line that was not split holds known words too.
    const auto partsCells = [](char c) { return c == ',' || c == ';' || c == '\t' || c == '|' || c == '"'; };
    return !name.empty() && name.size() < 80 && std::ranges::count_if(name, partsCells) < 2
           && (meaningOfHeader(name) != HeaderMeaning::Unknown || recordRoleOfHeader(name) != ColumnRole::Other);
}

int knownHeaders(const Table& table, int row)
{
    int known = 0;
    for (int column = 0; column < std::min(table.width(row), columnsToSearch); ++column)
        known += isKnownHeader(table.cell(row, column)) ? 1 : 0;
    return known;
}

int recordRolesNamed(const Table& table, int row)
{
    std::set<ColumnRole> roles{ColumnRole::Other};
    for (int column = 0; column < std::min(table.width(row), columnsToSearch); ++column) {
        if (const std::string_view name = table.cell(row, column); !name.empty() && name.size() < 50)
            roles.insert(recordRoleOfHeader(name));
    }
    return static_cast<int>(roles.size()) - 1;
}

TableStart findTableStart(const Sheet& sheet, const ImportSettings& settings)
{
    const Table& raw = sheet.cells;
    int first = 0;
    while (first < raw.rowCount() && raw.isBlank(first))
        ++first;
    if (first == raw.rowCount())
        throw Refusal(Text::tr("The file is empty."));

    TableStart start;
    if (sheet.hasOwnHeader) {
        start.headerRow = 0;
    } else if (settings.headerLine > 0) {
        while (first < raw.rowCount() && raw.sourceLine(first) < *settings.headerLine)
            ++first;
        if (first == raw.rowCount() || raw.isBlank(first))
            throw Refusal(Text::tr("There is no header in row %1.").arg(*settings.headerLine), Remedy::Options);
        start.headerRow = first;
    } else if (!settings.headerLine) {
        locate(raw, first, start);
    }
    return startAt(raw, start.headerRow, std::max(start.firstRow, first));
}

std::vector<TableStart> otherTableStarts(const Sheet& sheet, const TableStart& likeliest)
{
    constexpr std::size_t mostHeaders = 4;
    const Table& raw = sheet.cells;
    const int end = std::min(raw.rowCount(), likeliest.firstRow + rowsToSearch);
    int data = likeliest.firstRow;
    while (data < end && censusOf(raw, data).numbers == 0)
        ++data;
    std::vector<TableStart> starts;
    if (data == end)
        return starts;
    for (int row = data - 1; row >= 0 && starts.size() < mostHeaders; --row) {
        if (const Census census = censusOf(raw, row);
            row != likeliest.headerRow && census.numbers == 0 && census.words > 1)
            starts.push_back(startAt(raw, row, data));
    }
    if (likeliest.headerRow && std::ranges::count_if(likeliest.names, isKnownHeader) < 2)
        starts.push_back(startAt(raw, std::nullopt, data));
    return starts;
}

void applyGivenRoles(const ImportSettings& settings, TableStart& start)
{
    start.givenRoles.resize(start.names.size());
    for (const auto& given : settings.roles) {
        auto column = std::ranges::find_if(start.names,
                                           [&](const std::string& name) { return equalButForCase(name, given.first); })
                      - start.names.begin();
        if (const std::optional<double> number = parseNumber(given.first);
            column == std::ssize(start.names) && number >= 1.0 && number <= column)
            column = static_cast<int>(*number) - 1;
        if (column == std::ssize(start.names))
            throw Refusal(Text::tr("The table has no column “%1”.").arg(excerpt(given.first)), Remedy::Options);
        start.givenRoles[column] = given.second;
    }
}

void noteSecondTable(const Table& raw, int row, std::vector<Text>& warnings, std::vector<LeftOut>& leftOut)
{
    warnings.push_back(Text::tr("A second table starts at row %1. Only the first was read.").arg(raw.sourceLine(row)));
    int filled = 0;
    for (; row < raw.rowCount(); ++row)
        filled += raw.isBlank(row) ? 0 : 1;
    leaveOut(leftOut, Text::tr("a second table"), filled);
}

Refusal noRows()
{
    return Refusal(Text::tr("The file has no rows of data, only a header or text. Each row needs a date or a number."),
                   Remedy::Options);
}

} // namespace plateau
