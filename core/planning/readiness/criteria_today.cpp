#include "core/planning/readiness/criteria_today.h"

#include "core/data/base/number.h"
#include "core/data/series/test_progress.h"
#include "core/data/tracker/severity.h"

#include <algorithm>

namespace plateau {
namespace {

CriterionToday unanswered(const Text& reason)
{
    return {.remark = reason};
}

/// What stands against a filter, if anything. A remark alone leaves the criterion to be answered.
CriterionToday objectionTo(const Filter& filter, const Dataset& dataset)
{
    const std::optional<Field> field = Field::named(dataset, filter.field);
    if (!field)
        return {.remark = Text::tr("The data have no field “%1”.").arg(excerpt(filter.field)), .isMistaken = true};
    std::optional<std::string> absent;
    bool anyIsThere = false;
    for (const std::string& value : filter.values) {
        if (value.empty() || field->find(value)) {
            anyIsThere = true;
            continue;
        }
        if (!severityRank(value) || !gradesSeverity(*field))
            return {.remark = Text::tr("No record has “%1” in “%2”.").arg(excerpt(value)).arg(excerpt(field->name())),
                    .isMistaken = true};
        absent = value;
    }
    if (anyIsThere || !absent)
        return {};
    return {.remark = Text::tr("No record in the export has “%1” in “%2”. Does your tracker use that word?")
                          .arg(excerpt(*absent))
                          .arg(excerpt(field->name()))};
}

/// A field that nobody has filled in would let every criterion on it hold. Labels are left off on purpose.
bool isLeftEmpty(const Filter& filter, const Dataset& dataset, const BugList& list)
{
    const std::optional<Field> field = Field::named(dataset, filter.field);
    return dataset.layout.columns[dataset.layout.named(filter.field).front()].role != ColumnRole::Labels
           && std::ranges::count(filter.values, "") == 0 && std::ranges::none_of(list.all, [&](const Bug& bug) {
                  return bug.isSelected && !field->valuesOf(bug.row).empty();
              });
}

Text closingIsUnknown()
{
    return Text::tr("The data do not say which bugs are open: that needs a status, resolved dates or fixed counts.");
}

CriterionToday amongBugs(const Criterion& criterion, const Dataset& dataset, const BugList& list)
{
    if (criterion.kind == CriterionKind::Open && list.closing == Closing::Unknown)
        return unanswered(closingIsUnknown());
    if (criterion.kind == CriterionKind::New && list.cutAt)
        return unanswered(Text::tr("The export may lack the newest bugs. Set the end on the Data page."));
    for (const Filter& filter : criterion.where) {
        if (isLeftEmpty(filter, dataset, list))
            return unanswered(Text::tr("“%1” is empty in all of these bugs.").arg(excerpt(filter.field)));
    }
    return {static_cast<double>(bugsCountedBy(criterion, dataset, list).size())};
}

/// A period that reaches into the last days counts whole: its failures cannot be told apart.
std::optional<double> foundInLastDays(const Series& series, int days)
{
    double from = 0;
    if (series.calendar)
        from = series.calendar->timeOf(endOfDay(dayAt(*series.calendar, series.end) - days));
    else if (series.unit >= TimeUnit::Day)
        from = series.end - static_cast<double>(days * secondsPerDay) / secondsIn(series.unit);
    else
        return std::nullopt;
    double found = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        if (series.times[i] > from + 1e-9 * series.end)
            found += series.kind == SeriesKind::Times ? 1 : series.counts[i];
    }
    return found;
}

CriterionToday amongCounts(const Criterion& criterion, const SeriesReading& reading)
{
    if (!criterion.where.empty())
        return unanswered(
            Text::tr("Only a tracker's export can be counted by “%1”.").arg(excerpt(criterion.where.front().field)));
    if (criterion.kind == CriterionKind::Open) {
        const std::optional<std::int64_t> open = openToday(reading);
        return open ? CriterionToday{static_cast<double>(*open)} : unanswered(closingIsUnknown());
    }
    const std::optional<double> found =
        reading.series ? foundInLastDays(*reading.series, criterion.days) : std::nullopt;
    return found ? CriterionToday{found} : unanswered(Text::tr("The data have no dates, so no days can be counted."));
}

CriterionToday amongTests(const Criterion& criterion, const TestProgress* tests)
{
    if (!tests)
        return unanswered(Text::tr("The data hold no test progress."));
    if (tests->planned().value_or(0) <= 0)
        return unanswered(Text::tr("The test progress does not say how many tests are planned."));
    const bool isOfRun = criterion.kind == CriterionKind::TestsRun;
    const std::optional<double> count = isOfRun ? tests->run() : tests->passed();
    if (!count)
        return unanswered(isOfRun ? Text::tr("The test progress does not say how many tests were run.")
                                  : Text::tr("The test progress does not say how many tests have passed."));
    return {*count / std::max({*tests->planned(), tests->run().value_or(0), *count})};
}

CriterionToday criterionToday(const Criterion& criterion, const Dataset& dataset, const SeriesReading& reading)
{
    Text doubt;
    for (const Filter& filter : criterion.where) {
        CriterionToday objection = objectionTo(filter, dataset);
        if (objection.isMistaken)
            return objection;
        doubt = doubt.isEmpty() ? objection.remark : doubt;
    }
    CriterionToday today;
    if (!criterion.countsBugs())
        today = amongTests(criterion, reading.tests.get());
    else if (reading.bugs)
        today = amongBugs(criterion, dataset, *reading.bugs);
    else
        today = amongCounts(criterion, reading);
    if (today.value) {
        today.isMet = criterion.isMetBy(*today.value);
        today.remark = doubt;
    }
    return today;
}

/// 5, or for a large product a round number at or above this.
double exampleLimit(double scale)
{
    return scale <= 5 ? 5 : roundedUpToStep(scale);
}

std::vector<Criterion> exampleOpenCriteria(const Dataset& dataset, const BugList& list)
{
    const std::optional<Field> field = severityField(dataset);
    const std::vector<std::string> severities = field ? severitiesOf(*field) : std::vector<std::string>();
    const auto lastYear = std::ranges::count_if(
        list.all, [&list](const Bug& bug) { return bug.isSelected && bug.created > list.asOf() - 365; });
    const double scale = static_cast<double>(lastYear) / 50;
    if (severities.size() < 2)
        return {{CriterionKind::Open, exampleLimit(2 * scale)}};
    std::vector<Criterion> criteria{{CriterionKind::Open, 0, 14, {{field->name(), {severities[0]}}}}};
    if (severities.size() == 2)
        criteria.push_back({CriterionKind::Open, exampleLimit(2 * scale)});
    else
        criteria.push_back(
            {CriterionKind::Open,
             std::max(exampleLimit(scale), 10.0),
             14,
             {{field->name(), {severities.begin() + 1, severities.begin() + (severities.size() > 4 ? 3 : 2)}}}});
    return criteria;
}

} // namespace

std::vector<CriterionToday> criteriaToday(const std::vector<Criterion>& criteria, const Dataset& dataset,
                                          const SeriesReading& reading)
{
    std::vector<CriterionToday> states;
    states.reserve(criteria.size());
    for (const Criterion& criterion : criteria)
        states.push_back(criterionToday(criterion, dataset, reading));
    return states;
}

std::vector<bool> rowsWhere(const Dataset& dataset, const std::vector<Filter>& where)
{
    std::vector<bool> passes(dataset.table.rowCount(), true);
    for (const Filter& filter : where) {
        const std::optional<Field> field = Field::named(dataset, filter.field);
        if (!field)
            return std::vector<bool>(passes.size());
        std::vector<bool> isWanted(field->values().size());
        for (const std::string& value : filter.values) {
            if (const std::optional<int> place = field->find(value))
                isWanted[*place] = true;
        }
        const bool wantsEmpty = std::ranges::count(filter.values, "") > 0;
        for (int row = 0; row < dataset.table.rowCount(); ++row) {
            const std::span<const int> values = field->valuesOf(row);
            if (values.empty() ? !wantsEmpty : std::ranges::none_of(values, [&](int place) { return isWanted[place]; }))
                passes[row] = false;
        }
    }
    return passes;
}

std::vector<Bug> bugsCountedBy(const Criterion& criterion, const Dataset& dataset, const BugList& list)
{
    const std::vector<bool> passes = rowsWhere(dataset, criterion.where);
    const Day firstNew = list.asOf() - criterion.days + 1;
    std::vector<Bug> bugs;
    std::ranges::copy_if(list.all, std::back_inserter(bugs), [&](const Bug& bug) {
        return bug.isSelected && passes[bug.row]
               && (criterion.kind == CriterionKind::Open ? bug.isOpen() : bug.created >= firstNew);
    });
    return bugs;
}

Day dayAt(const Calendar& calendar, double time)
{
    return dayOf(std::max(calendar.timestampAt(time) - 1, calendar.origin()));
}

std::optional<Day> asOfDay(const SeriesReading& reading)
{
    if (reading.bugs)
        return reading.bugs->asOf();
    if (!reading.series || !reading.series->calendar)
        return std::nullopt;
    return dayAt(*reading.series->calendar, reading.series->end);
}

std::optional<std::int64_t> openToday(const SeriesReading& reading)
{
    if (reading.bugs && reading.bugs->closing != Closing::Unknown)
        return std::ranges::count_if(reading.bugs->all, [](const Bug& bug) { return bug.isSelected && bug.isOpen(); });
    if (reading.bugs || !reading.series || reading.series->fixedSoFar.empty())
        return std::nullopt;
    return reading.series->failures() - reading.series->fixedSoFar.back();
}

std::vector<Criterion> exampleCriteria(const Dataset& dataset, const SeriesReading& reading)
{
    std::vector<Criterion> criteria;
    if (reading.bugs)
        criteria = exampleOpenCriteria(dataset, *reading.bugs);
    const Criterion lastQuarter{CriterionKind::New, 0, 91};
    criteria.push_back(
        {CriterionKind::New, exampleLimit(criterionToday(lastQuarter, dataset, reading).value.value_or(0) / 40)});
    criteria.push_back({CriterionKind::TestsRun, 0.95});
    criteria.push_back({CriterionKind::TestsPassed, 0.9});
    std::erase_if(criteria,
                  [&](const Criterion& criterion) { return !criterionToday(criterion, dataset, reading).value; });
    if (openToday(reading) && std::ranges::count(criteria, CriterionKind::Open, &Criterion::kind) == 0)
        criteria.insert(criteria.begin(), {CriterionKind::Open, 10});
    return criteria;
}

} // namespace plateau
