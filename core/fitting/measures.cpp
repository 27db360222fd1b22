#include "core/fitting/measures.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

double squared(double x)
{
    return x * x;
}

std::optional<double> kolmogorovDistance(const std::vector<double>& values, const Series& series,
                                         const std::vector<Point>& points)
{
    const double expected = values.back();
    if (!(expected > 0))
        return std::nullopt;
    double distance = 0;
    double shareBefore = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double fitted = values[i] / expected;
        const double share = points[i].value / points.back().value;
        distance = std::max(distance, std::abs(share - fitted));
        // Failure times also tell the count just before each step.
        if (series.kind == SeriesKind::Times)
            distance = std::max(distance, std::abs(shareBefore - fitted));
        shareBefore = share;
    }
    return ifFinite(distance);
}

} // namespace

std::span<const MeasureInfo> measureInfos()
{
    static const std::vector<MeasureInfo> infos{
        {&Measures::aic, "aic", Text::tr("AIC"),
         Text::tr("Akaike information criterion: misfit plus a charge for each parameter. Lower is better; a gap "
                  "under 2 means little.")},
        {&Measures::aicc, "aicc", Text::tr("AICc"), Text::tr("AIC corrected for few failures. Lower is better.")},
        {&Measures::bic, "bic", Text::tr("BIC"),
         Text::tr(
             "Bayesian information criterion: like AIC, with a higher charge for each parameter. Lower is better.")},
        {&Measures::aicLse, "aic_lse", Text::tr("AIC (LS)"),
         Text::tr("The least-squares counterpart of AIC, not comparable with it. Lower is better.")},
        {&Measures::sse, "sse", Text::tr("SSE"),
         Text::tr("Sum of the squared gaps between the curve and the running total. Lower is better.")},
        {&Measures::mse, "mse", Text::tr("MSE"),
         Text::tr("Mean squared gap between the curve and the running total, allowing for the number of parameters. "
                  "Lower is better.")},
        {&Measures::mae, "mae", Text::tr("MAE"),
         Text::tr("Mean gap between the curve and the running total, in failures. Lower is better.")},
        {&Measures::mre, "mre", Text::tr("MRE"),
         Text::tr("Mean gap as a share of the running total. Lower is better.")},
        {&Measures::nrmse, "nrmse", Text::tr("NRMSE"),
         Text::tr("Root mean squared gap as a share of the mean running total. Lower is better.")},
        {&Measures::r2, "r2", Text::tr("R²"),
         Text::tr("Share of the running total's variation that the curve explains. Closer to 1 is better."),
         Better::Higher},
        {&Measures::prr, "prr", Text::tr("PRR"),
         Text::tr(
             "Predictive ratio risk: squared gaps relative to the curve, hard on underestimates. Lower is better.")},
        {&Measures::pp, "pp", Text::tr("PP"),
         Text::tr("Predictive power: squared gaps relative to the data, hard on overestimates. Lower is better.")},
        {&Measures::theil, "theil", Text::tr("Theil"),
         Text::tr("Theil's statistic: the size of the gaps relative to the size of the data. Lower is better.")},
        {&Measures::ks, "ks", Text::tr("KS"),
         Text::tr("Kolmogorov-Smirnov distance: the largest gap between the observed and the fitted share of "
                  "failures. Lower is better.")},
    };
    return infos;
}

Measures measure(const std::vector<double>& fitted, const Series& series, int freeParameters,
                 std::optional<double> logLikelihood)
{
    const std::vector<Point> points = cumulativeFailures(series);
    const auto n = static_cast<double>(points.size());
    const auto p = static_cast<double>(freeParameters);
    double meanY = 0;
    for (const Point& point : points)
        meanY += point.value;
    meanY /= n;

    struct {
        double squares = 0, gaps = 0, relativeGaps = 0, pointsAboveZero = 0, prr = 0, pp = 0, spread = 0, size = 0;
    } sum;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double m = fitted[i];
        const double y = points[i].value;
        const double gap = std::abs(m - y);
        sum.squares += squared(gap);
        sum.gaps += gap;
        sum.spread += squared(y - meanY);
        sum.size += squared(y);
        if (m != 0)
            sum.prr += squared(gap / m);
        if (y != 0) {
            sum.relativeGaps += gap / y;
            sum.pp += squared(gap / y);
            ++sum.pointsAboveZero;
        }
    }

    Measures measures;
    measures.sse = ifFinite(sum.squares);
    measures.mse = n > p ? ifFinite(sum.squares / (n - p)) : std::nullopt;
    measures.mae = ifFinite(sum.gaps / n);
    measures.mre = ifFinite(sum.relativeGaps / sum.pointsAboveZero);
    measures.nrmse = ifFinite(std::sqrt(sum.squares / n) / meanY);
    measures.r2 = ifFinite(1 - sum.squares / sum.spread);
    measures.prr = ifFinite(sum.prr);
    measures.pp = ifFinite(sum.pp);
    measures.theil = ifFinite(std::sqrt(sum.squares / sum.size));
    measures.ks = kolmogorovDistance(fitted, series, points);
    if (logLikelihood) {
        const auto failures = static_cast<double>(series.failures());
        measures.aic = 2 * p - 2 * *logLikelihood;
        measures.bic = p * std::log(failures) - 2 * *logLikelihood;
        if (failures > p + 1)
            measures.aicc = *measures.aic + 2 * p * (p + 1) / (failures - p - 1);
    } else if (measures.mse) {
        measures.aicLse = ifFinite(n * std::log(*measures.mse) + 2 * p);
    }
    return measures;
}

std::vector<double> fittedValues(const Curve& curve, const Series& series)
{
    std::vector<double> values;
    values.reserve(series.times.size() + 1);
    for (const double time : series.times)
        values.push_back(curve.meanValue(time));
    if (!values.empty() && series.end > series.times.back())
        values.push_back(curve.meanValue(series.end));
    return values;
}

Residuals residualsOf(const std::vector<double>& fitted, const Series& series)
{
    Residuals residuals{cumulativeFailures(series), {}};
    for (std::size_t i = 0; i < fitted.size(); ++i)
        residuals.cumulative[i].value -= fitted[i];
    for (std::size_t i = 0; i < series.counts.size(); ++i) {
        // The first period takes in any head start of the curve, as it does in the likelihood.
        const double expected = fitted[i] - (i == 0 ? 0 : fitted[i - 1]);
        if (const std::optional<double> residual = ifFinite((series.counts[i] - expected) / std::sqrt(expected)))
            residuals.perPeriod.push_back({series.times[i], *residual});
    }
    return residuals;
}

} // namespace plateau
