#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/output/plan_json.h"
#include "core/io/translation.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"

#include <QThreadPool>

namespace plateau::cli {
namespace {

/// Returns a project whose team on show can be simulated.
ProjectContent projectWithTeam(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    ProjectContent content =
        paths.isEmpty() ? ProjectContent() : InputOptions(parser).read(paths, InputOptions::Needs::Nothing);
    content.options.seed = seedOption(parser);
    std::optional<TeamScenario>& team = content.teamOnShow();
    if (parser.isSet("scenario"))
        readScenario(*onlyScenarioPath(parser), [&](const JsonReader& json) { team = teamScenarioIn(json, content); });
    else if (!team)
        team = content.team;
    if (!team)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs --scenario, or a project that holds one."));
    if (const std::optional<TeamFacts> facts =
            team->followsData || team->followsReleaseDate ? teamFactsIn(content) : std::nullopt)
        team = following(*team, *facts, content.document().reading.series->unit);
    if (const std::optional<Text> objection = objectionTo(*team))
        throw Failure(ExitStatus::Refused, translated(*objection));
    return content;
}

/// Tabulates the curves at about ten times.
TextTable tableOf(const TeamCurves& curves, TimeUnit unit)
{
    TextTable table = TextTable::ofFigures(
        {Wording::units(unit), Cli::tr("Found"), Cli::tr("Fixed"), Cli::tr("Introduced"), Cli::tr("Queue")}, 0);
    const std::size_t last = curves.grid.count - 1;
    const std::size_t stride = std::max<std::size_t>((last + 9) / 10, 1);
    for (std::size_t i = last % stride; i <= last; i += stride) {
        table.rows.push_back({{Wording::number(curves.grid.at(i))}});
        for (const Course* course : {&curves.found, &curves.fixed, &curves.introduced, &curves.queue})
            table.rows.back().cells += Wording::faults(course->mean[i]);
    }
    return table;
}

ExitStatus planTeam(const QCommandLineParser& parser)
{
    const ProjectContent content = projectWithTeam(parser);
    const TeamScenario& scenario = *content.teamOnShow();
    const SimulationOptions options{seedOption(parser), QThreadPool::globalInstance()->maxThreadCount()};
    const TeamSearch search = *searchTeams(scenario, options, runToTheEnd);
    std::optional<TeamCurves> curves;
    if (search.best)
        curves = curvesOf(scenario, search.best->plan.counts,
                          {0, 1, static_cast<std::size_t>(search.best->plan.release) + 1}, options, runToTheEnd);
    if (parser.isSet("json")) {
        QJsonObject object = toJson(search, curves);
        object["warnings"] = warningsOf(content);
        print(object);
        return ExitStatus::Done;
    }
    const TeamWording wording(scenario);
    print(wording.sentences(search) + '\n');
    if (curves) {
        printTable(wording.finalists(search));
        printTable(tableOf(*curves, scenario.unit));
    }
    printWarnings(content);
    return ExitStatus::Done;
}

} // namespace

Command teamCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The people, the work and the costs. Default: the project's own."), "S.json"}};
    return {Cli::tr("Simulate a team, and choose its size and the release."), Files::Optional,
            own + InputOptions::options(), planTeam};
}

} // namespace plateau::cli
