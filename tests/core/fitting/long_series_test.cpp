#include "core/learning/random.h"
#include "tests/support/data/test_data.h"

#include <numeric>

using namespace plateau;
using namespace plateau::test;

class LongSeriesTest : public QObject {
    Q_OBJECT

private slots:
    /// Its valley is found on sketches. The optimum solves 1/b − T / (e^(bT) − 1) = the mean time.
    void theFitIsThatOfEveryFailureTime()
    {
        Random random(1);
        std::vector<double> times(20'000);
        double end = 0;
        for (std::size_t i = 0; i < times.size(); ++i) {
            end -= std::log(1 - random.uniform()) / (24'000.0 - i);
            times[i] = end;
        }
        const double mean = std::accumulate(times.begin(), times.end(), 0.0) / times.size();
        double low = 0.1;
        double high = 10;
        for (int step = 0; step < 60; ++step) {
            const double b = (low + high) / 2;
            (1 / b - end / std::expm1(b * end) > mean ? low : high) = b;
        }
        const Series series = Series::ofTimes(times, end);
        const Fit exponential = fitted("goel-okumoto", series);
        VERIFY_NEAR(estimate(exponential, "b"), low, 1e-6);
        // Each of these has that model as a case, or at the end of a long ridge.
        for (const char* id : {"weibull", "truncated-normal", "inflection-s", "removal-efficiency-exact"})
            QVERIFY2(fitted(id, series).logLikelihood > *exponential.logLikelihood - 0.05, id);
    }
};

PLATEAU_TEST(LongSeriesTest)
#include "long_series_test.moc"
