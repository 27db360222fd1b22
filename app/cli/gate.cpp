#include "app/cli/gate.h"

#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/project/answers_json.h"
#include "core/io/translation.h"
#include "core/presentation/wording/verdict_wording.h"

namespace plateau::cli {

QCommandLineOption gateOption()
{
    return {"gate", Cli::tr("Exit with status 3 unless the verdict is go.")};
}

ReleaseScenario scenarioToJudge(const QCommandLineParser& parser, Document& document)
{
    ReleaseScenario scenario = document.scenario();
    if (const std::optional<QString> path = onlyScenarioPath(parser))
        readScenario(*path, [&](const JsonReader& json) { scenario = takeReleaseScenario(json, document); });
    else if (parser.isSet("gate") && document.lacksScenarios())
        throw Failure(ExitStatus::Refused, translated(*document.noteOnSetAside()));
    refuseWhatCannotBeJudged(parser, scenario, &document);
    return scenario;
}

void printDoubts(const Verdict& verdict)
{
    for (const Question& question : verdict.questions) {
        print(Cli::tr("Question: %1").arg(translated(question.text)));
        for (const Answer& answer : question.answers) {
            if (const QString line = lineForAnswer(question, answer); !line.isEmpty())
                print("    " + line);
        }
    }
    if (!verdict.questions.empty())
        print(Cli::tr("To answer, add one of the lines under each question to the scenario or the command.") + '\n');
    for (const Text& note : verdict.notes)
        print(Cli::tr("Warning: %1").arg(translated(note)));
}

ExitStatus finishGate(const QCommandLineParser& parser, const ScenarioFindings& judged)
{
    if (!parser.isSet("gate"))
        return ExitStatus::Done;
    if (judged.verdict.decision != Decision::Go)
        printError(VerdictWording(judged).sentence());
    return static_cast<ExitStatus>(gateStatus(judged.verdict.decision));
}

} // namespace plateau::cli
