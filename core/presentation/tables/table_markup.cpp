#include "core/presentation/tables/table_markup.h"

#include <QRegularExpression>

namespace plateau {
namespace {

bool holdsFigures(const TextTable& table, int column)
{
    return column >= table.firstFigure && column < table.endOfFigures;
}

QString markdownLine(QStringList cells)
{
    static const QRegularExpression special(R"(([\\`*_\[\]<>|~&$]))");
    for (QString& cell : cells)
        cell = cell.simplified().replace(special, R"(\\1)");
    return "| " + cells.join(" | ") + " |\n";
}

QString latexCharacter(QChar character)
{
    switch (character.unicode()) {
    case u'\\':
        return R"(\textbackslash{})";
    case u'~':
        return R"(\textasciitilde{})";
    case u'^':
        return R"(\textasciicircum{})";
    case u'<':
    case u'>':
    case u'|':
        return '$' + QString(character) + '$';
    case u'−':
        return "$-$";
    case u'–':
        return "--";
    case u'×':
        return R"($\times$)";
    case u'†':
        return R"($^\dagger$)";
    default:
        return QStringLiteral("&%$#_{}").contains(character) ? '\\' + QString(character) : QString(character);
    }
}

/// A run of superscripts, as in R² or 10⁻⁵, becomes one exponent.
QString latexText(const QString& text)
{
    static const QString raised = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
    static const QString lowered = QStringLiteral("0123456789-");
    QString result;
    bool isInExponent = false;
    for (const QChar character : text.simplified()) {
        const qsizetype place = raised.indexOf(character);
        if (isInExponent != (place >= 0))
            result += isInExponent ? "}$" : "$^{";
        isInExponent = place >= 0;
        result += isInExponent ? QString(lowered[place]) : latexCharacter(character);
    }
    return isInExponent ? result + "}$" : result;
}

QString latexLine(QStringList cells)
{
    std::ranges::transform(cells, cells.begin(), latexText);
    return cells.join(" & ") + " \\\\\n";
}

} // namespace

QString markdownOf(const TextTable& table)
{
    QString text = markdownLine(table.header) + '|';
    for (int column = 0; column < table.header.size(); ++column)
        text += holdsFigures(table, column) ? "--:|" : "---|";
    text += '\n';
    for (const TextTable::Row& row : table.rows)
        text += markdownLine(row.cells);
    return text;
}

QString latexOf(const TextTable& table)
{
    QString text = "\\begin{tabular}{";
    for (int column = 0; column < table.header.size(); ++column)
        text += holdsFigures(table, column) ? 'r' : 'l';
    text += "}\n\\hline\n" + latexLine(table.header) + "\\hline\n";
    for (const TextTable::Row& row : table.rows)
        text += latexLine(row.cells);
    return text + "\\hline\n\\end{tabular}\n";
}

} // namespace plateau
