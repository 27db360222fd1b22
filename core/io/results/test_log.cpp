#include "core/io/results/test_log.h"

#include "core/data/base/day.h"

#include <algorithm>
#include <deque>
#include <map>

namespace plateau {
namespace {

constexpr Timestamp longestPauseInRun = 3600;

double endOfDayOf(const TestResult& result)
{
    return static_cast<double>(endOfDay(dayOf(result.when.wallClock())));
}

/// Follows the standing of every test through the results, in order of time.
class TestReplay {
public:
    explicit TestReplay(const TestLog& log)
        : m_cases(log.cases),
          m_standings(log.cases.size()),
          m_tests(static_cast<double>(std::ranges::count(log.cases, 0, &TestCase::standsFor)))
    {}

    void take(const TestResult& result)
    {
        if (m_lastTime && result.when.utc - *m_lastTime > longestPauseInRun)
            ++m_run;
        m_lastTime = result.when.utc;
        const TestCase& test = m_cases[result.testCase];
        if (!m_standIns.empty()) {
            dropStandIns(test.suite, result);
            dropStandIns({}, result);
        }
        m_executions += test.standsFor == 0 && result.outcome != TestOutcome::NotRun ? 1 : 0;

        const std::optional<Standing>& standing = m_standings[result.testCase];
        if (test.standsFor > 0 && !standing)
            m_standIns[test.suite].push_back(result.testCase);
        if (!standing || isOfEarlierRun(*standing, result) || result.outcome > standing->result.outcome)
            setStanding(result.testCase, Standing{result, m_run});
    }

    TestPeriod period(double end)
    {
        const double passed = m_counts[TestOutcome::Passed];
        return {end, m_tests, passed + m_counts[TestOutcome::Failed], passed, m_executions};
    }

    std::vector<TestResult> failures() const
    {
        std::vector<TestResult> results;
        for (const std::optional<Standing>& standing : m_standings) {
            if (standing && standing->result.outcome > TestOutcome::Passed)
                results.push_back(standing->result);
        }
        std::ranges::sort(results);
        return results;
    }

private:
    struct Standing {
        TestResult result;
        int run = 0;
    };

    /// Where tests run without a pause, a result is outdated after a day.
    bool isOfEarlierRun(const Standing& standing, const TestResult& now) const
    {
        return standing.run < m_run || now.when.utc - standing.result.when.utc >= secondsPerDay;
    }

    void dropStandIns(std::string_view suite, const TestResult& now)
    {
        const auto found = m_standIns.find(suite);
        if (found == m_standIns.end())
            return;
        std::deque<int>& standIns = found->second;
        for (; !standIns.empty() && isOfEarlierRun(*m_standings[standIns.front()], now); standIns.pop_front())
            setStanding(standIns.front(), std::nullopt);
    }

    void setStanding(int testCase, const std::optional<Standing>& standing)
    {
        const int standsFor = m_cases[testCase].standsFor;
        const auto count = [&](double sign) {
            if (const std::optional<Standing>& counted = m_standings[testCase]) {
                m_counts[counted->result.outcome] += sign * std::max(standsFor, 1);
                m_tests += sign * standsFor;
            }
        };
        count(-1);
        m_standings[testCase] = standing;
        count(1);
    }

    const std::vector<TestCase>& m_cases;
    std::vector<std::optional<Standing>> m_standings;
    /// The failures of suites that still count, by suite and oldest first.
    std::map<std::string_view, std::deque<int>> m_standIns;
    std::map<TestOutcome, double> m_counts;
    double m_tests;
    double m_executions = 0;
    std::optional<Timestamp> m_lastTime;
    int m_run = 0;
};

} // namespace

void TestLogBuilder::add(TestCase test, ZonedTime when, TestOutcome outcome)
{
    m_log.results.push_back({when, outcome, placeOf(std::move(test))});
}

void TestLogBuilder::add(const TestLog& log)
{
    std::vector<int> places;
    places.reserve(log.cases.size());
    for (const TestCase& test : log.cases)
        places.push_back(placeOf(test));
    for (const TestResult& result : log.results)
        m_log.results.push_back({result.when, result.outcome, places[result.testCase]});
}

TestLog TestLogBuilder::log() const
{
    TestLog sorted = m_log;
    std::ranges::sort(sorted.results);
    sorted.results.erase(std::unique(sorted.results.begin(), sorted.results.end()), sorted.results.end());
    return sorted;
}

int TestLogBuilder::placeOf(TestCase test)
{
    const auto [entry, isNew] = m_places.try_emplace(
        test.suite + '\0' + test.name + '\0' + std::to_string(test.standsFor), static_cast<int>(m_log.cases.size()));
    if (isNew)
        m_log.cases.push_back(std::move(test));
    else if (!test.title.empty())
        m_log.cases[entry->second].title = std::move(test.title);
    return entry->second;
}

std::vector<TestPeriod> periodsOf(const TestLog& log)
{
    TestReplay replay(log);
    std::vector<TestPeriod> periods;
    for (const TestResult& result : log.results) {
        replay.take(result);
        // A later result from a zone further west may bear an earlier date.
        if (periods.empty() || endOfDayOf(result) > periods.back().end)
            periods.push_back({endOfDayOf(result)});
        periods.back() = replay.period(periods.back().end);
    }
    return periods;
}

std::vector<TestResult> failuresIn(const TestLog& log, double periodEnd)
{
    TestReplay replay(log);
    for (const TestResult& result : log.results) {
        if (endOfDayOf(result) > periodEnd)
            break;
        replay.take(result);
    }
    return replay.failures();
}

} // namespace plateau
