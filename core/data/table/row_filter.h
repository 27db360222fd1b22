#pragma once

#include "core/data/table/field.h"

namespace plateau {

/// How closely a row's value must agree with one that is asked for.
enum class Matching {
    Exact,       ///< but for the case of ASCII letters, as the filters of earlier editions did
    AnyCase,     ///< in any case, and without a prefix only if no value agrees otherwise
    AnySpelling, ///< in any case, and with or without a prefix of rank or field
};

/// One filter, ready to apply. It serves the series and the criteria alike, and refers to the fields. A filter on a
/// field that the table lacks leaves nothing out, so that it can never hide a bug.
class FieldFilter {
public:
    FieldFilter(const FieldIndex& fields, const Filter& filter, Matching matching);

    bool passes(int row) const
    {
        return !m_field || m_passing[m_field->combinationOf(row)] || (!m_lists.empty() && holdsAWholeList(row));
    }
    /// Null if the table lacks it.
    const Field* field() const { return m_field; }
    /// Whether it keeps the rows with this value of the field.
    bool keeps(int value) const { return m_kept[value]; }
    /// The values that were asked for, and that no row has.
    const std::vector<std::string>& absentValues() const { return m_absent; }

private:
    bool keepMatches(const ValueName& wanted, Matching matching);
    bool holdsAWholeList(int row) const;

    const Table* m_table;
    const Field* m_field;
    std::vector<bool> m_kept;
    /// Whether each of the field's combinations passes.
    std::vector<bool> m_passing;
    /// The values asked for that have a comma in them, where a comma also parts the field's values.
    std::vector<std::string> m_lists;
    std::vector<std::string> m_absent;
};

/// Several filters, of which a row must pass all.
class RowFilter {
public:
    RowFilter(const FieldIndex& fields, const std::vector<Filter>& filters, Matching matching);
    /// The filters of the data set's own selection.
    RowFilter(const FieldIndex& fields, const Dataset& dataset);

    bool passes(int row) const;
    const std::vector<FieldFilter>& parts() const { return m_parts; }

private:
    std::vector<FieldFilter> m_parts;
};

/// Returns a warning for each filter of the selection whose field the table lacks.
std::vector<Text> warningsOnFilters(const Dataset& dataset);

} // namespace plateau
