#pragma once

#include "core/data/table/dataset.h"

#include <span>

namespace plateau {

/// Lower case, with nothing but letters and digits: "Affects Version/s" becomes "affectsversions". Jira's wrapping
/// "Custom field (…)" is dropped. Only ASCII changes case.
std::string foldedName(std::string_view name);

/// Whether a cell of it may hold several values with commas between, as labels, versions and components do.
bool holdsLists(const Column& column);

/// The values of one field, over all the columns of its name. A record may have several, or none.
class Field {
public:
    /// Absent if the table has no column of this name, whatever the case.
    static std::optional<Field> named(const Dataset& dataset, std::string_view name);

    const std::string& name() const { return m_name; }
    /// As first spelt, in order of appearance. Those that differ only in case are one, as they are to a filter.
    const std::vector<std::string>& values() const { return m_values; }
    std::optional<int> find(std::string_view value) const;
    /// Places in `values`, each once.
    std::span<const int> valuesOf(int row) const
    {
        return std::span(m_places).subspan(m_starts[row], m_starts[row + 1] - m_starts[row]);
    }

private:
    std::string m_name;
    std::vector<std::string> m_values;
    std::vector<int> m_places;
    /// Of each row in `m_places`, and then its size.
    std::vector<std::size_t> m_starts{0};
};

/// The names of the fields that split the records into groups: neither dates, nor text that differs in nearly all.
std::vector<std::string> groupingFields(const Dataset& dataset);

} // namespace plateau
