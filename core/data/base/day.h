#pragma once

#include "core/data/base/timestamp.h"

namespace plateau {

/// Days since 1970-01-01. The backlog runs on these, whatever the period and the calendar of the series.
using Day = std::int32_t;

inline Day dayOf(Timestamp timestamp)
{
    return static_cast<Day>(roundedDown(timestamp, secondsPerDay) / secondsPerDay);
}

constexpr Timestamp startOfDay(Day day)
{
    return day * secondsPerDay;
}

/// The midnight that ends it.
constexpr Timestamp endOfDay(Day day)
{
    return startOfDay(day) + secondsPerDay;
}

} // namespace plateau
