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

Entry entryOf(const QString& word)
{
    if (word.startsWith('*'))
        return {fold(word).trimmed(), Match::Anywhere};
    return {fold(word), word.startsWith('=') ? Match::WholeCell : Match::Word};
}

const std::vector<Entry>& entriesFor(std::string_view meaning)
{
    static const auto entries = [] {
        QFile file(":/vocabulary.json");
        file.open(QIODevice::ReadOnly);
        const QJsonObject meanings = QJsonDocument::fromJson(file.readAll())["words"].toObject();
        std::map<std::string, std::vector<Entry>, std::less<>> all;
        for (const QString& name : meanings.keys()) {
            for (const auto& language : meanings[name].toObject()) {
                for (const auto& word : language.toArray())
                    all[name.toStdString()].push_back(entryOf(word.toString()));
            }
        }
        return all;
    }();
    return entries.at(std::string(meaning));
}

} // namespace

Phrase::Phrase(std::string_view utf8) : m_folded(fold(toQString(utf8))) {}

bool Phrase::means(std::string_view meaning) const
{
    return std::ranges::any_of(entriesFor(meaning), [this](const Entry& entry) {
        return entry.match == Match::WholeCell ? m_folded == entry.folded : m_folded.contains(entry.folded);
    });
}

bool Phrase::is(std::string_view meaning) const
{
    return std::ranges::any_of(entriesFor(meaning), [this](const Entry& entry) {
        return QStringView(m_folded).trimmed() == QStringView(entry.folded).trimmed();
    });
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
