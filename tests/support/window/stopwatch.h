#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <functional>
#include <optional>
#include <vector>

namespace plateau::test {

double millisecondsOf(const std::function<void()>& work);

/// Prints the median and the worst of some measurements beside their target.
void printFigure(const char* what, std::vector<double> values, const char* unit, std::optional<double> target);

/// The most memory that this process has had in RAM, in MB.
double peakMegabytes();

/// Measures the longest time for which the event loop did not come round.
class StallMeter {
public:
    StallMeter();
    double longest() const { return m_longest; }

private:
    mutable QTimer m_timer;
    mutable QElapsedTimer m_clock;
    mutable double m_longest = 0;
};

} // namespace plateau::test
