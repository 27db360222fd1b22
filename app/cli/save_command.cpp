#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/project/project_file.h"

namespace plateau::cli {
namespace {

ExitStatus save(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    // A project may be saved over itself, with other choices.
    const QString output = outputPath(parser, isProjectFile(paths.front()) ? QStringList() : paths);
    const FitRequest request(parser);
    ProjectContent content = InputOptions(parser).read(paths);
    request.applyTo(content);
    finishOutput(parser, content, saveProject(content, output));
    return ExitStatus::Done;
}

} // namespace

Command saveCommand()
{
    return {Cli::tr("Save the data, and how they were read, as a project."), Files::Several,
            QList{outputOption("OUT.plateau"), jsonOption()} + FitRequest::options() + InputOptions::options(), save};
}

} // namespace plateau::cli
