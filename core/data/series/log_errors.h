#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// A message without its numbers, which differ from one occurrence to the next. Messages of one pattern are one error.
std::string patternOf(std::string_view message);

/// Whether the table is a log with a message on each line.
bool hasLogMessages(const Layout& layout);

/// Marks the lines of the errors that the user has left out as filtered.
void leaveOutIgnoredErrors(const Dataset& dataset, std::vector<Disposition>& dispositions);

struct LogError {
    std::string pattern;
    int count = 0;
    Timestamp first = 0;
    Timestamp last = 0;
    /// The row of its first occurrence.
    int row = 0;
};

/// The different errors among the lines that count, and those that the user has left out. The commonest come first.
std::vector<LogError> distinctErrors(const Dataset& dataset, const std::vector<Disposition>& dispositions);

} // namespace plateau
