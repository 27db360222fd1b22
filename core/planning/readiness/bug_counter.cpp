#include "core/planning/readiness/bug_counter.h"

#include "core/planning/readiness/absent_value.h"

#include <algorithm>

namespace plateau {
namespace {

/// One doubt about one record. The texts are views of the fields.
struct DoubtKey {
    Doubt doubt = Doubt::Status;
    std::string_view field = {};
    std::string_view value = {};
    std::string_view named = {};

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of a defaulted comparison for a pointer.
    auto operator<=>(const DoubtKey&) const = default;
};

using RowsByDoubt = std::map<DoubtKey, std::vector<int>>;

std::vector<Question> questionsOf(const RowsByDoubt& doubts)
{
    std::vector<Question> questions;
    for (const auto& entry : doubts) {
        questions.push_back({entry.first.doubt, std::string(entry.first.field), std::string(entry.first.value),
                             entry.second, std::string(entry.first.named)});
        std::vector<int>& rows = questions.back().rows;
        std::ranges::sort(rows);
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    }
    return questions;
}

DoubtKey doubtOnValue(Doubt doubt, const Field& field, int row)
{
    const std::vector<int>& values = field.valuesOf(row);
    return {doubt, field.name(), values.empty() ? std::string_view() : field.values()[values.front()]};
}

/// The fields that say what a record is. Any may be null.
struct KindFields {
    explicit KindFields(const FieldIndex& index)
        : fields(index),
          status(index.withRole(ColumnRole::Status)),
          type(index.withRole(ColumnRole::Type)),
          labels(index.withRole(ColumnRole::Labels))
    {}

    DoubtKey onType(int row) const
    {
        return type ? doubtOnValue(Doubt::Type, *type, row) : markedBy(Doubt::Unlabelled, &Tags::enhancement, row);
    }

    /// The label, or else the type, that has this tag.
    DoubtKey markedBy(Doubt doubt, bool Tags::*tag, int row) const
    {
        for (const int value : labels ? labels->valuesOf(row) : std::vector<int>()) {
            if (fields.lexicon().tagsOf(ColumnRole::Labels, labels->values()[value], Edition::Current).*tag)
                return {doubt, labels->name(), labels->values()[value]};
        }
        return type ? doubtOnValue(doubt, *type, row) : DoubtKey{doubt, labels ? labels->name() : std::string_view()};
    }

    DoubtKey onDate(int row) const
    {
        const int column = fields.layout().timeColumn();
        return {Doubt::Date, fields.layout().columns[column].name, fields.table().cell(row, column)};
    }

    const FieldIndex& fields;
    const Field* status;
    const Field* type;
    const Field* labels;
};

bool countsAgainst(Relation relation, const Criterion& criterion)
{
    return relation == Relation::Planned || relation == Relation::Found
           || (relation == Relation::CarriedOver && criterion.countsCarriedOver());
}

/// For each combination of a filter's field that it leaves out, the doubt that could let it in after all.
std::vector<std::optional<DoubtKey>> doubtsOnFilter(const FieldFilter& filter, const FieldIndex& fields)
{
    const Field& field = *filter.field();
    std::vector<std::optional<DoubtKey>> doubts(field.combinations().size());
    for (const std::string& value : filter.absentValues()) {
        if (!fields.answers().accepted.contains(Acceptance::AbsentValue)
            && absenceOf(value, filter, fields) == Absence::Doubtful)
            std::ranges::fill(doubts, DoubtKey{Doubt::AbsentValue, field.name(), value});
    }
    // Labels are left off on purpose, and so are versions and most other fields.
    const bool mustBeFilled =
        field.role() != ColumnRole::Labels && (field.gradesSeverity() || field.role() == ColumnRole::Component);
    for (std::size_t place = 0; mustBeFilled && place < doubts.size(); ++place) {
        const std::vector<int>& values = field.combinations()[place];
        if (doubts[place])
            continue;
        if (values.empty())
            doubts[place] = {Doubt::EmptyField, field.name()};
        else if (values.size() == 1 && isPlaceholder(field, values.front(), fields.lexicon()))
            doubts[place] = {Doubt::EmptyField, field.name(), field.values()[values.front()]};
    }
    return doubts;
}

/// Adds a doubt to each combination that has none, and that holds a severity which the criterion may mean as well.
void addDoubtsOnSeverities(std::vector<std::optional<DoubtKey>>& doubts, const Field& field, const Criterion& criterion,
                           const RivalSeverities& rivals)
{
    const std::string_view named = rivals.worstNamed(criterion, field);
    std::vector<bool> isRival(field.values().size());
    for (int value = 0; value < std::ssize(field.values()); ++value)
        isRival[value] = rivals.isRival(value, field, named, criterion);
    for (std::size_t place = 0; place < doubts.size(); ++place) {
        for (const int value : field.combinations()[place]) {
            if (!doubts[place] && isRival[value])
                doubts[place] = {Doubt::Severity, field.name(), field.values()[value], named};
        }
    }
}

/// Holds records against one criterion. Each step either rules a record out, or notes the doubts that stand between
/// the record and its being counted.
class CriterionTrial {
public:
    CriterionTrial(const CountingGround& ground, const Criterion& criterion, const RowFilter& where)
        : m_ground(ground),
          m_criterion(criterion),
          m_where(where),
          m_kinds(*ground.list.fields),
          m_firstNew(ground.list.asOf() - criterion.days + 1),
          m_acceptsFilters(ground.dataset.selection.answers.accepted.contains(Acceptance::Filter))
    {
        for (const FieldFilter& part : where.parts()) {
            m_doubtsOnWhere.push_back(doubtsOnFilter(part, m_kinds.fields));
            addDoubtsOnSeverities(m_doubtsOnWhere.back(), *part.field(), criterion, ground.rivals);
        }
    }

    void hold(const CountingGround::Candidate& candidate)
    {
        const Bug& bug = candidate.bug;
        const bool isDeferred = bug.relation == Relation::Deferred;
        m_doubts.clear();
        if (!(isDeferred || countsAgainst(bug.relation, m_criterion)) || !mayBeOpenOrNew(bug) || !mayPassWhere(bug.row)
            || !(candidate.isBest || mayBeABug(bug)) || !(bug.passesFilters || isHiddenByFilter(bug.row)))
            return;
        if (isDeferred || candidate.isWaived) {
            if (m_doubts.empty() || !isDeferred)
                (isDeferred ? m_count.deferred : m_count.waived).push_back(bug);
        } else if (!m_doubts.empty()) {
            m_count.doubtful.push_back(bug);
            for (const DoubtKey& doubt : m_doubts)
                m_rowsByDoubt[doubt].push_back(bug.row);
        } else {
            m_count.counted.push_back(bug);
            if (m_criterion.kind == CriterionKind::Open && bug.doubts.state) {
                ++m_count.guessed;
                m_rowsByGuess[doubtOnValue(Doubt::Status, *m_kinds.status, bug.row)].push_back(bug.row);
            }
        }
    }

    BugCount result()
    {
        m_count.doubts = questionsOf(m_rowsByDoubt);
        m_count.guesses = questionsOf(m_rowsByGuess);
        return std::move(m_count);
    }

private:
    bool mayBeOpenOrNew(const Bug& bug)
    {
        if (m_criterion.kind == CriterionKind::New) {
            if (bug.doubts.date)
                m_doubts.push_back(m_kinds.onDate(bug.row));
            return bug.doubts.date || bug.created >= m_firstNew;
        }
        if (!bug.isOpen() && bug.doubts.state)
            m_doubts.push_back(doubtOnValue(Doubt::Status, *m_kinds.status, bug.row));
        return bug.isOpen() || bug.doubts.state;
    }

    bool mayPassWhere(int row)
    {
        for (std::size_t i = 0; i < m_doubtsOnWhere.size(); ++i) {
            const FieldFilter& part = m_where.parts()[i];
            if (part.passes(row))
                continue;
            const std::optional<DoubtKey>& doubt = m_doubtsOnWhere[i][part.field()->combinationOf(row)];
            if (!doubt)
                return false;
            m_doubts.push_back(*doubt);
        }
        return true;
    }

    bool mayBeABug(const Bug& bug)
    {
        const Doubts& doubts = bug.doubts;
        if ((doubts.byHand && m_acceptsFilters)
            || (doubts.unlabelled && (m_criterion.where.empty() || !m_where.passes(bug.row))))
            return false;
        if (doubts.byHand)
            m_doubts.push_back({Doubt::ByHand});
        if (doubts.unlabelled)
            m_doubts.push_back({Doubt::Unlabelled, m_kinds.labels->name(), labelNamed(bug.row)});
        if (doubts.type)
            m_doubts.push_back(m_kinds.onType(bug.row));
        if (doubts.rejection)
            m_doubts.push_back(m_kinds.markedBy(Doubt::Rejection, &Tags::rejected, bug.row));
        // It was rejected on the strength of a status that may not have closed it.
        if (doubts.state && !bug.isOpen())
            m_doubts.push_back(doubtOnValue(Doubt::Status, *m_kinds.status, bug.row));
        return !m_doubts.empty();
    }

    /// The label of a row that the criterion names. Empty if it names a value of another field.
    std::string_view labelNamed(int row) const
    {
        for (const FieldFilter& part : m_where.parts()) {
            const Field& field = *part.field();
            for (const int value : field.valuesOf(row)) {
                if (field.role() == ColumnRole::Labels && part.keeps(value))
                    return field.values()[value];
            }
        }
        return {};
    }

    /// Whether the filters that leave a row out are all on a field that the criterion names, or stand for a release
    /// against which the row counts.
    bool isHiddenByFilter(int row)
    {
        if (m_acceptsFilters)
            return false;
        for (const FieldFilter& part : m_ground.selection.parts()) {
            if (part.passes(row))
                continue;
            const std::string& field = part.field()->name();
            if (std::ranges::count(m_where.parts(), part.field(), &FieldFilter::field) > 0)
                m_doubts.push_back({Doubt::Filter, field});
            else if (m_ground.filtered && m_ground.list.releases.areNamedIn(field)
                     && countsAgainst(m_ground.filteredScope->relationOf(row), m_criterion))
                m_doubts.push_back({Doubt::VersionFilter, field, m_ground.filtered->name});
            else if (const std::string* absent = doubtfulValueOf(part))
                m_doubts.push_back({Doubt::AbsentValue, field, *absent});
            else
                return false;
        }
        return true;
    }

    /// A value of a selection's filter that no record has, and that may be misspelt. Null if there is none.
    const std::string* doubtfulValueOf(const FieldFilter& part)
    {
        const auto entry = m_doubtfulValues.try_emplace(&part, nullptr);
        for (const std::string& value : part.absentValues()) {
            if (entry.second && !m_kinds.fields.answers().accepted.contains(Acceptance::AbsentValue)
                && absenceOf(value, part, m_kinds.fields) != Absence::Harmless)
                entry.first->second = &value;
        }
        return entry.first->second;
    }

    const CountingGround& m_ground;
    const Criterion& m_criterion;
    const RowFilter& m_where;
    KindFields m_kinds;
    Day m_firstNew;
    bool m_acceptsFilters;
    std::vector<std::vector<std::optional<DoubtKey>>> m_doubtsOnWhere;
    std::map<const FieldFilter*, const std::string*> m_doubtfulValues;
    /// The doubts about the record in hand.
    std::vector<DoubtKey> m_doubts;
    RowsByDoubt m_rowsByDoubt;
    RowsByDoubt m_rowsByGuess;
    BugCount m_count;
};

} // namespace

BugCounter::BugCounter(const Dataset& dataset, const BugList& list, const std::vector<Criterion>& criteria,
                       const std::set<std::string>& waivedKeys)
    : m_ground{dataset, list, RowFilter(*list.fields, dataset), RivalSeverities(*list.fields, criteria),
               list.releases.namedByFilter(dataset.selection)}
{
    if (m_ground.filtered)
        m_ground.filteredScope.emplace(list.releases, *m_ground.filtered);
    Day firstNew = stillOpen;
    for (const Criterion& criterion : criteria) {
        if (criterion.kind == CriterionKind::New)
            firstNew = std::min(firstNew, list.asOf() - criterion.days + 1);
    }
    for (const std::vector<Bug>* bugs : {&list.all, &list.doubtful}) {
        for (const Bug& bug : *bugs) {
            if (!bug.isOpen() && !bug.doubts.state && !bug.doubts.date && bug.created < firstNew)
                continue;
            const bool isWaived =
                !waivedKeys.empty() && waivedKeys.contains(comparableKey(list.fields->cell(bug.row, ColumnRole::Key)));
            m_ground.candidates.push_back({bug, bugs == &list.all, isWaived});
        }
    }
}

BugCount BugCounter::count(const Criterion& criterion, const RowFilter& where) const
{
    CriterionTrial trial(m_ground, criterion, where);
    for (const CountingGround::Candidate& candidate : m_ground.candidates)
        trial.hold(candidate);
    return trial.result();
}

std::string comparableKey(std::string_view key)
{
    key = trimmed(key);
    std::string upper(key.substr(key.starts_with('#') ? 1 : 0));
    for (char& c : upper)
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    return upper;
}

std::vector<Question> doubtsAboutSeries(const BugList& list, Day from)
{
    const KindFields kinds(*list.fields);
    RowsByDoubt doubts;
    for (const std::vector<Bug>* bugs : {&list.all, &list.doubtful}) {
        for (const Bug& bug : *bugs) {
            if (!bug.isOwn() || bug.doubts.unlabelled || bug.doubts.byHand || (bug.created < from && !bug.doubts.date))
                continue;
            if (bug.doubts.date)
                doubts[kinds.onDate(bug.row)].push_back(bug.row);
            else if (bug.doubts.type)
                doubts[kinds.onType(bug.row)].push_back(bug.row);
            else if (bug.doubts.rejection)
                doubts[kinds.markedBy(Doubt::Rejection, &Tags::rejected, bug.row)].push_back(bug.row);
        }
    }
    return questionsOf(doubts);
}

} // namespace plateau
