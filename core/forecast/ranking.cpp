#include "core/forecast/ranking.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace plateau {

namespace {

/// A model that knows only least squares must not be ranked against likelihoods.
auto scoreAmong(const std::vector<ModelFit>& fits)
{
    const bool byLikelihood = std::ranges::any_of(
        fits, [](const ModelFit& entry) { return entry.fit && entry.fit->method == FitMethod::MaximumLikelihood; });
    return
        [measure = byLikelihood ? &Measures::aic : &Measures::aicLse](const Fit& fit) { return fit.measures.*measure; };
}

/// Two curves are the same if their expected failures, and their faults left, differ by less than this share of the
/// failures expected so far.
constexpr double sameCurveTolerance = 1e-3;

/// The values by which curves are compared: m(t) to twice the time observed, and the total.
std::vector<double> signatureOf(const Fit& fit)
{
    const double start = fit.curve->start();
    const double end = fit.residuals.cumulative.back().time;
    std::vector<double> values;
    for (const double share : {1.0, 0.05, 0.15, 0.3, 0.5, 0.75, 1.4, 2.0})
        values.push_back(fit.curve->meanValue(std::lerp(start, end, share)));
    values.push_back(fit.total.value_or(0));
    return values;
}

/// `rivals` come best first.
void markCopies(const std::vector<ModelFit*>& rivals)
{
    std::vector<std::pair<const Model*, std::vector<double>>> originals;
    for (ModelFit* entry : rivals) {
        std::vector<double> own = signatureOf(*entry->fit);
        const auto areClose = [&own](double a, double b) { return std::abs(a - b) < sameCurveTolerance * own.front(); };
        const auto original = std::ranges::find_if(
            originals, [&](const auto& other) { return std::ranges::equal(own, other.second, areClose); });
        if (original == originals.end())
            originals.emplace_back(entry->model, std::move(own));
        else
            entry->copyOf = original->first;
    }
}

} // namespace

const MeasureInfo& rankingMeasure(FitMethod method)
{
    const auto wanted = method == FitMethod::MaximumLikelihood ? &Measures::aic : &Measures::aicLse;
    const std::span<const MeasureInfo> infos = measureInfos();
    return *std::ranges::find(infos, wanted, &MeasureInfo::value);
}

std::vector<ModelFit> ranked(std::vector<ModelFit> fits)
{
    std::ranges::stable_sort(fits, {}, [scoreOf = scoreAmong(fits)](const ModelFit& entry) {
        constexpr double last = std::numeric_limits<double>::infinity();
        if (!entry.curve())
            return std::pair(2, last);
        const Fit& fit = *entry.fit;
        return std::pair(fit.status == FitStatus::Unbounded ? 1 : 0, scoreOf(fit).value_or(last));
    });
    return fits;
}

std::vector<ModelFit> weighted(std::vector<ModelFit> fits)
{
    const auto scoreOf = scoreAmong(fits);
    std::vector<ModelFit*> rivals;
    for (ModelFit& entry : fits) {
        entry.weight.reset();
        entry.copyOf = nullptr;
        if (entry.fit && entry.fit->status <= FitStatus::Limit && scoreOf(*entry.fit))
            rivals.push_back(&entry);
    }
    // Of two fits with the same score but for rounding, the one that has not run to an edge is the original.
    std::ranges::stable_sort(rivals, {}, [&scoreOf](const ModelFit* entry) {
        return *scoreOf(*entry->fit) + (entry->fit->status == FitStatus::Limit ? 0.01 : 0);
    });
    markCopies(rivals);
    double sum = 0;
    for (ModelFit* entry : rivals) {
        if (!entry->copyOf)
            entry->weight = std::exp((*scoreOf(*rivals.front()->fit) - *scoreOf(*entry->fit)) / 2);
        sum += entry->weight.value_or(0);
    }
    for (ModelFit& entry : fits) {
        if (entry.weight)
            *entry.weight /= sum;
    }
    return fits;
}

} // namespace plateau
