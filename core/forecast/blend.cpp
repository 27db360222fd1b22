#include "core/forecast/blend.h"

#include "core/data/series/slices.h"
#include "core/data/series/trend.h"
#include "core/forecast/predictive_distribution.h"
#include "core/models/curve_adapters.h"
#include "core/models/quantity.h"
#include "core/models/rate_curve.h"

namespace plateau {
namespace {

// Tuned, as docs/forecasting.md describes. Times are shares of the time observed.
constexpr double recentWeight = 0.29;
constexpr double overallWeight = 0.51;
constexpr double growthWeight = 1 - recentWeight - overallWeight;
constexpr double memory = 0.1;
constexpr double discount = 0.68;
constexpr double fading = 0.75;
constexpr double leastFading = 0.5;
constexpr double handOver = 0.06;

constexpr std::size_t sliceCount = 60;

/// Failures per unit of time, with older ones discounted. Half a failure is added, so that it is never 0.
double recentRate(const std::vector<double>& slices, double end)
{
    double failures = 0.5;
    double exposure = 0;
    for (std::size_t i = 0; i < sliceCount; ++i) {
        const double weight = std::exp(((i + 0.5) / sliceCount - 1) / memory);
        failures += weight * slices[i];
        exposure += weight * end / sliceCount;
    }
    return failures / exposure;
}

/// About the observed rate, smoothed, and easing into the recent rate at the end.
std::vector<Point> smoothedPast(const std::vector<double>& slices, double end, double recent)
{
    constexpr double width = 2.5;
    std::vector<Point> rates;
    for (std::size_t at = 0; at <= sliceCount; ++at) {
        double failures = 0;
        double weights = 0;
        for (std::size_t i = 0; i < sliceCount; ++i) {
            const double weight = std::exp(-std::pow((i + 0.5 - at) / width, 2) / 2);
            failures += weight * slices[i];
            weights += weight;
        }
        const double share = 1.0 * at / sliceCount;
        rates.push_back(
            {end * share, std::lerp(failures / weights * sliceCount / end, recent, std::exp((share - 1) / handOver))});
    }
    return rates;
}

std::vector<Point> blendedFuture(const Series& series, double recent, const std::vector<Fit>& growth)
{
    const double overall = series.failures() / series.end;
    const double fromRates = std::pow(recent, recentWeight) * std::pow(overall, overallWeight);
    std::vector<Point> rates;
    // The steps grow longer, up to some 60 times the time observed. By then the rate has faded to nothing.
    for (int step = 0; step <= 260; ++step) {
        const double ahead = 0.35 * std::expm1(step / 50.0);
        const double t = series.end * (1 + ahead);
        double fromGrowth = growth.empty() ? std::pow(recent, growthWeight) : 1;
        for (const Fit& fit : growth)
            fromGrowth *=
                std::pow(evaluate(*fit.curve, Quantity::Intensity, t).value_or(0), growthWeight / growth.size());
        const double blend = std::min(discount * std::exp(-fading * ahead) * fromRates * fromGrowth,
                                      recent * std::exp(-leastFading * ahead));
        rates.push_back({t, recent * std::pow(blend / recent, -std::expm1(-ahead / handOver))});
    }
    return rates;
}

/// Absent if a total may be given.
std::optional<Text> reasonToWithhold(const Series& series, const std::vector<Fit>& growth)
{
    if (laplaceTrend(series).verdict != TrendVerdict::Growth)
        return Text::tr("Failures are not clearly slowing yet, so the total is withheld.");
    if (2 * std::ranges::count_if(growth, [](const Fit& fit) { return fit.total.has_value(); }) <= std::ssize(growth))
        return Text::tr("These data do not yet bound the total, so it is withheld.");
    return std::nullopt;
}

std::optional<Fit> fitBlend(const std::vector<Model>& members, const Series& series, const FitOptions& options,
                            const Progress& progress)
{
    Fit fit;
    fit.status = FitStatus::Ok;
    const Series sketch = brief(series);
    std::vector<Fit> growth;
    for (const Model& member : members) {
        std::optional<Fit> part =
            member.fit(sketch, {}, [&](double) { return progress(1.0 * growth.size() / members.size()); });
        if (!part)
            return std::nullopt;
        if (part->curve) {
            growth.push_back(std::move(*part));
            fit.derived.push_back({member.info.id, 0, member.info.name});
        }
    }
    for (Estimate& weight : fit.derived)
        weight.value = growthWeight / growth.size();
    fit.derived.insert(fit.derived.begin(),
                       {{"recent", recentWeight + (growth.empty() ? growthWeight : 0), Text::tr("recent failure rate")},
                        {"overall", overallWeight, Text::tr("overall failure rate")}});

    const std::vector<double> slices = failuresPerSlice(series, series.end, sliceCount);
    const double recent = recentRate(slices, series.end);
    fit.curve = rateCurve(series, smoothedPast(slices, series.end, recent), blendedFuture(series, recent, growth),
                          Beyond::NoFailures);
    if (std::optional<Text> reason = reasonToWithhold(series, growth)) {
        fit.curve = withoutTotal(fit.curve);
        fit.status = FitStatus::Unbounded;
        fit.notes.push_back(std::move(*reason));
    }
    return assessedForecast(std::move(fit), series, options);
}

} // namespace

Model blendModel(std::vector<Model> members)
{
    return {{"blend", Text::tr("Blend"), ModelFamily::Recommended,
             Text::tr("Blends the recent failure rate, the overall rate and four growth models. Its range allows for "
                      "the bursts of real testing."),
             Text::tr("λ(t) = the recent rate, easing into 0.68 exp(−0.75 (t − T) / T) Π rate^weight")},
            {},
            std::bind_front(fitInWindow, Fitter(std::bind_front(fitBlend, std::move(members))))};
}

} // namespace plateau
