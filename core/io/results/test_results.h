#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/results/junit.h"

#include <map>

namespace plateau {

/// Gathers test progress from the files and sheets that come with a data set. Each function throws a Refusal.
class TestResults {
public:
    /// Takes a file if it holds JUnit XML. `fileDate` stands in for a missing timestamp.
    bool takeJUnit(const Content& file, std::optional<Timestamp> fileDate);
    /// Reads the first sheet that counts tests by date. True if the file holds nothing else.
    bool takeSheets(const std::vector<Sheet>& sheets, const ImportSettings& settings);

    /// A sheet's, or else those of the JUnit results. Empty if there are none.
    std::vector<TestPeriod> periods() const;
    std::vector<Text> warnings() const;

private:
    struct CaseResult {
        Timestamp when = 0;
        int testCase = 0;
        TestOutcome outcome = TestOutcome::Passed;
    };

    std::vector<TestPeriod> periodsOfCases() const;

    std::vector<TestPeriod> m_ofSheet;
    std::vector<Text> m_warnings;
    /// Numbers each test case, by its suite, class and name.
    std::map<std::string, int> m_cases;
    std::vector<CaseResult> m_results;
    int m_undatedFiles = 0;
};

/// The newer progress. JUnit results keep the earlier days of older ones before them.
std::vector<TestPeriod> joinedTests(const std::vector<TestPeriod>& older, std::vector<TestPeriod> newer);

} // namespace plateau
