#pragma once

#include "core/io/formats/records/record_fields.h"

#include <set>

namespace plateau {

/// Finds the records in JSON or XML of any shape, and what the pages around them say.
class RecordSearch {
public:
    enum class Syntax { Json, Xml };
    enum class Company { Alone, AmongOthers };

    explicit RecordSearch(Syntax syntax) : m_syntax(syntax) {}

    /// An outermost object: a record, or a page of them.
    void add(TreeValue object, Company company);
    /// False if it holds no list of records.
    bool addPage(TreeValue object, Company company);
    /// Absent if there was no record.
    std::optional<Sheet> finish();
    /// What a server said in place of the records, or beside them.
    const std::string& complaint() const { return m_complaint; }

private:
    struct List {
        /// For a GraphQL connection, this is the name of the connection.
        std::string_view name;
        TreeValue owner;
        std::vector<TreeValue> elements;
        bool holdsIssues = false;
        /// Whether its key is one under which pages usually hold their records.
        bool isWrapped = false;
        bool isDated = false;
    };

    bool namesIssues(TreeValue value) const;
    bool mayBeAPage(TreeValue object, bool isOutermost) const;
    void findLists(TreeValue object, std::vector<List>& lists) const;
    List listOf(std::string_view name, TreeValue owner, std::vector<TreeValue> elements) const;
    std::vector<List> recordListsOf(TreeValue object, Company company);
    bool addLists(TreeValue object, Company company, Paging& paging);
    bool noteComplaint(TreeValue object);

    Syntax m_syntax;
    RecordRows m_rows;
    Paging m_paging;
    std::set<std::string> m_listsPassedOver;
    std::string m_complaint;
};

} // namespace plateau
