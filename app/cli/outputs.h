#pragma once

#include "app/cli/command.h"
#include "core/io/refusal.h"

/// What the commands that write a file share. Each function throws a Failure if it cannot.
namespace plateau::cli {

QCommandLineOption jsonOption();

QCommandLineOption outputOption(const QString& valueName);
/// The value of -o, which must be given, and be none of the inputs.
QString outputPath(const QCommandLineParser& parser, const QStringList& inputs);
/// Says what was written, for --json; or throws if it was not.
void finishOutput(const QCommandLineParser& parser, const std::optional<Refusal>& refusal);

} // namespace plateau::cli
