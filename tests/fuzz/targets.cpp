#include "tests/fuzz/targets.h"

#include "core/io/formats/containers.h"
#include "core/io/formats/log_lines.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/sheet_choice.h"
#include "core/io/layouts/tagging.h"
#include "core/io/output/plan_json.h"
#include "core/io/output/series_export.h"
#include "core/io/project/project_file.h"
#include "core/io/project/scenario_json.h"
#include "core/io/project/test_log_json.h"
#include "core/io/refresh.h"
#include "core/io/results/test_results.h"
#include "core/io/selection_input.h"

#include <QJsonDocument>
#include <QStringList>

#include <cmath>

namespace plateau::test {
namespace {

void require(bool holds, const char* promise)
{
    if (!holds)
        throw std::logic_error(promise);
}

void check(const Dataset& dataset, const SeriesReading& reading)
{
    require(std::ssize(reading.dispositions) == dataset.table.rowCount(), "every row has a fate");
    const Series* series = reading.series.get();
    if (!series)
        return;
    const bool isCounts = series->kind == SeriesKind::Counts;
    require(series->failures() >= fewestFailures && std::isfinite(series->end) && series->end >= series->times.back(),
            "the series has an end");
    for (std::size_t i = 0; i < series->times.size(); ++i) {
        const double step = series->times[i] - series->periodStart(i);
        require(isCounts ? step > 0 && series->counts.at(i) >= 0 : step >= 0, "time runs forwards");
    }
    if (series->times.size() < 1000)
        require(!toCsv(*series).isEmpty(), "the series can be exported");
}

void interpret(std::vector<Sheet> sheets)
{
    Inspection inspection;
    for (Dataset& dataset : readBestSheet(std::move(sheets), {}, inspection)) {
        standardiseDates(dataset);
        check(dataset, readDataset(dataset));
    }
}

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// The input holds the members of a zip file, in the order of `names`, with form feeds between them.
PartReader partsOf(const QByteArray& input, const QStringList& names)
{
    return [parts = input.split('\f'), names](const QString& name) { return parts.value(names.indexOf(name)); };
}

void table(const QByteArray& input)
{
    const ImportResult result = importOne({{"input", {}, input}}).result;
    if (const auto* imported = std::get_if<Imported>(&result)) {
        const Refreshed again = refreshed(imported->dataset, imported->reading, imported->dataset);
        check(again.imported.dataset, again.imported.reading);
    }
}

void dates(const QByteArray& input)
{
    const std::optional<WrittenDate> date = DateParser().parse(viewOf(input), BareNumbers::AreDates);
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
        if (const std::optional<DateTime> stamp = date ? date->resolved(order) : std::nullopt)
            require(parseDateTime(toText(*stamp)).value().timestamp == stamp->timestamp, "a date reads back");
    }
    const std::vector<Timestamp> holidays = parseHolidays(input.left(200));
    require(parseHolidays(holidaysText(holidays)) == holidays, "holidays read back");
}

/// The seeds decide which format is reached.
void anyFormat(const QByteArray& input)
{
    interpret(readSheets(input, {}, runToTheEnd));
}

void log(const QByteArray& input)
{
    if (const std::optional<Sheet> sheet = readLog(viewOf(input), {}, runToTheEnd))
        interpret({*sheet});
}

void xlsx(const QByteArray& input)
{
    interpret(readXlsx(partsOf(input, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                                       "xl/styles.xml", "xl/s.xml"}),
                       runToTheEnd));
}

void ods(const QByteArray& input)
{
    interpret(readOds(input, runToTheEnd));
}

void biff(const QByteArray& input)
{
    interpret(readBiff(viewOf(input), runToTheEnd));
}

/// The seeds decide which runner's format is reached, or whether it is a list of test cases.
void testResults(const QByteArray& input)
{
    TestResults results;
    const ZonedTime fileDate{20'000 * secondsPerDay};
    if (!results.takeFile({"input", input}, {}, fileDate, runToTheEnd)) {
        std::vector<Sheet> sheets = readSheets(input, {}, runToTheEnd);
        results.takeSheets(sheets, "input", {}, fileDate);
    }
    Dataset dataset;
    results.addTo(dataset);
    if (!dataset.testLog)
        return;
    for (const TestPeriod& period : dataset.tests)
        require(period.passed >= 0 && period.passed <= period.run && period.run <= period.planned, "the tests add up");
    const std::vector<TestPeriod> once = dataset.tests;
    results.addTo(dataset);
    require(dataset.tests == once, "the same results count once");
    require(periodsOf(testLogOf(JsonReader(toJson(*dataset.testLog)))) == once, "the results read back");
}

void archive(const QByteArray& input)
{
    require(!unpack({"input", input}).empty(), "an archive yields a file");
}

void project(const QByteArray& input)
{
    const ProjectContent content = readProject(partsOf(input, {"project.json", "tables/1.csv", "tables/2.csv"}));
    for (const Document& document : content.datasets)
        check(document.dataset, document.reading);
    require(projectParts(content).size() == content.datasets.size() + 1, "a project can be saved again");
}

void scenario(const QByteArray& input)
{
    const JsonReader json = parseScenario(input);
    const auto reread = [](const auto& value) { return parseScenario(QJsonDocument(toJson(value)).toJson()); };
    if (isTeamScenario(json)) {
        const TeamScenario team = teamScenarioOf(json);
        require(teamScenarioOf(reread(team)) == team, "a team scenario reads back the same");
        if (!objectionTo(team) && team.teams() * team.workPerRun() * team.runs < 3e4)
            require(searchTeams(team, {}, runToTheEnd)->teamsTried > 0, "some team is tried");
        return;
    }
    const ReleaseScenario release = releaseScenarioOf(json);
    require(releaseScenarioOf(reread(release)) == release, "a release scenario reads back the same");
    if (!release.model)
        return;
    const ModelFit entry{release.model, std::make_shared<const Fit>(*fitOrGiven(
                                            *release.model, nullptr, {.held = release.parameters}, runToTheEnd))};
    if (!entry.curve())
        return;
    const ReleaseProblem problem(release, entry, nullptr);
    const ReleasePlan plan = planOf(problem);
    require(!plan.release || (*plan.release >= problem.now() && std::isfinite(*plan.release)), "a release lies ahead");
    require(!toJson(problem, plan, verdictOn({problem.scenario(), &problem, problem.series()})).isEmpty(),
            "a plan can be written");
}

template <FuzzTarget Target>
void allowingRefusal(const QByteArray& input)
{
    try {
        Target(input);
    } catch (const Refusal& refusal) {
        require(!refusal.reason.isEmpty(), "a refusal gives its reason");
    }
}

} // namespace

const std::map<std::string, FuzzTarget>& fuzzTargets()
{
    static const std::map<std::string, FuzzTarget> targets{
        {"table", allowingRefusal<table>},        {"dates", allowingRefusal<dates>},
        {"json", allowingRefusal<anyFormat>},     {"xml", allowingRefusal<anyFormat>},
        {"html", allowingRefusal<anyFormat>},     {"xls", allowingRefusal<anyFormat>},
        {"biff", allowingRefusal<biff>},          {"log", allowingRefusal<log>},
        {"xlsx", allowingRefusal<xlsx>},          {"ods", allowingRefusal<ods>},
        {"archive", allowingRefusal<archive>},    {"project", allowingRefusal<project>},
        {"scenario", allowingRefusal<scenario>},  {"junit", allowingRefusal<testResults>},
        {"trx", allowingRefusal<testResults>},    {"nunit", allowingRefusal<testResults>},
        {"testng", allowingRefusal<testResults>}, {"cucumber", allowingRefusal<testResults>},
        {"cases", allowingRefusal<testResults>},

    };
    return targets;
}

} // namespace plateau::test
