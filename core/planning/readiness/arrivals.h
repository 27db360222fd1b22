#pragma once

#include "core/fitting/fit.h"
#include "core/planning/outlook.h"
#include "core/planning/readiness/test_outlook.h"

namespace plateau {

/// For each path, the bugs found in each week ahead.
using WeeklyPaths = std::vector<std::vector<int>>;

/// The bugs still to be found, by days after the export.
class Arrivals {
public:
    /// Gives the forecast curve of a series, or null.
    using CurveOf = std::function<std::shared_ptr<const Curve>(const Series&)>;

    /// Where tests are left to run, it forecasts per test run and follows the plan. Absent without dates or a curve.
    static std::optional<Arrivals> of(const SeriesReading& reading, const CurveOf& curveOf);

    bool followsThePlan() const { return m_plan.has_value(); }
    Forecast within(int days) const;
    WeeklyPaths sample(std::size_t paths, int weeks, Random& random) const;

private:
    Arrivals(std::shared_ptr<const Series> series, std::shared_ptr<const Curve> curve, Day asOf,
             std::optional<TestOutlook> plan);
    double timeAfter(int days) const;

    std::shared_ptr<const Series> m_series;
    std::shared_ptr<const Curve> m_curve;
    Day m_asOf;
    std::optional<TestOutlook> m_plan;
};

} // namespace plateau
