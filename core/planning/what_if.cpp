#include "core/planning/what_if.h"

#include "core/data/number.h"

namespace plateau {

double defaultMission(const Series& series)
{
    return series.calendar ? 1 : roundedUpToStep(series.end / series.times.size());
}

double timeStep(const Series& series, double span)
{
    const double fine = span / 400;
    if (!series.calendar || series.calendar->hasTimeOfDay())
        return roundedUpToStep(fine);
    return series.calendar->dayLength() * std::ceil(fine / series.calendar->dayLength());
}

double planningHorizon(const Series& series, double releaseTime)
{
    const double step = roundedUpToStep(series.end / 4);
    double horizon = step * std::ceil(2 * series.end / step - 1e-9);
    while (horizon < releaseTime)
        horizon *= 2;
    return horizon;
}

} // namespace plateau
