#include "core/io/vocabulary.h"

#include "core/io/translation.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

namespace plateau {
namespace {

enum class Match { Word, Anywhere, WholeCell };

struct Entry {
    QString folded;
    Match match = Match::Word;
    int rank = 0;
};

QString fold(const QString& text)
{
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
    return ' ' + spaced.simplified() + ' ';
}

Entry entryOf(const QString& word, int rank)
{
    if (word.startsWith('*'))
        return {fold(word).trimmed(), Match::Anywhere, rank};
    return {fold(word), word.startsWith('=') ? Match::WholeCell : Match::Word, rank};
}

const std::vector<Entry>& entriesFor(std::string_view meaning)
{
    static const auto entries = [] {
        const QJsonObject meanings = builtInTable("vocabulary.json")["words"].toObject();
        std::map<std::string, std::vector<Entry>, std::less<>> all;
        for (const QString& name : meanings.keys()) {
            for (const auto& language : meanings[name].toObject()) {
                int rank = 0;
                for (const auto& word : language.toArray())
                    all[name.toStdString()].push_back(entryOf(word.toString(), rank++));
            }
        }
        return all;
    }();
    return entries.at(std::string(meaning));
}

} // namespace

QJsonObject builtInTable(const QString& name)
{
    QFile file(":/" + name);
    file.open(QIODevice::ReadOnly);
    return QJsonDocument::fromJson(file.readAll()).object();
}

Phrase::Phrase(std::string_view utf8) : m_folded(fold(toQString(utf8.substr(0, 800)))) {}

std::optional<int> Phrase::rank(std::string_view meaning) const
{
    std::optional<int> best;
    for (const Entry& entry : entriesFor(meaning)) {
        if (entry.match == Match::WholeCell ? m_folded == entry.folded : m_folded.contains(entry.folded))
            best = std::min(best.value_or(entry.rank), entry.rank);
    }
    return best;
}

bool Phrase::is(std::string_view meaning) const
{
    return std::ranges::any_of(entriesFor(meaning), [this](const Entry& entry) {
        return QStringView(m_folded).trimmed() == QStringView(entry.folded).trimmed();
    });
}

std::optional<int> Phrase::month() const
{
    for (int month = 1; month <= 12; ++month) {
        if (means("month" + std::to_string(month)))
            return month;
    }
    return std::nullopt;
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
