#include "core/io/formats/decoding.h"
#include "core/io/formats/records/json_stream.h"
#include "core/io/refusal.h"
#include "core/io/results/result_format.h"

#include <QRegularExpression>

namespace plateau {
namespace {

std::vector<TreeValue> cucumberList(const TreeValue& owner, std::string_view key)
{
    std::vector<TreeValue> values;
    if (const std::optional<TreeValue> list = owner.member(key)) {
        for (const TreeValue value : *list)
            values.push_back(value);
    }
    return values;
}

std::string_view statusOfStep(const TreeValue& step)
{
    const std::optional<TreeValue> result = step.member("result");
    return result ? result->textOf("status") : std::string_view();
}

/// Whether a hook around the scenario or around one of its steps has failed.
bool hasFailedPart(const TreeValue& element)
{
    return element.holds([](const TreeValue& value) {
        return value.key() == "result" && equalButForCase(value.textOf("status"), "failed");
    });
}

TestOutcome outcomeOfScenario(const TreeValue& scenario)
{
    int steps = 0;
    int passed = 0;
    int skipped = 0;
    for (const TreeValue& step : cucumberList(scenario, "steps")) {
        // Cucumber.js lists hooks among the steps.
        if (step.textOf("hidden") == "true")
            continue;
        ++steps;
        passed += equalButForCase(statusOfStep(step), "passed") ? 1 : 0;
        skipped += equalButForCase(statusOfStep(step), "skipped") ? 1 : 0;
    }
    if (hasFailedPart(scenario) || (passed < steps && skipped < steps))
        return TestOutcome::Failed;
    return skipped == steps ? TestOutcome::NotRun : TestOutcome::Passed;
}

void readFeature(const TreeValue& feature, TestReport& report)
{
    const std::string suite(feature.textOf(feature.textOf("name").empty() ? "uri" : "name"));
    bool hasBackgroundFailed = false;
    for (const TreeValue& element : cucumberList(feature, "elements")) {
        // A background is no test. It is listed again before each scenario, and fails that one.
        if (element.textOf("type") == "background" || element.textOf("keyword") == "Background") {
            hasBackgroundFailed = hasFailedPart(element);
            continue;
        }
        report.addTest(suite, std::string(element.textOf("name")), report.timeOf(element.textOf("start_timestamp")),
                       std::exchange(hasBackgroundFailed, false) ? TestOutcome::Failed : outcomeOfScenario(element));
    }
}

/// A screenshot in the first hook may fill the whole opening, so "before" is sign enough.
bool looksLikeCucumber(const ResultInput& input)
{
    static const QRegularExpression scenarios(R"re("elements"\s*:\s*\[.*"(keyword|steps|before|after)"\s*:)re",
                                              QRegularExpression::DotMatchesEverythingOption);
    return (input.opening.startsWith('[') || input.opening.startsWith('{'))
           && scenarios.match(input.opening).hasMatch();
}

void readCucumber(const ResultInput& input, TestReport& report)
{
    const DecodedText text = decodeText(input.file.bytes);
    JsonStream stream(viewOfBytes(text.utf8));
    ValueTree tree;
    while (stream.next(tree)) {
        reportOrStop(input.file.progress, stream.fractionRead());
        readFeature(tree.root(), report);
    }
    if (!stream.strayLines().empty())
        throw Refusal(Text::tr("Line %1: the JSON is not a list of records.").arg(stream.strayLines().front()));
}

} // namespace

/// Cucumber's JSON: a list of features, each with its scenarios.
ResultFormat cucumberResults()
{
    return {looksLikeCucumber, readCucumber};
}

} // namespace plateau
