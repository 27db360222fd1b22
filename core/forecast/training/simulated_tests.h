#pragma once

#include "core/data/series/history.h"
#include "core/learning/random.h"

#include <functional>

namespace plateau {

/// How failures come in a simulated test, whose observation runs from time 0 to 1.
struct TestProcess {
    /// The failures expected by a time, over those expected by time 1.
    std::function<double(double)> shape;
    double failures = 0;
    /// The standard deviation of the logarithm of a factor on the rate, which drifts from period to period.
    double burstiness = 0;
    /// The time over which that factor is forgotten.
    double burstLength = 0.06;
    /// From time `taperStart` on, testing tails off: the rate falls e-fold `taper` times in a unit of time.
    double taperStart = 1;
    double taper = 0;
    /// Whether the faults run out, so that the far future is known.
    bool isFinite = true;
};

/// Growth curves of four kinds, nearly finished or rough and cut early; and some rates that stay level, rise or come
/// back.
TestProcess randomProcess(Random& random);

/// Another release's test: like this one, but of another size, at another pace.
TestProcess siblingOf(const TestProcess& process, Random& random);

/// Counts in `periods` periods up to time 1, and on from there to `until`.
History simulateTest(const TestProcess& process, std::size_t periods, double until, Random& random);

} // namespace plateau
