#pragma once

#include "core/data/base/text.h"
#include "core/data/series/series.h"
#include "core/planning/demonstration_settings.h"

namespace plateau {

/// Failures of which it is only known that they came between two times. For exact times, the two are equal.
struct FailureGroup {
    double from = 0;
    double to = 0;
    std::int64_t count = 1;

    bool isExact() const { return from == to; }
};

/// What happened in a test, whose time runs from 0.
struct TestRecord {
    /// The groups are in order of time, and none overlaps another.
    std::vector<FailureGroup> groups = {};
    double length = 0;
    /// Whether the first group may hold failures from before the test.
    bool startsInsideAGroup = false;

    static TestRecord of(const Series& series);
    /// Sorts the groups, and joins those that overlap.
    static TestRecord of(std::vector<FailureGroup> groups, double length);

    /// The test that begins at `start`, which is at most the length. A group that lies across the start counts whole.
    TestRecord since(double start) const;
    std::int64_t failures() const;
};

/// The two lines of Wald's sequential test, in the time of the test.
class DecisionLines {
public:
    DecisionLines(double objective, const DemonstrationRisks& risks);

    /// With so many failures, the test accepts from this time on.
    double acceptFrom(double failures) const { return m_acceptWithNone + failures * m_timePerFailure; }
    /// It rejects if so many have come by this time, which is negative for the first few.
    double rejectUntil(double failures) const { return m_rejectWithNone + failures * m_timePerFailure; }
    double mostToAccept(double time) const { return (time - m_acceptWithNone) / m_timePerFailure; }
    double fewestToReject(double time) const { return (time - m_rejectWithNone) / m_timePerFailure; }

private:
    double m_timePerFailure;
    double m_acceptWithNone;
    double m_rejectWithNone;
};

enum class TestDecision { Accept, Continue, Reject };

struct SequentialTest {
    TestDecision decision = TestDecision::Continue;
    /// The failures so far, from time 0 to the decision, or else to the end of the record.
    std::vector<Point> path = {Point()};
    /// When it accepted, or will if nothing more fails. Absent if it rejected.
    std::optional<double> acceptAt = {};
    /// The first group that may have crossed the reject line, had its failures come early enough in it.
    std::optional<FailureGroup> doubt = {};

    double time() const { return path.back().time; }
    std::int64_t failures() const { return static_cast<std::int64_t>(path.back().value); }
};

/// The first line crossed decides. A group is judged at its end, with all its failures: time inside it never counts
/// towards acceptance before they do.
SequentialTest sequentialTest(const TestRecord& record, const DecisionLines& lines);

/// The time in which at most `allowed` failures show, with confidence `level`, that the intensity is below the
/// objective: χ²(level; 2 allowed + 2) / (2 objective).
double fixedTestLength(double objective, int allowed, double level);

struct SettingOutOfRange {
    /// The name of the command's option.
    const char* key;
    Text reason;
};

/// Returns the first setting that is out of range. A test may be judged only if there is none.
std::optional<SettingOutOfRange> objectionTo(const DemonstrationSettings& settings);

} // namespace plateau
