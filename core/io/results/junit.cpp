#include "core/io/formats/markup_exports.h"
#include "core/io/results/result_format.h"

#include <QRegularExpression>

#include <algorithm>

namespace plateau {
namespace {

class JUnitReader : public MarkupHandler {
public:
    explicit JUnitReader(TestReport& report) : m_report(report) {}

    void start(const MarkupTag& tag) override
    {
        if (m_case)
            takeMark(tag);
        else if (isSuite(tag.name))
            startSuite(tag);
        else if (tag.name == "testcase" && !m_suites.empty())
            startCase(tag);
        else if ((tag.name == "failure" || tag.name == "error") && !m_suites.empty())
            m_suites.back().declaredFailures = std::max(m_suites.back().declaredFailures, 1);
    }

    void end(std::string_view name) override
    {
        if (m_case && name == "testcase")
            endCase();
        else if (!m_case && isSuite(name) && !m_suites.empty())
            endSuite();
    }

private:
    struct Suite {
        std::string name;
        TestReport::Time when;
        int declaredFailures = 0;
        /// The failures and retries that the file had before this suite.
        int failuresBefore = 0;
        bool holdsSuites = false;
    };

    enum class CaseKind { Test, RepeatAfterTeardown, StandInForSuite, StandInForFile };

    struct Case {
        std::string name;
        TestReport::Time when;
        TestOutcome outcome = TestOutcome::Passed;
        CaseKind kind = CaseKind::Test;
    };

    static bool isSuite(std::string_view element)
    {
        return equalButForCase(element, "testsuite") || equalButForCase(element, "testsuites");
    }

    static std::string_view withoutConfiguration(std::string_view suite) { return suite.substr(0, suite.rfind(" [")); }

    /// Playwright names the browser or the project there. Other runners name a machine, which differs from run to run.
    bool isConfiguration(std::string_view hostname) const
    {
        static const QRegularExpression browser(R"(^(\w+ )?(chromium|chrome|firefox|webkit|safari|(ms)?edge)$)",
                                                QRegularExpression::CaseInsensitiveOption);
        return !hostname.empty()
               && (m_isPlaywright
                   || browser.match(QString::fromUtf8(hostname.data(), std::ssize(hostname))).hasMatch());
    }

    void startSuite(const MarkupTag& tag)
    {
        Suite suite{std::string(tag["name"]), m_report.timeOf(tag["timestamp"]),
                    std::max(tag.number("failures").value_or(0), tag.number("errors").value_or(0)),
                    m_report.failures() + m_retries};
        if (m_suites.empty()) {
            m_isPlaywright = std::ranges::any_of(tag.attributes, [](const MarkupTag::Attribute& attribute) {
                return attribute.name == "id" && attribute.value.empty();
            });
        } else {
            m_suites.back().holdsSuites = true;
            suite.when = suite.when ? suite.when : m_suites.back().when;
        }
        if (isConfiguration(tag["hostname"]))
            suite.name.append(" [").append(tag["hostname"]).append("]");
        m_suites.push_back(std::move(suite));
    }

    /// A suite that declares failures, and has no case to show for them, has failed as a whole.
    void endSuite()
    {
        const Suite& suite = m_suites.back();
        if (suite.declaredFailures > 0 && m_report.failures() + m_retries == suite.failuresBefore)
            m_report.addSuiteFailure(suite.holdsSuites ? std::string() : suite.name, suite.name, suite.when,
                                     suite.declaredFailures);
        m_suites.pop_back();
    }

    void startCase(const MarkupTag& tag)
    {
        const Suite& suite = m_suites.back();
        const std::string_view name = tag["name"];
        const std::string_view group = tag["classname"];
        m_case = Case{std::string(name), suite.when ? suite.when : m_report.timeOf(tag["timestamp"])};
        if (!group.empty() && group != withoutConfiguration(suite.name) && !name.starts_with(group))
            m_case->name = std::string(group) + '.' + m_case->name;
        for (const std::string_view word : {tag["status"], tag["result"]}) {
            if (!word.empty() && word != "run" && word != "completed" && m_case->outcome == TestOutcome::Passed)
                m_case->outcome = m_report.outcomeOf(word);
        }
        // JUnit, Gradle and GoogleTest report a failure of a class's set-up as a case, and Jest that of a file.
        const bool isNameless = name.empty() && (!group.empty() || !tag["result"].empty());
        if (isNameless || name == "initializationError" || name == "classMethod" || name == "executionError")
            m_case->kind = CaseKind::StandInForSuite;
        else if (group == "Test suite failed to run")
            m_case->kind = CaseKind::StandInForFile;
    }

    /// A retry that the runner marks as flaky has passed in the end.
    void takeMark(const MarkupTag& tag)
    {
        const std::string_view message = tag["message"];
        if (tag.name == "failure" || tag.name == "error")
            m_case->outcome = TestOutcome::Failed;
        else if (tag.name == "skipped" && m_case->outcome != TestOutcome::Failed)
            m_case->outcome = TestOutcome::NotRun;
        else if (tag.name.starts_with("flaky"))
            ++m_retries;
        // These messages are pytest's.
        if (message == "collection failure" || message == "collection skipped")
            m_case->kind = CaseKind::StandInForSuite;
        else if (message.starts_with("failed on teardown") || message == "test teardown failure")
            m_case->kind = CaseKind::RepeatAfterTeardown;
    }

    void endCase()
    {
        Case test = *std::exchange(m_case, std::nullopt);
        const std::string& suite = m_suites.back().name;
        if (test.kind == CaseKind::Test || test.outcome == TestOutcome::Passed)
            m_report.addTest(suite, std::move(test.name), test.when, test.outcome);
        else
            m_report.addResult({test.kind == CaseKind::StandInForFile ? std::string() : suite,
                                std::move(test.name),
                                {},
                                test.kind == CaseKind::RepeatAfterTeardown ? 0 : 1},
                               test.when, test.outcome);
    }

    TestReport& m_report;
    /// The suites that are open, outermost first.
    std::vector<Suite> m_suites;
    std::optional<Case> m_case;
    int m_retries = 0;
    bool m_isPlaywright = false;
};

} // namespace

/// JUnit XML, as Surefire, Gradle, pytest, GoogleTest, Jest, Mocha, Playwright and PHPUnit write it.
ResultFormat jUnitResults()
{
    return {[](const ResultInput& input) { return input.root == "testsuite" || input.root == "testsuites"; },
            [](const ResultInput& input, TestReport& report) {
                JUnitReader reader(report);
                parseExportedXml(input.file, reader);
            }};
}

} // namespace plateau
