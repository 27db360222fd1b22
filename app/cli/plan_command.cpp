#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/output/plan_json.h"
#include "core/io/translation.h"
#include "core/presentation/wording/option_wording.h"
#include "core/presentation/wording/verdict_wording.h"

namespace plateau::cli {
namespace {

/// `open` may be null.
ReleaseScenario scenarioFor(const QCommandLineParser& parser, const Document* open)
{
    ReleaseScenario scenario;
    if (parser.isSet("scenario"))
        readScenario(parser.value("scenario"), [&](const JsonReader& json) {
            scenario = open ? releaseScenarioFor(json, *open) : releaseScenarioOf(json);
        });
    else if (open && open->lacksScenarios())
        throw Failure(ExitStatus::Refused, translated(*open->noteOnSetAside()));
    else if (open && !open->choices().scenarios.empty())
        scenario = open->scenario();
    else
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs --scenario, or a project that holds one."));
    if (!open && !scenario.model)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("Give a FILE, or a scenario with “model” and “parameters”."));
    refuseWhatCannotBeJudged(parser, scenario, open);
    return scenario;
}

/// Fills `content` if there is a FILE.
ScenarioFindings findingsFor(const QCommandLineParser& parser, ProjectContent& content)
{
    const FitRequest request(parser, "model");
    if (parser.positionalArguments().isEmpty()) {
        for (const char* name : {"model", "method", "fix", "covariates"}) {
            if (parser.isSet(name))
                throw Failure(ExitStatus::WrongUsage, Cli::tr("%1 needs a FILE.").arg(QStringLiteral("--") + name));
        }

        const ReleaseScenario scenario = scenarioFor(parser, nullptr);
        const Fit fit = *fitOrGiven(*scenario.model, nullptr, {.held = scenario.parameters}, runToTheEnd);
        return ScenarioFindings::of(nullptr, scenario, {scenario.model, std::make_shared<const Fit>(fit)});
    }
    content = InputOptions(parser).read(parser.positionalArguments());
    const Document& open = content.document();
    ReleaseScenario scenario = scenarioFor(parser, &open);
    content.ticked = {&open.modelOf(scenario)};
    request.applyTo(content);
    if (content.ticked.size() > 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--model takes one model."));
    scenario.chooseModel(content.ticked.front());
    for (const auto& value : request.held())
        scenario.parameters[value.first] = value.second;
    return ScenarioFindings::fitted(open, scenario, content.options, runToTheEnd);
}

void printPlan(const ScenarioFindings& findings)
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
    ProjectContent content;
    const ScenarioFindings findings = findingsFor(parser, content);
    // That the data show no end is an answer; what the scenario lacks is a refusal.
    const std::optional<Obstacle> obstacle = findings.plan.obstacle;
    if (!findings.problem || obstacle == Obstacle::LifetimeOver
        || (obstacle == Obstacle::NeedsLifetime && findings.entry.model != recommended()))
        throw Failure(ExitStatus::Refused, ReleaseWording(findings).plan());
    if (parser.isSet("json")) {
        QJsonObject object = toJson(*findings.problem, findings.plan, findings.verdict);
        object["warnings"] = warningsOf(content);
        print(object);
    } else {
        printPlan(findings);
        printWarnings(content);
    }
    if (!parser.isSet("gate") || findings.verdict.decision == Decision::Go)
        return ExitStatus::Done;
    printError(VerdictWording(findings).sentence());
    return ExitStatus::GateNotMet;
}

} // namespace

Command planCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The costs and targets. Default: the project's own."), "S.json"},
        {"gate", Cli::tr("Exit with status 3 unless the verdict is go.")},
        {"model", Cli::tr("The model, by id, in place of the scenario's."), "ID"},
    };
    return {Cli::tr("Find when to release."), Files::Optional,
            own + FitRequest::methodOptions() + InputOptions::options(), planRelease};
}

} // namespace plateau::cli
