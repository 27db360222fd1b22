#pragma once

#include <string_view>

namespace plateau {

/// What a column's name says of it. The values settle the rest.
enum class HeaderMeaning {
    Unknown,
    Time,       ///< a period's number or end, or a failure's time
    BareTime,   ///< just "time": other tools mean lengths by it
    Effort,     ///< a clock of last resort, such as CPU hours
    Gap,        ///< between failures, or a period's length
    Count,      ///< or a failure's number, if it runs 1, 2, 3
    Cumulative, ///< a running total of failures
    Index,      ///< a row number
    Indicator,  ///< 1 if a failure ends the row's interval
};

HeaderMeaning meaningOfHeader(std::string_view name);

} // namespace plateau
