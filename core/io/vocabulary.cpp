#include "core/io/vocabulary.h"

#include "core/io/calendar_names.h"
#include "core/io/translation.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <map>
#include <unordered_map>

namespace plateau {

/// The words of one edition, indexed by their first two letters.
class Vocabulary {
public:
    explicit Vocabulary(const QString& file, const QString& further = {})
    {
        read(file);
        m_ownMeanings = static_cast<int>(m_meanings.size());
        if (!further.isEmpty())
            read(further);
    }

    static const Vocabulary& of(Edition edition)
    {
        switch (edition) {
        case Edition::First: {
            static const Vocabulary first("vocabulary-1.json");
            return first;
        }
        case Edition::Second: {
            static const Vocabulary second("vocabulary-2.json");
            return second;
        }
        case Edition::Current:
            break;
        }
        static const Vocabulary current("vocabulary.json", "tracker_words.json");
        return current;
    }

    /// Whether a meaning is one of the first file's, which the importer goes by.
    bool isOwn(int meaning) const { return meaning < m_ownMeanings; }

    int numberOf(std::string_view meaning) const
    {
        const auto found = m_meanings.find(meaning);
        if (found == m_meanings.end())
            throw std::out_of_range(std::string(meaning));
        return found->second;
    }

    std::vector<Phrase::Match> matchesIn(const QString& folded) const
    {
        std::vector<Phrase::Match> matches;
        const std::u16string_view text(QStringView(folded).utf16(), folded.size());
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::u16string_view rest = text.substr(at);
            for (std::size_t letters = 1; letters <= std::min<std::size_t>(rest.size(), 2); ++letters) {
                const std::uint32_t start = startOfWord(rest.substr(0, letters));
                collect(m_anywhere, start, rest, at == 0, matches);
                if (at == 0 || text[at - 1] == ' ')
                    collect(m_words, start, rest, at == 0, matches);
            }
        }
        return matches;
    }

private:
    enum class Extent { Word, Anywhere, WholeCell };
    struct Entry {
        std::u16string folded;
        Extent extent = Extent::Word;
        int meaning = 0;
        int rank = 0;
    };
    using Index = std::unordered_map<std::uint32_t, std::vector<Entry>>;

    static std::uint32_t startOfWord(std::u16string_view word)
    {
        return static_cast<std::uint32_t>(word.at(0)) << 16U | (word.size() > 1 ? word[1] : 0U);
    }

    void read(const QString& file)
    {
        const QJsonObject meanings = builtInTable(file)["words"].toObject();
        for (const QString& name : meanings.keys()) {
            const int meaning =
                m_meanings.try_emplace(name.toStdString(), static_cast<int>(m_meanings.size())).first->second;
            for (const auto& language : meanings[name].toObject()) {
                int rank = 0;
                for (const auto& word : language.toArray())
                    add(word.toString(), meaning, rank++);
            }
        }
    }

    void add(const QString& word, int meaning, int rank)
    {
        const std::u16string folded = foldedWords(word).toStdU16String();
        if (word.startsWith('*'))
            m_anywhere[startOfWord(folded)].push_back({folded, Extent::Anywhere, meaning, rank});
        else
            m_words[startOfWord(folded)].push_back(
                {folded, word.startsWith('=') ? Extent::WholeCell : Extent::Word, meaning, rank});
    }

    static void collect(const Index& index, std::uint32_t start, std::u16string_view rest, bool isAtStart,
                        std::vector<Phrase::Match>& matches)
    {
        const auto entries = index.find(start);
        if (entries == index.end())
            return;
        for (const Entry& entry : entries->second) {
            if (!rest.starts_with(entry.folded))
                continue;
            const bool isAtEnd = rest.size() == entry.folded.size();
            const bool isWhole = isAtStart && isAtEnd;
            const bool isWord = entry.extent == Extent::Word && (isAtEnd || rest[entry.folded.size()] == ' ');
            if (isWhole || isWord || entry.extent == Extent::Anywhere)
                matches.push_back({entry.meaning, entry.rank, isWhole});
        }
    }

    std::map<std::string, int, std::less<>> m_meanings;
    int m_ownMeanings = 0;
    Index m_words;
    Index m_anywhere;
};

QJsonObject builtInTable(const QString& name)
{
    QFile file(":/" + name);
    file.open(QIODevice::ReadOnly);
    return QJsonDocument::fromJson(file.readAll()).object();
}

QString foldedWords(const QString& text)
{
    constexpr QChar dotlessI(0x131);
    QString spaced;
    QChar previous;
    for (const QChar letter : text.left(200).normalized(QString::NormalizationForm_KD)) {
        if (letter.isMark())
            continue;
        if (previous.isLower() && letter.isUpper())
            spaced += ' ';
        spaced += letter.isLetterOrNumber() ? letter.toLower() : QChar(' ');
        previous = letter;
    }
    return spaced.replace(dotlessI, 'i').simplified();
}

Phrase::Phrase(std::string_view utf8, Edition edition)
    : m_vocabulary(&Vocabulary::of(edition)),
      m_folded(foldedWords(toQString(utf8.substr(0, 800)))),
      m_matches(m_vocabulary->matchesIn(m_folded))
{}

std::optional<int> Phrase::rank(std::string_view meaning) const
{
    const int wanted = m_vocabulary->numberOf(meaning);
    std::optional<int> best;
    for (const Match& match : m_matches) {
        if (match.meaning == wanted)
            best = std::min(best.value_or(match.rank), match.rank);
    }
    return best;
}

bool Phrase::is(std::string_view meaning) const
{
    const int wanted = m_vocabulary->numberOf(meaning);
    return std::ranges::any_of(m_matches,
                               [wanted](const Match& match) { return match.meaning == wanted && match.isWhole; });
}

bool Phrase::isKnown() const
{
    return std::ranges::any_of(m_matches, [this](const Match& match) { return m_vocabulary->isOwn(match.meaning); });
}

std::optional<int> Phrase::month() const
{
    const std::optional<CalendarName> name = calendarName(m_folded);
    return name && name->month > 0 ? std::optional(name->month) : std::nullopt;
}

TimeUnit Phrase::unit() const
{
    // Longest first: the short names of short units, such as "s", turn up by accident.
    for (auto unit = timeUnits.rbegin(); unit != timeUnits.rend(); ++unit) {
        if (key(*unit) && means(*key(*unit)))
            return *unit;
    }
    return TimeUnit::Unspecified;
}

} // namespace plateau
