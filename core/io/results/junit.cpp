#include "core/io/results/junit.h"

#include "core/io/formats/format.h"
#include "core/io/formats/markup.h"
#include "core/io/formats/markup_exports.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

class JUnitReader : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        if (tag.name == "testsuite" || tag.name == "testsuites")
            startSuite(tag);
        else if (tag.name == "testcase")
            startCase(tag);
        else if (m_isInCase && tag.name == "skipped")
            m_results.back().outcome = TestOutcome::Skipped;
        else if (m_isInCase && (tag.name == "failure" || tag.name == "error"))
            m_results.back().outcome = std::min(m_results.back().outcome, TestOutcome::Failed);
    }

    void end(std::string_view name) override { m_isInCase = m_isInCase && name != "testcase"; }

    std::vector<TestCaseResult> takeResults() { return std::move(m_results); }

private:
    void startSuite(const MarkupTag& tag)
    {
        // "2026-03-02T09:30:00", with whatever follows dropped.
        std::string stamp(tag["timestamp"].substr(0, 19));
        std::ranges::replace(stamp, 'T', ' ');
        if (const std::optional<DateTime> own = parseDateTime(stamp))
            m_when = own->timestamp;
        m_suite = tag["name"];
        m_occurrences.clear();
    }

    void startCase(const MarkupTag& tag)
    {
        std::string id = m_suite;
        id.append("\n").append(tag["classname"]).append("\n").append(tag["name"]);
        const int earlier = m_occurrences[id]++;
        const bool hasNotRun = tag["status"] == "notrun" || tag["status"] == "disabled";
        m_results.push_back(
            {id + '\n' + std::to_string(earlier), m_when, hasNotRun ? TestOutcome::Skipped : TestOutcome::Passed});
        m_isInCase = true;
    }

    std::vector<TestCaseResult> m_results;
    /// Parameterised tests may share a name within one suite.
    std::map<std::string, int> m_occurrences;
    std::optional<Timestamp> m_when;
    std::string m_suite;
    bool m_isInCase = false;
};

} // namespace

std::optional<std::vector<TestCaseResult>> readJUnit(const QByteArray& bytes)
{
    const ImportSettings settings;
    const Progress progress = runToTheEnd;
    const QString root = rootElementOf({bytes, settings, progress});
    if (root != "testsuite" && root != "testsuites")
        return std::nullopt;
    JUnitReader reader;
    parseXml(viewOfBytes(bytes), reader, progress);
    return reader.takeResults();
}

} // namespace plateau
