#include "core/data/base/number.h"
#include "core/data/series/test_columns.h"
#include "core/io/layouts/number_draft.h"
#include "core/io/layouts/sampled_dates.h"
#include "core/io/today.h"
#include "core/io/vocabulary.h"

#include <QDate>

#include <algorithm>
#include <numeric>

namespace plateau {
namespace {

void dropUnnamedTotal(NumberDraft& draft)
{
    const NumberColumn& counts = draft.columns[draft.roles.count->column];
    const int last = draft.rows.back();
    if (draft.columns[draft.roles.time->column].cells[last].empty() && parseNumber(counts.cells[last])
        && !counts.values.empty()
        && 2 * counts.values.back() == std::accumulate(counts.values.begin(), counts.values.end(), 0.0)) {
        draft.rows.pop_back();
        leaveOut(draft.body.leftOut, Text::tr("totals"));
    }
}

/// A period that takes several rows often has its time in the first alone.
void joinContinuedRows(NumberDraft& draft)
{
    Row& times = draft.columns[draft.roles.time->column].cells;
    const Row& counts = draft.columns[draft.roles.count->column].cells;
    const auto bare = std::erase_if(draft.rows, [&](int row) { return times[row].empty() && counts[row].empty(); });
    leaveOut(draft.body.leftOut, Text::tr("titles and notes"), static_cast<int>(bare));
    const auto untimed = std::ranges::count_if(draft.rows, [&](int row) { return times[row].empty(); });
    const bool hasCategories = std::ranges::any_of(draft.columns, [](const NumberColumn& column) {
        return column.values.empty() && !column.isDates && std::ranges::count(column.cells, "") == 0;
    });
    if (3 * untimed < std::ssize(draft.rows) || !hasCategories)
        return;
    for (std::size_t i = 1; i < draft.rows.size(); ++i) {
        if (times[draft.rows[i]].empty())
            times[draft.rows[i]] = times[draft.rows[i - 1]];
    }
}

/// Whether nothing was found in the row: a 0, or a running total that stays.
bool findsNothing(const NumberDraft& draft, std::size_t place)
{
    const Row& counts = draft.columns[draft.roles.count->column].cells;
    const std::optional<double> count = parseNumber(counts[draft.rows[place]]);
    if (draft.roles.count->role == ColumnRole::Count)
        return count == 0.0;
    return place > 0 && count && count == parseNumber(counts[draft.rows[place - 1]]);
}

/// How many of the first rows lie before today, or in it.
std::size_t rowsUpToToday(const NumberDraft& draft)
{
    const NumberColumn& time = draft.columns[draft.roles.time->column];
    if (!time.isDates)
        return draft.rows.size();
    const Timestamp tomorrow = endOfDay(currentDay());
    const SampledDates dates = sampleDates(time.cells, draft.rows);
    return std::ranges::find_if(dates, [tomorrow](const auto& date) { return date >= tomorrow; }) - dates.begin();
}

/// How many of the first rows have their fixes filled in, if that stops for good.
std::size_t rowsWithFixes(const NumberDraft& draft)
{
    for (const NumberColumn& column : draft.columns) {
        const ColumnRole role = furtherRoleOf(column);
        const auto isEmpty = [&column](int row) { return isNoValue(column.cells[row]); };
        const auto gap = std::ranges::find_if(draft.rows, isEmpty);
        if ((role == ColumnRole::Fixed || role == ColumnRole::CumulativeFixed)
            && std::all_of(gap, draft.rows.end(), isEmpty))
            return gap - draft.rows.begin();
    }
    return draft.rows.size();
}

/// How many of the first rows show any testing in a column of effort or of tests run; without one, in the fixes.
std::size_t rowsWithEffort(const NumberDraft& draft)
{
    std::optional<std::size_t> tested;
    for (int index = 0; index < std::ssize(draft.columns); ++index) {
        const NumberColumn& column = draft.columns[index];
        const ColumnRole role = furtherRoleOf(column);
        if (index == draft.roles.time->column || (role != ColumnRole::Effort && role != ColumnRole::CumulativeEffort))
            continue;
        std::size_t rows = 0;
        double before = 0;
        for (std::size_t place = 0; place < draft.rows.size(); ++place) {
            const double value = parseNumber(column.cells[draft.rows[place]]).value_or(before);
            rows = value > before ? place + 1 : rows;
            before = role == ColumnRole::CumulativeEffort ? value : 0;
        }
        if (rows > 0)
            tested = std::max(tested.value_or(0), rows);
    }
    return tested ? *tested : rowsWithFixes(draft);
}

/// A formula shows 0, or the same total, for a week that no one has tested.
void dropPreparedRows(NumberDraft& draft, bool hasPlan)
{
    const Row& counts = draft.columns[draft.roles.count->column].cells;
    int unfilled = 0;
    for (; !draft.rows.empty() && isNoValue(counts[draft.rows.back()]); ++unfilled)
        draft.rows.pop_back();
    // A plan is meant to run ahead of its counts; and where it does, the zeros before the gap were observed.
    if (hasPlan && unfilled > 0)
        return;
    if (unfilled > 0)
        draft.body.warnings.push_back(
            Text::tr("The last %n period(s) had no count. Enter 0 for a period that was tested without a failure.",
                     nullptr, unfilled));
    int untested = 0;
    if (!draft.rows.empty() && findsNothing(draft, draft.rows.size() - 1)) {
        const std::size_t past = rowsUpToToday(draft);
        // A table that lies wholly in the future is an example, and says nothing about today.
        const std::size_t observed = std::min(past > 0 ? past : draft.rows.size(), rowsWithEffort(draft));
        for (; draft.rows.size() > observed && findsNothing(draft, draft.rows.size() - 1); ++untested)
            draft.rows.pop_back();
    }
    if (untested > 0)
        draft.body.warnings.push_back(Text::tr("The last %n period(s) lie in the future or show no testing, so they do "
                                               "not count as time without a failure.",
                                               nullptr, untested));
    if (!hasPlan)
        leaveOut(draft.body.leftOut, Text::tr("no count yet"), unfilled + untested);
}

bool holdsTestPlan(const NumberDraft& draft)
{
    std::vector<std::string> names;
    std::ranges::transform(draft.columns, std::back_inserter(names), &NumberColumn::name);
    names[draft.roles.count->column].clear();
    names[draft.roles.time->column].clear();
    return TestColumns::among(names).planned.has_value();
}

} // namespace

void keepObservedRows(NumberDraft& draft)
{
    if (!draft.roles.time || !draft.roles.count)
        return;
    dropUnnamedTotal(draft);
    joinContinuedRows(draft);
    const bool hasPlan = holdsTestPlan(draft);
    const std::vector<int> written = draft.rows;
    dropPreparedRows(draft, hasPlan);
    Row& counts = draft.columns[draft.roles.count->column].cells;
    for (const int row : draft.rows) {
        if (draft.roles.totalConfirmsCounts && isNoValue(counts[row]))
            counts[row] = "0";
    }
    // The rest of a test plan stays in the table, without counts.
    for (std::size_t place = draft.rows.size(); hasPlan && place > 0 && place < written.size(); ++place) {
        counts[written[place]].clear();
        draft.rows.push_back(written[place]);
    }
}

} // namespace plateau
