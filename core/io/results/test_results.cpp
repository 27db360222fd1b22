#include "core/io/results/test_results.h"

#include "core/data/base/day.h"
#include "core/data/series/test_columns.h"
#include "core/data/table/field.h"
#include "core/io/layouts/date_column.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int lastTestHeaderRow = 20;

struct TestSheetStart {
    int headerRow = 0;
    int dateColumn = 0;
};

std::optional<TestSheetStart> startOfTestSheet(const Table& cells)
{
    for (int row = 0; row < std::min(cells.rowCount() - 1, lastTestHeaderRow); ++row) {
        const TestColumns columns = TestColumns::among(cells.row(row));
        for (int column = 0; columns.any() && column < cells.width(row); ++column) {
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

std::vector<TestPeriod> periodsOfSheet(const Sheet& sheet, const TestSheetStart& start, const ImportSettings& settings,
                                       std::vector<Text>& warnings)
{
    Dataset table;
    table.origin.settings.dateOrder = settings.dateOrder;
    for (const std::string& name : sheet.cells.row(start.headerRow))
        table.layout.columns.push_back({name});
    table.layout.columns[start.dateColumn].role = ColumnRole::Date;
    for (int row = start.headerRow + 1; row < sheet.cells.rowCount(); ++row) {
        Row cells = sheet.cells.row(row);
        cells.resize(table.layout.columns.size());
        table.table.append(cells, sheet.cells.sourceLine(row));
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

bool TestResults::takeJUnit(const Content& file, std::optional<Timestamp> fileDate)
{
    const std::optional<std::vector<TestCaseResult>> results = readJUnit(file.bytes);
    if (!results)
        return false;
    const bool isUndated = std::ranges::any_of(*results, [](const TestCaseResult& result) { return !result.when; });
    if (isUndated && !fileDate)
        throw Refusal(Text::tr("The test results have no timestamp."));
    m_undatedFiles += isUndated ? 1 : 0;
    for (const TestCaseResult& result : *results) {
        const int number = m_cases.try_emplace(result.id, static_cast<int>(m_cases.size())).first->second;
        m_results.push_back({result.when ? *result.when : *fileDate, number, result.outcome});
    }
    return true;
}

bool TestResults::takeSheets(const std::vector<Sheet>& sheets, const ImportSettings& settings)
{
    for (auto sheet = sheets.begin(); sheet != sheets.end(); ++sheet) {
        const bool isTable = sheet->format == SheetFormat::Text || sheet->format == SheetFormat::Workbook;
        const std::optional<TestSheetStart> start =
            isTable && !sheet->isHidden ? startOfTestSheet(sheet->cells) : std::nullopt;
        // Such a sheet is a table of periods, whose own columns are read with it.
        if (!start || (sheets.size() == 1 && countsBugsToo(sheet->cells.row(start->headerRow))))
            continue;
        if (!m_ofSheet.empty())
            m_warnings.push_back(Text::tr("Several sheets hold test progress. Only the last was read."));
        m_ofSheet = periodsOfSheet(*sheet, *start, settings, m_warnings);
        return sheets.size() == 1;
    }
    return false;
}

std::vector<TestPeriod> TestResults::periods() const
{
    return m_ofSheet.empty() ? periodsOfCases() : m_ofSheet;
}

std::vector<Text> TestResults::warnings() const
{
    std::vector<Text> all = m_warnings;
    if (!m_ofSheet.empty() && !m_results.empty())
        all.push_back(Text::tr("The progress sheet was read, and not the JUnit results with it."));
    else if (m_undatedFiles > 0)
        all.push_back(Text::tr("%n file(s) of test results had no timestamp, so the date of the file was used.",
                               nullptr, m_undatedFiles));
    return all;
}

/// Every case that was ever seen is planned. It counts as run, or as passed, by its latest result.
std::vector<TestPeriod> TestResults::periodsOfCases() const
{
    std::vector<CaseResult> results = m_results;
    std::ranges::stable_sort(results, {}, &CaseResult::when);
    std::vector<TestOutcome> latest(m_cases.size(), TestOutcome::Skipped);
    std::map<TestOutcome, double> counts;
    double executions = 0;
    std::vector<TestPeriod> periods;
    for (const CaseResult& result : results) {
        --counts[latest[result.testCase]];
        ++counts[result.outcome];
        latest[result.testCase] = result.outcome;
        executions += result.outcome == TestOutcome::Skipped ? 0 : 1;
        const auto end = static_cast<double>(endOfDay(dayOf(result.when)));
        if (!periods.empty() && periods.back().end == end)
            periods.pop_back();
        periods.push_back({end, static_cast<double>(m_cases.size()),
                           counts[TestOutcome::Passed] + counts[TestOutcome::Failed], counts[TestOutcome::Passed],
                           executions});
    }
    return periods;
}

std::vector<TestPeriod> joinedTests(const std::vector<TestPeriod>& older, std::vector<TestPeriod> newer)
{
    if (newer.empty())
        return older;
    if (older.empty() || !older.front().executions || !newer.front().executions)
        return newer;
    std::vector<TestPeriod> joined(older.begin(),
                                   std::ranges::lower_bound(older, newer.front().end, {}, &TestPeriod::end));
    const double before = joined.empty() ? 0 : joined.back().executions.value_or(0);
    for (TestPeriod& period : newer) {
        period.executions = period.executions.value_or(0) + before;
        joined.push_back(period);
    }
    return joined;
}

} // namespace plateau
