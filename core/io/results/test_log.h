#pragma once

#include "core/data/base/timestamp.h"
#include "core/data/table/test_period.h"

#include <unordered_map>
#include <vector>

namespace plateau {

/// Where one run has several results of a test, the later in this list prevails. An unknown outcome counts as not run.
enum class TestOutcome { NotRun, Passed, Unknown, Failed };

struct TestCase {
    /// The suite and the name together identify a test in every run.
    std::string suite;
    std::string name;
    /// What a list of test cases calls it, beside the key that is its name.
    std::string title = {};
    /// Above 0, this is no test, but stands for so many that a failure of their suite kept from running. The next run
    /// of that suite drops it. If it names no suite, any later run does.
    int standsFor = 0;

    bool operator==(const TestCase&) const = default;
};

/// A time with its zone. One that names no zone is taken to be in UTC.
struct ZonedTime {
    Timestamp utc = 0;
    /// Seconds ahead of UTC.
    int offset = 0;

    Timestamp wallClock() const { return utc + offset; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of a defaulted comparison for a pointer.
    auto operator<=>(const ZonedTime&) const = default;
};

struct TestResult {
    ZonedTime when;
    TestOutcome outcome = TestOutcome::NotRun;
    /// The test's place in `TestLog::cases`.
    int testCase = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of a defaulted comparison for a pointer.
    auto operator<=>(const TestResult&) const = default;
};

/// Every result that a data set was given, so that it does not matter in which order the files come.
struct TestLog {
    std::vector<TestCase> cases;
    /// Sorted, and each once.
    std::vector<TestResult> results;

    bool operator==(const TestLog&) const = default;
};

class TestLogBuilder {
public:
    void add(TestCase test, ZonedTime when, TestOutcome outcome);
    void add(const TestLog& log);
    TestLog log() const;

private:
    int placeOf(TestCase test);

    TestLog m_log;
    std::unordered_map<std::string, int> m_places;
};

/// A period for each day with results. Every test in the log is planned, and counts by its latest run.
std::vector<TestPeriod> periodsOf(const TestLog& log);

/// The results of the tests that stand as failed or unknown at the end of a period, oldest first.
std::vector<TestResult> failuresIn(const TestLog& log, double periodEnd);

} // namespace plateau
