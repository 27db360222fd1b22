#include "core/data/base/day.h"
#include "core/data/base/number.h"
#include "core/data/series/test_columns.h"
#include "core/data/table/field.h"
#include "core/io/layouts/column_sample.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/refusal.h"
#include "core/io/results/test_sheets.h"

#include <algorithm>

namespace plateau {
namespace {

struct TestSheetStart {
    int headerRow = 0;
    int dateColumn = 0;
};

bool holdsTestCounts(const Table& cells, int headerRow, std::optional<int> column)
{
    const auto isNumber = [](std::string_view cell) { return parseNumber(cell).has_value(); };
    return column && ColumnSample(cells, *column, sampledRows(cells, headerRow + 1)).shareOfCells(isNumber) >= 0.5;
}

/// A period has no key such as APP-12.
bool hasIssueKeys(const Table& cells, int headerRow)
{
    for (int column = 0; column < cells.width(headerRow); ++column) {
        if (recordRoleOfHeader(cells.cell(headerRow, column)) == ColumnRole::Key
            && ColumnSample(cells, column, sampledRows(cells, headerRow + 1)).shareOfCells(looksLikeIssueKey) > 0.5)
            return true;
    }
    return false;
}

std::optional<TestSheetStart> startOfTestSheet(const Table& cells)
{
    for (int row = 0; row < std::min(cells.rowCount() - 1, lastTestHeaderRow); ++row) {
        const TestColumns columns = TestColumns::among(cells.row(row));
        if (!holdsTestCounts(cells, row, columns.run) && !holdsTestCounts(cells, row, columns.passed))
            continue;
        if (describesBugs(cells, row) || hasIssueKeys(cells, row))
            return std::nullopt;
        for (int column = 0; column < cells.width(row); ++column) {
            const bool isCalledADate = Phrase(cells.cell(row, column)).means("date");
            if (holdsDates(cells, column, row + 1, isCalledADate ? BareNumbers::AreDates : BareNumbers::AreNoDates))
                return TestSheetStart{row, column};
        }
    }
    return std::nullopt;
}

bool countsBugsToo(const Row& header)
{
    return std::ranges::any_of(header, [](const std::string& name) {
        const Phrase words(name);
        return (words.means("failure") || words.means("found")) && foldedName(name).find("failed") == std::string::npos;
    });
}

std::vector<TestPeriod> periodsOfSheet(const Table& raw, const TestSheetStart& start, const ImportSettings& settings,
                                       std::vector<Text>& warnings)
{
    Dataset table;
    table.origin.settings.dateOrder = settings.dateOrder;
    for (const std::string& name : raw.row(start.headerRow))
        table.layout.columns.push_back({name});
    table.layout.columns[start.dateColumn].role = ColumnRole::Date;
    for (int row = start.headerRow + 1; row < raw.rowCount(); ++row) {
        Row cells = raw.row(row);
        cells.resize(table.layout.columns.size());
        table.table.append(cells, raw.sourceLine(row));
    }
    standardiseDates(table);

    // A row without a date is a total or a note.
    std::vector<DatedRow> rows;
    for (int row = 0; row < table.table.rowCount(); ++row) {
        if (const std::optional<DateTime> stamp = parseDateTime(table.table.cell(row, start.dateColumn)))
            rows.push_back({row, static_cast<double>(endOfDay(dayOf(stamp->timestamp)))});
    }
    std::ranges::stable_sort(rows, {}, &DatedRow::end);
    const Phrase header(table.layout.columns[start.dateColumn].name);
    if (header.means("periodStart") && !header.means("periodEnd") && rows.size() > 1) {
        const double length = rows[1].end - rows[0].end;
        for (DatedRow& row : rows)
            row.end += length - secondsPerDay;
    }
    std::vector<Text> remarks;
    std::vector<TestPeriod> periods = testPeriodsIn(table, rows, remarks);
    if (periods.empty() && !remarks.empty())
        throw Refusal(remarks.back());
    warnings.insert(warnings.end(), remarks.begin(), remarks.end());
    return periods;
}

} // namespace

std::optional<ProgressSheet> readProgressSheet(const Table& cells, const ImportSettings& settings, BugCounts bugCounts)
{
    const std::optional<TestSheetStart> start = startOfTestSheet(cells);
    if (!start || (bugCounts == BugCounts::Refused && countsBugsToo(cells.row(start->headerRow))))
        return std::nullopt;
    ProgressSheet sheet;
    sheet.periods = periodsOfSheet(cells, *start, settings, sheet.warnings);
    return sheet;
}

} // namespace plateau
