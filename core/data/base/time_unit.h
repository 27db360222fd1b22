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
    constexpr std::array<std::string_view, timeUnits.size()> keys{"",    "second", "minute", "hour",
                                                                  "day", "week",   "month"};
    if (unit == TimeUnit::Unspecified)
        return std::nullopt;
    return keys.at(static_cast<std::size_t>(unit));
}

} // namespace plateau
