#pragma once

#include <QStringList>

#include <optional>
#include <vector>

/// The names of months and weekdays in every language that QLocale knows. Words are as `foldedWords` gives them.
namespace plateau {

struct CalendarName {
    /// The month counts from 1. It is 0 for a weekday.
    int month = 0;
};

/// Where languages disagree, the more widely used wins.
std::optional<CalendarName> calendarName(const QString& word);

/// The month of each word in the one language that knows most of them; 0 for a word that it lacks. "Lip" is July
/// beside the Polish "sie", and June beside the Croatian "kol".
std::vector<int> monthsInOneLanguage(const QStringList& words);

} // namespace plateau
