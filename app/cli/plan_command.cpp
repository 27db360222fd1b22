#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/plan_json.h"
#include "core/io/translation.h"
#include "core/presentation/wording/option_wording.h"

namespace plateau::cli {
namespace {

/// `open` may be null.
ReleaseScenario scenarioFor(const QCommandLineParser& parser, const OpenDataset* open)
{
    ReleaseScenario scenario;
    if (parser.isSet("scenario"))
        readScenario(parser.value("scenario"),
                     [&scenario](const JsonReader& json) { scenario = releaseScenarioOf(json); });
    else if (open && !open->scenarios.empty())
        scenario = open->scenario();
    else
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs --scenario, or a project that holds one."));
    if (!open && !scenario.model)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("Give a FILE, or a scenario with “model” and “parameters”."));
    if (parser.isSet("gate") && scenario.targets.empty())
        throw Failure(ExitStatus::Refused, Cli::tr("--gate needs a scenario with a “target”."));
    return scenario;
}

ScenarioFindings findingsFor(const QCommandLineParser& parser)
{
    const FitRequest request(parser, "model");
    if (parser.positionalArguments().isEmpty()) {
        for (const char* name : {"model", "method", "fix", "covariates"}) {
            if (parser.isSet(name))
                throw Failure(ExitStatus::WrongUsage, Cli::tr("%1 needs a FILE.").arg(QStringLiteral("--") + name));
        }

        const ReleaseScenario scenario = scenarioFor(parser, nullptr);
        const Fit fit = *fitOrGiven(*scenario.model, nullptr, {.held = scenario.parameters}, runToTheEnd);
        return ScenarioFindings::of(scenario, {scenario.model, std::make_shared<const Fit>(fit)}, nullptr);
    }
    ProjectContent content = InputOptions(parser).read(parser.positionalArguments());
    const OpenDataset& open = content.datasets[content.current];
    ReleaseScenario scenario = scenarioFor(parser, &open);
    content.ticked = {&open.modelOf(scenario)};
    request.applyTo(content);
    if (content.ticked.size() > 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--model takes one model."));
    scenario.chooseModel(content.ticked.front());
    for (const auto& value : request.held())
        scenario.parameters[value.first] = value.second;
    const Fit fit = *fitOrGiven(*scenario.model, open.reading.series.get(),
                                open.scenarioOptions(scenario, content.options), runToTheEnd);
    return ScenarioFindings::of(scenario, {scenario.model, std::make_shared<const Fit>(fit)}, open.reading.series);
}

void printText(const ScenarioFindings& findings)
{
    const ReleaseWording wording(findings);
    const ReleaseScenario& scenario = findings.scenario;
    print(QStringList{wording.sentences(), wording.notes()}.join('\n').trimmed() + '\n');
    if (findings.plan.obstacle)
        return;
    printTable(wording.milestones());
    if (scenario.tool) {
        const ToolStudy study = studyTool(*findings.problem, *scenario.tool);
        print(OptionWording::verdict(study, *scenario.tool, wording) + '\n');
        printTable(OptionWording::byGain(study, wording));
    }
    if (scenario.effort && findings.entry.fit->activities) {
        const Allocation allocation = allocate(*findings.entry.fit->activities, *scenario.effort);
        print(OptionWording::verdict(allocation, findings.entry, *findings.problem->series(), scenario.currency)
              + '\n');
        printTable(OptionWording::allotments(allocation));
    }
}

ExitStatus planRelease(const QCommandLineParser& parser)
{
    const ScenarioFindings findings = findingsFor(parser);
    if (!findings.problem || findings.plan.obstacle.value_or(Obstacle::NoGrowth) != Obstacle::NoGrowth)
        throw Failure(ExitStatus::Refused, ReleaseWording(findings).sentences());
    if (parser.isSet("json"))
        print(toJson(*findings.problem, findings.plan));
    else
        printText(findings);
    if (!parser.isSet("gate") || findings.plan.targetTime == findings.problem->now())
        return ExitStatus::Done;
    printError(Cli::tr("The target is not met today."));
    return ExitStatus::GateNotMet;
}

} // namespace

Command planCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The costs and targets. Default: the project's own."), "S.json"},
        {"gate", Cli::tr("Exit with status 3 unless the target is met today.")},
        {"model", Cli::tr("The model, by id, in place of the scenario's."), "ID"},
    };
    return {Cli::tr("Find when to release."), Files::Optional,
            own + FitRequest::methodOptions() + InputOptions::options(), planRelease};
}

} // namespace plateau::cli
