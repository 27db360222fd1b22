#include "core/forecast/ranking.h"

#include <algorithm>
#include <limits>

namespace plateau {

const MeasureInfo& rankingMeasure(FitMethod method)
{
    const auto wanted = method == FitMethod::MaximumLikelihood ? &Measures::aic : &Measures::aicLse;
    const std::span<const MeasureInfo> infos = measureInfos();
    return *std::ranges::find(infos, wanted, &MeasureInfo::value);
}

std::vector<ModelFit> ranked(std::vector<ModelFit> fits)
{
    std::ranges::stable_sort(fits, {}, [](const ModelFit& entry) {
        constexpr double last = std::numeric_limits<double>::infinity();
        if (!entry.curve())
            return std::pair(2, last);
        const Fit& fit = *entry.fit;
        return std::pair(fit.total ? 0 : 1, (fit.measures.*rankingMeasure(fit.method).value).value_or(last));
    });
    return fits;
}

} // namespace plateau
