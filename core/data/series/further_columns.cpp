#include "core/data/series/further_columns.h"

#include "core/data/base/number.h"

#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// What each row adds. Ends early at a cell that is no number, or in a column with a role, no amount.
std::vector<double> stepsOf(const Dataset& dataset, int column, const std::vector<int>& rows)
{
    const ColumnRole role = dataset.layout.columns[column].role;
    const bool isCumulative = role == ColumnRole::CumulativeEffort || role == ColumnRole::CumulativeFixed;
    const auto valueIn = [&](int row) { return parseNumber(dataset.table.cell(row, column)); };
    double before = isCumulative && !rows.empty() && rows.front() > 0 ? valueIn(rows.front() - 1).value_or(0) : 0;
    std::vector<double> steps;
    for (const int row : rows) {
        const std::optional<double> value = valueIn(row);
        if (!value || std::abs(*value) > largestTime || (role != ColumnRole::Other && *value < before))
            break;
        steps.push_back(*value - before);
        before = isCumulative ? *value : 0;
    }
    return steps;
}

/// Ends early where more would be fixed than found.
std::vector<std::int64_t> fixedSoFar(const std::vector<double>& steps, const Series& series)
{
    std::vector<std::int64_t> totals;
    std::int64_t found = 0;
    std::int64_t fixed = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        found += series.counts[i];
        fixed += std::llround(steps[i]);
        if (fixed > found)
            break;
        totals.push_back(fixed);
    }
    return totals;
}

} // namespace

void readFurtherColumns(const Dataset& dataset, const std::vector<int>& rows, Series& series,
                        std::vector<Text>& warnings)
{
    const bool isCounts = series.kind == SeriesKind::Counts;
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const Column& own = dataset.layout.columns[column];
        if (!isFurther(own.role))
            continue;
        std::vector<double> steps = stepsOf(dataset, column, rows);
        const auto isWhole = [&](std::size_t usable, const Text& warning) {
            if (usable < rows.size() && own.role != ColumnRole::Other)
                warnings.push_back(warning.arg(excerpt(own.name)).arg(rows[usable] + 1));
            return usable == rows.size();
        };
        if (!isWhole(steps.size(), Text::tr("“%1” is not used: in row %2 of the table, its number is missing, falls "
                                            "or is out of range.")))
            continue;
        if (own.role == ColumnRole::Fixed || own.role == ColumnRole::CumulativeFixed) {
            if (!isCounts || !series.fixedSoFar.empty())
                continue;
            std::vector<std::int64_t> totals = fixedSoFar(steps, series);
            if (isWhole(totals.size(),
                        Text::tr("“%1” is not used: by row %2 of the table, more are fixed than found.")))
                series.fixedSoFar = std::move(totals);
            continue;
        }
        if (own.role != ColumnRole::Other && isCounts && series.effortSoFar.values.empty()) {
            series.effortSoFar = {own.name, steps};
            std::partial_sum(steps.begin(), steps.end(), series.effortSoFar.values.begin());
        }
        series.covariates.push_back({own.name, std::move(steps)});
    }
}

} // namespace plateau
