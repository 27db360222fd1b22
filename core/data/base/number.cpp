#include "core/data/base/number.h"

#include <array>
#include <charconv>

namespace plateau {

std::optional<double> parseNumber(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end)
        return std::nullopt;
    return ifFinite(value);
}

std::string plainNumber(double value)
{
    const double size = std::abs(value);
    const bool ordinary = size == 0 || (size >= 1e-6 && size < 1e15);
    std::array<char, 40> digits{};
    const std::to_chars_result result = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                                      ordinary ? std::chars_format::fixed : std::chars_format::general);
    return {digits.data(), result.ptr};
}

double roundedUpToStep(double value)
{
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    for (const double step : {1.0, 2.0, 5.0}) {
        if (value <= step * power * (1 + 1e-9))
            return step * power;
    }
    return 10 * power;
}

} // namespace plateau
