#include "core/data/tracker/record_reading.h"

#include <algorithm>
#include <unordered_map>

namespace plateau {
namespace {

constexpr int fewestToGuessClosed = 5;

/// The tags of each row in the columns of one role, looked up once for each combination of values.
class RoleTags {
public:
    RoleTags(const FieldIndex& fields, ColumnRole role) : m_field(fields.withRole(role))
    {
        if (!m_field)
            return;
        std::vector<Tags> ofValue;
        for (const std::string& value : m_field->values())
            ofValue.push_back(tagsOf(fields, value));
        for (const std::vector<int>& combination : m_field->combinations()) {
            m_tags.emplace_back();
            for (const int value : combination)
                m_tags.back().add(ofValue[value]);
        }
        m_tags.front() = tagsOf(fields, {});
    }

    const Field* field() const { return m_field; }
    int combinationOf(int row) const { return m_field ? m_field->combinationOf(row) : 0; }
    const Tags& ofCombination(int combination) const { return m_field ? m_tags[combination] : m_none; }
    const Tags& ofRow(int row) const { return ofCombination(combinationOf(row)); }
    bool anyIs(bool Tags::*tag) const { return std::ranges::any_of(m_tags, tag); }
    /// The first value of a combination; empty for the empty one.
    std::string_view valueOf(int combination) const
    {
        return combination == 0 ? std::string_view() : m_field->values()[m_field->combinations()[combination].front()];
    }

private:
    Tags tagsOf(const FieldIndex& fields, std::string_view value) const
    {
        const std::optional<std::string_view> means = fields.answers().meaningOf(m_field->name(), value);
        const ColumnRole role = m_field->role();
        if (!means || (role != ColumnRole::Status && role != ColumnRole::Type && role != ColumnRole::Labels))
            return fields.lexicon().tagsOf(role, value, Edition::Current);
        return {.defect = means == meaning::bug,
                .otherWork = means == meaning::other,
                .rejected = means == meaning::rejected,
                .closed = means == meaning::closed || means == meaning::rejected,
                .open = means == meaning::open,
                .surelyOtherWork = means == meaning::other};
    }

    const Field* m_field;
    std::vector<Tags> m_tags;
    Tags m_none;
};

/// What the records that share a status show.
struct StatusCensus {
    int records = 0;
    int resolved = 0;
    int openByTracker = 0;
    int closedByTracker = 0;
    bool isAnswered = false;
};

class RecordReader {
public:
    explicit RecordReader(const FieldIndex& fields)
        : m_fields(fields),
          m_resolved(fields.layout().find(ColumnRole::Resolved)),
          m_status(fields, ColumnRole::Status),
          m_category(fields, ColumnRole::StatusCategory),
          m_resolution(fields, ColumnRole::Resolution),
          m_type(fields, ColumnRole::Type),
          m_labels(fields, ColumnRole::Labels),
          m_severity(fields, ColumnRole::Severity),
          m_level(fields, ColumnRole::Level),
          m_pullRequest(fields, ColumnRole::PullRequest),
          m_typesMarkDefects(m_type.anyIs(&Tags::defect)),
          m_labelsMarkDefects(m_labels.anyIs(&Tags::defect)),
          m_resolutionsClose(m_resolution.anyIs(&Tags::closed))
    {
        takeCensus();
        findUntellingTypes();
    }

    RecordReading read(int row) const
    {
        RecordReading record;
        readKind(row, record);
        readState(row, record);
        readRejection(row, record);
        record.isPullRequest = m_pullRequest.ofRow(row).pullRequest || m_type.ofRow(row).pullRequest;
        record.isBelowError = m_level.ofRow(row).belowError;
        return record;
    }

    std::vector<Term> terms() const
    {
        std::vector<Term> all;
        for (int status = 1; status < std::ssize(m_statuses); ++status)
            all.push_back(termOfStatus(status));
        for (int type = 0; m_type.field() && type < std::ssize(m_typeRecords); ++type)
            all.push_back(termOfType(type));
        std::erase_if(all, [](const Term& term) { return term.records == 0; });
        std::ranges::stable_sort(
            all, {}, [](const Term& term) { return std::pair(term.role == ColumnRole::Type, -term.records); });
        return all;
    }

private:
    bool hasResolvedDate(int row) const { return m_resolved && parseDateTime(m_fields.table().cell(row, *m_resolved)); }

    bool isAnswered(const RoleTags& tags, int combination) const
    {
        return tags.field() && m_fields.answers().meaningOf(tags.field()->name(), tags.valueOf(combination));
    }

    void takeCensus()
    {
        m_statuses.resize(m_status.field() ? m_status.field()->combinations().size() : 1);
        m_typeRecords.resize(m_type.field() ? m_type.field()->combinations().size() : 1);
        for (int row = 0; row < m_fields.table().rowCount(); ++row) {
            if (m_status.combinationOf(row) == 0 && m_fields.table().isBlank(row))
                continue;
            ++m_typeRecords[m_type.combinationOf(row)];
            const Tags& words = m_status.ofRow(row);
            StatusCensus& census = m_statuses[m_status.combinationOf(row)];
            ++census.records;
            census.resolved += !words.open && !words.closed && hasResolvedDate(row) ? 1 : 0;
            census.openByTracker += m_category.ofRow(row).open ? 1 : 0;
            census.closedByTracker += m_category.ofRow(row).closed ? 1 : 0;
        }
        for (int status = 0; status < std::ssize(m_statuses); ++status)
            m_statuses[status].isAnswered = isAnswered(m_status, status);
    }

    /// Where labels mark the bugs, a type such as "issue", or one that is often left empty, says nothing.
    void findUntellingTypes()
    {
        m_labelsDecide.resize(m_typeRecords.size());
        if (!m_labelsMarkDefects)
            return;
        for (int type = 0; type < std::ssize(m_typeRecords); ++type) {
            const bool isUntelling = type == 0 ? 5 * m_typeRecords[0] >= m_fields.table().rowCount()
                                               : m_fields.lexicon().is(m_type.valueOf(type), "anyWork");
            m_labelsDecide[type] = isUntelling && !isAnswered(m_type, type);
            m_hasTypeForAnyWork = m_hasTypeForAnyWork || (isUntelling && type > 0);
        }
    }

    void readKind(int row, RecordReading& record) const
    {
        const Tags& type = m_type.ofRow(row);
        const Tags& labels = m_labels.ofRow(row);
        const Tags& severity = m_severity.ofRow(row);
        const bool labelsDecide = m_labelsDecide[m_type.combinationOf(row)];
        // The user's word on issues without a label is kept as the meaning of the empty label.
        const Tags& unlabelled = m_labels.ofCombination(0);
        // A type outranks a label, unless no type is meant for bugs: then the labels are all that does.
        const bool isOutranked = type.surelyOtherWork && (m_typesMarkDefects || m_hasTypeForAnyWork);
        record.isDefect = type.defect || (labels.defect && !isOutranked)
                          || (labelsDecide && unlabelled.defect && !labels.surelyOtherWork);
        record.isEnhancement = type.enhancement || labels.enhancement || severity.enhancement;
        record.isOtherWork = type.otherWork || labels.otherWork;
        if (record.isDefect || type.surelyOtherWork || severity.surelyOtherWork)
            return;
        if (labelsDecide)
            record.doubts.unlabelled = !labels.surelyOtherWork && !unlabelled.surelyOtherWork;
        else
            record.doubts.type = m_type.field() || !labels.surelyOtherWork;
    }

    bool isClosedByDates(int status) const
    {
        const StatusCensus& census = m_statuses[status];
        return census.records >= fewestToGuessClosed && census.resolved == census.records
               && !m_status.ofCombination(status).pending;
    }

    void readState(int row, RecordReading& record) const
    {
        const int status = m_status.combinationOf(row);
        const Tags& words = m_status.ofCombination(status);
        const Tags& category = m_category.ofRow(row);
        const Tags& resolution = m_resolution.ofRow(row);
        const Tags& decisive = !m_statuses[status].isAnswered && category.open != category.closed ? category : words;
        record.lacksFix = words.notAFix || resolution.notAFix;
        if (decisive.open || decisive.closed) {
            record.state = decisive.open ? RecordState::Open : RecordState::Closed;
        } else if (status == 0) {
            // A word that is not known closes a record too, once a known one shows what the field is for.
            const bool isOtherWord = m_resolution.combinationOf(row) != 0 && !resolution.pending && m_resolutionsClose;
            if (resolution.open || resolution.closed || isOtherWord)
                record.state = resolution.open ? RecordState::Open : RecordState::Closed;
        } else if (isClosedByDates(status)) {
            record.state = RecordState::Closed;
        } else {
            const bool looksClosed = hasResolvedDate(row) || (resolution.closed && !words.pending);
            record.state = looksClosed ? RecordState::Closed : RecordState::Open;
            record.doubts.state = looksClosed || !words.pending;
        }
    }

    void readRejection(int row, RecordReading& record) const
    {
        const bool isClosed =
            record.state == RecordState::Closed || (record.state == RecordState::Unsaid && hasResolvedDate(row));
        const bool isLabelled = m_labels.ofRow(row).rejected || m_type.ofRow(row).rejected;
        record.isRejected =
            isLabelled || (isClosed && (m_status.ofRow(row).rejected || m_resolution.ofRow(row).rejected));
        record.doubts.rejection = isLabelled && !isClosed && !isRejectedByUser(row);
    }

    bool isRejectedByUser(int row) const
    {
        const auto saysSo = [&](const RoleTags& tags) {
            const Field* field = tags.field();
            return field && std::ranges::any_of(field->valuesOf(row), [&](int value) {
                       return m_fields.answers().meaningOf(field->name(), field->values()[value]) == meaning::rejected;
                   });
        };
        return saysSo(m_labels) || saysSo(m_type);
    }

    Term termOfStatus(int status) const
    {
        const StatusCensus& census = m_statuses[status];
        const Tags& words = m_status.ofCombination(status);
        const std::string_view ifClosed = words.rejected ? meaning::rejected : meaning::closed;
        const auto term = [&](std::string_view means, Basis basis) {
            return Term{ColumnRole::Status,
                        m_status.field()->name(),
                        std::string(m_status.valueOf(status)),
                        census.records,
                        means,
                        basis};
        };
        if (!census.isAnswered && census.records == std::max(census.openByTracker, census.closedByTracker))
            return term(census.openByTracker > 0 ? meaning::open : ifClosed, Basis::Tracker);
        if (words.open || words.closed)
            return term(words.open ? meaning::open : ifClosed, census.isAnswered ? Basis::User : Basis::Vocabulary);
        if (isClosedByDates(status))
            return term(meaning::closed, Basis::Dates);
        if (census.resolved == 0)
            return term(meaning::open, words.pending ? Basis::Vocabulary : Basis::Guess);
        return term(census.resolved == census.records ? meaning::closed : std::string_view(), Basis::Guess);
    }

    Term termOfType(int type) const
    {
        const Tags& words = m_type.ofCombination(type);
        Term term{ColumnRole::Type, m_type.field()->name(), std::string(m_type.valueOf(type)), m_typeRecords[type], {}};
        if (m_labelsDecide[type])
            return term;
        const bool noneIsMarked = !m_typesMarkDefects && !m_labelsMarkDefects;
        term.means = words.defect || (noneIsMarked && !words.enhancement) ? meaning::bug : meaning::other;
        if (isAnswered(m_type, type))
            term.basis = Basis::User;
        else if (words.defect || words.surelyOtherWork || words.pullRequest)
            term.basis = Basis::Vocabulary;
        return term;
    }

    const FieldIndex& m_fields;
    std::optional<int> m_resolved;
    RoleTags m_status;
    RoleTags m_category;
    RoleTags m_resolution;
    RoleTags m_type;
    RoleTags m_labels;
    RoleTags m_severity;
    RoleTags m_level;
    RoleTags m_pullRequest;
    bool m_typesMarkDefects;
    bool m_labelsMarkDefects;
    bool m_resolutionsClose;
    bool m_hasTypeForAnyWork = false;
    /// Each of these has an entry for every combination of its field.
    std::vector<StatusCensus> m_statuses;
    std::vector<int> m_typeRecords;
    std::vector<bool> m_labelsDecide;
};

} // namespace

RecordReadings readRecords(const FieldIndex& fields)
{
    const RecordReader reader(fields);
    RecordReadings readings{{}, reader.terms()};
    readings.rows.reserve(fields.table().rowCount());
    for (int row = 0; row < fields.table().rowCount(); ++row)
        readings.rows.push_back(reader.read(row));
    return readings;
}

std::vector<RecordReading> readRecordsAsIn(Edition edition, const FieldIndex& fields)
{
    const Table& table = fields.table();
    std::vector<Tags> tags(table.rowCount());
    for (int column = 0; column < std::ssize(fields.layout().columns); ++column) {
        const ColumnRole role = fields.layout().columns[column].role;
        if ((role < ColumnRole::Type || role > ColumnRole::Level) && role != ColumnRole::PullRequest)
            continue;
        std::unordered_map<std::string_view, Tags> known;
        for (int row = 0; row < table.rowCount(); ++row) {
            const auto entry = known.try_emplace(table.cell(row, column));
            if (entry.second) {
                for (const std::string_view value : valuesIn(entry.first->first, role == ColumnRole::Labels))
                    entry.first->second.add(fields.lexicon().tagsOf(role, value, edition));
            }
            tags[row].add(entry.first->second);
        }
    }
    std::vector<RecordReading> rows(tags.size());
    std::ranges::transform(tags, rows.begin(), [](const Tags& row) {
        return RecordReading{row.defect, row.enhancement, row.otherWork, row.rejected, row.pullRequest, row.belowError};
    });
    return rows;
}

} // namespace plateau
