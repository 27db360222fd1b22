#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace plateau {

/// Within these, rescaled parameters stay finite.
inline constexpr double largestTime = 1e15;
inline constexpr double smallestTime = 1e-15;

/// Unlike std::isdigit, it takes any byte and needs no locale.
constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// Reads the plain form in which a data set keeps numbers: 1234.5 or 1.2e3, whatever the locale. Always finite.
std::optional<double> parseNumber(std::string_view text);

/// The shortest plain form that reads back as `value`.
std::string plainNumber(double value);

/// The nearest of 1, 2 and 5 times a power of ten at or above a positive value.
double roundedUpToStep(double value);

inline std::optional<double> ifFinite(double value)
{
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace plateau
