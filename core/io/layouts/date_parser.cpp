#include "core/io/layouts/date_parser.h"

#include "core/data/base/number.h"
#include "core/io/calendar_names.h"
#include "core/io/formats/workbook.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

using WordKind = DateParser::WordKind;

bool isLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) > 0x7F;
}

WrittenDate writtenAs(Timestamp timestamp, bool hasTime)
{
    const CivilDate date = dateOf(timestamp);
    WrittenDate written;
    written.fields = {date.year, date.month, date.day};
    written.order = DateOrder::YearFirst;
    if (hasTime)
        written.secondOfDay = static_cast<int>(timestamp - roundedDown(timestamp, secondsPerDay));
    return written;
}

std::optional<WrittenDate> fromBareNumber(double number)
{
    // Unix time in thousandths, millionths or billionths of a second.
    for (int step = 0; step < 3 && number > 1e11; ++step)
        number /= 1000;
    if (number > 3e8 && number < 5e9)
        return writtenAs(static_cast<Timestamp>(number), true);
    if (number < 25'000 || number > 75'000)
        return std::nullopt;
    const DateTime stamp = *parseDateTime(*serialDateText(number));
    return writtenAs(stamp.timestamp, stamp.hasTime);
}

/// Removes the name of a zone after a time: "(Central European Time)", "[Europe/Berlin]" or "Europe/Berlin".
std::string_view withoutZoneName(std::string_view text)
{
    if (isDigit(text.back()) || text.back() == 'M')
        return text;
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos)
        return text;
    if (text.back() == ')' || text.back() == ']')
        return text.substr(0, text.find_first_of("([", colon));
    const std::size_t space = text.rfind(' ');
    const bool endsInRegion = space != std::string_view::npos && space > colon && text.find('/', space) < text.size();
    return endsInRegion ? text.substr(0, space) : text;
}

/// Whether it has the digits that a date needs, so that the words of other text are never looked up.
bool hasDigitsOfDate(std::string_view text)
{
    int runs = 0;
    int digits = 0;
    for (std::size_t at = 0; at < text.size() && runs < 2; ++at) {
        digits += isDigit(text[at]) ? 1 : 0;
        runs += isDigit(text[at]) && (at == 0 || !isDigit(text[at - 1])) ? 1 : 0;
    }
    if (runs != 1)
        return runs > 1;
    const std::string_view run = text.substr(text.find_first_of("0123456789"), digits);
    return digits == 8 || digits == 14 || (digits == 4 && (run.starts_with("19") || run.starts_with("20")));
}

/// Takes one text apart into numbers, a month, a time of day and an offset.
class Scanner {
public:
    Scanner(std::string_view text, DateParser& words) : m_text(text), m_words(words) {}

    std::optional<WrittenDate> scan()
    {
        while (m_at < m_text.size()) {
            if (!scanPiece())
                return std::nullopt;
        }
        return applyTime() && arrangeFields() ? std::optional(m_date) : std::nullopt;
    }

private:
    struct Number {
        int value = 0;
        int digits = 0;
    };

    bool pass(std::string_view literal)
    {
        // The first character settles nearly every call, without one to memcmp.
        const bool found = m_at < m_text.size() && m_text[m_at] == literal.front()
                           && (literal.size() == 1 || m_text.substr(m_at).starts_with(literal));
        m_at += found ? literal.size() : 0;
        return found;
    }

    /// Whether the day, the month and the year have all been read.
    bool hasDay() const { return m_count + (m_month ? 1 : 0) >= 3; }

    bool digitAt(std::size_t offset) const { return m_at + offset < m_text.size() && isDigit(m_text[m_at + offset]); }

    Number readNumber(int mostDigits)
    {
        Number number;
        for (; digitAt(0) && number.digits < mostDigits; ++number.digits)
            number.value = 10 * number.value + m_text[m_at++] - '0';
        return number;
    }

    bool scanPiece()
    {
        const char c = m_text[m_at];
        if (isDigit(c))
            return scanNumber();
        if (isLetter(c))
            return scanWord();
        ++m_at;
        if ((c == '+' || c == '-') && m_hour && hasDay() && digitAt(0)) {
            const int hours = readNumber(2).value;
            pass(":");
            m_date.offset = (c == '-' ? -60 : 60) * (60 * hours + readNumber(2).value);
            return true;
        }
        m_hasPoint = m_hasPoint || c == '.' || c == ',';
        return c == ' ' || c == '/' || std::string_view("-.,:()_'").find(c) != std::string_view::npos;
    }

    bool scanNumber()
    {
        const Number number = readNumber(8);
        if (!m_hour && number.digits <= 2 && passHourMark()) {
            scanTime(number.value);
            return true;
        }
        if (m_count == 0 && number.digits == 8) {
            m_numbers = {{{number.value / 10000, 4}, {number.value / 100 % 100, 2}, {number.value % 100, 2}}};
            m_count = 3;
            return true;
        }
        if (m_count == 3 && !m_hour && number.digits == 6) {
            m_hour = number.value / 10000;
            m_minute = number.value / 100 % 100;
            m_second = number.value % 100;
            return true;
        }
        if (hasDay() && !m_hour && number.digits <= 2 && endsInMeridiem()) {
            m_hour = number.value;
            return true;
        }
        if (m_count == 3 || number.digits == 3 || number.digits > 4)
            return false;
        m_numbers.at(m_count++) = number;
        return true;
    }

    bool passHourMark()
    {
        if (m_at == m_text.size() || m_text[m_at] == '/' || m_text[m_at] == '-' || m_text[m_at] == ' ')
            return false;
        if (pass(":") || pass("時") || pass("时") || pass("시 ") || pass("시"))
            return true;
        // "14.30" and "14h30" only follow a whole date.
        return hasDay() && digitAt(1) && digitAt(2) && (pass(".") || pass("h"));
    }

    bool endsInMeridiem() const
    {
        const std::string_view rest = trimmed(m_text.substr(m_at));
        return equalButForCase(rest, "am") || equalButForCase(rest, "pm");
    }

    void scanTime(int hour)
    {
        m_hour = hour;
        m_minute = readNumber(2).value;
        if (!pass(":") && !pass("分") && !(digitAt(1) && pass(".")))
            return;
        m_second = readNumber(2).value;
        if (digitAt(1) && (pass(".") || pass(",") || pass(":"))) {
            while (digitAt(0))
                ++m_at;
        }
    }

    bool scanWord()
    {
        const std::size_t start = m_at;
        while (m_at < m_text.size() && isLetter(m_text[m_at]))
            ++m_at;
        const std::string_view text = m_text.substr(start, m_at - start);
        const DateParser::Word word = m_words.lookUp(text);
        if (text == "Z")
            m_date.offset = 0;
        if (word.kind == WordKind::Month)
            m_month = word.month;
        else if (word.kind == WordKind::YearMark)
            m_hasYearMark = m_count == 1;
        else if (word.kind == WordKind::MonthMark && m_count > 0 && !hasDay() && !m_hasYearMark)
            m_month = m_numbers.at(--m_count).value;
        else if (word.kind == WordKind::Morning || word.kind == WordKind::Afternoon)
            m_isAfternoon = word.kind == WordKind::Afternoon;
        else if (word.kind == WordKind::Meridiem)
            m_isAfternoon = m_isAfternoon.value_or(false);
        m_isWeek = m_isWeek || word.kind == WordKind::Week;
        const bool isZone =
            m_hour && text.size() <= 5 && std::ranges::all_of(text, [](char c) { return c >= 'A' && c <= 'Z'; });
        return word.kind != WordKind::Unknown || isZone;
    }

    bool applyTime()
    {
        if (!m_hour)
            return true;
        const int hour = m_isAfternoon && *m_hour <= 12 ? *m_hour % 12 + (*m_isAfternoon ? 12 : 0) : *m_hour;
        m_date.secondOfDay = 3600 * hour + 60 * m_minute + std::min(m_second, 59);
        return m_date.secondOfDay <= secondsPerDay && m_minute < 60 && m_second <= 60;
    }

    bool arrangeFields()
    {
        const Number& first = m_numbers[0];
        const Number& second = m_numbers[1];
        const bool yearLeads = first.digits == 4 || m_hasYearMark;
        m_date.order = DateOrder::YearFirst;
        if (m_isWeek && m_count == 3)
            return arrangeWeekDate();
        if (m_month && m_count == 2) {
            m_date.fields = {(yearLeads ? first : second).value, *m_month, (yearLeads ? second : first).value};
            m_date.hasShortYear = !yearLeads && second.digits == 2;
            return yearLeads || second.digits > 1;
        }
        // Beside three numbers, a name such as the Spanish "mar" is the weekday.
        if (m_count == 3 && (!m_month || !isDigit(m_text.front()) || m_hasYearMark) && second.digits <= 2
            && !(m_month && m_numbers[2].digits < 4 && !yearLeads)) {
            m_date.fields = {first.value, second.value, m_numbers[2].value};
            m_date.hasShortYear = (yearLeads ? first : m_numbers[2]).digits < 4;
            m_date.order = yearLeads ? m_date.order : std::nullopt;
            return yearLeads || m_numbers[2].digits > 1;
        }
        return arrangePeriod();
    }

    static std::optional<Timestamp> mondayOfWeek(int year, int week)
    {
        const std::optional<Timestamp> inFirstWeek = startOf({year, 1, 4});
        if (!inFirstWeek || week < 1 || week > 53)
            return std::nullopt;
        return *inFirstWeek + (7 * (week - 1) - weekdayOf(*inFirstWeek)) * secondsPerDay;
    }

    /// "2026-W10-3".
    bool arrangeWeekDate()
    {
        const std::optional<Timestamp> monday = mondayOfWeek(m_numbers[0].value, m_numbers[1].value);
        const int weekday = m_numbers[2].value;
        if (!monday || weekday < 1 || weekday > 7)
            return false;
        m_date.fields = writtenAs(*monday + (weekday - 1) * secondsPerDay, false).fields;
        return true;
    }

    /// "Mar 2026", "2026-03", "03/2026" or "2026-W10".
    bool arrangePeriod()
    {
        const bool yearLeads = m_numbers[0].digits == 4;
        const Number& year = m_numbers.at(yearLeads ? 0 : 1);
        const int other = m_month.value_or(m_numbers.at(yearLeads ? 1 : 0).value);
        if (m_hour || year.digits != 4 || m_count != (m_month ? 1 : 2) || (m_hasPoint && !m_month))
            return false;
        m_date.fields = {year.value, other, 1};
        if (const std::optional<Timestamp> monday = m_isWeek ? mondayOfWeek(year.value, other) : std::nullopt)
            m_date = writtenAs(*monday, false);
        m_date.isPeriod = true;
        return year.value >= 1950 && year.value < 2200 && other >= 1 && other <= (m_isWeek ? 53 : 12);
    }

    std::string_view m_text;
    DateParser& m_words;
    std::size_t m_at = 0;
    std::array<Number, 3> m_numbers;
    int m_count = 0;
    std::optional<int> m_month;
    std::optional<int> m_hour;
    int m_minute = 0;
    int m_second = 0;
    std::optional<bool> m_isAfternoon;
    bool m_isWeek = false;
    bool m_hasPoint = false;
    bool m_hasYearMark = false;
    WrittenDate m_date;
};

} // namespace

std::optional<DateTime> WrittenDate::resolved(DateOrder assumed) const
{
    const DateOrder used = order.value_or(assumed);
    CivilDate date{fields[0], fields[1], fields[2]};
    if (used == DateOrder::DayFirst)
        date = {fields[2], fields[1], fields[0]};
    else if (used == DateOrder::MonthFirst)
        date = {fields[2], fields[0], fields[1]};
    if (hasShortYear)
        date.year += date.year < 70 ? 2000 : 1900;
    const std::optional<Timestamp> day = date.year < 9000 ? startOf(date) : std::nullopt;
    if (!day)
        return std::nullopt;
    return DateTime{*day + secondOfDay.value_or(0), secondOfDay.has_value()};
}

std::optional<WrittenDate> DateParser::parse(std::string_view text, BareNumbers numbers)
{
    if (text.size() < 5 || text.size() > 120)
        return std::nullopt;
    const std::optional<double> number =
        text[2] == '/' || (isDigit(text[3]) && text[4] == '-') ? std::nullopt : parseNumber(text);
    if (number && numbers == BareNumbers::AreNoDates)
        return std::nullopt;
    const bool isCompact = (text.size() == 8 && number > 19e6) || (text.size() == 14 && number > 19e12);
    if (number && !isCompact)
        return fromBareNumber(*number);
    return hasDigitsOfDate(text) ? Scanner(withoutZoneName(text), *this).scan() : std::nullopt;
}

void DateParser::settleLanguage()
{
    m_shortWords.clear();
    QStringList names;
    std::vector<Word*> words;
    for (auto& known : m_words) {
        if (known.second.kind == WordKind::Month) {
            names += foldedWords(toQString(known.first).toLower());
            words.push_back(&known.second);
        }
    }
    const std::vector<int> months = words.size() > 1 ? monthsInOneLanguage(names) : std::vector<int>();
    for (std::size_t i = 0; i < months.size(); ++i)
        words[i]->month = months[i] > 0 ? months[i] : words[i]->month;
}

DateParser::Word DateParser::lookUp(std::string_view word)
{
    constexpr std::size_t mostShortWords = 32;
    if (word.size() > sizeof(std::uint64_t))
        return identify(word);
    std::uint64_t bytes = 0;
    for (const char byte : word)
        bytes = bytes << 8U | static_cast<unsigned char>(byte);
    for (const auto& known : m_shortWords) {
        if (known.first == bytes)
            return known.second;
    }
    const Word found = identify(word);
    if (m_shortWords.size() < mostShortWords)
        m_shortWords.emplace_back(bytes, found);
    return found;
}

DateParser::Word DateParser::identify(std::string_view word)
{
    if (const auto known = m_words.find(word); known != m_words.end())
        return known->second;
    const Phrase phrase(word);
    Word found;
    if (word == "年" || word == "년")
        found.kind = WordKind::YearMark;
    else if (word == "月" || word == "월")
        found.kind = WordKind::MonthMark;
    else if (phrase.means("afternoon"))
        found.kind = WordKind::Afternoon;
    else if (phrase.means("morning"))
        found.kind = WordKind::Morning;
    else if (word == "m" || word == "M")
        found.kind = WordKind::Meridiem;
    else if (phrase.is("week"))
        found.kind = WordKind::Week;
    else if (phrase.means("dateFiller") || phrase.isBlank())
        found.kind = WordKind::Filler;
    else if (const std::optional<CalendarName> name = calendarName(foldedWords(toQString(word).toLower())))
        found = {name->month > 0 ? WordKind::Month : WordKind::Filler, name->month};
    else if (word.starts_with("日"))
        found = identify(word.substr(std::string_view("日").size()));
    if (m_words.size() < 1000)
        m_words.emplace(word, found);
    return found;
}

} // namespace plateau
