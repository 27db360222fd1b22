#include "core/data/series_reading.h"

#include "core/data/number.h"
#include "core/data/trend.h"

#include <algorithm>

namespace plateau {
namespace {

// Within these, sums stay exact and rescaled parameters stay finite.
constexpr double largestCount = 1e9;
constexpr double largestTime = 1e15;
constexpr double smallestTime = 1e-15;

/// Walks down a table, holding each row against the one above.
class RowReader {
public:
    RowReader(const Dataset& dataset, std::vector<CellProblem>& problems)
        : m_table(dataset.table),
          m_columns(dataset.layout.columns),
          m_timeColumn(dataset.layout.timeColumn()),
          m_countColumn(dataset.layout.countColumn()),
          m_problems(problems)
    {}

    std::optional<RowValues> read(int row)
    {
        m_row = row;
        const std::size_t problemsBefore = m_problems.size();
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
            mark(m_timeColumn,
                 Text::tr("Time runs backwards, from %1 to %2. Put the rows in order of time, oldest first.")
                     .arg(previous)
                     .arg(*value));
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
        if (hasLength || marksTheOrigin)
            return;
        mark(m_timeColumn,
             m_isFirst ? Text::tr("The first period must end after time 0. Number the periods from 1.")
                       : Text::tr("This period has no length: it ends at %1, like the one above.").arg(m_values.time));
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
    std::vector<CellProblem>& m_problems;
    RowValues m_values;
    int m_row = 0;
    bool m_isFirst = true;
};

std::vector<Covariate> covariatesOf(const Dataset& dataset, const std::vector<int>& rows)
{
    std::vector<Covariate> covariates;
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        if (dataset.layout.columns[column].role != ColumnRole::Other)
            continue;
        Covariate covariate{dataset.layout.columns[column].name, {}};
        for (const int row : rows) {
            const std::optional<double> value = parseNumber(dataset.table.cell(row, column));
            if (!value)
                break;
            covariate.values.push_back(*value);
        }
        if (covariate.values.size() == rows.size())
            covariates.push_back(std::move(covariate));
    }
    return covariates;
}

Series seriesOf(const Dataset& dataset, const std::vector<std::optional<RowValues>>& values)
{
    Series series;
    series.kind = dataset.layout.kind();
    series.unit = dataset.layout.unit;
    const bool isCounts = series.kind == SeriesKind::Counts;
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(values); ++row) {
        if (!values[row] || (isCounts && values[row]->time == 0))
            continue;
        rows.push_back(row);
        series.times.push_back(values[row]->time);
        if (isCounts)
            series.counts.push_back(values[row]->count);
    }
    series.end = series.times.empty() ? 0 : series.times.back();
    if (!isCounts)
        series.end = std::max(series.end, dataset.layout.end.value_or(0));
    series.covariates = covariatesOf(dataset, rows);
    return series;
}

std::optional<Text> shortageOf(const Series& series)
{
    if (series.failures() == 0)
        return Text::tr("The table holds no failures. A fit needs at least %1.").arg(fewestFailures);
    if (series.failures() < fewestFailures)
        return Text::tr("Too few failures: the table holds %1, and a fit needs at least %2.")
            .arg(series.failures())
            .arg(fewestFailures);
    if (series.times.back() == 0)
        return Text::tr("Every failure is at time 0. A fit needs failures spread over time.");
    return std::nullopt;
}

std::vector<Text> warningsAbout(const Series& series, const Layout& layout)
{
    std::vector<Text> warnings;
    if (const auto atZero = static_cast<int>(std::ranges::count(series.times, 0.0)); atZero > 0)
        warnings.push_back(Text::tr("%n failure(s) at time 0: taken to have happened some time before %1, the first "
                                    "time above 0.",
                                    nullptr, atZero)
                               .arg(series.times[atZero]));
    if (layout.end && *layout.end < series.end)
        warnings.push_back(Text::tr("Observation was set to end at %1, but a failure came later. It now ends at %2.")
                               .arg(*layout.end)
                               .arg(series.end));
    if (series.kind == SeriesKind::Counts && series.times.size() > 2) {
        double longestLater = 0;
        for (std::size_t i = 1; i < series.times.size(); ++i)
            longestLater = std::max(longestLater, series.times[i] - series.times[i - 1]);
        if (series.times.front() > 2 * longestLater)
            warnings.push_back(Text::tr("The first period runs from 0 to %1, far longer than the others. If testing "
                                        "began later, count time from its start.")
                                   .arg(series.times.front()));
    }
    switch (laplaceTrend(series).verdict) {
    case TrendVerdict::Growth:
        break;
    case TrendVerdict::None:
        warnings.push_back(Text::tr("Failures are not clearly slowing yet, so any total is uncertain."));
        break;
    case TrendVerdict::Decay:
        warnings.push_back(Text::tr("Failures come faster later in the test than earlier, so any total is uncertain."));
        break;
    }
    return warnings;
}

} // namespace

double RowValues::in(ColumnRole role) const
{
    switch (role) {
    case ColumnRole::Time:
        return time;
    case ColumnRole::Interval:
        return interval;
    case ColumnRole::Count:
        return static_cast<double>(count);
    case ColumnRole::CumulativeCount:
    case ColumnRole::Other:
        break;
    }
    return static_cast<double>(cumulativeCount);
}

SeriesReading readSeries(const Dataset& dataset)
{
    SeriesReading reading;
    RowReader reader(dataset, reading.problems);
    reading.rows.reserve(dataset.table.rowCount());
    for (int row = 0; row < dataset.table.rowCount(); ++row)
        reading.rows.push_back(dataset.table.isBlank(row) ? std::nullopt : reader.read(row));
    if (!reading.problems.empty())
        return reading;

    Series series = seriesOf(dataset, reading.rows);
    reading.shortage = shortageOf(series);
    if (reading.shortage)
        return reading;
    reading.warnings = warningsAbout(series, dataset.layout);
    reading.series = std::make_shared<const Series>(std::move(series));
    return reading;
}

std::vector<Text> allWarnings(const Dataset& dataset, const SeriesReading& reading)
{
    std::vector<Text> warnings = dataset.importWarnings;
    warnings.insert(warnings.end(), reading.warnings.begin(), reading.warnings.end());
    return warnings;
}

} // namespace plateau
