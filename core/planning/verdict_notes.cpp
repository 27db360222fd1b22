#include "core/planning/verdict_notes.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr Day daysUntilStale = 7;

void noteGuesses(const BugList& list, std::vector<Text>& notes)
{
    for (const Term& term : list.terms) {
        if (term.basis == Basis::Dates)
            notes.push_back(Text::tr("The status “%1” is taken as closed, since all %2 records with it have a resolved "
                                     "date.")
                                .arg(excerpt(term.value))
                                .arg(term.records));
    }
    if (list.closing != Closing::Unknown && std::ranges::none_of(list.all, &Bug::isOpen)
        && std::ranges::none_of(list.doubtful, &Bug::isOpen))
        notes.push_back(Text::tr("No bug in the export is open. Check that it does not leave the open ones out."));
}

void noteIdleWaivers(const BugList* list, const CriteriaContext& context, std::vector<Text>& notes)
{
    std::set<std::string> unknown;
    for (const Waiver& waiver : context.waivers)
        unknown.insert(comparableKey(waiver.key));
    for (int row = 0; list && !unknown.empty() && row < list->fields->table().rowCount(); ++row)
        unknown.erase(comparableKey(list->fields->cell(row, ColumnRole::Key)));
    for (const Waiver& waiver : context.waivers) {
        if (unknown.contains(comparableKey(waiver.key)))
            notes.push_back(
                Text::tr("The waiver of “%1” does nothing: no record has that key.").arg(excerpt(waiver.key)));
        else if (waiver.until && *waiver.until < context.today)
            notes.push_back(Text::tr("The waiver of %1 ran out on %2.")
                                .arg(excerpt(waiver.key))
                                .arg(dateText(startOfDay(*waiver.until))));
    }
}

} // namespace

std::vector<Text> notesOn(const Evidence& evidence)
{
    std::vector<Text> notes;
    const std::vector<Criterion>& criteria = evidence.scenario.criteria;
    if (criteria.empty() && !evidence.scenario.hasOwnTarget())
        return notes;
    const BugList* list = evidence.reading->bugs.get();
    const std::optional<Day> asOf = asOfDay(*evidence.reading);
    if (asOf && evidence.context.today - *asOf > daysUntilStale)
        notes.push_back(Text::tr("The data end on %1, over a week ago, and the verdict is for that day.")
                            .arg(dateText(startOfDay(*asOf))));
    if (list && std::ranges::count(criteria, CriterionKind::Open, &Criterion::kind) > 0)
        noteGuesses(*list, notes);
    noteIdleWaivers(list, evidence.context, notes);
    return notes;
}

} // namespace plateau
