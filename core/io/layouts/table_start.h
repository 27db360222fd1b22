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
/// Whether it is a name that a column might have.
bool isKnownHeader(std::string_view name);
int knownHeaders(const Table& table, int row);
/// How many different roles of a tracker's columns a row names.
int recordRolesNamed(const Table& table, int row);

/// Where the table proper begins, below any titles.
struct TableStart {
    std::optional<int> headerRow;
    int firstRow = 0;
    /// The name of each column. All are empty if nothing names them.
    Row names;
    /// The unit, as the lines above the table state it.
    TimeUnit unit = TimeUnit::Unspecified;
    /// The rows above the table that are not blank.
    int titles = 0;
    /// For each column, the role that the user gave it.
    std::vector<std::optional<ColumnRole>> givenRoles;
};

/// The likeliest, by the look of the rows. Throws a Refusal if the sheet is empty, or lacks the line that the settings
/// name.
TableStart findTableStart(const Sheet& sheet, const ImportSettings& settings);
/// Lists the other places where the table could start: under the other rows of words nearby, and without any header.
std::vector<TableStart> otherTableStarts(const Sheet& sheet, const TableStart& likeliest);
/// Throws a Refusal if the settings name a column that the table lacks.
void applyGivenRoles(const ImportSettings& settings, TableStart& start);

/// Says that the rows from `row` on were passed over.
void noteSecondTable(const Table& raw, int row, std::vector<Text>& warnings, std::vector<LeftOut>& leftOut);

Refusal noRows();

} // namespace plateau
