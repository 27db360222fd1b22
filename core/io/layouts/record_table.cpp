#include "core/io/layouts/record_table.h"

#include "core/data/base/number.h"
#include "core/io/layouts/tagging.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

enum class RecordRowKind { Record, Blank, Note, RepeatedHeader, SecondTable };

RecordRowKind kindOf(const Table& raw, int row, const TableStart& start, const Layout& layout, int dateColumn,
                     bool afterBlank)
{
    const std::string_view date = raw.cell(row, dateColumn);
    // The quick way for a million good rows.
    if (!date.empty() && (isDigit(date.front()) || (dateColumn > 0 && std::ranges::any_of(date, isDigit)))
        && date != start.names[dateColumn])
        return RecordRowKind::Record;
    const Census census = censusOf(raw, row);
    if (census.width == 0)
        return RecordRowKind::Blank;
    if (!date.empty() && date == start.names[dateColumn])
        return afterBlank ? RecordRowKind::SecondTable : RecordRowKind::RepeatedHeader;
    // In a table of dates alone, a lone word is a date that did not parse.
    const auto isBlank = [](const std::string& cell) { return Phrase(cell).isBlank(); };
    if ((census.words == 1 && census.numbers == 0 && start.names.size() > 1)
        || (Phrase(census.first).isBlank() && std::ranges::all_of(raw.row(row), isBlank)))
        return RecordRowKind::Note;
    if (afterBlank && census.numbers == 0 && knownHeaders(raw, row) > 1)
        return RecordRowKind::SecondTable;
    if (!date.empty() || start.names.size() <= 3)
        return RecordRowKind::Record;
    // A total, a row that was only numbered in advance, or a further step of the report above.
    const auto lacks = [&](ColumnRole role) { return !layout.find(role) || raw.cell(row, *layout.find(role)).empty(); };
    const bool isShort = census.words + census.numbers <= 2;
    const bool isTotal = (isShort && (census.words == 0 || Phrase(census.first).means("sum")))
                         || (census.words == 1 && Phrase(census.first).is("sum"));
    const bool isStep =
        layout.find(ColumnRole::Key) && lacks(ColumnRole::Key) && lacks(ColumnRole::Message) && lacks(ColumnRole::Type);
    return isTotal || isStep ? RecordRowKind::Note : RecordRowKind::Record;
}

/// A separator inside an unquoted cell shifts the rest of its row, and so perhaps the date.
void refuseShiftedRow(const Table& raw, int row, int width, int dateColumn)
{
    if (raw.width(row) > width && !raw.cell(row, dateColumn).empty() && censusOf(raw, row).width > width
        && raw.cell(row, dateColumn).find_first_of("0123456789") == std::string_view::npos)
        throw Refusal(
            Text::tr("Row %1 has more cells than the header, and no date where the others have one. Does a cell hold "
                     "the separator without quotation marks?")
                .arg(raw.sourceLine(row)),
            Remedy::Options);
}

} // namespace

Dataset readRecordTable(Sheet sheet, const TableStart& start, RecordRoles roles)
{
    Dataset dataset;
    dataset.layout.columns = std::move(roles.columns);
    dataset.origin.warnings = std::move(roles.warnings);
    const int dateColumn = dataset.layout.find(ColumnRole::Date).value_or(std::numeric_limits<int>::max());
    const auto width = static_cast<int>(start.names.size());
    const Table& raw = sheet.cells;

    std::vector<int> rows;
    rows.reserve(raw.rowCount());
    int notes = start.titles;
    bool afterBlank = false;
    for (int row = start.firstRow; row < raw.rowCount(); ++row) {
        const RecordRowKind kind = kindOf(raw, row, start, dataset.layout, dateColumn, afterBlank);
        if (kind == RecordRowKind::SecondTable && !rows.empty()) {
            noteSecondTable(raw, row, dataset.origin.warnings, dataset.origin.leftOut);
            break;
        }
        if (kind == RecordRowKind::Record) {
            refuseShiftedRow(raw, row, width, dateColumn);
            rows.push_back(row);
        }
        notes += kind == RecordRowKind::Note || kind == RecordRowKind::RepeatedHeader ? 1 : 0;
        afterBlank = kind == RecordRowKind::Blank || (afterBlank && kind == RecordRowKind::Note);
    }
    if (rows.empty())
        throw noRows();
    leaveOut(dataset.origin.leftOut, Text::tr("titles and notes"), notes);
    dataset.table = std::move(sheet.cells);
    dataset.table.keep(rows, width);
    // Records without dates get an empty column for them, in which the user can type.
    if (!dataset.layout.find(ColumnRole::Date))
        dataset.layout.columns.push_back({"Created", ColumnRole::Date});
    return dataset;
}

bool arePages(const Dataset& first, const Dataset& second)
{
    const auto sameName = [&](ColumnRole role) {
        const std::optional<int> a = first.layout.find(role);
        const std::optional<int> b = second.layout.find(role);
        return a && b ? first.layout.columns[*a].name == second.layout.columns[*b].name : a == b;
    };
    const bool areRecords = first.layout.kind() == TableKind::Records && second.layout.kind() == TableKind::Records;
    const bool isMergeable = first.layout.find(ColumnRole::Key) || first.layout.find(ColumnRole::Level);
    return areRecords && isMergeable && sameName(ColumnRole::Date) && sameName(ColumnRole::Key)
           && sameName(ColumnRole::Level);
}

void appendPage(Dataset& whole, const Dataset& page)
{
    std::vector<Column>& columns = whole.layout.columns;
    std::vector<int> places;
    std::map<std::string, std::size_t> occurrences;
    for (Column column : page.layout.columns) {
        const std::vector<int> namesakes = whole.layout.named(column.name);
        const std::size_t occurrence = occurrences[column.name]++;
        if (column.role != ColumnRole::Labels && whole.layout.find(column.role))
            column.role = ColumnRole::Other;
        places.push_back(occurrence < namesakes.size() ? namesakes[occurrence] : static_cast<int>(columns.size()));
        if (occurrence >= namesakes.size())
            columns.push_back(column);
        else if (columns[places.back()].role == ColumnRole::Other)
            columns[places.back()].role = column.role;
    }
    Row cells(columns.size());
    for (int row = 0; row < page.table.rowCount(); ++row) {
        for (std::size_t column = 0; column < places.size(); ++column)
            cells[places[column]] = page.table.cell(row, static_cast<int>(column));
        appendWithinLimits(whole.table, cells, page.table.sourceLine(row));
    }
    for (const LeftOut& entry : page.origin.leftOut)
        leaveOut(whole.origin.leftOut, entry.reason, entry.rows);
}

void forgetFixesOfReopened(Dataset& dataset)
{
    const std::optional<int> status = dataset.layout.find(ColumnRole::Status);
    const std::optional<int> resolved = dataset.layout.find(ColumnRole::Resolved);
    std::map<std::string, bool, std::less<>> isOpen;
    int reopened = 0;
    for (int row = 0; status && resolved && row < dataset.table.rowCount(); ++row) {
        const std::string_view state = dataset.table.cell(row, *status);
        auto known = isOpen.find(state);
        if (known == isOpen.end()) {
            const Tags tags = tagsOfCell(ColumnRole::Status, state);
            known = isOpen.emplace(state, tags.open && !tags.closed).first;
        }
        if (known->second && parseDateTime(dataset.table.cell(row, *resolved))) {
            dataset.table.setCell(row, *resolved, {});
            ++reopened;
        }
    }
    if (reopened > 0)
        dataset.origin.warnings.push_back(
            Text::tr("%n record(s) with a date in “%1” are open again, and do not count as fixed.", nullptr, reopened)
                .arg(excerpt(dataset.layout.columns[*resolved].name)));
}

} // namespace plateau
