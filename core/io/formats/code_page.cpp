#include "core/io/formats/code_page.h"

#include "core/data/base/text.h"
#include "core/io/formats/decoding.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>

#include <algorithm>
#include <map>
#include <memory>
#include <uchardet/uchardet.h>

namespace plateau {
namespace {

bool isBeyondAscii(char byte)
{
    return static_cast<unsigned char>(byte) > 0x7F;
}

/// The first lines that are not pure ASCII.
QByteArray tellingLines(const QByteArray& bytes)
{
    constexpr qsizetype most = 16'384;
    QByteArray lines;
    for (qsizetype at = 0; at < bytes.size() && lines.size() < most;) {
        const qsizetype end = bytes.indexOf('\n', at);
        const qsizetype next = end < 0 ? bytes.size() : end + 1;
        const char* odd = std::find_if(bytes.begin() + at, bytes.begin() + next, isBeyondAscii);
        const qsizetype from = std::max<qsizetype>(at, odd - bytes.begin() - 200);
        if (odd != bytes.begin() + next)
            lines += bytes.mid(from, std::min(next - from, most));
        at = next;
    }
    return lines;
}

std::string proposalFor(const QByteArray& sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    // Exports come from Windows, whose code pages these standards are easily taken for.
    static const std::map<std::string, std::string> onWindows{
        {"iso-8859-1", "windows-1252"}, {"iso-8859-15", "windows-1252"}, {"iso-8859-3", "windows-1254"},
        {"iso-8859-9", "windows-1254"}, {"iso-8859-13", "windows-1257"}, {"mac-cyrillic", "windows-1251"},
        {"uhc", "windows-949"},         {"euc-kr", "windows-949"},
    };
    const std::string name = QByteArray(uchardet_get_charset(detector.get())).toLower().toStdString();
    const auto windows = onWindows.find(name);
    return windows == onWindows.end() ? name : windows->second;
}

/// What a sample of bytes turns into under one encoding.
class CodePageTrial {
public:
    CodePageTrial(const QByteArray& sample, const char* encoding) : m_text(QStringDecoder(encoding).decode(sample))
    {
        QChar previous;
        for (const QChar letter : std::as_const(m_text)) {
            m_beyondAscii += letter.unicode() > 0x7F ? 1 : 0;
            m_errors += isUnwritten(letter) ? 1 : 0;
            m_oddities += isOddPair(previous, letter) ? 1 : 0;
            previous = letter;
        }
    }

    double errorShare() const { return m_errors / std::max(m_beyondAscii, 1.0); }

    /// A known word outweighs the proposal, and text that is odd throughout outweighs both.
    double score(bool isProposed) const
    {
        return std::min(knownWords(), 8) + (isProposed ? 0.8 : 0) - 40 * errorShare()
               - 4 * m_oddities / std::max(m_beyondAscii, 1.0);
    }

private:
    static bool isUnwritten(QChar letter)
    {
        const char16_t code = letter.unicode();
        return code == 0xFFFD || (code >= 0x80 && code < 0xA0) || (code >= 0xE000 && code < 0xF900);
    }

    /// Two alphabets in a word, a sign or a capital inside one, accents in a row, or half-width kana.
    static bool isOddPair(QChar first, QChar second)
    {
        if (second.unicode() >= 0xFF61 && second.unicode() <= 0xFF9F)
            return true;
        if (first.unicode() < 0x80 && second.unicode() < 0x80)
            return false;
        const auto isSign = [](QChar c) {
            return c.unicode() > 0x7F && (c.isSymbol() || c.category() == QChar::Number_Other);
        };
        if (!first.isLetter() || !second.isLetter())
            return (first.isLetter() && isSign(second)) || (isSign(first) && second.isLetter());
        if (first.script() != QChar::Script_Latin && second.script() != QChar::Script_Latin)
            return first.isLower() && second.isUpper();
        return first.script() != second.script() || (first.isLower() && second.isUpper())
               || (first.unicode() > 0x7F && second.unicode() > 0x7F);
    }

    /// Counts only the known words that depend on the encoding.
    int knownWords() const
    {
        static const QRegularExpression word(R"([^\s,;|"/()]*[^\x00-\x7F][^\s,;|"/()]*)");
        QSet<QString> words;
        for (auto matches = word.globalMatch(m_text); matches.hasNext() && words.size() < 60;)
            words.insert(matches.next().captured());
        return static_cast<int>(std::ranges::count_if(words, [](const QString& each) {
            const Phrase phrase(each.toStdString());
            return each.size() > 1 && phrase.wordCount() == 1 && phrase.isKnown() && !phrase.is("dateFiller")
                   && !Phrase(QString(each).remove(beyondAscii()).toStdString()).isKnown();
        }));
    }

    static const QRegularExpression& beyondAscii()
    {
        static const QRegularExpression pattern(R"([^\x00-\x7F])");
        return pattern;
    }

    QString m_text;
    double m_beyondAscii = 0;
    int m_errors = 0;
    int m_oddities = 0;
};

} // namespace

std::string likeliestCodePage(const QByteArray& bytes)
{
    const QByteArray sample = tellingLines(bytes);
    if (CodePageTrial(sample, "UTF-8").errorShare() < 0.25)
        return "UTF-8";
    const std::string proposal = proposalFor(sample);
    std::vector<std::string> candidates(knownEncodings.begin(), knownEncodings.end());
    if (!proposal.empty() && QStringDecoder(proposal.c_str()).isValid())
        candidates.push_back(proposal);
    std::erase_if(candidates,
                  [](const std::string& name) { return name.starts_with("UTF") || name.starts_with("utf"); });
    std::vector<double> scores;
    scores.reserve(candidates.size());
    for (const std::string& name : candidates)
        scores.push_back(CodePageTrial(sample, name.c_str()).score(equalButForCase(name, proposal)));
    return candidates[std::ranges::max_element(scores) - scores.begin()];
}

} // namespace plateau
