#pragma once

#include "core/data/base/day.h"

#include <QDate>

namespace plateau {

/// The day of the machine's calendar, or the day in PLATEAU_TODAY.
inline QDate currentDate()
{
    const QDate given = QDate::fromString(qEnvironmentVariable("PLATEAU_TODAY"), Qt::ISODate);
    return given.isValid() ? given : QDate::currentDate();
}

inline Day currentDay()
{
    return static_cast<Day>(QDate(1970, 1, 1).daysTo(currentDate()));
}

} // namespace plateau
