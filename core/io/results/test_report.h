#pragma once

#include "core/data/base/text.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/results/test_log.h"

namespace plateau {

/// The results in one file, as its reader finds them.
class TestReport {
public:
    using Time = std::optional<ZonedTime>;

    explicit TestReport(std::optional<DateOrder> dateOrder = {}) : m_dateOrder(dateOrder) {}

    /// Absent if the text is no time, could be two, or is the 1970 with which runners date what they did not run.
    Time timeOf(std::string_view text);
    /// Notes a word that is not known, for the warning.
    TestOutcome outcomeOf(std::string_view word);

    /// Tests of one name in one file are different tests, so a name that repeats gets a number.
    void addTest(std::string suite, std::string name, Time when, TestOutcome outcome);
    /// Adds a further result of the last test with this name, or the first result of a new one.
    void addResult(TestCase test, Time when, TestOutcome outcome);
    /// Adds a failure that belongs to no test, as `TestCase::standsFor` describes it.
    void addSuiteFailure(std::string suite, std::string name, Time when, int lostTests = 1);
    /// How many of the results so far are failures.
    int failures() const { return m_failures; }
    bool isEmpty() const { return m_entries.empty(); }
    bool hasOnlyPasses() const;

    /// A result without a time gets the latest in the file, or else `fileDate`. Throws a Refusal if there is neither.
    void moveInto(TestLogBuilder& log, const std::string& fileName, Time fileDate, std::vector<Text>& warnings);

private:
    struct Entry {
        TestCase test;
        Time when;
        TestOutcome outcome = TestOutcome::NotRun;
    };

    void append(Entry entry, int occurrence);

    std::optional<DateOrder> m_dateOrder;
    DateParser m_dates;
    std::vector<Entry> m_entries;
    std::unordered_map<std::string, int> m_occurrences;
    std::map<std::string, TestOutcome, std::less<>> m_outcomes;
    int m_failures = 0;
};

} // namespace plateau
