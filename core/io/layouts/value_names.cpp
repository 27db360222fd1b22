#include "core/io/layouts/value_names.h"

#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

namespace plateau {
namespace {

constexpr int severityRanks = 6;

/// Unlike `foldedWords` it keeps punctuation, so that C++ and C# stay apart, and the marks of Japanese.
QString foldedValue(const QString& text)
{
    constexpr QChar dotlessI(0x131);
    QString folded = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    folded.removeIf([](QChar letter) { return letter.unicode() >= 0x300 && letter.unicode() <= 0x36f; });
    return folded.replace(dotlessI, 'i').simplified().normalized(QString::NormalizationForm_C);
}

std::optional<int> rankOfWords(const QString& words)
{
    const Phrase phrase(words.toStdString());
    for (int rank = 0; rank < severityRanks; ++rank) {
        if (phrase.is("severity" + std::to_string(rank)))
            return rank;
    }
    return std::nullopt;
}

/// "p1", "sev2" or "3". The groups are its letters and its digit.
const QRegularExpression& gradePattern()
{
    static const QRegularExpression pattern("^(p|s|sev|prio|priority|severity|)([0-5])$");
    return pattern;
}

/// Takes the name of the field off either end, and joins it to a grade that follows: "sev 2" becomes "sev2".
void dropFieldName(QStringList& words)
{
    const auto namesTheField = [](const QString& word) {
        return word == "p" || word == "s" || word == "sev" || Phrase(word.toStdString()).is("priorityColumn");
    };
    if (words.size() > 1 && namesTheField(words.front())) {
        const QString name = words.takeFirst();
        if (words.front().size() == 1 && gradePattern().match(name + words.front()).hasMatch())
            words.front().prepend(name);
    }
    if (words.size() > 1 && namesTheField(words.back()))
        words.removeLast();
}

QString takeGrade(QStringList& words)
{
    if (!words.isEmpty() && gradePattern().match(words.front()).hasMatch())
        return words.takeFirst();
    return !words.isEmpty() && gradePattern().match(words.back()).hasMatch() ? words.takeLast() : QString();
}

bool isOnScale(const ValueName& value, std::string_view scale)
{
    return Phrase(value.folded).is(scale) || std::ranges::any_of(value.shortForms, [scale](const std::string& form) {
               return Phrase(form).is(scale);
           });
}

/// The letters before the digit of a value's grade. Absent if it has none, or if its grade is 0, which many scales
/// lack.
std::optional<QString> lettersOfGrade(const ValueName& value)
{
    std::vector<std::string> forms = value.shortForms;
    forms.push_back(value.folded);
    for (const std::string& form : forms) {
        if (const QRegularExpressionMatch grade = gradePattern().match(toQString(form)); grade.hasMatch())
            return grade.captured(2) == "0" ? std::nullopt : std::optional(grade.captured(1));
    }
    return std::nullopt;
}

} // namespace

ValueName valueNameOf(std::string_view value, bool isSeverity)
{
    const QString folded = foldedValue(toQString(value));
    ValueName name{folded.toStdString()};
    const auto addForm = [&name](const QString& form) {
        if (!form.isEmpty() && form.toStdString() != name.folded)
            name.shortForms.push_back(form.toStdString());
    };
    if (folded.size() > 60)
        return name;
    if (folded.contains(':'))
        addForm(folded.section(':', -1).trimmed());

    static const QRegularExpression separators("[^\\p{L}\\p{N}]+");
    static const QRegularExpression digit("\\d");
    QStringList words = folded.split(separators, Qt::SkipEmptyParts);
    dropFieldName(words);
    const QString grade = takeGrade(words);
    const QString rest = words.join(' ');
    name.rank = rankOfWords(rest);
    const bool hasLetters = grade.size() > 1;
    if (!grade.isEmpty() && !rest.contains(digit) && (rest.isEmpty() || name.rank || isSeverity || hasLetters))
        name.rank = grade.back().digitValue();
    if (name.rank) {
        addForm(rest);
        addForm(grade);
    }
    return name;
}

bool areOfOneScale(const std::vector<ValueName>& values)
{
    for (const std::string_view scale :
         {"scaleOfBlockers", "scaleOfHighest", "scaleOfCritical", "scaleOfUrgent", "scaleOfCrashes"}) {
        if (std::ranges::all_of(values, [scale](const ValueName& value) { return isOnScale(value, scale); }))
            return true;
    }
    const std::optional<QString> letters = lettersOfGrade(values.front());
    return letters
           && std::ranges::all_of(values, [&](const ValueName& value) { return lettersOfGrade(value) == letters; });
}

} // namespace plateau
