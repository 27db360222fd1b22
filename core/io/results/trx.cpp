#include "core/io/formats/markup_exports.h"
#include "core/io/results/result_format.h"

namespace plateau {
namespace {

/// The classes of the tests come after their results, so nothing is reported before the end.
class TrxReader : public MarkupHandler {
public:
    explicit TrxReader(TestReport& report) : m_report(report) {}

    void start(const MarkupTag& tag) override
    {
        if (isResult(tag.name))
            startResult(tag);
        else if (tag.name == "Times")
            m_start = m_report.timeOf(tag["start"]);
        else if (tag.name == "UnitTest")
            m_definition = tag["id"];
        else if (tag.name == "TestMethod")
            m_classes[m_definition] = tag["className"].substr(0, tag["className"].find(','));
        else if (tag.name == "ResultSummary")
            m_hasRunFailed = tag["outcome"] != "Completed" && tag["outcome"] != "Warning"
                             && m_report.outcomeOf(tag["outcome"]) == TestOutcome::Failed;
    }

    /// A test that is run with rows of data holds a result for each. It counts only if it tells of a further failure.
    void end(std::string_view name) override
    {
        if (!isResult(name))
            return;
        Result result = std::move(m_open.back());
        m_open.pop_back();
        const bool hasFailed = result.outcome == TestOutcome::Failed;
        if (!m_open.empty()) {
            m_open.back().hasParts = true;
            m_open.back().hasFailedPart = m_open.back().hasFailedPart || hasFailed;
        }
        if (!result.hasParts || (hasFailed && !result.hasFailedPart))
            m_results.push_back(std::move(result));
    }

    void finish()
    {
        for (Result& result : m_results)
            m_report.addTest(m_classes[result.testId], std::move(result.name), m_start ? m_start : result.when,
                             result.outcome);
        // When the test host crashes, the tests that it did not reach are missing.
        if (m_hasRunFailed && m_report.failures() == 0)
            m_report.addSuiteFailure({}, "TestRun", m_start);
    }

private:
    struct Result {
        std::string testId;
        std::string name;
        TestReport::Time when;
        TestOutcome outcome = TestOutcome::NotRun;
        bool hasParts = false;
        bool hasFailedPart = false;
    };

    static bool isResult(std::string_view element)
    {
        return element.ends_with("TestResult") || element == "TestResultAggregation";
    }

    void startResult(const MarkupTag& tag)
    {
        // The serialiser leaves out the first value of its enumeration, which is Error.
        const std::string_view outcome = tag["outcome"].empty() ? "Error" : tag["outcome"];
        m_open.push_back({std::string(tag["testId"]), std::string(tag["testName"]),
                          m_start ? m_start : m_report.timeOf(tag["startTime"]), m_report.outcomeOf(outcome)});
    }

    TestReport& m_report;
    TestReport::Time m_start;
    std::vector<Result> m_open;
    std::vector<Result> m_results;
    /// The class of each test, by the id of a test's definition.
    std::unordered_map<std::string, std::string> m_classes;
    std::string m_definition;
    bool m_hasRunFailed = false;
};

} // namespace

/// The TRX files of Visual Studio and `dotnet test`.
ResultFormat trxResults()
{
    return {[](const ResultInput& input) {
                return input.root == "testrun"
                       && (input.opening.contains("teamtest") || input.opening.contains("<results"));
            },
            [](const ResultInput& input, TestReport& report) {
                TrxReader reader(report);
                parseExportedXml(input.file, reader);
                reader.finish();
            }};
}

} // namespace plateau
