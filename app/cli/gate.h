#pragma once

#include "app/cli/command.h"
#include "core/assessment/assessment.h"

// What `status` and `plan` share, so that they cannot disagree on a verdict.
namespace plateau::cli {

QCommandLineOption gateOption();

/// The scenario of --scenario, whose answers and waivers go into the document; or else the document's own. Throws a
/// Failure if it cannot be judged.
ReleaseScenario scenarioToJudge(const QCommandLineParser& parser, Document& document);

/// Prints each open question with the lines that would answer it, and then the notes.
void printDoubts(const Verdict& verdict);

/// Done without --gate. With it, the status for the verdict; if that is not go, standard error says why.
ExitStatus finishGate(const QCommandLineParser& parser, const ScenarioFindings& judged);

} // namespace plateau::cli
