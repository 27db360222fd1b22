#include "core/io/layouts/record_signs.h"

#include "core/data/base/number.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/number_columns.h"
#include "core/io/layouts/number_style.h"

#include <algorithm>

namespace plateau {
namespace {

bool holdsNumbers(const SampledColumn& column)
{
    const double numbers = column.isDates() ? 0 : column.values.shareOfCells(isNumberInSomeStyle);
    return numbers > 0 && 2 * numbers > 1 - column.values.shareOfCells(isNoValue);
}

bool numbersTheRows(const Table& raw, int firstRow, int column)
{
    const auto number = [&](int row) { return parseNumber(raw.cell(row, column)).value_or(-1); };
    const int end = std::min(raw.rowCount(), firstRow + 12);
    for (int row = firstRow + 1; row < end; ++row) {
        const double step = number(row) - number(row - 1);
        if (std::abs(step) != 1 || step != number(firstRow + 1) - number(firstRow))
            return false;
    }
    return end - firstRow > 4;
}

/// "Bug #" names a report.
bool isSerialNumber(const SampledColumn& column)
{
    const bool isUnique = column.values.distinct() == column.values.filled();
    const bool isLarge = column.values.shareOfCells([](std::string_view cell) { return cell.size() > 2; }) == 1;
    return ((column.name.ends_with('#') || (column.header.is("oneFailure") && isLarge)) && isUnique)
           || (column.header.means("index") && isUnique && column.values.distinct() > 12);
}

/// "Reopen count", "Hours to fix" and "Defect type" are about one report.
bool countsFailures(const SampledColumn& column)
{
    const bool isAboutOne = column.header.means("attribute")
                            || column.values.shareOfCells([](std::string_view cell) { return cell == "1"; }) == 1;
    return column.header.means("failure") && !isSerialNumber(column) && !isAboutOne
           && !(column.header.means("notFound") && column.header.unit() != TimeUnit::Unspecified);
}

/// Whether a column of numbers is about the row's period, or is the time of its failure.
bool measuresTesting(const SampledColumn& column)
{
    return countsFailures(column) || column.header.is("found") || column.header.is("gap")
           || meaningOfHeader(column.name) == HeaderMeaning::Cumulative;
}

/// So plainly a count that a status or a remark beside it does not make the rows reports.
bool isPlainCount(const SampledColumn& column)
{
    const HeaderMeaning meaning = meaningOfHeader(column.name);
    return (meaning == HeaderMeaning::Count || meaning == HeaderMeaning::Cumulative) && countsFailures(column)
           && (column.header.means("found") || column.header.means("cumulative") || column.header.is("manyFailures")
               || (column.header.is("failure") && column.values.distinct() < column.values.filled()));
}

/// What a table's columns say for and against its being a list of records.
struct RecordSigns {
    /// Columns that describe a report: its type, status, title and so on.
    int descriptions = 0;
    /// One that does more than number the rows.
    bool hasKey = false;
    /// Columns without a role.
    int numbers = 0;
    int words = 0;
    bool measures = false;
    bool counts = false;
    bool hasClock = false;

    void add(const SampledColumn& column, bool isNumbering, bool isOneOfTwo)
    {
        const bool describes = column.role >= ColumnRole::Type && column.role <= ColumnRole::Message;
        descriptions += describes && column.role != ColumnRole::Severity ? 1 : 0;
        hasKey = hasKey || (column.role == ColumnRole::Key && !isNumbering);
        if (!column.isFree() || column.isDates() || isNumbering)
            return;
        if (column.values.filled() == 0) {
            counts = counts || isPlainCount(column);
        } else if (!holdsNumbers(column) || isSerialNumber(column)) {
            ++words;
        } else {
            ++numbers;
            measures = measures || isOneOfTwo || measuresTesting(column);
            counts = counts || isPlainCount(column);
            hasClock = hasClock || meaningOfHeader(column.name) != HeaderMeaning::Unknown;
        }
    }
};

} // namespace

bool listsRecords(const std::vector<SampledColumn>& columns, const Table& raw, int firstRow)
{
    RecordSigns signs;
    for (int index = 0; index < std::ssize(columns); ++index)
        signs.add(columns[index], numbersTheRows(raw, firstRow, index) && !isPlainCount(columns[index]),
                  columns.size() == 2);
    const auto dated = std::ranges::find_if(columns, &SampledColumn::isDates);
    if (dated == columns.end())
        return !signs.measures
               && (signs.descriptions >= 2 || (signs.descriptions == 1 && signs.hasKey && !signs.hasClock));
    // Such rows are no periods, so a number beside them is about one report, unless it plainly counts bugs.
    const bool hasIds = std::ranges::count(columns, ColumnRole::Key, &SampledColumn::role) > 0;
    const bool isDescribed = hasIds || signs.descriptions + signs.words > 0;
    if (areInNoOrder(dated->dates) && (signs.counts ? hasIds && signs.descriptions > 0 : isDescribed))
        return true;
    const bool countsEachDate = signs.counts && dated->values.distinct() == dated->values.filled();
    const bool isOnlyFigures = signs.descriptions == 0 && signs.numbers > signs.words && areEvenlySpaced(dated->dates);
    if (!signs.hasKey && (countsEachDate || isOnlyFigures))
        return false;
    return !signs.measures || signs.descriptions >= 2 || (signs.hasKey && signs.descriptions > 0 && !signs.counts);
}

} // namespace plateau
