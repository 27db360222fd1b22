#include "core/forecast/recommended/trained_forecast.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostNetworksInFile = 64;

/// Calls `visit` on each row of numbers, in the order of the file.
template <typename Ensemble, typename Visit>
void visitRows(Ensemble& ensemble, Visit visit)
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

std::optional<TrainedForecast> forecastOfNumbers(std::span<const double> numbers)
{
    std::size_t next = 0;
    const auto take = [&] { return next++ < numbers.size() ? numbers[next - 1] : 0; };
    if (take() != trainedFormat || std::ranges::any_of(numbers, [](double number) { return std::abs(number) > 1e6; }))
        return std::nullopt;
    TrainedForecast trained;
    for (NetworkEnsemble* ensemble : {&trained.trackers, &trained.tests}) {
        ensemble->histories = static_cast<int>(take());
        const double networks = take();
        if (networks < 1 || networks > mostNetworksInFile)
            return std::nullopt;
        ensemble->networks.resize(static_cast<std::size_t>(networks));
        visitRows(*ensemble, [&](auto row) { std::ranges::generate(row, [&] { return static_cast<float>(take()); }); });
        const FeatureScales& scales = ensemble->scales;
        if (std::ranges::min(scales.deviation) <= 0
            || !std::ranges::equal(scales.least, scales.most, std::less_equal()))
            return std::nullopt;
    }
    return next == numbers.size() ? std::optional(std::move(trained)) : std::nullopt;
}

/// Most real tests that are cut short soon slow down, and the networks expect it at once. But a verdict is about today,
/// so the fan starts from what has been seen, and rejoins the networks' within about a tenth of a span.
RateFan startingNoLowerThan(double rate, RateFan fan)
{
    const float start = (fan.median[0] + fan.median[1]) / 2;
    const float lift = rate > std::exp(start) ? static_cast<float>(std::log(rate)) - start : 0;
    fan.median[0] += lift;
    fan.median[1] += lift;
    return fan;
}

std::optional<TrainedForecast>& replacementForecast()
{
    static std::optional<TrainedForecast> replacement;
    return replacement;
}

} // namespace

RateFan TrainedForecast::fanFor(const Features& features) const
{
    RateFan fan = startingNoLowerThan(features.latestRate, tests.fanFor(features));
    const RateFan ofTrackers = trackers.fanFor(features);
    for (FanSpline RateFan::*spline : {&RateFan::median, &RateFan::below, &RateFan::above}) {
        for (std::size_t i = 0; i < fanCoefficients; ++i)
            (fan.*spline)[i] =
                std::lerp((fan.*spline)[i], (ofTrackers.*spline)[i], static_cast<float>(features.trackerShare));
    }
    return fan;
}

const NetworkEnsemble& TrainedForecast::leadingFor(const Features& features) const
{
    return features.isLikeTracker() ? trackers : tests;
}

std::string toText(const TrainedForecast& trained)
{
    std::string text =
        "// A forecast for Plateau, written by `plateau train`. The format:\n" + std::to_string(trainedFormat) + ",\n";
    for (const NetworkEnsemble* ensemble : {&trained.trackers, &trained.tests}) {
        text += std::string("// For ") + (ensemble == &trained.trackers ? "trackers" : "tests")
                + ": the histories and the networks, the scales of the features, and each network's weights.\n"
                + std::to_string(ensemble->histories) + ',' + std::to_string(ensemble->networks.size()) + ",\n";
        visitRows(*ensemble, [&text](auto row) {
            for (const float number : row)
                text += plainNumber(std::round(1e4 * number) / 1e4) + ',';
            text += '\n';
        });
    }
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
