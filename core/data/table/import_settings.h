#pragma once

#include "core/data/table/layout.h"

#include <map>

namespace plateau {

enum class Separator : char { None = '\0', Tab = '\t', Semicolon = ';', Comma = ',', Pipe = '|', Spaces = ' ' };
enum class DecimalMark : char { Point = '.', Comma = ',' };
enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// What the user has told the importer. Whatever is absent or empty, it works out for itself.
struct ImportSettings {
    /// A name, or a number from 1.
    std::string sheet = {};
    /// The line of the header, from 1; 0 if there is none.
    std::optional<int> headerLine = {};
    std::string encoding = {};
    std::optional<Separator> separator = {};
    std::optional<DecimalMark> decimalMark = {};
    std::optional<DateOrder> dateOrder = {};
    /// Exchanges day and month in the cells that a spreadsheet turned into dates the wrong way round.
    bool swapDateCells = false;
    /// A regular expression with the groups `time`, and optionally `level` and `message`.
    std::string logPattern = {};
    /// The roles that the user gave, by the column's name, or its number from 1.
    std::map<std::string, ColumnRole> roles = {};
    /// Which of several series in one table to read: its name, or a number from 1.
    std::string series = {};
    /// Takes a table with too few failures to fit, for which earlier data sets can give a first forecast. Not stored.
    bool keepsFewFailures = false;

    bool operator==(const ImportSettings&) const = default;
};

} // namespace plateau
