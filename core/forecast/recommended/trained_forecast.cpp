#include "core/forecast/recommended/trained_forecast.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostNetworksInFile = 64;

/// Calls `visit` on each row of the networks' numbers, in the order of the file.
template <typename Ensemble, typename Visit>
void visitNetworkRows(Ensemble& ensemble, Visit visit)
{
    for (auto* row : {&ensemble.scales.mean, &ensemble.scales.deviation, &ensemble.scales.least, &ensemble.scales.most})
        visit(std::span(*row));
    for (auto& network : ensemble.networks) {
        for (auto& row : network.toHidden)
            visit(std::span(row));
        for (auto& row : network.toOutput)
            visit(std::span(row));
    }
}

/// Calls `visit` on each row of the regressions' numbers, in the order of the file.
template <typename Regression, typename Visit>
void visitRegressionRows(Regression& regression, Visit visit)
{
    visit(std::span(regression.least));
    visit(std::span(regression.most));
    for (auto* function : {&regression.low, &regression.median, &regression.high}) {
        visit(std::span(&function->intercept, 1));
        visit(std::span(function->slopes));
    }
}

std::optional<TrainedForecast> forecastOfNumbers(std::span<const double> numbers)
{
    std::size_t next = 0;
    const auto take = [&] { return next++ < numbers.size() ? numbers[next - 1] : 0; };
    const auto fill = [&](auto row) {
        for (auto& number : row)
            number = static_cast<float>(take());
    };
    if (take() != trainedFormat || std::ranges::any_of(numbers, [](double number) { return std::abs(number) > 1e6; }))
        return std::nullopt;
    TrainedForecast trained;
    trained.trackers.histories = static_cast<int>(take());
    const double networks = take();
    if (networks < 1 || networks > mostNetworksInFile)
        return std::nullopt;
    trained.trackers.networks.resize(static_cast<std::size_t>(networks));
    visitNetworkRows(trained.trackers, fill);
    trained.tests.histories = static_cast<int>(take());
    visitRegressionRows(trained.tests, fill);

    const FeatureScales& scales = trained.trackers.scales;
    const bool isSound = next == numbers.size() && std::ranges::min(scales.deviation) > 0
                         && std::ranges::equal(scales.least, scales.most, std::less_equal())
                         && std::ranges::equal(trained.tests.least, trained.tests.most, std::less_equal());
    return isSound ? std::optional(std::move(trained)) : std::nullopt;
}

std::optional<TrainedForecast>& replacementForecast()
{
    static std::optional<TrainedForecast> replacement;
    return replacement;
}

} // namespace

std::string toText(const TrainedForecast& trained)
{
    std::string text =
        "// A forecast for Plateau, written by `plateau train`. The format:\n" + std::to_string(trainedFormat) + ",\n";
    const auto write = [&text](auto row) {
        for (const double number : row)
            text += plainNumber(std::round(1e4 * number) / 1e4) + ',';
        text += '\n';
    };
    text += "// For trackers: the histories and the networks, the scales of the features, and each network's weights.\n"
            + std::to_string(trained.trackers.histories) + ',' + std::to_string(trained.trackers.networks.size())
            + ",\n";
    visitNetworkRows(trained.trackers, write);
    text += "// For tests: the histories, the range of the regressors, and each regression's intercept and slopes.\n"
            + std::to_string(trained.tests.histories) + ",\n";
    visitRegressionRows(trained.tests, write);
    return text;
}

std::variant<TrainedForecast, Text> trainedForecastFrom(std::string_view text)
{
    std::vector<double> numbers;
    for (int line = 1; !text.empty(); ++line) {
        std::string_view rest = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(rest.size() + 1, text.size()));
        for (rest = trimmed(rest); !rest.empty() && !rest.starts_with("//");) {
            const std::string_view word = rest.substr(0, rest.find(','));
            const std::optional<double> number = parseNumber(word);
            if (!number)
                return Text::tr("Line %1 holds “%2”, which is not a number.").arg(line).arg(excerpt(word));
            numbers.push_back(*number);
            rest.remove_prefix(std::min(word.size() + 1, rest.size()));
        }
    }
    if (std::optional<TrainedForecast> trained = forecastOfNumbers(numbers))
        return std::move(*trained);
    return Text::tr("It is incomplete, or was trained by another version of Plateau. Train it again.");
}

const TrainedForecast& shippedForecast()
{
    static constexpr std::initializer_list<double> numbers{
#include "core/forecast/recommended/shipped_forecast.inc"
    };
    static const TrainedForecast shipped = forecastOfNumbers(numbers).value();
    return shipped;
}

const TrainedForecast& forecastInUse()
{
    return replacementForecast() ? *replacementForecast() : shippedForecast();
}

void useTrainedForecast(std::optional<TrainedForecast> trained)
{
    replacementForecast() = std::move(trained);
}

} // namespace plateau
