#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/refusal.h"

namespace plateau {

/// What a row holds, by kind of cell.
struct Census {
    /// Numbers and dates.
    int numbers = 0;
    int words = 0;
    /// One past the last filled cell.
    int width = 0;
    std::string_view first;
};

Census censusOf(const Table& table, int row);
/// How many of a row's cells are names that a column might have.
int knownHeaders(const Table& table, int row);

/// Where the table proper begins, below any titles.
struct TableStart {
    std::optional<int> headerRow;
    int firstRow = 0;
    /// One for each column; all empty if nothing names them.
    Row names;
    /// As the lines above the table state it.
    TimeUnit unit = TimeUnit::Unspecified;
    /// The rows above the table that are not blank.
    int titles = 0;
    /// For each column, the role that the user gave it.
    std::vector<std::optional<ColumnRole>> givenRoles;
};

/// Throws a Refusal if the sheet is empty, or the settings name a line or column that it lacks.
TableStart findTableStart(const Sheet& sheet, const ImportSettings& settings);

/// Says that the rows from `row` on were passed over.
void noteSecondTable(const Table& raw, int row, std::vector<Text>& warnings, std::vector<LeftOut>& leftOut);

Refusal noRows();

} // namespace plateau
