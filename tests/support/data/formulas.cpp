#include "tests/support/data/formulas.h"

#include <cmath>
#include <map>

namespace plateau::test {
namespace {

using Real = long double;
using Values = std::vector<Real>;

Real rise(Real x)
{
    return -std::expm1(-x);
}

/// G cut at zero, from its upper tail.
Real truncated(Real (*tail)(Real), Real t, const Values& v)
{
    return v[0] * (1 - tail((t - v[1]) / v[2]) / tail(-v[1] / v[2]));
}

Real normalTail(Real z)
{
    return std::erfc(z / std::sqrt(2.0L)) / 2;
}

/// P(k, x), by its power series.
Real lowerGamma(Real k, Real x)
{
    Real sum = 1;
    Real term = 1;
    for (int i = 1; i < 2000 && term > 1e-22L * sum; ++i)
        sum += term *= x / (k + i);
    return sum * std::exp(k * std::log(x) - x - std::lgamma(k + 1));
}

/// The number of Littlewood-Verrall's failures whose expected time is t, by bisection.
Real failuresExpectedBy(Real t, const Values& v)
{
    const Real gapPerPsi = v[0] > 1 ? 1 / (v[0] - 1) : std::pow(2.0L, 1 / v[0]) - 1;
    Real low = 0;
    Real high = 1e7;
    for (int round = 0; round < 90; ++round) {
        const Real i = (low + high) / 2;
        (gapPerPsi * (v[1] * i + v[2] * i * (i + 1) * (2 * i + 1) / 6) < t ? low : high) = i;
    }
    return low;
}

double littlewoodVerrallLogLikelihood(const std::vector<double>& p, const Series& series)
{
    Real sum = 0;
    for (std::size_t i = 0; i <= series.times.size(); ++i) {
        const bool isQuiet = i == series.times.size();
        const Real psi = p[1] + p[2] * std::pow(i + 1.0L, 2);
        const Real gap = (isQuiet ? series.end : series.times[i]) - series.periodStart(i);
        sum += p[0] * std::log(psi / (psi + gap)) + (isQuiet ? 0 : std::log(p[0] / (psi + gap)));
    }
    return static_cast<double>(sum);
}

} // namespace

MeanValue textbookCurve(std::string_view model, const std::vector<double>& p)
{
    using std::exp, std::expm1, std::log, std::log1p, std::pow;
    // clang-format off
    static const std::map<std::string_view, Real (*)(Real, const Values&)> formulas{
        {"goel-okumoto", [](Real t, const Values& v) { return v[0] * rise(v[1] * t); }},
        {"delayed-s", [](Real t, const Values& v) { return v[0] * rise(v[1] * t - log1p(v[1] * t)); }},
        {"inflection-s", [](Real t, const Values& v) { return v[0] * rise(v[1] * t) / (1 + v[2] * exp(-v[1] * t)); }},
        {"weibull", [](Real t, const Values& v) { return v[0] * rise(pow(t / v[1], v[2])); }},
        {"gamma", [](Real t, const Values& v) { return v[0] * lowerGamma(v[2], t / v[1]); }},
        {"pareto", [](Real t, const Values& v) { return v[0] * rise(v[2] * log1p(t / v[1])); }},
        {"log-normal", [](Real t, const Values& v) { return v[0] * normalTail((v[1] - log(t)) / v[2]); }},
        {"log-logistic", [](Real t, const Values& v) { return v[0] / (1 + pow(t / v[1], -v[2])); }},
        {"frechet", [](Real t, const Values& v) { return v[0] * exp(-pow(t / v[1], -v[2])); }},
        {"truncated-normal", [](Real t, const Values& v) { return truncated(normalTail, t, v); }},
        {"truncated-gumbel-max", [](Real t, const Values& v) { return truncated([](Real z) { return rise(exp(-z)); }, t, v); }},
        {"truncated-gumbel-min", [](Real t, const Values& v) { return truncated([](Real z) { return exp(-exp(z)); }, t, v); }},
        {"gompertz", [](Real t, const Values& v) { return v[0] * pow(v[1], pow(v[2], t)); }},
        {"logistic", [](Real t, const Values& v) { return v[0] / (1 + v[1] * exp(-v[2] * t)); }},
        {"littlewood-verrall", failuresExpectedBy},
        {"musa-okumoto", [](Real t, const Values& v) { return v[0] * log1p(v[1] * t); }},
        {"power-law", [](Real t, const Values& v) { return pow(t / v[0], v[1]); }},
        {"constant-rate", [](Real t, const Values& v) { return v[0] * t; }},
        {"jelinski-moranda", [](Real t, const Values& v) { return v[0] * rise(v[1] * t); }},
        {"geometric", [](Real t, const Values& v) { return log1p(-log(v[1]) * v[0] * t / v[1]) / -log(v[1]); }},
        {"loglog", [](Real t, const Values& v) { return v[0] * rise(expm1(pow(t / v[1], v[2]))); }},
        {"testing-coverage", [](Real t, const Values& v) { return v[0] * rise(v[3] * log1p(pow(t / v[1], v[2]))); }},
        {"extended-log-logistic", [](Real t, const Values& v) { return v[0] * exp(-v[3] * log1p(pow(t / v[1], -v[2]))); }},
        {"removal-efficiency", [](Real t, const Values& v) { return v[0] / v[3] * rise(v[3] * log(v[2] + exp(v[1] * t)) - log1p(v[2])); }},
        {"removal-efficiency-exact", [](Real t, const Values& v) { return v[0] / v[3] * rise(v[3] * log1p(expm1(v[1] * t) / (1 + v[2]))); }},
    };
    // clang-format on
    return [formula = formulas.at(model), values = Values(p.begin(), p.end())](Real t) { return formula(t, values); };
}

std::optional<double> textbookGapRate(std::string_view model, const std::vector<double>& p, std::size_t found)
{
    if (model == "jelinski-moranda")
        return p[1] * (p[0] - found);
    return model == "geometric" ? std::optional(p[0] * std::pow(p[1], found)) : std::nullopt;
}

Series simulatedSeries(std::string_view model, const std::vector<double>& p, std::mt19937& random)
{
    constexpr double end = 20;
    std::vector<double> times;
    const auto nextRate = [&]() -> std::optional<double> {
        if (model == "littlewood-verrall")
            return std::gamma_distribution(p[0], 1 / (p[1] + p[2] * std::pow(times.size() + 1.0, 2)))(random);
        return textbookGapRate(model, p, times.size());
    };
    if (nextRate()) {
        for (double t = 0, rate = 0;
             (rate = *nextRate()) > 0 && (t += std::exponential_distribution(rate)(random)) < end;)
            times.push_back(t);
        return Series::ofTimes(times, end);
    }
    const MeanValue m = textbookCurve(model, p);
    std::vector<std::int64_t> counts;
    for (int i = 1; i <= 2 * end; ++i) {
        times.push_back(i / 2.0);
        counts.push_back(std::poisson_distribution<std::int64_t>(
            static_cast<double>(m(i / 2.0) - (i == 1 ? 0 : m((i - 1) / 2.0))) + 1e-12)(random));
    }
    return Series::ofCounts(times, counts);
}

double textbookLogLikelihood(std::string_view model, const std::vector<double>& p, const Series& series)
{
    if (model == "littlewood-verrall")
        return littlewoodVerrallLogLikelihood(p, series);
    if (const std::optional<double> lastRate = textbookGapRate(model, p, series.times.size())) {
        double sum = *lastRate < 0 ? std::nan("") : -*lastRate * (series.end - series.times.back());
        for (std::size_t i = 0; i < series.times.size(); ++i)
            sum += std::log(*textbookGapRate(model, p, i))
                   - *textbookGapRate(model, p, i) * (series.times[i] - series.periodStart(i));
        return sum;
    }
    const MeanValue m = textbookCurve(model, p);
    Real sum = -m(series.end);
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const Real t = series.times[i];
        if (series.kind == SeriesKind::Times) {
            sum += std::log((m(t * (1 + 1e-6L)) - m(t * (1 - 1e-6L))) / (2e-6L * t));
        } else if (series.counts[i] > 0) {
            const Real expected = m(t) - (i == 0 ? 0 : m(series.times[i - 1]));
            sum += series.counts[i] * std::log(expected) - std::lgamma(series.counts[i] + 1.0L);
        }
    }
    return static_cast<double>(sum);
}

double textbookSse(const MeanValue& m, const Series& series)
{
    Real sum = 0;
    for (const Point& point : cumulativeFailures(series))
        sum += std::pow(m(point.time) - point.value, 2);
    return static_cast<double>(sum);
}

std::vector<double> valuesOf(const std::vector<Estimate>& estimates)
{
    std::vector<double> values;
    values.reserve(estimates.size());
    for (const Estimate& estimate : estimates)
        values.push_back(estimate.value);
    return values;
}

} // namespace plateau::test
