#include "core/io/layouts/number_columns.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_column.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

template <typename Comparison>
double shareOfSteps(const std::vector<double>& values, Comparison holds)
{
    int steps = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
        steps += holds(values[i], values[i - 1]) ? 1 : 0;
    return values.size() < 2 ? 0 : steps / (values.size() - 1.0);
}

/// The "Week " of "Week 1", if the cell is a word for a period and then a number.
std::string_view periodPrefix(std::string_view cell)
{
    const std::size_t digit = cell.find_first_of("0123456789");
    if (digit == 0 || digit == std::string_view::npos || !parseNumber(cell.substr(digit)))
        return {};
    const Phrase word(cell.substr(0, digit));
    return word.is("time") || word.unit() != TimeUnit::Unspecified ? cell.substr(0, digit) : std::string_view();
}

NumberColumn readColumn(const TableBody& body, const TableStart& start, int index, DecimalMark mark)
{
    NumberColumn column;
    const bool isNamed = index < std::ssize(start.names);
    column.givenRole = isNamed ? start.givenRoles[index] : std::nullopt;
    const bool isCalledADate =
        isNamed && Phrase(start.names[index]).is("date") && Phrase(start.names[index]).unit() == TimeUnit::Unspecified;
    column.isDates = holdsDates(body.rows, index, 0, isCalledADate ? BareNumbers::AreDates : BareNumbers::AreNoDates);
    const std::string_view prefix = periodPrefix(body.rows.cell(0, index));
    column.name = isNamed && !start.names[index].empty() ? start.names[index] : std::string(trimmed(prefix));
    column.meaning = prefix.empty() ? meaningOfHeader(column.name) : HeaderMeaning::Time;
    for (int row = 0; row < body.rows.rowCount(); ++row) {
        const std::string_view cell = body.rows.cell(row, index);
        const std::optional<std::string> plain =
            column.isDates ? std::nullopt
                           : toPlainNumber(cell.substr(cell.starts_with(prefix) ? prefix.size() : 0), mark);
        if (plain)
            column.values.push_back(*parseNumber(*plain));
        column.cells.push_back(plain ? *plain : std::string(cell));
    }
    return column;
}

} // namespace

NumberColumn NumberColumn::slice(const std::vector<int>& rows) const
{
    NumberColumn part{name, meaning, givenRole, isDates, {}, {}};
    for (const int row : rows) {
        part.cells.push_back(cells[row]);
        if (const std::optional<double> value = isDates ? std::nullopt : parseNumber(cells[row]))
            part.values.push_back(*value);
    }
    return part;
}

bool NumberColumn::isMostlyNumbers() const
{
    if (2 * values.size() > cells.size() || values.empty())
        return !values.empty();
    return 2 * std::ssize(values) > std::ssize(cells) - std::ranges::count_if(cells, isNoValue);
}

bool NumberColumn::levelsOff() const
{
    if (values.size() < 8 || shareFalling() > 0 || shareRising() < 0.3)
        return false;
    const std::size_t third = values.size() / 3;
    const double early = std::max(values[third - 1], values[2 * third - 1] - values[third - 1]);
    return 2 * (values.back() - values[values.size() - 1 - third]) < early && values.back() >= 2 * values.front()
           && values.back() >= 15;
}

bool NumberColumn::isAllWhole() const
{
    return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

bool NumberColumn::countsRows() const
{
    return !values.empty() && values.front() == 1
           && (values.size() == 1
               || shareOfSteps(values, [](double value, double before) { return value == before + 1; }) == 1);
}

double NumberColumn::shareRising() const
{
    return shareOfSteps(values, std::greater());
}

double NumberColumn::shareFalling() const
{
    return shareOfSteps(values, std::less());
}

std::optional<int> NumberColumn::departsFromTotalOf(const NumberColumn& steps) const
{
    const double slack = isAllWhole() && steps.isAllWhole() ? 0 : 0.01;
    double before = 0;
    for (int row = 0; row < std::ssize(cells); ++row) {
        const std::optional<double> total = parseNumber(cells[row]);
        const std::optional<double> step = isNoValue(steps.cells[row]) ? 0.0 : parseNumber(steps.cells[row]);
        if (!total && isNoValue(cells[row]) && step == 0.0)
            continue;
        if (!total || !step || std::abs(*total - before - *step) > slack * *total)
            return row;
        before = *total;
    }
    return std::nullopt;
}

bool isNoValue(std::string_view cell)
{
    if (cell.empty() || cell.size() > 9 || isDigit(cell.back()))
        return cell.empty();
    const Phrase words(cell);
    return words.isBlank() || words.is("noValue");
}

ColumnRole furtherRoleOf(const NumberColumn& column)
{
    if (column.givenRole)
        return isFurther(*column.givenRole) ? *column.givenRole : ColumnRole::Other;
    const Phrase header(column.name);
    if (!column.isMostlyNumbers() || column.name.find('%') != std::string::npos || header.means("planned"))
        return ColumnRole::Other;
    const bool isCumulative = header.means("cumulative") || (column.shareFalling() == 0 && column.shareRising() > 0.5);
    if (header.means("effort") || header.means("testCases") || header.unit() == TimeUnit::Hour)
        return isCumulative ? ColumnRole::CumulativeEffort : ColumnRole::Effort;
    if (header.means("fixed") && column.isAllWhole())
        return isCumulative ? ColumnRole::CumulativeFixed : ColumnRole::Fixed;
    return ColumnRole::Other;
}

std::vector<NumberColumn> readNumberColumns(TableBody& body, const TableStart& start, Separator separator,
                                            std::optional<DecimalMark> givenMark)
{
    DecimalMarkVote vote;
    auto width = static_cast<int>(start.names.size());
    for (int row = 0; row < body.rows.rowCount(); ++row) {
        for (int column = 0; column < body.rows.width(row); ++column) {
            vote.add(body.rows.cell(row, column));
            if (!body.rows.cell(row, column).empty())
                width = std::max(width, column + 1);
        }
    }
    const DecimalMark mark = givenMark.value_or(vote.winner(separator));
    if (const std::optional<std::string> doubt = vote.doubt(separator); doubt && !givenMark)
        body.warnings.push_back(Text::tr("“%1” could hold a decimal mark or a thousands mark. It was read as %2.")
                                    .arg(*doubt)
                                    .arg(*toPlainNumber(*doubt, mark)));

    checkSize(static_cast<quint64>(width) * body.rows.rowCount() * sizeof(std::string) / 2);
    std::vector<NumberColumn> columns;
    for (int index = 0; index < width; ++index) {
        NumberColumn column = readColumn(body, start, index, mark);
        if (!column.name.empty() || !std::ranges::all_of(column.cells, &std::string::empty))
            columns.push_back(std::move(column));
    }
    return columns;
}

} // namespace plateau
