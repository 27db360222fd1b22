#include "core/io/layouts/sampled_dates.h"

#include "core/io/layouts/date_parser.h"

#include <algorithm>

namespace plateau {
namespace {

int datesIn(const SampledDates& dates)
{
    return static_cast<int>(std::ssize(dates) - std::ranges::count(dates, std::optional<Timestamp>()));
}

std::vector<Timestamp> stepsBetween(const SampledDates& dates)
{
    std::vector<Timestamp> steps;
    std::optional<Timestamp> previous;
    for (const std::optional<Timestamp>& date : dates) {
        if (date && previous)
            steps.push_back(std::abs(*date - *previous));
        previous = date ? date : previous;
    }
    return steps;
}

} // namespace

SampledDates sampleDates(const Table& table, int column, const std::vector<int>& rows)
{
    DateParser parser;
    std::array<SampledDates, 2> readings;
    for (const int row : rows) {
        const std::optional<WrittenDate> date = parser.parse(table.cell(row, column), BareNumbers::AreDates);
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
            const std::optional<DateTime> stamp = date ? date->resolved(order) : std::nullopt;
            readings.at(order == DateOrder::DayFirst ? 0 : 1)
                .push_back(stamp ? std::optional(stamp->timestamp) : std::nullopt);
        }
    }
    return std::ranges::max(readings, {}, [](const SampledDates& dates) {
        Timestamp travelled = 0;
        for (const Timestamp step : stepsBetween(dates))
            travelled += step;
        return std::pair(datesIn(dates), -travelled);
    });
}

SampledDates sampleDates(const Row& cells, const std::vector<int>& rows)
{
    Table table;
    for (const std::string& cell : cells)
        table.append({cell});
    return sampleDates(table, 0, rows);
}

bool comesFirst(const SampledDates& first, const SampledDates& second)
{
    if (4 * datesIn(first) > 5 * datesIn(second) || 4 * datesIn(second) > 5 * datesIn(first))
        return datesIn(first) > datesIn(second);
    int balance = 0;
    for (std::size_t row = 0; row < first.size(); ++row) {
        if (first[row] && second[row] && first[row] != second[row])
            balance += first[row] < second[row] ? 1 : -1;
    }
    return balance > 0;
}

bool areInNoOrder(const SampledDates& dates)
{
    int forwards = 0;
    int backwards = 0;
    for (std::size_t row = 1; row < dates.size(); ++row) {
        if (dates[row] && dates[row - 1] && dates[row] != dates[row - 1])
            ++(dates[row] > dates[row - 1] ? forwards : backwards);
    }
    const int fewer = std::min(forwards, backwards);
    return fewer >= 3 && 4 * fewer >= forwards + backwards;
}

bool areEvenlySpaced(const SampledDates& dates)
{
    // The rows of a sample only follow each other at its start.
    std::vector<Timestamp> steps =
        stepsBetween({dates.begin(), dates.begin() + std::min<std::ptrdiff_t>(std::ssize(dates), 100)});
    std::ranges::sort(steps);
    if (steps.size() < 3 || steps.front() == 0)
        return false;
    const Timestamp usual = steps[steps.size() / 2];
    const auto alike =
        std::ranges::count_if(steps, [usual](Timestamp step) { return 9 * std::abs(step - usual) <= usual; });
    return 10 * alike >= 7 * std::ssize(steps);
}

} // namespace plateau
