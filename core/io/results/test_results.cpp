#include "core/io/results/test_results.h"

#include "core/io/layouts/date_column.h"
#include "core/io/results/result_format.h"
#include "core/io/results/test_sheets.h"

#include <algorithm>

namespace plateau {
namespace {

/// Only periods that were counted from a log know their executions.
bool areCountedFromLog(const std::vector<TestPeriod>& periods)
{
    return !periods.empty() && periods.front().executions;
}

/// Projects of the first releases kept the counts of each day, and no log. Those days stay before the log's own.
std::vector<TestPeriod> afterEarlierDays(const std::vector<TestPeriod>& older, std::vector<TestPeriod> newer)
{
    if (!areCountedFromLog(older))
        return newer;
    std::vector<TestPeriod> joined(older.begin(),
                                   std::ranges::lower_bound(older, newer.front().end, {}, &TestPeriod::end));
    const double before = joined.empty() ? 0 : joined.back().executions.value_or(0);
    for (TestPeriod& period : newer) {
        period.executions = period.executions.value_or(0) + before;
        joined.push_back(period);
    }
    return joined;
}

/// A cover or a legend has none, and so cannot be the list of bugs.
bool hasColumnOfDates(const Table& cells)
{
    for (int column = 0; column < cells.width(cells.rowCount() / 2); ++column) {
        if (holdsDates(cells, column, 1, BareNumbers::AreNoDates))
            return true;
    }
    return false;
}

} // namespace

bool TestResults::takeFile(const Content& file, const ImportSettings& settings, TestReport::Time fileDate,
                           const Progress& progress)
{
    // A separator, an encoding or a pattern that the user gave is that of the bugs.
    const ImportSettings none;
    TestReport report(settings.dateOrder);
    if (!readRunnerResults({file.bytes, none, progress}, report))
        return false;
    take(report, file.name, fileDate);
    return true;
}

bool TestResults::takeSheets(std::vector<Sheet>& sheets, const std::string& fileName, const ImportSettings& settings,
                             TestReport::Time fileDate)
{
    // A single table that also counts bugs is a table of periods, whose own columns of tests are read with it.
    const BugCounts bugCounts = sheets.size() == 1 ? BugCounts::Refused : BugCounts::Allowed;
    bool hasCases = false;
    bool hasCounts = false;
    for (Sheet& sheet : sheets) {
        if (sheet.isHidden || (sheet.format != SheetFormat::Text && sheet.format != SheetFormat::Workbook))
            continue;
        TestReport report;
        if (readCaseList(sheet.cells, settings, report, m_warnings)) {
            take(report, fileName, fileDate);
            hasCases = true;
            sheet.isHidden = true;
            continue;
        }
        std::optional<ProgressSheet> counts =
            hasCounts ? std::nullopt : readProgressSheet(sheet.cells, settings, bugCounts);
        if (!counts)
            continue;
        if (!m_ofSheet.empty())
            m_warnings.push_back(Text::tr("Several sheets hold test progress. Only the last was read."));
        m_ofSheet = std::move(counts->periods);
        m_warnings.insert(m_warnings.end(), counts->warnings.begin(), counts->warnings.end());
        hasCounts = true;
    }
    const auto mayHoldBugs = [](const Sheet& sheet) {
        return !sheet.isHidden && sheet.cells.rowCount() > 1 && hasColumnOfDates(sheet.cells);
    };
    return (hasCounts && sheets.size() == 1) || (hasCases && std::ranges::none_of(sheets, mayHoldBugs));
}

void TestResults::take(TestReport& report, const std::string& fileName, TestReport::Time fileDate)
{
    const bool hasCases = !report.isEmpty();
    report.moveInto(m_log, fileName, fileDate, m_warnings);
    m_hasCases = m_hasCases || hasCases;
}

std::vector<Text> TestResults::addTo(Dataset& dataset) const
{
    Dataset newer;
    if (m_hasCases)
        newer.testLog = std::make_shared<const TestLog>(m_log.log());
    newer.tests = m_hasCases && m_ofSheet.empty() ? periodsOf(*newer.testLog) : m_ofSheet;
    keepEarlierTests(dataset, newer);
    dataset.tests = std::move(newer.tests);
    dataset.testLog = std::move(newer.testLog);

    std::vector<Text> all = m_warnings;
    if (m_hasCases && !m_ofSheet.empty())
        all.push_back(Text::tr("The tests were counted from the progress sheet, and not from the results with it."));
    std::vector<Text> added;
    for (const Text& warning : all) {
        if (std::ranges::count(dataset.origin.warnings, warning) == 0) {
            dataset.origin.warnings.push_back(warning);
            added.push_back(warning);
        }
    }
    return added;
}

void keepEarlierTests(const Dataset& old, Dataset& newer)
{
    if (old.testLog && newer.testLog) {
        TestLogBuilder both;
        both.add(*old.testLog);
        both.add(*newer.testLog);
        newer.testLog = std::make_shared<const TestLog>(both.log());
        if (areCountedFromLog(newer.tests))
            newer.tests = periodsOf(*newer.testLog);
    } else if (old.testLog) {
        newer.testLog = old.testLog;
    }
    if (newer.tests.empty())
        newer.tests = old.tests;
    else if (areCountedFromLog(newer.tests))
        newer.tests = afterEarlierDays(old.tests, std::move(newer.tests));
}

} // namespace plateau
