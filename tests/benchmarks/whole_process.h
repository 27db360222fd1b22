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

/// Times a command, and returns its median. If PLATEAU_BEFORE names the program of an earlier release, that takes
/// turns with this one, and is printed beside it.
inline double printBesideEarlierRelease(const QString& what, const QStringList& arguments, int runs,
                                        std::optional<double> leastGain)
{
    const QString earlier = qEnvironmentVariable("PLATEAU_BEFORE");
    std::vector<double> now;
    std::vector<double> before;
    for (int run = 0; run < runs; ++run) {
        now.push_back(millisecondsOfProcess(programPath(), arguments));
        if (!earlier.isEmpty())
            before.push_back(millisecondsOfProcess(earlier, arguments));
    }
    std::ranges::sort(now);
    std::ranges::sort(before);
    printFigure(qPrintable(what), now, "ms", std::nullopt);
    if (!before.empty()) {
        printFigure("  the release before", before, "ms", std::nullopt);
        printFigure("  as fast as that", {before[runs / 2] / now[runs / 2]}, "times", leastGain);
    }
    return now[runs / 2];
}

} // namespace plateau::test
