#include "core/planning/readiness/backlog_history.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {

BacklogHistory::BacklogHistory(std::span<const Bug> bugs, Day asOf)
    : m_first(bugs.empty() ? asOf : bugs.front().created),
      m_found(asOf - m_first + 1),
      m_closed(m_found.size())
{
    for (const Bug& bug : bugs) {
        ++m_found[bug.created - m_first];
        if (!bug.isOpen())
            ++m_closed[bug.resolved - m_first];
    }
    std::partial_sum(m_found.begin(), m_found.end(), m_found.begin());
    std::partial_sum(m_closed.begin(), m_closed.end(), m_closed.begin());
}

BacklogDirection BacklogHistory::direction() const
{
    const Day before = last() - 28;
    const int found = foundBy(last()) - foundBy(before);
    const int closed = closedBy(last()) - closedBy(before);
    if (std::abs(found - closed) <= std::sqrt(found + closed))
        return BacklogDirection::Level;
    return found > closed ? BacklogDirection::Growing : BacklogDirection::Shrinking;
}

std::optional<Day> BacklogHistory::crossover() const
{
    Day peak = m_first;
    for (Day day = m_first; day <= last(); ++day)
        peak = openOn(day) >= openOn(peak) ? day : peak;
    const int fall = openOn(peak) - openOn(last());
    // The highest of many days lies well above a level backlog by chance alone.
    const double clearly =
        std::max({3.0, openOn(peak) / 10.0, std::min(3 * std::sqrt(openOn(peak)), openOn(peak) / 2.0)});
    return fall >= clearly && direction() != BacklogDirection::Growing ? std::optional(peak) : std::nullopt;
}

Day BacklogHistory::firstInEarnest() const
{
    const auto dayOfShare = [this](int percent) {
        return m_first
               + static_cast<Day>(std::ranges::upper_bound(m_found, m_found.back() / 100.0 * percent)
                                  - m_found.begin());
    };
    const Day bulk = std::min(dayOfShare(10), last());
    return std::max(m_first, bulk - std::max((last() - bulk) / 4, 14));
}

std::array<std::vector<Bug>, ageBandStarts.size()> openByAge(std::span<const Bug> bugs, Day asOf)
{
    std::array<std::vector<Bug>, ageBandStarts.size()> bands;
    for (const Bug& bug : bugs) {
        if (bug.isOpen())
            bands.at(std::ranges::upper_bound(ageBandStarts, asOf - bug.created) - ageBandStarts.begin() - 1)
                .push_back(bug);
    }
    return bands;
}

std::optional<Day> medianOpenAge(std::span<const Bug> bugs, Day asOf)
{
    std::vector<Day> ages;
    for (const Bug& bug : bugs) {
        if (bug.isOpen())
            ages.push_back(asOf - bug.created);
    }
    return ages.empty() ? std::nullopt : std::optional(ages[ages.size() / 2]);
}

} // namespace plateau
