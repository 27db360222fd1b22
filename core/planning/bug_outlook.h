#pragma once

#include "core/planning/readiness/backlog_forecast.h"

namespace plateau {

/// The backlog forecast as a release plan reads it: by the times of the series, and not by days. Immutable.
class BugOutlook {
public:
    /// An outlook without a forecast, in which as many bugs stay open as are open today.
    explicit BugOutlook(std::int64_t openToday) : m_open{{0, static_cast<double>(openToday)}} {}
    /// `paths` were drawn from `forecast`. `openToday` is absent if the data do not say which bugs are open.
    BugOutlook(std::shared_ptr<const BacklogForecast> forecast, const BacklogPaths& paths, const Calendar& calendar,
               std::optional<std::int64_t> openToday);

    /// The median number of open bugs, new ones included. After the last of `days` it stays as it is.
    std::optional<double> openAt(double time) const;
    bool forecastsOpen() const { return m_open.size() > 1; }

    /// The bugs that are found between the export and this time. Absent without a forecast.
    std::optional<double> newBy(double time) const;
    bool followsTestPlan() const { return !m_foundByPlan.empty(); }
    /// The median of the same count, which is quick to read, up to the last of `days`. It needs a test plan.
    double foundByPlan(double time) const;

    /// The end of each working day that is forecast, from that of the export on. Empty without a forecast.
    const std::vector<double>& days() const { return m_days; }

private:
    std::shared_ptr<const BacklogForecast> m_forecast;
    std::optional<Calendar> m_calendar;
    std::vector<double> m_days;
    std::vector<Point> m_open;
    std::vector<Point> m_foundByPlan;
};

} // namespace plateau
