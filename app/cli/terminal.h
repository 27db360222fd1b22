#pragma once

#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace plateau::cli {

/// The translation context of every command.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// Prints a line on standard output. Like all that print there, it throws a Failure if that cannot be written.
void print(const QString& text);
/// One object on one line.
void print(const QJsonObject& object);
/// Aligned columns, those from `firstFigure` on flush right.
void printTable(const std::vector<QStringList>& rows, std::optional<int> firstFigure = std::nullopt);
/// And an empty line.
void printTable(const TextTable& table);
void printError(const QString& text);

} // namespace plateau::cli
