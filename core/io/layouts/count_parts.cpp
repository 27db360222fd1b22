#include "core/io/layouts/count_parts.h"

#include "core/data/base/number.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

/// An empty cell among the parts is 0. Where all are empty, so is their sum; a cell that is no number stays, to be
/// refused.
NumberColumn sumOf(const std::vector<NumberColumn>& columns, const std::vector<int>& parts)
{
    NumberColumn sum;
    for (const int part : parts)
        sum.name.append(sum.name.empty() ? "" : " + ").append(columns[part].name);
    for (std::size_t row = 0; row < columns.front().cells.size(); ++row) {
        std::optional<double> total;
        std::string flaw;
        for (const int part : parts) {
            const std::string& cell = columns[part].cells[row];
            if (const std::optional<double> value = parseNumber(cell); value >= 0.0)
                total = total.value_or(0) + *value;
            else if (!isNoValue(cell))
                flaw = cell;
        }
        sum.cells.push_back(flaw.empty() && total ? plainNumber(*total) : flaw);
        if (flaw.empty() && total)
            sum.values.push_back(*total);
    }
    return sum;
}

/// The neighbours on one side that add up to this column in every row.
std::vector<int> partsOfTotal(const std::vector<NumberColumn>& columns, int total)
{
    constexpr std::size_t mostParts = 12;
    for (const int direction : {-1, 1}) {
        std::vector<int> parts;
        for (int column = total + direction; column >= 0 && column < std::ssize(columns) && parts.size() < mostParts;
             column += direction) {
            parts.push_back(column);
            const auto agrees = [](const std::string& sum, const std::string& stated) {
                return sum.empty() || parseNumber(sum) == parseNumber(stated);
            };
            if (const NumberColumn sum = sumOf(columns, parts);
                parts.size() > 1 && sum.values.size() > 2
                && std::ranges::equal(sum.cells, columns[total].cells, agrees))
                return parts;
        }
    }
    return {};
}

bool useOwnTotal(std::vector<NumberColumn>& columns)
{
    constexpr int columnsToTry = 40;
    for (int total = 0; total < std::min<int>(std::ssize(columns), columnsToTry); ++total) {
        NumberColumn& column = columns[total];
        const bool isCounting = column.meaning == HeaderMeaning::Count || column.meaning == HeaderMeaning::Cumulative;
        const std::vector<int> parts =
            isCounting && column.isMostlyNumbers() ? partsOfTotal(columns, total) : std::vector<int>();
        if (parts.empty())
            continue;
        for (const int part : parts)
            columns[part].meaning = HeaderMeaning::Unknown;
        // "Total" is that of its row here, unless it runs like that of all rows so far.
        if (column.shareFalling() > 0.2)
            column.meaning = HeaderMeaning::Count;
        return true;
    }
    return false;
}

} // namespace

void addUpCountParts(std::vector<NumberColumn>& columns, std::vector<Text>& warnings)
{
    std::vector<int> severities;
    int counts = 0;
    int others = 0;
    for (int index = 0; index < std::ssize(columns); ++index) {
        const NumberColumn& column = columns[index];
        const Phrase header(column.name);
        if (column.givenRole == ColumnRole::Count || column.givenRole == ColumnRole::CumulativeCount)
            return;
        if (column.givenRole || !column.isMostlyNumbers() || !column.isAllWhole())
            continue;
        counts += column.meaning == HeaderMeaning::Count ? 1 : 0;
        if (header.means("severityValue") && !header.means("fixed") && !header.means("cumulative"))
            severities.push_back(index);
        else
            others += column.meaning == HeaderMeaning::Count || column.meaning == HeaderMeaning::Cumulative ? 1 : 0;
    }
    if (counts == 1 || useOwnTotal(columns) || severities.size() < 2 || others > 0)
        return;
    NumberColumn sum = sumOf(columns, severities);
    sum.meaning = HeaderMeaning::Count;
    for (const int part : severities)
        columns[part].meaning = HeaderMeaning::Unknown;
    warnings.push_back(Text::tr("The failures of each period were taken to be the sum “%1”.").arg(excerpt(sum.name)));
    columns.push_back(std::move(sum));
}

} // namespace plateau
