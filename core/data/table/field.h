#pragma once

#include "core/data/table/dataset.h"
#include "core/data/table/lexicon.h"

#include <mutex>

namespace plateau {

/// Lower case, with nothing but letters and digits: "Affects Version/s" becomes "affectsversions". Jira's wrapping
/// "Custom field (…)" is dropped. Only ASCII changes case.
std::string foldedName(std::string_view name);

/// The values in a cell: the cell itself, or each item of a list with commas or semicolons. They are views of the cell.
std::vector<std::string_view> valuesIn(std::string_view cell, bool isList);

/// The values of one field, over all its columns. A record may have several, or none. Rows with the same values share
/// a combination, so a question about the values is answered once for all of them.
class Field {
public:
    /// A value that the user gave another meaning is replaced by it, unless the field tells a record's state or kind.
    Field(const Table& table, const Layout& layout, std::vector<int> columns, const Answers& answers,
          const Lexicon& lexicon);

    const std::string& name() const { return m_column.name; }
    ColumnRole role() const { return m_column.role; }
    const std::vector<int>& columns() const { return m_columns; }
    bool holdsLists() const { return m_column.isList(); }
    /// The values as first spelt, in order of appearance. Values that differ only in the case of ASCII letters are one.
    const std::vector<std::string>& values() const { return m_values; }
    const ValueName& nameOf(int value) const { return m_names[value]; }
    /// The number of rows that have a value.
    int rowsWith(int value) const { return m_rows[value]; }
    std::optional<int> find(std::string_view value) const;

    /// Each is a list of places in `values`. The first is the empty one.
    const std::vector<std::vector<int>>& combinations() const { return m_combinations; }
    int combinationOf(int row) const { return m_combinationOfRow[row]; }
    const std::vector<int>& valuesOf(int row) const { return m_combinations[m_combinationOfRow[row]]; }

    /// Whether its role, or most of its values, say that it grades how bad a report is.
    bool gradesSeverity() const { return m_gradesSeverity; }
    /// The values that have a rank, worst first.
    std::vector<std::string> severities() const;
    /// The value of a row with the worst rank, or else its first. Absent if it has none.
    std::optional<int> worstOf(int row) const;
    /// 0 for the worst. A value without a rank comes after all that have one.
    int rankOf(int value) const { return m_names[value].rank.value_or(unranked); }

    static constexpr int unranked = 99;

private:
    void nameValues(const Answers& answers, const Lexicon& lexicon);

    Column m_column;
    std::vector<int> m_columns;
    std::vector<std::string> m_values;
    std::vector<ValueName> m_names;
    std::vector<int> m_rows;
    std::vector<std::vector<int>> m_combinations{{}};
    std::vector<int> m_combinationOfRow;
    bool m_gradesSeverity = false;
};

/// The fields of a table. Each is indexed once, when it is first asked for, and any thread may ask.
class FieldIndex {
public:
    FieldIndex(const Dataset& dataset, const Lexicon& lexicon);

    /// Null if the table has no column of this name, whatever the case.
    const Field* named(std::string_view name) const;
    /// The field of all the columns that have this role. Null if none has.
    const Field* withRole(ColumnRole role) const;
    /// The field that best tells how bad a report is: a severity, or else a priority, or else labels that name one.
    const Field* severity() const;
    /// The names of the fields that split the records into groups: neither dates, nor text that differs in nearly all.
    std::vector<std::string> groupingNames() const;

    /// The first cell of a row with this role that is not empty.
    std::string_view cell(int row, ColumnRole role) const;
    const Table& table() const { return m_table; }
    const Layout& layout() const { return m_layout; }
    const Answers& answers() const { return m_answers; }
    const Lexicon& lexicon() const { return m_lexicon; }

private:
    const Field* over(std::vector<int> columns) const;

    Table m_table;
    Layout m_layout;
    Answers m_answers;
    const Lexicon& m_lexicon;
    mutable std::mutex m_mutex;
    mutable std::map<std::vector<int>, Field> m_fields;
};

} // namespace plateau
