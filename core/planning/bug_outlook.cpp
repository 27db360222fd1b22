#include "core/planning/bug_outlook.h"

#include "core/planning/readiness/criteria_today.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

/// Interpolates between the points, and is level before the first and after the last.
double countOnDays(const std::vector<Point>& points, double time)
{
    const auto after = std::ranges::upper_bound(points, time, {}, &Point::time);
    if (after == points.begin() || after == points.end())
        return after == points.begin() ? points.front().value : points.back().value;
    const Point& before = *(after - 1);
    return std::lerp(before.value, after->value, (time - before.time) / (after->time - before.time));
}

} // namespace

BugOutlook::BugOutlook(std::shared_ptr<const BacklogForecast> forecast, const BacklogPaths& paths,
                       const Calendar& calendar, std::optional<std::int64_t> openToday)
    : m_forecast(std::move(forecast)),
      m_calendar(calendar)
{
    for (int day = 0; day <= paths.days(); ++day) {
        const double time = calendar.timeOf(endOfDay(m_forecast->model().asOf + day));
        if (!m_days.empty() && time <= m_days.back())
            continue;
        m_days.push_back(time);
        if (m_forecast->forecastsOpen())
            m_open.push_back({time, paths.openOn(day).expected});
        if (m_forecast->arrivals().followsThePlan())
            m_foundByPlan.push_back({time, paths.foundBy(day).expected});
    }
    if (m_open.empty() && openToday)
        m_open.push_back({0, static_cast<double>(*openToday)});
}

std::optional<double> BugOutlook::openAt(double time) const
{
    return m_open.empty() ? std::nullopt : std::optional(countOnDays(m_open, time));
}

std::optional<double> BugOutlook::newBy(double time) const
{
    if (!m_forecast)
        return std::nullopt;
    const int days = dayAt(*m_calendar, time) - m_forecast->model().asOf;
    return days > 0 ? m_forecast->arrivals().within(days).expected : 0;
}

double BugOutlook::foundByPlan(double time) const
{
    return countOnDays(m_foundByPlan, time);
}

} // namespace plateau
