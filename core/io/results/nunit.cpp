#include "core/io/formats/markup_exports.h"
#include "core/io/results/result_format.h"

namespace plateau {
namespace {

class NUnitReader : public MarkupHandler {
public:
    explicit NUnitReader(TestReport& report) : m_report(report) {}

    void start(const MarkupTag& tag) override
    {
        if (!m_start)
            m_start = m_report.timeOf(tag["start-time"]);
        const std::string fixture = m_suites.empty() ? std::string() : m_suites.back().fixture;
        if (tag.name == "test-case") {
            m_report.addTest(fixture, std::string(tag["name"]), m_start, m_report.outcomeOf(tag["result"]));
        } else if (isSuite(tag.name)) {
            const std::string name(tag[tag["fullname"].empty() ? "name" : "fullname"]);
            m_suites.push_back({name, tag["type"] == "TestFixture" ? name : fixture,
                                tag["result"].starts_with("Failed") && tag["site"] != "Parent", m_report.failures()});
        }
    }

    /// A suite whose tear-down fails, or whose assembly cannot be loaded, has no case to show for it.
    void end(std::string_view name) override
    {
        if (!isSuite(name))
            return;
        const Suite& suite = m_suites.back();
        if (suite.hasFailed && m_report.failures() == suite.failuresBefore)
            m_report.addSuiteFailure(suite.fixture, suite.name, m_start);
        m_suites.pop_back();
    }

private:
    struct Suite {
        std::string name;
        /// The class that it is, or that it lies in. Empty for an assembly or a namespace.
        std::string fixture;
        bool hasFailed = false;
        int failuresBefore = 0;
    };

    static bool isSuite(std::string_view element) { return element == "test-suite" || element == "test-run"; }

    TestReport& m_report;
    TestReport::Time m_start;
    std::vector<Suite> m_suites;
};

} // namespace

/// The XML of NUnit 3. Allure's first version has a root of the same name, with <test-cases> in it.
ResultFormat nUnitResults()
{
    return {[](const ResultInput& input) {
                return input.root == "test-run" || (input.root == "test-suite" && !input.opening.contains("allure"));
            },
            [](const ResultInput& input, TestReport& report) {
                NUnitReader reader(report);
                parseExportedXml(input.file, reader);
            }};
}

} // namespace plateau
