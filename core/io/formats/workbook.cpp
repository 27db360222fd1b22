#include "core/io/formats/workbook.h"

#include "core/data/base/number.h"

#include <array>
#include <charconv>

namespace plateau {

std::optional<std::string> serialDateText(double days)
{
    constexpr double daysTo1970 = 25'569;
    if (!(days >= 61 && days < 2'958'465))
        return std::nullopt;
    const auto timestamp = static_cast<Timestamp>(std::round((days - daysTo1970) * secondsPerDay));
    return toText({timestamp, timestamp % secondsPerDay != 0});
}

std::string cellNumberText(double value)
{
    if (value == std::floor(value))
        return plainNumber(value);
    std::array<char, 32> digits{};
    const char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 15).ptr;
    return plainNumber(parseNumber(std::string_view(digits.data(), end - digits.data())).value_or(value));
}

} // namespace plateau
