#include "app/cli/scenario_options.h"

#include "core/assessment/plan_assessment.h"
#include "core/io/layouts/tagging.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/planning/readiness/criteria_today.h"

namespace plateau::cli {

void readScenario(const QString& path, const std::function<void(const JsonReader&)>& take)
{
    try {
        take(readScenarioFile(path));
    } catch (const Refusal& refusal) {
        throw Failure(ExitStatus::Refused, path + ": " + translated(refusal.reason));
    }
}

std::optional<QString> onlyScenarioPath(const QCommandLineParser& parser)
{
    if (parser.values("scenario").size() > 1)
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("This command takes one --scenario. Join the files, or run it once for each."));
    return parser.isSet("scenario") ? std::optional(parser.value("scenario")) : std::nullopt;
}

ReleaseScenario takeReleaseScenario(const JsonReader& json, Document& document)
{
    if (Selection selection = selectionWithAnswers(json, document); selection != document.dataset.selection) {
        document.dataset.selection = std::move(selection);
        document.setReading(readDataset(document.dataset));
    }
    Choices choices = document.choices();
    addWaivers(json, choices);
    document.setChoices(std::move(choices));
    return releaseScenarioFor(json, document);
}

void refuseWhatCannotBeJudged(const QCommandLineParser& parser, const ReleaseScenario& scenario,
                              const Document* document)
{
    const bool isGate = parser.optionNames().contains("gate");
    if (isGate && scenario.targets.empty() && !scenario.hasExampleTarget && scenario.criteria.empty())
        throw Failure(ExitStatus::Refused, Cli::tr("--gate needs a scenario with a “target” or “criteria”."));
    if (!document)
        return;
    for (const CriterionToday& state :
         criteriaToday(scenario.criteria, document->dataset, document->reading, {document->reading.today})) {
        if (state.isMistaken)
            throw Failure(ExitStatus::Refused, translated(state.remark));
    }
}

std::optional<TeamFacts> teamFactsIn(const ProjectContent& content)
{
    if (content.datasets.empty() || !content.document().reading.series)
        return std::nullopt;
    const Document& document = content.document();
    const ScenarioFindings findings = assessPlan(document, {.options = content.options});
    return findings.problem ? factsOf(*findings.problem, document.whatIf().releaseTime) : std::nullopt;
}

TeamScenario teamScenarioIn(const JsonReader& json, const ProjectContent& content)
{
    const Series* series = content.datasets.empty() ? nullptr : content.document().reading.series.get();
    const std::optional<TeamFacts> facts = teamFactsIn(content);
    if (series && !facts && json["faults"].isAbsent())
        throw Refusal(Text::tr("The data do not tell how many faults are hidden, so the scenario must give “faults”."));
    TeamScenario scenario = teamScenarioOf(json, series, facts);
    if (const std::optional<Text> objection = objectionTo(scenario))
        throw Refusal(*objection);
    return scenario;
}

} // namespace plateau::cli
