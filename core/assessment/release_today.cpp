#include "core/assessment/release_today.h"

#include <algorithm>
#include <numeric>

namespace plateau {
namespace {

std::vector<std::string> fieldsToSplitBy(const BugList& list, const std::vector<Bug>& bugs, bool isOneRelease)
{
    const FieldIndex& fields = *list.fields;
    std::vector<std::string> names = fields.groupingNames();
    const auto putFirst = [&names](const Field* field) {
        std::stable_partition(names.begin(), names.end(),
                              [field](const std::string& name) { return field && name == field->name(); });
    };
    putFirst(isOneRelease ? nullptr : list.releases.seriesField);
    putFirst(fields.withRole(ColumnRole::Component));
    const Field* severity = fields.severity();
    if (severity && std::ranges::any_of(bugs, [&](const Bug& bug) { return !severity->valuesOf(bug.row).empty(); }))
        putFirst(severity);
    return names;
}

std::vector<ListedBug> bugsToList(const ReleaseToday& today)
{
    std::vector<std::size_t> strictestFirst(today.criteria.size());
    std::iota(strictestFirst.begin(), strictestFirst.end(), 0);
    std::ranges::stable_sort(strictestFirst, {}, [&today](std::size_t i) { return today.criteria[i].limit; });

    const Field* severity = today.reading.bugs->fields->severity();
    const auto order = [severity](const ListedBug& each) {
        const std::optional<int> worst = severity ? severity->worstOf(each.bug.row) : std::nullopt;
        return std::pair(worst ? severity->rankOf(*worst) : Field::unranked, each.bug.created);
    };
    std::vector<ListedBug> listed;
    std::vector<bool> isListed(today.dataset.table.rowCount());
    const auto add = [&](ListedBug::Why why, std::vector<Bug> BugCount::*bugs, auto applies) {
        for (const std::size_t i : strictestFirst) {
            if (!today.states[i].bugs || !applies(today.criteria[i], today.states[i]))
                continue;
            const auto first = std::ssize(listed);
            for (const Bug& bug : *today.states[i].bugs.*bugs) {
                if (!isListed[bug.row])
                    listed.push_back({bug, why, i});
                isListed[bug.row] = true;
            }
            std::ranges::stable_sort(listed.begin() + first, listed.end(), {}, order);
        }
    };
    using Why = ListedBug::Why;
    add(Why::Blocks, &BugCount::counted, [](const Criterion& criterion, const CriterionToday& state) {
        return criterion.kind == CriterionKind::Open && state.fails();
    });
    add(Why::MayBlock, &BugCount::doubtful, [](const Criterion&, const CriterionToday& state) {
        // A doubt about the criterion's own words is no doubt about any one bug.
        return state.isInDoubt && std::ranges::count(state.bugs->doubts, Doubt::AbsentValue, &Question::doubt) == 0;
    });
    add(Why::Waived, &BugCount::waived, [](const Criterion&, const CriterionToday&) { return true; });
    add(Why::Deferred, &BugCount::deferred, [](const Criterion& criterion, const CriterionToday&) {
        return criterion.kind == CriterionKind::Open && criterion.limit == 0;
    });
    return listed;
}

} // namespace

std::vector<Text> warningsOnBacklog(const Document& document)
{
    std::vector<Text> warnings = document.warnings();
    std::erase(warnings, document.reading.caveatOnTotals);
    return warnings;
}

std::vector<Text> caveatsOf(const Document& document, const Verdict& verdict)
{
    std::vector<Text> caveats = verdict.notes;
    if (document.reading.insufficientData)
        caveats.push_back(*document.reading.insufficientData);
    std::ranges::move(warningsOnBacklog(document), std::back_inserter(caveats));
    return caveats;
}

ReleaseToday::ReleaseToday(const Document& document, const ScenarioFindings& judged, CriteriaContext day,
                           bool wantsExamples)
    : dataset(document.dataset),
      reading(document.reading),
      context(std::move(day)),
      release(document.release()),
      asOf(asOfDay(reading)),
      found(foundToday(reading)),
      open(openToday(reading)),
      changes(bugChangesOf(dataset, reading)),
      criteria(judged.scenario.criteria),
      areExamples(criteria.empty() && wantsExamples),
      states(judged.verdict.criteria)
{
    if (areExamples) {
        criteria = exampleCriteria(dataset, reading);
        states = criteriaToday(criteria, dataset, reading, context);
    }
    if (!reading.bugs)
        return;
    bugs = reading.bugs->own();
    if (asOf)
        history.emplace(bugs, *asOf);
    splitFields = fieldsToSplitBy(*reading.bugs, bugs, !release.empty());
    listed = bugsToList(*this);
}

bool ReleaseToday::isOf(const Document& document, const std::vector<Criterion>& own, const CriteriaContext& day) const
{
    const SeriesReading& now = document.reading;
    return reading.bugs == now.bugs && reading.series == now.series && reading.tests == now.tests
           && (now.bugs || now.series) && release == document.release() && (areExamples ? own.empty() : own == criteria)
           && context.today == day.today && context.waivers == day.waivers;
}

const Waiver* ReleaseToday::waiverOf(const Bug& bug) const
{
    const std::string key = comparableKey(reading.bugs->fields->cell(bug.row, ColumnRole::Key));
    const auto waiver =
        std::ranges::find_if(context.waivers, [&key](const Waiver& each) { return comparableKey(each.key) == key; });
    return waiver == context.waivers.end() ? nullptr : &*waiver;
}

} // namespace plateau
