#include "core/io/layouts/column_sample.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/layouts/table_start.h"
#include "core/io/results/outcome_words.h"
#include "core/io/results/test_sheets.h"
#include "core/io/translation.h"

#include <QRegularExpression>

#include <algorithm>

namespace plateau {
namespace {

bool headerSays(std::string_view header, const QRegularExpression& words)
{
    return words.match(foldedWords(toQString(header))).hasMatch();
}

/// An expected result is none, and a retest is that of a bug's fix.
bool mayNameOutcome(std::string_view header)
{
    static const QRegularExpression outcome(
        R"(\b(status|state|results?|outcome|verdict|pass fail)\b|ergebnis|resultat|)"
        "resultado|esito|risultato|wynik|результат|sonuc|結果|判定|结果");
    static const QRegularExpression other(
        R"(\b(expected|previous|original|retest|re test)\b|erwartet|attendu|esperado|期待|预期)");
    return header.size() < 60 && (headerSays(header, outcome) || Phrase(header).means("statusColumn"))
           && !headerSays(header, other);
}

/// Where a list of test cases has what.
struct CaseColumns {
    int headerRow = 0;
    std::vector<int> outcomes = {};
    std::optional<int> key = {};
    std::optional<int> title = {};
    std::optional<int> date = {};
    /// A case that is run in two browsers is two tests, and so are cases of one name in two sections.
    std::vector<int> configurations = {};
};

std::vector<int> outcomeColumns(const Table& cells, int headerRow)
{
    std::vector<int> columns;
    for (int column = 0; column < cells.width(headerRow); ++column) {
        if (!mayNameOutcome(cells.cell(headerRow, column)))
            continue;
        const ColumnSample values(cells, column, sampledRows(cells, headerRow + 1));
        const auto isKnown = [](std::string_view word) { return outcomeOfWord(word) != TestOutcome::Unknown; };
        if (values.shareOfCells(isKnown) >= 0.5 && values.shareOfCells(isOnlySaidOfTests) > 0)
            columns.push_back(column);
    }
    return columns;
}

/// The first of the columns to which `rank` gives the highest number above 0.
template <typename Rank>
std::optional<int> bestCaseColumn(const Table& cells, int headerRow, Rank rank)
{
    std::optional<int> best;
    int highest = 0;
    for (int column = 0; column < cells.width(headerRow); ++column) {
        if (const int own = rank(cells.cell(headerRow, column), column); own > highest) {
            best = column;
            highest = own;
        }
    }
    return best;
}

/// TestRail's "Case ID" stays the same from run to run, and its "ID" does not.
int rankAsCaseKey(std::string_view header, int /*column*/)
{
    static const QRegularExpression key(R"((id|key|no|nr|number|番号|编号)$)");
    if (namesTestCase(header) && headerSays(header, key))
        return foldedWords(toQString(header)).contains("case") ? 3 : 2;
    return recordRoleOfHeader(header) == ColumnRole::Key && !Phrase(header).means("failure") ? 1 : 0;
}

std::optional<int> dateOfResults(const Table& cells, int headerRow)
{
    static const QRegularExpression execution(
        R"(\b(tested|execut\w*|run|finish\w*|completed|end)\b|test date|getestet|ausgefuhrt|ejecu|実施|実行|执行)");
    static const QRegularExpression preposition(" (on|at|am)$");
    return bestCaseColumn(cells, headerRow, [&](std::string_view header, int column) {
        const Phrase words(header);
        const bool isOfExecution = headerSays(header, execution);
        const bool isCalledADate = words.means("date") || (isOfExecution && headerSays(header, preposition));
        if (words.means("planned") || foldedWords(toQString(header)).contains("due")
            || !holdsDates(cells, column, headerRow + 1,
                           isCalledADate ? BareNumbers::AreDates : BareNumbers::AreNoDates))
            return 0;
        if (isOfExecution)
            return 3;
        return words.means("created") ? 1 : 2;
    });
}

/// Rows that are dated by their creation alone are reports, unless a header or their type speaks of tests.
bool mayBeReports(const Table& cells, const CaseColumns& columns)
{
    static const QRegularExpression tests(R"(\b(test|case|execution))");
    if (!columns.date || recordRoleOfHeader(cells.cell(columns.headerRow, *columns.date)) != ColumnRole::Date
        || !Phrase(cells.cell(columns.headerRow, *columns.date)).means("created"))
        return false;
    for (int column = 0; column < cells.width(columns.headerRow); ++column) {
        const std::string_view header = cells.cell(columns.headerRow, column);
        if (headerSays(header, tests) || namesTestCase(header)
            || namesTestCase(cells.cell(columns.headerRow + 1, column)))
            return false;
    }
    return true;
}

std::optional<CaseColumns> findCaseColumns(const Table& cells)
{
    static const QRegularExpression configuration(
        R"(^(run |test )?(config\w*|browser|environments?|platform|device|os|suite|section|folder)( name)?$)");
    CaseColumns columns;
    for (int row = 0; row < std::min(cells.rowCount() - 1, lastTestHeaderRow) && columns.outcomes.empty(); ++row)
        columns = {row, outcomeColumns(cells, row)};
    if (columns.outcomes.empty() || describesBugs(cells, columns.headerRow))
        return std::nullopt;
    columns.key = bestCaseColumn(cells, columns.headerRow, rankAsCaseKey);
    columns.title = bestCaseColumn(cells, columns.headerRow, [&](std::string_view header, int column) {
        if (rankAsCaseKey(header, column) > 0)
            return 0;
        if (namesTestCase(header) || equalButForCase(header, "name"))
            return 2;
        return recordRoleOfHeader(header) == ColumnRole::Message ? 1 : 0;
    });
    columns.date = dateOfResults(cells, columns.headerRow);
    for (int column = 0; column < cells.width(columns.headerRow); ++column) {
        if (headerSays(cells.cell(columns.headerRow, column), configuration))
            columns.configurations.push_back(column);
    }
    return (columns.key || columns.title) && !mayBeReports(cells, columns) ? std::optional(columns) : std::nullopt;
}

/// A time for each row under the header.
std::vector<TestReport::Time> timesOfCases(const Table& cells, const CaseColumns& columns,
                                           const ImportSettings& settings)
{
    std::vector<TestReport::Time> times(cells.rowCount() - columns.headerRow - 1);
    if (!columns.date)
        return times;
    Dataset dates;
    dates.origin.settings.dateOrder = settings.dateOrder;
    dates.layout.columns = {{std::string(cells.cell(columns.headerRow, *columns.date)), ColumnRole::Date}};
    for (int row = columns.headerRow + 1; row < cells.rowCount(); ++row)
        dates.table.append({std::string(cells.cell(row, *columns.date))}, cells.sourceLine(row));
    standardiseDates(dates);
    for (int row = 0; row < dates.table.rowCount(); ++row) {
        if (const std::optional<DateTime> stamp = parseDateTime(dates.table.cell(row, 0)))
            times[row] = ZonedTime{stamp->timestamp};
    }
    return times;
}

/// The worst in the row. Absent if none is filled in.
std::optional<TestOutcome> outcomeOfRow(const Table& cells, int row, const CaseColumns& columns, TestReport& report)
{
    std::optional<TestOutcome> worst;
    for (const int column : columns.outcomes) {
        if (const std::string_view word = cells.cell(row, column); !word.empty())
            worst = std::max(worst, std::optional(report.outcomeOf(word)));
    }
    return worst;
}

TestCase caseOfRow(const Table& cells, int row, const CaseColumns& columns)
{
    const auto cell = [&](std::optional<int> column) {
        return column ? std::string(cells.cell(row, *column)) : std::string();
    };
    TestCase test{{}, cell(columns.key), cell(columns.title)};
    if (test.name.empty())
        std::swap(test.name, test.title);
    for (const int column : columns.configurations) {
        if (const std::string_view value = cells.cell(row, column); !value.empty())
            test.suite.append(test.suite.empty() ? "" : ", ").append(value);
    }
    return test;
}

/// A heading fills one cell. So does a test that has only a key or only a title, and has not been run.
bool isHeadingOrTotal(const Table& cells, int row, const CaseColumns& columns, const TestCase& test)
{
    const Census census = censusOf(cells, row);
    return (census.words + census.numbers == 1 && columns.key && columns.title) || Phrase(test.name).is("sum");
}

} // namespace

bool readCaseList(const Table& cells, const ImportSettings& settings, TestReport& report, std::vector<Text>& warnings)
{
    const std::optional<CaseColumns> columns = findCaseColumns(cells);
    if (!columns)
        return false;
    if (columns->outcomes.size() > 1)
        warnings.push_back(Text::tr("Both “%1” and “%2” hold outcomes of tests. The worst in each row counts.")
                               .arg(excerpt(cells.cell(columns->headerRow, columns->outcomes[0])))
                               .arg(excerpt(cells.cell(columns->headerRow, columns->outcomes[1]))));
    const std::vector<TestReport::Time> times = timesOfCases(cells, *columns, settings);
    TestReport::Time earliest;
    for (const TestReport::Time& time : times)
        earliest = time && (!earliest || time < earliest) ? time : earliest;

    TestCase test;
    TestReport::Time when;
    for (int row = columns->headerRow + 1; row < cells.rowCount(); ++row) {
        const std::optional<TestOutcome> outcome = outcomeOfRow(cells, row, *columns, report);
        TestCase named = caseOfRow(cells, row, *columns);
        if (!outcome && (named.name.empty() || isHeadingOrTotal(cells, row, *columns, named)))
            continue;
        // A row without a name is a further step of the test above it.
        if (!named.name.empty()) {
            test = std::move(named);
            when = times[row - columns->headerRow - 1];
        }
        // A pass without a date must not replace a failure that has one.
        report.addResult(test, !when && outcome == TestOutcome::Passed ? earliest : when,
                         outcome.value_or(TestOutcome::NotRun));
    }
    return true;
}

} // namespace plateau
