#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/results/test_report.h"

namespace plateau {

/// Gathers test progress from the files and sheets that come with a data set. Each `take` throws a Refusal.
class TestResults {
public:
    /// Takes a file if it holds a runner's results. `fileDate` stands in for a missing timestamp.
    bool takeFile(const Content& file, const ImportSettings& settings, TestReport::Time fileDate,
                  const Progress& progress);
    /// Takes the sheets that list or count tests, and hides them from the search for bugs. True if the file holds
    /// nothing else.
    bool takeSheets(std::vector<Sheet>& sheets, const std::string& fileName, const ImportSettings& settings,
                    TestReport::Time fileDate);

    bool isEmpty() const { return m_ofSheet.empty() && !m_hasCases; }
    /// Joins them to the tests that the data set has, and returns the warnings that it has added to its origin.
    std::vector<Text> addTo(Dataset& dataset) const;

private:
    void take(TestReport& report, const std::string& fileName, TestReport::Time fileDate);

    std::vector<TestPeriod> m_ofSheet;
    TestLogBuilder m_log;
    bool m_hasCases = false;
    std::vector<Text> m_warnings;
};

/// Carries the tests of a data set over to a newer reading of it, which may have brought further ones.
void keepEarlierTests(const Dataset& old, Dataset& newer);

} // namespace plateau
