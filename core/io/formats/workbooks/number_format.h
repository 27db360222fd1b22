#pragma once

#include "core/io/formats/workbooks/cell_grid.h"

#include <map>

namespace plateau {

/// What a format code such as "dd.mm.yyyy" or "0.0 \"man-days\"" makes of a number.
CellKind kindOfFormatCode(std::string_view code);

/// The number formats of an Excel workbook, and the cell styles that refer to them.
class NumberFormats {
public:
    void define(int id, std::string_view code) { m_custom[id] = kindOfFormatCode(code); }
    /// Styles are numbered in this order, from 0.
    void addStyle(int formatId) { m_styles.push_back(formatId); }
    CellKind kindOfStyle(std::size_t style) const;

private:
    std::map<int, CellKind> m_custom;
    std::vector<int> m_styles;
};

} // namespace plateau
