#pragma once

#include "core/data/tracker/bugs.h"

#include <span>

namespace plateau {

enum class BacklogDirection { Shrinking, Level, Growing };

/// Bugs found and closed, day by day.
class BacklogHistory {
public:
    /// `bugs` are oldest first.
    BacklogHistory(std::span<const Bug> bugs, Day asOf);

    /// The day of the first bug, or without one the last day.
    Day first() const { return m_first; }
    Day last() const { return m_first + static_cast<Day>(m_found.size()) - 1; }
    /// The bugs found by the end of a day, which must not lie after the last.
    int foundBy(Day day) const { return day < m_first ? 0 : m_found[day - m_first]; }
    int closedBy(Day day) const { return day < m_first ? 0 : m_closed[day - m_first]; }
    int openOn(Day day) const { return foundBy(day) - closedBy(day); }

    /// The direction over the last four weeks. The backlog is level unless it has moved by more than chance would move
    /// it.
    BacklogDirection direction() const;
    /// The day on which closing overtook finding for good: that of the most open, if clearly fewer are open now.
    std::optional<Day> crossover() const;
    /// The day from which a chart should start. A few stray early dates are passed over.
    Day firstInEarnest() const;

private:
    Day m_first;
    std::vector<int> m_found;
    std::vector<int> m_closed;
};

/// The bands of age in which open bugs are shown start at these days.
inline constexpr std::array<Day, 6> ageBandStarts{0, 7, 30, 91, 365, 1095};

/// The open ones, by band of age.
std::array<std::vector<Bug>, ageBandStarts.size()> openByAge(std::span<const Bug> bugs, Day asOf);

/// The median age in days. It is absent if no bug is open.
std::optional<Day> medianOpenAge(std::span<const Bug> bugs, Day asOf);

} // namespace plateau
