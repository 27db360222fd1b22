// The edits that a release meeting makes: criteria, answers and waivers.

#include "core/io/translation.h"
#include "core/planning/readiness/bug_counter.h"
#include "core/workspace/project.h"

namespace plateau {
namespace {

void lookInOtherField(std::vector<Filter>& filters, const Question& question, const std::string& field)
{
    for (Filter& filter : filters) {
        if (equalButForCase(filter.field, question.field) && std::ranges::count(filter.values, question.value) > 0)
            filter.field = field;
    }
}

} // namespace

void Project::changeTerms(const QString& label, Reach reach, const std::function<void(ReleaseTerms&)>& change,
                          Undo undo)
{
    ReleaseTerms terms = m_current->choices().terms();
    change(terms);
    const bool changesOnlyProduct = reach == Reach::Product && m_current->hasOwnCriteria();
    if (terms != m_current->choices().terms() || changesOnlyProduct)
        pushChoices(label, m_current->choicesWith(reach, change), false, undo);
}

void Project::copyCriteriaTo(int index)
{
    const ReleaseTerms own = m_current->choices().terms().withoutSignatures();
    setCurrent(index);
    changeTerms(tr("Copy the Criteria"), Reach::Product, [&own](ReleaseTerms& terms) { terms = own; });
}

void Project::answer(const Question& question, const Answer& answer)
{
    Selection selection =
        answer.release.empty() ? m_current->dataset.selection : m_current->selectionOf(answer.release);
    if (answer.meaning)
        selection.answers.set(*answer.meaning);
    if (answer.acceptance)
        selection.answers.accepted.insert(*answer.acceptance);
    if (answer.dropsFilter)
        std::erase_if(selection.filters,
                      [&question](const Filter& filter) { return equalButForCase(filter.field, question.field); });
    const QString label = tr("Answer a Question");
    m_undoStack.beginMacro(label);
    if (!answer.otherField.empty()) {
        lookInOtherField(selection.filters, question, answer.otherField);
        changeTerms(label, Reach::Product, [&](ReleaseTerms& terms) {
            for (Criterion& criterion : terms.criteria)
                lookInOtherField(criterion.where, question, answer.otherField);
        });
    }
    setSelection(std::move(selection), label);
    m_undoStack.endMacro();
}

void Project::waive(const Waiver& waiver)
{
    choose(tr("Waive %1").arg(toQString(excerpt(waiver.key))), [&waiver](Choices& choices) {
        std::erase_if(choices.waivers,
                      [&waiver](const Waiver& each) { return comparableKey(each.key) == comparableKey(waiver.key); });
        choices.waivers.push_back(waiver);
    });
}

void Project::withdrawWaiver(const std::string& key)
{
    choose(tr("Withdraw the Waiver of %1").arg(toQString(excerpt(key))), [&key](Choices& choices) {
        std::erase_if(choices.waivers,
                      [&key](const Waiver& each) { return comparableKey(each.key) == comparableKey(key); });
    });
}

} // namespace plateau
