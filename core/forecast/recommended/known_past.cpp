#include "core/forecast/recommended/known_past.h"

#include <algorithm>
#include <cmath>

namespace plateau {

KnownPast::KnownPast(const History& own, const RelatedHistories& related, double now, TimeUnit unit)
    : m_own(own),
      m_related(related),
      m_now(now),
      m_unit(unit),
      m_failures(own.by(now)),
      m_span(std::max(now - earnestStart(own, now), now / 50))
{
    // Reports on a release keep coming for years, however young it is.
    constexpr double fewestDaysOfRelease = 14;
    if (isRelease())
        m_span = std::max(m_span, fewestDaysOfRelease * day().value_or(0));
}

std::optional<double> KnownPast::day() const
{
    if (m_unit < TimeUnit::Day)
        return std::nullopt;
    return static_cast<double>(secondsPerDay) / static_cast<double>(secondsIn(m_unit));
}

double earnestStart(const History& history, double now)
{
    const double failures = history.by(now);
    return history.timeOf(std::min(failures / 20 + 0.51, failures));
}

History finestHistoryOf(const Series& series)
{
    const bool hasDays =
        series.related && series.related->daily
        && std::abs(series.related->daily->by(series.end) - static_cast<double>(series.failures())) < 1e-6;
    return hasDays ? *series.related->daily : History(series);
}

} // namespace plateau
