#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"

namespace plateau {

/// How a quotation mark inside a quoted cell is written.
enum class Quoting {
    Doubled,     ///< as RFC 4180 has it
    Backslashed, ///< as databases write it
    Bare,        ///< as it is: only a mark before a separator or a line end closes the cell
    WholeRows,   ///< doubled, and a spreadsheet has put quotes around each row that had any
};

struct Dialect {
    Separator separator = Separator::None;
    Quoting quoting = Quoting::Doubled;
};

/// What an opening `sep=` line declares.
std::optional<Separator> declaredSeparator(std::string_view utf8);

/// Splits text into trimmed cells, keeping blank rows. Quotes may hold separators and line ends.
/// Throws a Refusal at a quote that never closes, or beyond a limit; and Cancelled.
Sheet readDelimited(std::string_view utf8, Dialect dialect, const Progress& progress);
/// The same for text that Plateau wrote, or that is pasted. It may have `spareColumns` beyond the limit.
Table readDelimited(std::string_view utf8, Separator separator, int spareColumns = 0);

/// The first rows, enough to judge a dialect by. It stops before a quote that never closes, and throws nothing.
struct DelimitedSample {
    Table cells;
    /// Cells whose quotes do not balance.
    int flaws = 0;
};
DelimitedSample sampleDelimited(std::string_view utf8, Dialect dialect);

} // namespace plateau
