#pragma once

#include "core/io/formats/records/value_tree.h"
#include "core/io/formats/sheet.h"

#include <map>

namespace plateau {

/// Whether this member of an object gives a date, by its key or by its look.
bool isDateMember(TreeValue member);
/// Whether the members of this member are really those of its owner, as with Jira's "fields".
bool wrapsOwnFields(TreeValue member);

/// Grows a table as records bring new fields.
class RecordRows {
public:
    RecordRows() { m_table.append({}); }

    void add(TreeValue record);
    int count() const { return m_table.rowCount() - 1; }
    Sheet finish();

private:
    enum class FieldUse {
        Plain,
        Ignored,
        Discussion,
        Address,
        Wrapper,
        NamedValues,
        Links,
        Duplicate,
        Moved,
        PullRequest,
        TypeName,
        Log
    };
    struct Field {
        FieldUse use = FieldUse::Plain;
        int column = -1;
    };
    /// What becomes of a cell that already has a value.
    enum class Clash { Join, Replace, Keep };

    static FieldUse useOfKey(std::string_view key);
    Field* fieldOf(std::string_view key);
    void addMembers(TreeValue object, Clash clash);
    void addMember(TreeValue member, Field& field, Clash clash);
    void addNamedValues(TreeValue value);
    void set(std::string_view key, std::string_view text, Clash clash);
    void set(Field& field, std::string_view key, std::string_view text, Clash clash);

    Table m_table;
    Row m_names;
    Row m_cells;
    std::map<std::string, Field, std::less<>> m_fields;
    std::string m_text;
};

} // namespace plateau
