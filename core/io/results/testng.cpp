#include "core/io/formats/markup_exports.h"
#include "core/io/results/result_format.h"

namespace plateau {
namespace {

class TestNgReader : public MarkupHandler {
public:
    explicit TestNgReader(TestReport& report) : m_report(report) {}

    void start(const MarkupTag& tag) override
    {
        if (tag.name == "suite")
            m_start = m_report.timeOf(tag["started-at"]);
        else if (tag.name == "test")
            m_test = tag["name"];
        else if (tag.name == "class")
            m_class = std::string(tag["name"]) + " [" + m_test + ']';
        else if (tag.name == "test-method")
            takeMethod(tag);
    }

    /// A set-up that fails makes its tests skip. A tear-down that fails would leave no trace.
    void finish()
    {
        if (m_failedConfiguration && m_report.hasOnlyPasses())
            m_report.addSuiteFailure(m_failedConfiguration->suite, m_failedConfiguration->name, m_start);
    }

private:
    void takeMethod(const MarkupTag& tag)
    {
        // An attempt that is retried is followed by the one that counts.
        if (tag["retried"] == "true")
            return;
        const TestOutcome outcome = m_report.outcomeOf(tag["status"]);
        if (tag["is-config"] != "true")
            m_report.addTest(m_class, std::string(tag["name"]), m_start ? m_start : m_report.timeOf(tag["started-at"]),
                             outcome);
        else if (outcome == TestOutcome::Failed)
            m_failedConfiguration = TestCase{{}, m_class + ' ' + std::string(tag["name"])};
    }

    TestReport& m_report;
    TestReport::Time m_start;
    /// TestNG's <test> is a configuration in which classes are run, such as a browser.
    std::string m_test;
    std::string m_class;
    std::optional<TestCase> m_failedConfiguration;
};

} // namespace

/// TestNG's own testng-results.xml.
ResultFormat testNgResults()
{
    return {[](const ResultInput& input) { return input.root == "testng-results"; },
            [](const ResultInput& input, TestReport& report) {
                TestNgReader reader(report);
                parseExportedXml(input.file, reader);
                reader.finish();
            }};
}

} // namespace plateau
