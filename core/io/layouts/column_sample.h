#pragma once

#include "core/data/table/table.h"
#include "core/io/vocabulary.h"

#include <functional>

namespace plateau {

/// The first hundred rows from `firstRow` on, and two hundred spread over the rest.
std::vector<int> sampledRows(const Table& table, int firstRow);

/// Whether it is written like APP-123 or BUG_0042.
bool looksLikeIssueKey(std::string_view cell);

/// What one column holds in some rows. Refers to the table.
class ColumnSample {
public:
    ColumnSample(const Table& table, int column, const std::vector<int>& rows);

    int filled() const { return m_filled; }
    int distinct() const { return static_cast<int>(m_values.size()); }
    /// The share of the filled cells that pass; 0 if there are none.
    double shareOfCells(const std::function<bool(std::string_view)>& passes) const;
    /// The same for a column of a few short terms, such as a status; 0 for numbers and free text.
    double shareOfTerms(const std::function<bool(const Phrase&)>& passes) const;
    double shareMeaning(std::initializer_list<std::string_view> meanings) const;

private:
    struct Value {
        std::string_view text;
        int rows = 0;
        std::optional<Phrase> term = {};
    };

    std::vector<Value> m_values;
    int m_filled = 0;
};

} // namespace plateau
