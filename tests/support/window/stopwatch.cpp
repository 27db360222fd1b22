#include "tests/support/window/stopwatch.h"

#include <cstdio>
#include <fstream>

namespace plateau::test {

double millisecondsOf(const std::function<void()>& work)
{
    QElapsedTimer clock;
    clock.start();
    work();
    return clock.nsecsElapsed() / 1e6;
}

void printFigure(const char* what, std::vector<double> values, const char* unit, std::optional<double> target)
{
    std::ranges::sort(values);
    std::printf("%-58s median %8.1f  worst %8.1f %s", what, values[values.size() / 2], values.back(), unit);
    if (target)
        std::printf("  (target %g)", *target);
    std::printf("\n");
}

double peakMegabytes()
{
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

StallMeter::StallMeter()
{
    QObject::connect(&m_timer, &QTimer::timeout, [this] {
        m_longest = std::max(m_longest, m_clock.nsecsElapsed() / 1e6);
        m_clock.start();
    });
    m_clock.start();
    m_timer.start(0);
}

} // namespace plateau::test
