#include "core/io/layouts/table_start.h"

#include "core/data/number.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/number_style.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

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
        std::set<ColumnRole> roles;
        for (int column = 0; column < std::min(raw.width(row), columnsToSearch); ++column)
            roles.insert(raw.cell(row, column).size() < 40 ? recordRoleOfHeader(raw.cell(row, column))
                                                           : ColumnRole::Other);
        roles.erase(ColumnRole::Other);
        if (const Census census = censusOf(raw, row); std::ssize(roles) > most && 20 * census.numbers < census.words) {
            most = static_cast<int>(roles.size());
            header = row;
        }
    }
    return header;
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
        // A line such as "Release, 7" is not yet data, unless a header has already named its columns.
        if (census.numbers > 0 && (census.words == 0 || best.first > 1 || census.numbers > 1))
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

int knownHeaders(const Table& table, int row)
{
    int known = 0;
    for (int column = 0; column < std::min(table.width(row), columnsToSearch); ++column) {
        const std::string_view name = table.cell(row, column);
        known += !name.empty()
                         && (meaningOfHeader(name) != HeaderMeaning::Unknown
                             || recordRoleOfHeader(name) != ColumnRole::Other)
                     ? 1
                     : 0;
    }
    return known;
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
    start.firstRow = start.headerRow ? *start.headerRow + 1 : std::max(start.firstRow, first);

    const int shaping = start.headerRow.value_or(start.firstRow);
    start.names = start.headerRow ? raw.row(shaping) : Row();
    start.names.resize(censusOf(raw, shaping).width);
    readPreamble(raw, start);
    applyGivenRoles(settings, start);
    return start;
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
    return Refusal(Text::tr("The file has no rows of data, only a header or text."), Remedy::Options);
}

} // namespace plateau
