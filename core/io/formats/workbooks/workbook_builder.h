#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/formats/workbooks/cell_grid.h"

namespace plateau {

/// Collects the cells that a reader finds, in any order, and makes sheets of them at a cost that follows their number.
/// Rows and columns count from 0. Each function throws a Refusal beyond a limit.
class WorkbookBuilder {
public:
    void startSheet(std::string_view name, bool isHidden);
    /// Day 0 is 1904-01-01, as on old Macs.
    void useDatesFrom1904() { m_dateOffset = 1462; }

    void putText(int row, int column, std::string_view text, CellKind kind = CellKind::Text);
    /// `shown` is what the cell's format makes of the number.
    void putNumber(int row, int column, double value, CellKind shown);
    /// A date or a time as ISO 8601 writes it.
    void putIsoDate(int row, int column, std::string_view text);
    void merge(const CellRange& range);
    void noteFormulaWithoutValue() { ++m_formulasWithoutValue; }
    /// Copies a row's cells, which must be the last that were put, to the rows below it.
    void repeatRow(int row, int copies);

    std::vector<Sheet> finish();

private:
    void finishSheet();
    void spend(quint64 bytes) { checkSize(m_bytes += bytes); }
    void fillTable(Sheet& sheet);

    std::vector<Sheet> m_sheets;
    CellGrid m_grid;
    int m_formulasWithoutValue = 0;
    double m_dateOffset = 0;
    quint64 m_bytes = 0;
};

} // namespace plateau
