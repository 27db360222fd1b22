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

    /// It is the forecast of the series. A test plan adds to it if its tests are expected to find more, and never takes
    /// away from it. A release with too few bugs for a series goes on at its recent rate. Absent without dates or a
    /// curve.
    static std::optional<Arrivals> of(const SeriesReading& reading, const CurveOf& curveOf);

    bool followsThePlan() const { return m_plan.has_value(); }
    Forecast within(int days) const;
    WeeklyPaths sample(std::size_t paths, int weeks, Random& random) const;

private:
    Arrivals() = default;

    void addWhatThePlanBrings(const SeriesReading& reading, const CurveOf& curveOf);
    double timeAfter(int days) const;
    /// The bugs that are expected beside those of the curve.
    double furtherWithin(int days) const;

    /// Both are null for a release without a series.
    std::shared_ptr<const Series> m_series;
    std::shared_ptr<const Curve> m_curve;
    Day m_asOf = 0;
    double m_furtherPerDay = 0;
    /// Absent unless the plan adds bugs.
    std::optional<TestOutlook> m_plan;
    double m_furtherPerTest = 0;
};

} // namespace plateau
