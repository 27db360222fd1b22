#pragma once

#include "app/cli/command.h"
#include "core/io/project/project_content.h"
#include "core/io/refusal.h"

#include <QJsonArray>

/// What the commands that write a file share. Each function throws a Failure if it cannot.
namespace plateau::cli {

QCommandLineOption jsonOption();

QCommandLineOption outputOption(const QString& valueName);
/// The value of -o, which must be given, and be none of the inputs.
QString outputPath(const QCommandLineParser& parser, const QStringList& inputs);

/// What the reading of the project's current data set warned of: as a list, and as a line each on standard output.
QJsonArray warningsOf(const ProjectContent& content);
void printWarnings(const ProjectContent& content);

/// How a data set was read, with its warnings. It has a series.
void printFacts(const Document& document);

/// Says what was written, for --json; or throws if it was not.
void finishOutput(const QCommandLineParser& parser, const ProjectContent& content,
                  const std::optional<Refusal>& refusal);

} // namespace plateau::cli
