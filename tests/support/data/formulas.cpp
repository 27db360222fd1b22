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

} // namespace

MeanValue textbookCurve(std::string_view model, const std::vector<double>& p)
{
    using std::exp, std::expm1, std::log, std::log1p, std::pow;
    // clang-format off
    static const std::map<std::string_view, Real (*)(Real, const Values&)> formulas{
        {"goel-okumoto", [](Real t, const Values& v) { return v[0] * rise(v[1] * t); }},
        {"delayed-s", [](Real t, const Values& v) { return v[0] * rise(v[1] * t - log1p(v[1] * t)); }},
        {"inflection-s", [](Real t, const Values& v) { return v[0] * rise(v[1] * t) / (1 + v[2] * exp(-v[1] * t)); }},
        {"loglog", [](Real t, const Values& v) { return v[0] * rise(expm1(pow(t / v[1], v[2]))); }},
        {"testing-coverage", [](Real t, const Values& v) { return v[0] * rise(v[3] * log1p(pow(t / v[1], v[2]))); }},
        {"extended-log-logistic", [](Real t, const Values& v) { return v[0] * exp(-v[3] * log1p(pow(t / v[1], -v[2]))); }},
        {"removal-efficiency", [](Real t, const Values& v) { return v[0] / v[3] * rise(v[3] * log(v[2] + exp(v[1] * t)) - log1p(v[2])); }},
        {"removal-efficiency-exact", [](Real t, const Values& v) { return v[0] / v[3] * rise(v[3] * log1p(expm1(v[1] * t) / (1 + v[2]))); }},
    };
    // clang-format on
    return [formula = formulas.at(model), values = Values(p.begin(), p.end())](Real t) { return formula(t, values); };
}

double textbookLogLikelihood(const MeanValue& m, const Series& series)
{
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
