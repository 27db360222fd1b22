#include "app/cli/fit_request.h"
#include "app/cli/gate.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/output/plan_json.h"
#include "core/io/translation.h"
#include "core/presentation/wording/option_wording.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/workspace/status_json.h"

namespace plateau::cli {
namespace {

ScenarioFindings findingsWithoutData(const QCommandLineParser& parser)
{
    for (const char* name : {"model", "method", "fix", "covariates", "for"}) {
        if (parser.isSet(name))
            throw Failure(ExitStatus::WrongUsage, Cli::tr("%1 needs a FILE.").arg(QStringLiteral("--") + name));
    }
    const std::optional<QString> path = onlyScenarioPath(parser);
    if (!path)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs --scenario, or a project that holds one."));
    ReleaseScenario scenario;
    readScenario(*path, [&scenario](const JsonReader& json) { scenario = releaseScenarioOf(json); });
    if (!scenario.model)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("Give a FILE, or a scenario with “model” and “parameters”."));
    refuseWhatCannotBeJudged(parser, scenario, nullptr);
    return assessWithoutData(scenario);
}

/// Fills `content` if there is a FILE.
ScenarioFindings findingsFor(const QCommandLineParser& parser, ProjectContent& content)
{
    const FitRequest request(parser, "model");
    if (parser.positionalArguments().isEmpty())
        return findingsWithoutData(parser);

    content = InputOptions(parser).read(parser.positionalArguments(), InputOptions::Needs::Verdict);
    Document& document = content.document();
    if (!parser.isSet("scenario") && document.lacksScenarios())
        throw Failure(ExitStatus::Refused, translated(*document.noteOnSetAside()));
    if (!parser.isSet("scenario") && document.choices().scenarios.empty())
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs --scenario, or a project that holds one."));
    ReleaseScenario scenario = scenarioToJudge(parser, document);
    content.ticked = {&document.modelOf(scenario)};
    if (document.reading.series)
        request.applyTo(content);
    if (content.ticked.size() > 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--model takes one model."));
    scenario.chooseModel(content.ticked.front());
    for (const auto& value : request.held())
        scenario.parameters[value.first] = value.second;
    content.options.seed = seedOption(parser);
    return assessPlan(document, {.scenario = scenario, .options = content.options});
}

/// Why there is no plan. Empty if there is one, or if the data show no end, which is an answer.
QString whyUnplanned(const ScenarioFindings& findings, const ProjectContent& content)
{
    if (!findings.entry.fit)
        return translated(content.document().reading.insufficientData.value_or(Text()));
    const std::optional<Obstacle> obstacle = findings.plan.obstacle;
    const bool isUnplanned = !findings.problem || obstacle == Obstacle::LifetimeOver
                             || (obstacle == Obstacle::NeedsLifetime && findings.entry.model != recommended());
    return isUnplanned ? ReleaseWording(findings).plan() : QString();
}

void printPlan(const ScenarioFindings& findings, std::optional<double> releaseTime)
{
    const ReleaseWording wording(findings);
    const ReleaseScenario& scenario = findings.scenario;
    print(QStringList{wording.sentences(), wording.notes()}.join('\n').trimmed() + '\n');
    if (findings.plan.obstacle)
        return;
    printTable(wording.milestoneTable(releaseTime));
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
    // A verdict needs no plan, so a gate and criteria are judged here just as `status` judges them.
    const QString unplanned = whyUnplanned(findings, content);
    if (!unplanned.isEmpty()
        && (content.datasets.empty() || (!parser.isSet("gate") && findings.scenario.criteria.empty())))
        throw Failure(ExitStatus::Refused, unplanned);

    if (parser.isSet("json")) {
        QJsonObject object =
            findings.problem
                ? toJson(*findings.problem, findings.plan, findings.verdict)
                : QJsonObject{{"cost_optimal", QJsonValue()}, {"release", QJsonValue()}, {"target_time", QJsonValue()}};
        object["warnings"] = warningsOf(content);
        addVerdict(object, findings.verdict,
                   content.datasets.empty() ? nullptr : content.document().reading.bugs.get());
        print(object);
    } else {
        if (unplanned.isEmpty())
            printPlan(findings,
                      content.datasets.empty() ? std::nullopt : std::optional(content.document().whatIf().releaseTime));
        else
            print(VerdictWording(findings).sentence() + '\n' + unplanned + '\n');
        printDoubts(findings.verdict);
        printWarnings(content);
    }
    return finishGate(parser, findings);
}

} // namespace

Command planCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The costs and targets. Default: the project's own."), "S.json"},
        gateOption(),
        {"model", Cli::tr("The model, by id, in place of the scenario's."), "ID"},
    };
    return {Cli::tr("Find when to release."), Files::Optional,
            own + FitRequest::methodOptions() + InputOptions::options(), planRelease};
}

} // namespace plateau::cli
