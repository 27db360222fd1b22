#include "core/planning/readiness/criteria_today.h"

#include "core/data/base/number.h"
#include "core/data/series/test_progress.h"
#include "core/planning/readiness/absent_value.h"

#include <algorithm>

namespace plateau {
namespace {

CriterionToday unanswered(const Text& reason)
{
    return {.remark = reason};
}

/// What stands against a criterion's filters, if anything. A remark alone leaves it to be answered.
CriterionToday objectionTo(const Criterion& criterion, const RowFilter& where, const FieldIndex& fields)
{
    CriterionToday objection;
    for (std::size_t i = 0; i < criterion.where.size(); ++i) {
        const FieldFilter& part = where.parts()[i];
        if (!part.field())
            return {.remark = Text::tr("The data have no field “%1”.").arg(excerpt(criterion.where[i].field)),
                    .isMistaken = true};
        for (const std::string& value : part.absentValues()) {
            const Absence absence = absenceOf(value, part, fields);
            const Text remark =
                Text::tr("No record has “%1” in “%2”.").arg(excerpt(value)).arg(excerpt(part.field()->name()));
            if (absence == Absence::Mistake)
                return {.remark = remark, .isMistaken = true};
            if (absence == Absence::Doubtful && fields.answers().accepted.contains(Acceptance::AbsentValue))
                objection.remark = remark;
        }
    }
    return objection;
}

Text closingIsUnknown()
{
    return Text::tr("The data do not say which bugs are open: that needs a status, resolved dates or fixed counts.");
}

CriterionToday amongBugs(const Criterion& criterion, const BugList& list, const BugCounter& counter)
{
    const RowFilter where(*list.fields, criterion.where, Matching::AnySpelling);
    CriterionToday today = objectionTo(criterion, where, *list.fields);
    if (today.isMistaken)
        return today;
    if (criterion.kind == CriterionKind::Open && list.closing == Closing::Unknown)
        return unanswered(closingIsUnknown());
    if (criterion.kind == CriterionKind::New && !list.isDated)
        return unanswered(Text::tr("The data have no dates, so no days can be counted."));
    if (criterion.kind == CriterionKind::New && list.cutAt)
        return unanswered(Text::tr("The export may lack the newest bugs. Set the end on the Data page."));
    today.bugs = std::make_shared<const BugCount>(counter.count(criterion, where));
    today.value = static_cast<double>(today.bugs->counted.size());
    today.isInDoubt = criterion.isMetBy(*today.value) && !criterion.isMetBy(*today.value + today.bugs->doubtful.size());
    return today;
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
        return {
            .remark =
                Text::tr("Only a tracker's export can be counted by “%1”.").arg(excerpt(criterion.where.front().field)),
            .isMistaken = true};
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

CriterionToday ageOfData(const SeriesReading& reading, Day today)
{
    const std::optional<Day> asOf = asOfDay(reading);
    return asOf ? CriterionToday{std::max(today - *asOf, 0)}
                : unanswered(Text::tr("The data have no dates, so no days can be counted."));
}

/// 5, or for a large product a round number at or above this.
double exampleLimit(double scale)
{
    return scale <= 5 ? 5 : roundedUpToStep(scale);
}

std::vector<Criterion> exampleOpenCriteria(const BugList& list)
{
    const Field* field = list.fields->severity();
    const std::vector<std::string> severities = field ? field->severities() : std::vector<std::string>();
    const auto lastYear = std::ranges::count_if(
        list.all, [&list](const Bug& bug) { return bug.isOwn() && bug.created > list.asOf() - 365; });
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
                                          const SeriesReading& reading, const CriteriaContext& context)
{
    std::set<std::string> waivedKeys;
    for (const Waiver& waiver : context.waivers) {
        if (waiver.until.value_or(context.today) >= context.today)
            waivedKeys.insert(comparableKey(waiver.key));
    }
    std::optional<BugCounter> counter;
    if (reading.bugs && std::ranges::any_of(criteria, &Criterion::countsBugs))
        counter.emplace(dataset, *reading.bugs, criteria, waivedKeys);

    std::vector<CriterionToday> states;
    for (const Criterion& criterion : criteria) {
        switch (criterion.kind) {
        case CriterionKind::Open:
        case CriterionKind::New:
            states.push_back(counter ? amongBugs(criterion, *reading.bugs, *counter) : amongCounts(criterion, reading));
            break;
        case CriterionKind::TestsRun:
        case CriterionKind::TestsPassed:
            states.push_back(amongTests(criterion, reading.tests.get()));
            break;
        case CriterionKind::DataAge:
            states.push_back(ageOfData(reading, context.today));
            break;
        case CriterionKind::SignOff:
            states.push_back({criterion.isSigned ? 1.0 : 0.0});
            break;
        }
        states.back().isMet = states.back().value && criterion.isMetBy(*states.back().value);
    }
    return states;
}

Day dayAt(const Calendar& calendar, double time)
{
    return dayOf(std::max(calendar.timestampAt(time) - 1, calendar.origin()));
}

std::optional<Day> asOfDay(const SeriesReading& reading)
{
    if (reading.bugs)
        return reading.bugs->isDated ? std::optional(reading.bugs->asOf()) : std::nullopt;
    if (!reading.series || !reading.series->calendar)
        return std::nullopt;
    return dayAt(*reading.series->calendar, reading.series->end);
}

std::optional<std::int64_t> openToday(const SeriesReading& reading)
{
    if (reading.bugs && reading.bugs->closing != Closing::Unknown)
        return std::ranges::count_if(reading.bugs->all, [](const Bug& bug) { return bug.isOwn() && bug.isOpen(); });
    if (reading.bugs || !reading.series || reading.series->fixedSoFar.empty())
        return std::nullopt;
    return reading.series->failures() - reading.series->fixedSoFar.back();
}

std::int64_t foundToday(const SeriesReading& reading)
{
    if (!reading.bugs)
        return reading.series ? reading.series->failures() : 0;
    return std::ranges::count_if(reading.bugs->all,
                                 [](const Bug& bug) { return bug.isInSeries || (!bug.isDated && bug.isOwn()); });
}

std::vector<Criterion> exampleCriteria(const Dataset& dataset, const SeriesReading& reading)
{
    const auto valueOf = [&](const Criterion& criterion) {
        return criteriaToday({criterion}, dataset, reading, {reading.today}).front().value;
    };
    std::vector<Criterion> criteria;
    if (reading.bugs)
        criteria = exampleOpenCriteria(*reading.bugs);
    const Criterion lastQuarter{CriterionKind::New, 0, 91};
    criteria.push_back({CriterionKind::New, exampleLimit(valueOf(lastQuarter).value_or(0) / 40)});
    criteria.push_back({CriterionKind::TestsRun, 0.95});
    criteria.push_back({CriterionKind::TestsPassed, 0.9});
    std::erase_if(criteria, [&](const Criterion& criterion) { return !valueOf(criterion); });
    if (openToday(reading) && std::ranges::count(criteria, CriterionKind::Open, &Criterion::kind) == 0)
        criteria.insert(criteria.begin(), {CriterionKind::Open, 10});
    return criteria;
}

} // namespace plateau
