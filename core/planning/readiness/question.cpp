#include "core/planning/readiness/question.h"

#include "core/planning/readiness/absent_value.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostKeysNamed = 3;
constexpr std::size_t mostValuesOffered = 6;

/// Puts one question into words.
class QuestionWriter {
public:
    QuestionWriter(Question& question, const Dataset& dataset, const BugList* list)
        : m_question(question),
          m_dataset(dataset),
          m_list(list),
          m_field(excerpt(question.field)),
          m_value(excerpt(question.value)),
          m_count(static_cast<int>(question.rows.size()))
    {}

    void write()
    {
        switch (m_question.doubt) {
        case Doubt::Status:
            ask(Text::tr("Is the status “%1” open or closed?").arg(m_value), whoHasIt());
            offer(Text::tr("Open", "a status"), meaning::open);
            offer(Text::tr("Closed"), meaning::closed);
            break;
        case Doubt::Type:
            ask(m_value.empty() ? Text::tr("Is a record without a type a bug?")
                                : Text::tr("Is a record of the type “%1” a bug?").arg(m_value),
                whoWouldCount());
            offerKinds();
            break;
        case Doubt::Unlabelled:
            ask(m_value.empty() ? Text::tr("Is an issue without a bug label a bug?")
                                : Text::tr("Is an issue labelled “%1” a bug, even without a bug label?").arg(m_value),
                whoWouldCount());
            offerKinds();
            break;
        case Doubt::Rejection:
            ask(Text::tr("Is a report marked “%1” rejected, although it is not closed?").arg(m_value), whoWouldCount());
            offer(Text::tr("Rejected"), meaning::rejected);
            offer(Text::tr("A Bug"), meaning::bug);
            break;
        case Doubt::EmptyField:
            askForValue();
            break;
        case Doubt::Severity:
            ask(Text::tr("Does “%1” count as “%2”?").arg(m_value).arg(excerpt(m_question.named)), whoHasIt());
            offer(Text::tr("Count It as “%1”").arg(excerpt(m_question.named)), m_question.named);
            offer(Text::tr("Do Not Count It"), m_question.value);
            break;
        case Doubt::Date:
            ask(Text::tr("Is a bug whose date cannot be read a new one?"), whoWouldCount());
            offer(Text::tr("New"), meaning::recent);
            offer(Text::tr("Old"), meaning::old);
            break;
        case Doubt::AbsentValue:
            askAboutAbsentValue();
            break;
        case Doubt::Filter:
            ask(Text::tr("Do you mean the filter on “%1” to hide bugs that a criterion names?").arg(m_field),
                whoWouldCount());
            m_question.answers.push_back({.label = Text::tr("Remove the Filter"), .dropsFilter = true});
            accept(Text::tr("Keep the Filter"), Acceptance::Filter);
            break;
        case Doubt::VersionFilter:
            ask(Text::tr("The filter on “%1” hides bugs that count against %2. Do you mean to judge that release?")
                    .arg(m_field)
                    .arg(m_value),
                whoWouldCount());
            m_question.answers.push_back({.label = Text::tr("Judge the Release"), .release = m_question.value});
            accept(Text::tr("Keep the Filter"), Acceptance::Filter);
            break;
        case Doubt::ByHand:
            ask(Text::tr("Do you mean the rows that you left out by hand not to count against the release?"),
                whoWouldCount());
            accept(Text::tr("Leave Them Out"), Acceptance::Filter);
            break;
        case Doubt::MissingRecords:
            m_question.text = Text::tr("Some records are missing from this export, and any of them could be an open "
                                       "bug. Open all its pages together. Or is it to be judged as it is?");
            accept(Text::tr("Judge It as It Is"), Acceptance::MissingRecords);
            break;
        case Doubt::RowCap:
            m_question.text = Text::tr("The export has exactly %1 records, which is where many trackers cut one off. "
                                       "Is it complete?")
                                  .arg(m_dataset.table.rowCount());
            accept(Text::tr("It Is Complete"), Acceptance::RowCap);
            break;
        }
    }

private:
    void ask(const Text& question, const Text& grounds)
    {
        m_question.text = m_count == 0 ? question : Text::tr("%1 %2", "two sentences").arg(question).arg(grounds);
    }

    Text whoHasIt() const
    {
        return Text::tr("%Ln bug(s) have it: %1.", nullptr, m_count).arg(keysOfRows(m_question.rows, *m_list));
    }

    Text whoWouldCount() const
    {
        return Text::tr("%Ln record(s) would count: %1.", nullptr, m_count).arg(keysOfRows(m_question.rows, *m_list));
    }

    void offer(const Text& label, std::string_view means)
    {
        m_question.answers.push_back({label, Meaning{m_question.field, m_question.value, std::string(means)}});
    }

    void offerKinds()
    {
        offer(Text::tr("A Bug"), meaning::bug);
        offer(Text::tr("Other Work"), meaning::other);
    }

    void accept(const Text& label, Acceptance acceptance)
    {
        m_question.answers.push_back({.label = label, .acceptance = acceptance});
    }

    void askForValue()
    {
        ask(m_value.empty() ? Text::tr("What does an empty “%1” stand for?").arg(m_field)
                            : Text::tr("What does “%1” stand for in “%2”?").arg(m_value).arg(m_field),
            whoWouldCount());
        const Field& field = *m_list->fields->named(m_question.field);
        std::vector<std::string> values = field.gradesSeverity() ? field.severities() : field.values();
        const bool offersAll = values.size() > 1 && values.size() <= mostValuesOffered;
        values.resize(std::min(values.size(), mostValuesOffered));
        for (const std::string& value : values)
            offer(Text::verbatim(excerpt(value)), value);
        if (!offersAll)
            offer(Text::tr("Something Else"), meaning::other);
    }

    void askAboutAbsentValue()
    {
        const Field& field = *m_list->fields->named(m_question.field);
        const Field* other = otherFieldWith(m_question.value, field, *m_list->fields);
        const std::vector<std::string> severities = field.severities();
        const Text absent = Text::tr("No record has “%1” in “%2”.").arg(m_value).arg(m_field);
        Text question = Text::tr("Is that as it should be?");
        if (other) {
            question = Text::tr("Do you mean the field “%1”, which has it?").arg(excerpt(other->name()));
            m_question.answers.push_back(
                {.label = Text::tr("Use “%1”").arg(excerpt(other->name())), .otherField = other->name()});
        } else if (!severities.empty() && m_list->fields->lexicon().nameOf(m_question.value, true).rank) {
            question = Text::tr("Does “%1”, the worst there, stand for it?").arg(excerpt(severities.front()));
            m_question.answers.push_back({Text::tr("“%1” Means “%2”").arg(excerpt(severities.front())).arg(m_value),
                                          Meaning{m_question.field, severities.front(), m_question.value}});
        }
        m_question.text = Text::tr("%1 %2", "two sentences").arg(absent).arg(question);
        accept(Text::tr("There Is None"), Acceptance::AbsentValue);
    }

    Question& m_question;
    const Dataset& m_dataset;
    const BugList* m_list;
    std::string m_field;
    std::string m_value;
    int m_count;
};

} // namespace

void merge(std::vector<Question>& questions, const std::vector<Question>& more)
{
    for (const Question& question : more) {
        const auto same = std::ranges::find_if(questions, [&question](const Question& each) {
            return each.doubt == question.doubt && each.field == question.field && each.value == question.value;
        });
        if (same == questions.end()) {
            questions.push_back(question);
            continue;
        }
        std::vector<int> rows;
        std::ranges::set_union(same->rows, question.rows, std::back_inserter(rows));
        same->rows = std::move(rows);
    }
}

void phrase(Question& question, const Dataset& dataset, const BugList* list)
{
    QuestionWriter(question, dataset, list).write();
}

Text keysOfRows(const std::vector<int>& rows, const BugList& list)
{
    const std::size_t named = rows.size() <= mostKeysNamed + 1 ? rows.size() : mostKeysNamed;
    Text keys;
    for (std::size_t i = 0; i < named; ++i)
        keys = i == 0 ? list.keyOf(rows[i]) : Text::tr("%1, %2", "a list").arg(keys).arg(list.keyOf(rows[i]));
    return named == rows.size() ? keys : Text::tr("%1 and %2 more").arg(keys).arg(rows.size() - named);
}

} // namespace plateau
