#include "core/io/formats/casre.h"

#include "core/data/base/number.h"
#include "core/io/formats/workbook.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

namespace plateau {
namespace {

bool isCasre(const Table& cells)
{
    if (cells.rowCount() < 2 || cells.width(0) != 1 || cells.width(1) < 3 || cells.width(1) > 4
        || cells.cell(1, 0) != "1")
        return false;
    const Phrase first(cells.cell(0, 0));
    return first.unit() != TimeUnit::Unspecified && first.is(*key(first.unit()));
}

/// Interval number, count, length and severity. An interval repeats for each severity, and its length counts once.
Table periodsOf(const Table& cells, const std::string& unit)
{
    Table table;
    table.append({"Period end (" + unit + ")", "Failures", "Severity"});
    double end = 0;
    double interval = 0;
    for (int row = 1; row < cells.rowCount(); ++row) {
        if (cells.isBlank(row))
            continue;
        const std::optional<double> number = parseNumber(cells.cell(row, 0));
        const std::optional<double> length = parseNumber(cells.cell(row, 2));
        if (!number || !(length > 0.0) || (*number != interval && *number != interval + 1))
            throw Refusal(
                Text::tr(
                    "Row %1: a CASRE row needs the next interval number, a count, a length above 0 and a severity.")
                    .arg(cells.sourceLine(row)));
        end += std::exchange(interval, *number) == *number ? 0 : std::min(*length, 10 * largestTime);
        table.append({cellNumberText(end), std::string(cells.cell(row, 1)), std::string(cells.cell(row, 3))},
                     cells.sourceLine(row));
    }
    return table;
}

} // namespace

void addCasreHeader(Sheet& sheet)
{
    if (!isCasre(sheet.cells))
        return;
    const std::string unit(sheet.cells.cell(0, 0));
    if (sheet.cells.width(1) == 4)
        sheet.cells = periodsOf(sheet.cells, unit);
    else
        sheet.cells.apply({0, 1, {{"Failure number", "Time between failures (" + unit + ")", "Severity"}}});
    sheet.hasOwnHeader = true;
}

} // namespace plateau
