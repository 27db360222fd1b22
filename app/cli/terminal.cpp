#include "app/cli/terminal.h"

#include "app/cli/command.h"

#include <QJsonDocument>

#include <cerrno>
#include <cstdio>

namespace plateau::cli {
namespace {

bool writeLine(std::FILE* stream, const QByteArray& text)
{
    const QByteArray line = text + '\n';
    return std::fwrite(line.constData(), line.size(), 1, stream) == 1 && std::fflush(stream) == 0;
}

void printLine(const QByteArray& text)
{
    if (writeLine(stdout, text))
        return;
    const QString cause = qt_error_string(errno);
    throw Failure(ExitStatus::Refused, Cli::tr("Standard output cannot be written: %1.").arg(cause));
}

} // namespace

void print(const QString& text)
{
    printLine(text.toLocal8Bit());
}

void print(const QJsonObject& object)
{
    printLine(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void printTable(const std::vector<QStringList>& rows, std::optional<int> firstFigure)
{
    std::vector<qsizetype> widths(rows.front().size());
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (QStringList row : rows) {
        for (int column = 0; column < row.size(); ++column) {
            if (firstFigure && column >= *firstFigure)
                row[column] = row[column].rightJustified(widths[column]);
            else if (column + 1 < row.size())
                row[column] = row[column].leftJustified(widths[column]);
        }
        print(row.join("  "));
    }
}

void printTable(const TextTable& table)
{
    std::vector<QStringList> rows{table.header};
    std::ranges::transform(table.rows, std::back_inserter(rows), &TextTable::Row::cells);
    printTable(rows, table.firstFigure);
    print(QString());
}

void printError(const QString& text)
{
    writeLine(stderr, "plateau: " + text.toLocal8Bit());
}

} // namespace plateau::cli
