#pragma once

#include "core/data/table/dataset.h"

#include <QString>

/// What the window and the commands both need to turn a user's words into a Selection.
namespace plateau {

/// Days and ranges with commas between: "2026-05-01, 2026-12-24..2026-12-31". Throws a Refusal.
std::vector<Timestamp> parseHolidays(const QString& text);
QString holidaysText(const std::vector<Timestamp>& holidays);

/// Whether it is a named column of numbers beside a table's periods.
bool canBeClock(const Dataset& dataset, int column);
/// A running total if its header says so, or if it only ever rises.
EffortClock effortClock(const Dataset& dataset, int column);

struct FieldValue {
    std::string value;
    int rows = 0;
};

/// What the columns of this name hold, the commonest first.
std::vector<FieldValue> valuesOfField(const Dataset& dataset, const std::string& field, std::size_t most);

} // namespace plateau
