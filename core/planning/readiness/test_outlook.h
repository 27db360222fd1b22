#pragma once

#include "core/data/base/day.h"
#include "core/data/series/test_progress.h"
#include "core/learning/random.h"

namespace plateau {

/// The testing still to come, from the end of a day.
class TestOutlook {
public:
    /// Absent without dates, or without a number of planned tests.
    static std::optional<TestOutlook> of(const TestProgress* progress, Day asOf);

    /// The further tests that the plan runs in so many days. What is overdue at its end follows at its mean pace.
    double plannedWithin(int days) const;
    double testsLeft() const { return m_planned - m_run; }

    /// Shares of all planned tests, for today and each day ahead.
    struct Shares {
        std::vector<double> run;
        std::vector<double> passed;
    };
    /// A future that keeps to the plan as well as a few past periods did, recent ones being likelier.
    Shares sample(int days, Random& random) const;

private:
    struct PastPeriod {
        double days = 0;
        double planned = 0;
        double run = 0;
        /// The change in the share of the tests run that have passed.
        double passRateChange = 0;
    };

    TestOutlook() = default;
    double paceWithin(int days) const;

    /// The tests that the plan adds by so many days ahead, from (0, 0) on.
    std::vector<Point> m_plan{{}};
    /// Tests a day.
    double m_meanPace = 0;
    std::vector<PastPeriod> m_past;
    double m_planned = 0;
    double m_run = 0;
    double m_passRate = 1;
};

} // namespace plateau
