#include "core/data/series/row_reading.h"

#include "core/data/base/number.h"
#include "core/data/series/test_columns.h"

#include <algorithm>

namespace plateau {
namespace {

/// Below this, sums stay exact.
constexpr double largestCount = 1e9;

/// Walks down a table, holding each row against the one above.
class RowReader {
public:
    RowReader(const Dataset& dataset, std::vector<CellProblem>& problems)
        : m_table(dataset.table),
          m_columns(dataset.layout.columns),
          m_timeColumn(dataset.layout.timeColumn()),
          m_countColumn(dataset.layout.countColumn()),
          m_isDated(dataset.layout.isDated()),
          m_sharesPeriods(dataset.layout.rowsSharePeriods),
          m_problems(problems)
    {}

    std::optional<RowValues> read(int row)
    {
        m_row = row;
        const std::size_t problemsBefore = m_problems.size();
        if (m_isDated)
            readDate();
        else
            readTime();
        readCount();
        if (m_countColumn && m_problems.size() == problemsBefore)
            checkPeriod();
        m_isFirst = false;
        return m_problems.size() == problemsBefore ? std::optional(m_values) : std::nullopt;
    }

private:
    void readTime()
    {
        const std::optional<double> value = number(m_timeColumn, largestTime);
        if (!value)
            return;
        const double previous = m_values.time;
        const bool isInterval = m_columns[m_timeColumn].role == ColumnRole::Interval;
        m_values.time = isInterval ? previous + *value : *value;
        m_values.interval = isInterval ? *value : *value - previous;
        if (*value > 0 && *value < smallestTime)
            mark(m_timeColumn, Text::tr("%1 is too small. Use a shorter unit of time.").arg(*value));
        else if (m_values.interval < 0)
            mark(m_timeColumn, backwards().arg(previous).arg(*value));
    }

    void readDate()
    {
        const std::string_view text = m_table.cell(m_row, m_timeColumn);
        const std::optional<DateTime> stamp = parseDateTime(text);
        if (!stamp) {
            mark(m_timeColumn, text.empty() ? Text::tr("The cell is empty. It needs a date.")
                                            : Text::tr("“%1” is not a date.").arg(excerpt(text)));
            return;
        }
        const auto time =
            static_cast<double>(m_columns[m_timeColumn].role == ColumnRole::Date ? stamp->end() : stamp->timestamp);
        m_values.interval = m_previousDate.empty() ? 1 : time - m_values.time;
        m_values.time = time;
        if (m_values.interval < 0)
            mark(m_timeColumn, backwards().arg(m_previousDate).arg(text));
        m_previousDate = text;
    }

    static Text backwards()
    {
        return Text::tr("Time runs backwards, from %1 to %2. Put the rows in order of time, oldest first.");
    }

    void readCount()
    {
        if (!m_countColumn) {
            m_values.count = 1;
            ++m_values.cumulativeCount;
            return;
        }
        const std::optional<double> value = number(*m_countColumn, largestCount);
        if (!value)
            return;
        if (*value != std::floor(*value)) {
            mark(*m_countColumn, Text::tr("%1 is not a whole number of failures.").arg(*value));
            return;
        }
        const std::int64_t previous = m_values.cumulativeCount;
        const auto whole = static_cast<std::int64_t>(*value);
        m_values.count = m_columns[*m_countColumn].role == ColumnRole::Count ? whole : whole - previous;
        m_values.cumulativeCount = previous + m_values.count;
        if (m_values.count < 0)
            mark(*m_countColumn,
                 Text::tr("The running total falls from %1 to %2. It can only stay or rise.").arg(previous).arg(whole));
    }

    void checkPeriod()
    {
        const bool marksTheOrigin = m_isFirst && m_values.count == 0;
        const bool hasLength = m_values.time - m_values.interval < m_values.time;
        if (hasLength || marksTheOrigin || (m_sharesPeriods && m_values.time != 0))
            return;
        mark(m_timeColumn, m_values.time == 0
                               ? Text::tr("The first period must end after time 0. Number the periods from 1.")
                               : Text::tr("This period has no length: it ends when the one above does."));
    }

    std::optional<double> number(int column, double largest)
    {
        const std::string_view text = m_table.cell(m_row, column);
        const std::optional<double> value = parseNumber(text);
        if (text.empty())
            mark(column, Text::tr("The cell is empty. It needs a number."));
        else if (!value)
            mark(column, Text::tr("“%1” is not a number.").arg(excerpt(text)));
        else if (*value < 0)
            mark(column, Text::tr("%1 is negative. Times and counts start at 0.").arg(*value));
        else if (*value > largest)
            mark(column, Text::tr("%1 is too large. The limit is %2.").arg(*value).arg(largest));
        else
            return value;
        return std::nullopt;
    }

    void mark(int column, Text reason) { m_problems.push_back({m_row, column, std::move(reason)}); }

    const Table& m_table;
    const std::vector<Column>& m_columns;
    int m_timeColumn;
    std::optional<int> m_countColumn;
    bool m_isDated;
    bool m_sharesPeriods;
    std::string_view m_previousDate;
    std::vector<CellProblem>& m_problems;
    RowValues m_values;
    int m_row = 0;
    bool m_isFirst = true;
};

/// Gives each dated row the Timestamp at which its period ends, and the period's length.
void settleDatedPeriods(std::vector<std::optional<RowValues>>& rows, bool datesAreStarts)
{
    std::vector<Timestamp> dates;
    for (const std::optional<RowValues>& row : rows) {
        if (row && (dates.empty() || dates.back() != row->time))
            dates.push_back(static_cast<Timestamp>(row->time));
    }
    if (dates.empty())
        return;
    // The one period that lacks a second date is taken to be like its neighbour.
    const auto beyond = [](Timestamp inner, Timestamp outer) {
        const int months = outer > inner ? 1 : -1;
        return monthsLater(inner, months) == outer ? monthsLater(outer, months) : 2 * outer - inner;
    };
    if (datesAreStarts)
        dates.push_back(dates.size() < 2 ? dates[0] + secondsPerDay : beyond(dates[dates.size() - 2], dates.back()));
    else
        dates.insert(dates.begin(), dates.size() < 2 ? dates[0] - secondsPerDay : beyond(dates[1], dates[0]));
    for (std::optional<RowValues>& row : rows) {
        if (!row)
            continue;
        const auto end = std::ranges::lower_bound(dates, static_cast<Timestamp>(row->time)) + (datesAreStarts ? 1 : 0);
        row->time = static_cast<double>(*end);
        row->interval = static_cast<double>(*end - *(end - 1));
    }
}

} // namespace

void readRows(const Dataset& dataset, SeriesReading& reading)
{
    RowReader reader(dataset, reading.problems);
    reading.rows.reserve(dataset.table.rowCount());
    // The last rows of a test plan have no count yet.
    int observed = dataset.table.rowCount();
    const std::optional<int> counts = dataset.layout.countColumn();
    const bool hasPlan = counts && TestColumns::of(dataset.layout).planned;
    while (hasPlan && observed > 0 && dataset.table.cell(observed - 1, *counts).empty())
        --observed;
    for (int row = 0; row < dataset.table.rowCount(); ++row)
        reading.rows.push_back(row >= observed || dataset.table.isBlank(row) ? std::nullopt : reader.read(row));
    if (dataset.layout.isDated() && reading.problems.empty())
        settleDatedPeriods(reading.rows, dataset.layout.find(ColumnRole::PeriodStart).has_value());
}

} // namespace plateau
