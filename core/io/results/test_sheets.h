#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/results/test_report.h"

/// Tables that tell of tests. A table that describes bugs is never one of them. Each reader throws a Refusal.
namespace plateau {

/// The header of such a table is among its first rows.
inline constexpr int lastTestHeaderRow = 20;

/// Reads a list with a row for each test case or each of its results. False if the table is none.
bool readCaseList(const Table& cells, const ImportSettings& settings, TestReport& report, std::vector<Text>& warnings);

struct ProgressSheet {
    std::vector<TestPeriod> periods;
    std::vector<Text> warnings;
};

/// Whether a table may also have a column that counts the bugs of each period.
enum class BugCounts { Allowed, Refused };

/// Reads a table that counts the tests planned, run and passed by date. Absent if the table is none.
std::optional<ProgressSheet> readProgressSheet(const Table& cells, const ImportSettings& settings, BugCounts bugCounts);

/// Whether the rows under this header are bug reports, by their types, keys or statuses.
bool describesBugs(const Table& cells, int headerRow);

/// Whether a header is that of a test case's key or name, such as "Test Case ID".
bool namesTestCase(std::string_view header);

} // namespace plateau
