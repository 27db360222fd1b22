#pragma once

#include <QCommandLineParser>

#include <optional>

namespace plateau::cli {

enum class ExitStatus { Done = 0, Refused = 1, WrongUsage = 2, GateNotMet = 3 };

/// Ends a command, with a message on standard error.
struct Failure : std::exception {
    Failure(ExitStatus exitStatus, QString why) : status(exitStatus), message(std::move(why)) {}

    ExitStatus status;
    QString message;
};

enum class Files { None, Optional, Several, Address };

struct Command {
    QString summary;
    Files files = Files::None;
    QList<QCommandLineOption> options;
    /// May throw a Failure.
    std::function<ExitStatus(const QCommandLineParser&)> run;
};

// One file each.
Command modelsCommand();
Command dataCommand();
Command fetchCommand();
Command fitCommand();
Command forecastCommand();
Command backtestCommand();
Command statusCommand();
Command planCommand();
Command teamCommand();
Command demonstrateCommand();
Command reportCommand();
Command saveCommand();
Command trainCommand();

/// Does whatever the arguments ask that needs no window. Absent if they ask for the window.
std::optional<ExitStatus> runWithoutWindow(int argc, char** argv);

/// Applies the options of the window, before it is made. Returns the files to open.
QStringList applyWindowArguments();

} // namespace plateau::cli
