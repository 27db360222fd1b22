#include "core/io/formats/workbooks/number_format.h"

#include "core/io/translation.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// ECMA-376 part 1, 18.8.30, with the East Asian and Thai formats.
CellKind kindOfBuiltInFormat(int id)
{
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (id == 46 || id == 79)
        return CellKind::Duration;
    if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
        return CellKind::Clock;
    return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? CellKind::Date : CellKind::Number;
}

} // namespace

CellKind kindOfFormatCode(std::string_view code)
{
    // Quoted and escaped text, padding (_x), filling (*x), and brackets that hold a colour, a condition or a locale.
    static const QRegularExpression literals(R"("[^"]*"?|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|standard|g/)");
    static const QRegularExpression secondFractions(R"((?<=[s\]])[.,]0+)");
    static const QRegularExpression placeholders("[0#?@]");
    static const QRegularExpression dateLetters("[dy]|mmm|g+e");
    static const QRegularExpression clockLetters("[hs]");
    const QString letters =
        toQString(code.substr(0, 1000)).toLower().remove(literals).section(';', 0, 0).remove(secondFractions);
    if (letters.contains(placeholders))
        return CellKind::Number;
    if (letters.contains('['))
        return CellKind::Duration;
    if (letters.contains(dateLetters))
        return CellKind::Date;
    if (letters.contains(clockLetters))
        return CellKind::Clock;
    return letters.contains('m') ? CellKind::Date : CellKind::Number;
}

CellKind NumberFormats::kindOfStyle(std::size_t style) const
{
    if (style >= m_styles.size())
        return CellKind::Number;
    const auto custom = m_custom.find(m_styles[style]);
    return custom == m_custom.end() ? kindOfBuiltInFormat(m_styles[style]) : custom->second;
}

} // namespace plateau
