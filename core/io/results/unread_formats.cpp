#include "core/io/refusal.h"
#include "core/io/results/result_format.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// The name of the format, or null. Without this, the tests in such a file would be counted as bugs.
const char* nameOfUnreadFormat(const ResultInput& input)
{
    struct Sign {
        const char* name;
        /// Matches the root element, a space, and the opening of the file.
        QRegularExpression pattern;
    };
    const auto sign = [](const char* name, const char* pattern) {
        return Sign{name, QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption)};
    };
    static const std::vector<Sign> signs{
        sign("NUnit 2", "^test-results "),
        sign("xUnit.net XML", R"(^assembl(y|ies) .*\b(test-framework|passed)=)"),
        sign("Robot Framework XML", "^robot .*generat"),
        sign("CTest XML", "^site .*<testing>"),
        sign("Boost.Test XML", "^test(log|result) .*<testsuite"),
        sign("Catch2 XML", "^(catch|catch2testrun|doctest) "),
        sign("Qt Test XML", "^testcase .*<(qtversion|testfunction)"),
        sign("CppUnit XML", "^testrun .*<(failed|successful)tests"),
        sign("Allure", R"re(^test-suite |^ \{.*"historyid"\s*:)re"),
        sign("GoogleTest JSON", R"re(^ \{.*"testsuites"\s*:\s*\[)re"),
        sign("Jest JSON", R"re(^ \{.*"num(total|failed)testsuites"\s*:)re"),
        sign("Playwright JSON", R"re(^ \{\s*"config"\s*:.*"(forbidonly|fullyparallel)"\s*:)re"),
        sign("Mocha JSON", R"re(^ \{\s*"stats"\s*:.*"passes"\s*:)re"),
        sign("pytest JSON", R"re(^ \{.*"(exitcode|pytest_version)"\s*:.*"(collected|nodeid)"\s*:)re"),
        sign("RSpec JSON", R"re(^ \{.*"examples"\s*:\s*\[.*"full_description"\s*:)re"),
        sign("Dart JSON", R"re(^ \{"protocolversion":"[^"]*","runnerversion")re"),
        sign("CTRF", R"re(^ \{.*"results"\s*:\s*\{\s*"tool"\s*:)re"),
        sign("Cucumber Messages", R"re(^ \{"meta":\{.*"protocolversion")re"),
        sign("go test -json", R"re(^ \{("time":"[^"]*",)?"action":"\w+","package":)re"),
        sign("TAP", R"(^ (tap version \d|1\.\.\d+\s+(not )?ok\b|(not )?ok 1\b[^\n]*\n(not )?ok 2\b))")};
    const QString text = input.root + ' ' + input.opening;
    for (const Sign& each : signs) {
        if (each.pattern.match(text).hasMatch())
            return each.name;
    }
    return nullptr;
}

} // namespace

/// The formats of results that are only recognised, so that they can be refused by name.
ResultFormat unreadResults()
{
    return {[](const ResultInput& input) { return nameOfUnreadFormat(input) != nullptr; },
            [](const ResultInput& input, TestReport& /*report*/) {
                throw Refusal(Text::tr("It holds test results in the format %1, which Plateau does not read. Have the "
                                       "runner write JUnit XML, TRX, NUnit 3, TestNG or Cucumber JSON.")
                                  .arg(nameOfUnreadFormat(input)));
            }};
}

} // namespace plateau
