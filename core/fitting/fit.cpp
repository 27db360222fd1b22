#include "core/fitting/fit.h"

#include <algorithm>

namespace plateau {

int Fit::freeParameters() const
{
    return static_cast<int>(std::ranges::count(parameters, false, &Estimate::isHeld));
}

std::vector<Estimate> Fit::estimates() const
{
    std::vector<Estimate> all = parameters;
    all.insert(all.end(), derived.begin(), derived.end());
    return all;
}

Fit Fit::without(FitMethod method, FitStatus status, Text reason)
{
    Fit fit;
    fit.method = method;
    fit.status = status;
    fit.notes = {std::move(reason)};
    return fit;
}

Fit assessed(Fit fit, const Series& series, Assessment assessment)
{
    fit.total = fit.curve->total();
    fit.remaining = fit.curve->remainingFaults(series.end);
    if (assessment == Assessment::CurveOnly)
        return fit;
    const std::vector<double> fitted = fittedValues(*fit.curve, series);
    fit.residuals = residualsOf(fitted, series);
    fit.measures = measure(fitted, series, fit.freeParameters(), fit.logLikelihood);
    if (fit.total && *fit.total < series.failures() - 0.5)
        fit.notes.push_back(Text::tr("Its total is below the failures already seen, so it understates what is left."));
    return fit;
}

Fit unranked(Fit fit)
{
    fit.logLikelihood.reset();
    fit.measures.aic = fit.measures.aicc = fit.measures.bic = fit.measures.aicLse = std::nullopt;
    fit.isFlattered = true;
    return fit;
}

Series brief(const Series& series)
{
    return series.times.size() > 256 ? sketched(series, 128) : series;
}

} // namespace plateau
