#include "core/io/calendar_names.h"

#include "core/io/vocabulary.h"

#include <QHash>
#include <QLocale>

#include <algorithm>

namespace plateau {
namespace {

/// The month of each name in one language; 0 for a weekday.
using NamesOfLanguage = QHash<QString, int>;

/// "de març" and "segunda-feira" are looked up a word at a time, and the longest word is the name.
QString nameIn(const QString& written)
{
    const QStringList words = foldedWords(written.toLower()).split(' ');
    return *std::ranges::max_element(words, {}, &QString::size);
}

/// Other programs cut names shorter or longer than QLocale does: "sept", "fév".
void addBeginnings(const NamesOfLanguage& months, NamesOfLanguage& names)
{
    QHash<QString, int> beginnings;
    for (auto name = months.begin(); name != months.end(); ++name) {
        for (const int length : {3, 4}) {
            const QString start = name.key().left(length);
            beginnings[start] = beginnings.value(start, name.value()) == name.value() ? name.value() : -1;
        }
    }
    for (auto start = beginnings.begin(); start != beginnings.end(); ++start) {
        if (start.value() > 0)
            names[start.key()] = start.value();
    }
}

NamesOfLanguage namesOf(const QLocale& locale)
{
    NamesOfLanguage names;
    NamesOfLanguage months;
    for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
        for (int day = 1; day <= 7; ++day)
            names[nameIn(locale.dayName(day, length))] = 0;
        for (int month = 1; month <= 12; ++month) {
            for (const QString& written :
                 {locale.monthName(month, length), locale.standaloneMonthName(month, length)}) {
                // A word that several months share, as in "tháng 3", only stands beside their number.
                const QString name = nameIn(written);
                months[name] = months.value(name, month) == month ? month : 0;
            }
        }
    }
    if (locale.language() == QLocale::German)
        months["mrz"] = 3; // Windows and Java write it so.
    addBeginnings(months, names);
    names.insert(months);
    names.removeIf(
        [](const NamesOfLanguage::iterator& name) { return name.key().isEmpty() || name.key()[0].isDigit(); });
    return names;
}

const std::vector<NamesOfLanguage>& commonLanguages()
{
    static const auto languages = [] {
        std::vector<NamesOfLanguage> all;
        for (const char* code : {"en", "de", "de_AT", "fr", "es", "pt", "it", "nl", "pl", "ru", "tr", "ja", "zh", "ko"})
            all.push_back(namesOf(QLocale(code)));
        return all;
    }();
    return languages;
}

/// Built only when a file needs it.
const std::vector<NamesOfLanguage>& everyLanguage()
{
    static const auto languages = [] {
        std::vector<NamesOfLanguage> all = commonLanguages();
        std::optional<std::pair<QLocale::Language, QLocale::Script>> previous;
        for (const QLocale& locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            const std::pair writing(locale.language(), locale.script());
            if (writing != previous)
                all.push_back(namesOf(locale));
            previous = writing;
        }
        return all;
    }();
    return languages;
}

std::optional<CalendarName> nameAmong(const std::vector<NamesOfLanguage>& languages, const QString& word)
{
    std::optional<CalendarName> found;
    for (const NamesOfLanguage& names : languages) {
        const int month = names.value(word, -1);
        if (month > 0)
            return CalendarName{month};
        if (month == 0)
            found = CalendarName{};
    }
    return found;
}

std::vector<int> monthsAmong(const std::vector<NamesOfLanguage>& languages, const QStringList& words)
{
    std::vector<int> best(words.size());
    for (const NamesOfLanguage& names : languages) {
        std::vector<int> months;
        for (const QString& word : words)
            months.push_back(names.value(word));
        if (std::ranges::count(months, 0) < std::ranges::count(best, 0))
            best = months;
    }
    return best;
}

} // namespace

std::optional<CalendarName> calendarName(const QString& word)
{
    const std::optional<CalendarName> common = nameAmong(commonLanguages(), word);
    return common || word.size() < 2 ? common : nameAmong(everyLanguage(), word);
}

std::vector<int> monthsInOneLanguage(const QStringList& words)
{
    const std::vector<int> common = monthsAmong(commonLanguages(), words);
    return std::ranges::count(common, 0) == 0 ? common : monthsAmong(everyLanguage(), words);
}

} // namespace plateau
