#pragma once

#include "tests/support/window/stopwatch.h"
#include "tests/support/window/window_driver.h"

#include <QProcess>

namespace plateau::test {

/// Throws if the program fails.
inline double millisecondsOfProcess(const QString& path, const QStringList& arguments)
{
    QProcess program;
    const double time = millisecondsOf([&] {
        program.start(path, arguments);
        program.waitForFinished(-1);
    });
    if (program.error() != QProcess::UnknownError || program.exitCode() != 0)
        throw std::runtime_error(path.toStdString() + " failed");
    return time;
}

inline void printTimeOfCommand(const char* what, const QStringList& arguments, int runs)
{
    std::vector<double> times(runs);
    std::ranges::generate(times, [&arguments] { return millisecondsOfProcess(programPath(), arguments); });
    printFigure(what, times, "ms", std::nullopt);
}

} // namespace plateau::test
