#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// The values in a cell: itself, or for a list of labels each of them. Views into the cell.
std::vector<std::string_view> valuesIn(std::string_view cell, ColumnRole role);

/// A data set's filters, ready to apply. Refers to the data set. A filter on a missing field passes all.
class RowFilter {
public:
    explicit RowFilter(const Dataset& dataset);

    bool passes(int row) const;
    /// One for each filter whose field is missing.
    std::vector<Text> warnings() const;

private:
    bool matches(int row, int column, const Filter& filter) const;

    const Dataset& m_dataset;
    std::vector<std::vector<int>> m_columns;
};

} // namespace plateau
