#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace plateau {

/// A label, except that the recommended forecast tells a test of weeks from a product of years.
enum class TimeUnit { Unspecified, Second, Minute, Hour, Day, Week, Month };

inline constexpr std::array timeUnits{TimeUnit::Unspecified, TimeUnit::Second, TimeUnit::Minute, TimeUnit::Hour,
                                      TimeUnit::Day,         TimeUnit::Week,   TimeUnit::Month};

/// The unit's untranslated name in JSON and in data tables.
constexpr std::optional<std::string_view> key(TimeUnit unit)
{
    switch (unit) {
    case TimeUnit::Unspecified:
        return std::nullopt;
    case TimeUnit::Second:
        return "second";
    case TimeUnit::Minute:
        return "minute";
    case TimeUnit::Hour:
        return "hour";
    case TimeUnit::Day:
        return "day";
    case TimeUnit::Week:
        return "week";
    case TimeUnit::Month:
        return "month";
    }
    return std::nullopt;
}

} // namespace plateau
