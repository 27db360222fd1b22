#pragma once

#include "core/data/base/timestamp.h"
#include "core/data/table/import_settings.h"

#include <array>

namespace plateau {

/// A date as it was written, before the order of its day and month is known.
struct WrittenDate {
    std::array<int, 3> fields{};
    /// Set where the writing itself settles it, as a month's name or a leading four-digit year does.
    std::optional<DateOrder> order;
    bool hasShortYear = false;
    /// It names a whole month or calendar week, and stands for the first day.
    bool isPeriod = false;
    std::optional<int> secondOfDay;
    /// Seconds ahead of UTC.
    std::optional<int> offset;

    /// Absent if there is no such day. `assumed` only counts where `order` is not set.
    std::optional<DateTime> resolved(DateOrder assumed) const;
};

/// Whether a bare number may be a date: 20260302, Unix time, or a spreadsheet's day number.
enum class BareNumbers { AreNoDates, AreDates };

/// Reads dates in any common form and any language, by hand: QDateTime would take a hundred times as long.
/// It remembers the words that it has looked up, so use one parser for a column, and on one thread.
class DateParser {
public:
    std::optional<WrittenDate> parse(std::string_view text, BareNumbers numbers = BareNumbers::AreNoDates);

    /// Where languages use one name for different months, takes the language of all the names met so far.
    void settleLanguage();

    enum class WordKind { Unknown, Month, Morning, Afternoon, Meridiem, Week, YearMark, MonthMark, Filler };
    struct Word {
        WordKind kind = WordKind::Unknown;
        int month = 0;
    };
    Word lookUp(std::string_view word);

private:
    Word identify(std::string_view word);

    std::map<std::string, Word, std::less<>> m_words;
    /// The first few words of up to eight bytes, as numbers: a column has about fourteen, and asks millions of times.
    std::vector<std::pair<std::uint64_t, Word>> m_shortWords;
};

} // namespace plateau
