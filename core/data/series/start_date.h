#pragma once

#include "core/data/table/dataset.h"

/// A table of numbered days, weeks or months gets a calendar from the start date that the user gives it.
namespace plateau {

/// Whether the table is numbered in days, weeks or months, and those are its clock.
bool takesStartDate(const Dataset& dataset);

/// Whether the table has a start date and numbers its days. Only then can the numbers skip days off.
bool countsWorkingDays(const Dataset& dataset);

/// The moment at which the table's own time reads `time`. Absent without a start date, and beyond the year 9000.
std::optional<Timestamp> momentInTable(const Dataset& dataset, double time);

/// The series with a calendar, if the table has a start date. The series begins at the table's time `start`. Months get
/// their true lengths, as in a dated table.
Series withStartDate(Series series, const Dataset& dataset, double start, std::vector<Text>& warnings);

} // namespace plateau
