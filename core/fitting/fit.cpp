#include "core/fitting/fit.h"

namespace plateau {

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

Fit assessed(Fit fit, const Series& series)
{
    fit.total = fit.curve->total();
    fit.remaining = fit.curve->remainingFaults(series.end);
    fit.measures = measure(*fit.curve, series, static_cast<int>(fit.parameters.size()), fit.logLikelihood);
    fit.residuals = residualsOf(*fit.curve, series);
    if (fit.total && *fit.total < series.failures() - 0.5)
        fit.notes.push_back(Text::tr("Its total is below the %1 failures already seen, so it understates what is left.")
                                .arg(series.failures()));
    return fit;
}

} // namespace plateau
