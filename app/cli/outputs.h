#pragma once

#include "app/cli/command.h"
#include "core/io/project/project_replacement.h"

#include <QJsonArray>

/// What the commands that write a file share. Each function throws a Failure if it cannot.
namespace plateau::cli {

QCommandLineOption jsonOption();

QCommandLineOption outputOption(const QString& valueName);
/// The value of -o, which must be given, be none of the inputs, and hold no project.
QString outputPath(const QCommandLineParser& parser, const QStringList& inputs);
/// The same for a command that writes a project through `writeProject`, and so may replace one.
QString projectOutputPath(const QCommandLineParser& parser, const QStringList& inputs);
/// Saves by `replaceProject`. A file that has changed from the `known` one is a failure.
void writeProject(const ProjectContent& content, const QString& path, const std::optional<Fingerprint>& known);

/// What the reading of the project's current data set warned of: as a list, and as a line each on standard output.
QJsonArray warningsOf(const ProjectContent& content);
void printWarnings(const ProjectContent& content);

/// How a data set was read, with its warnings. It has a series.
void printFacts(const Document& document);

/// Says what was written, for --json; or throws if it was not.
void finishOutput(const QCommandLineParser& parser, const ProjectContent& content,
                  const std::optional<Refusal>& refusal);

} // namespace plateau::cli
