#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/keys.h"
#include "core/io/translation.h"

namespace plateau::cli {
namespace {

/// A data set is found by its name, so a second one of that name gets a number.
std::string unusedDatasetName(const std::string& name, const ProjectContent& content)
{
    const auto isUsed = [&content](const std::string& candidate) {
        return std::ranges::any_of(content.datasets,
                                   [&](const Document& each) { return each.dataset.name == candidate; });
    };
    std::string candidate = name;
    for (int number = 2; isUsed(candidate); ++number)
        candidate = name + " (" + std::to_string(number) + ')';
    return candidate;
}

/// Adds the data sets, the ticked models and the team of a further project.
void joinProject(ProjectContent& content, const QString& path)
{
    ProjectResult result = loadProject(path);
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Failure(ExitStatus::Refused, path + ": " + translated(refusal->reason));
    auto& other = std::get<ProjectContent>(result);
    if (content.team && other.team && content.team != other.team)
        throw Failure(
            ExitStatus::Refused,
            Cli::tr("%1 has another team without a data set than the project before it, and a project holds only one.")
                .arg(path));
    if (other.team)
        content.team = other.team;
    if (other.options.method != content.options.method)
        printError(Cli::tr("Warning: %1")
                       .arg(Cli::tr("%1 was fitted by another method. The saved project uses %2 for all its data sets.")
                                .arg(path, keyOf(content.options.method))));
    for (const Model* model : other.ticked) {
        if (std::ranges::count(content.ticked, model) == 0)
            content.ticked.push_back(model);
    }
    for (Document& document : other.datasets) {
        document.dataset.name = unusedDatasetName(document.dataset.name, content);
        content.datasets.push_back(std::move(document));
    }
}

ExitStatus save(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    const auto projects = std::ranges::count_if(paths, isProjectFile);
    if (projects > 0 && projects < paths.size())
        throw Failure(
            ExitStatus::Refused,
            Cli::tr("save takes projects or files of data, but not both at once. Save the data as a project first."));
    // A project may be saved over itself, with other choices.
    const QString output = projectOutputPath(parser, projects > 0 ? QStringList() : paths);
    const FitRequest request(parser);
    ProjectContent content =
        InputOptions(parser).read(projects > 0 ? paths.first(1) : paths, InputOptions::Needs::Verdict);
    for (qsizetype i = 1; i < projects; ++i)
        joinProject(content, paths[i]);
    if (content.document().reading.series)
        request.applyTo(content);
    writeProject(content, output, std::nullopt);
    finishOutput(parser, content, std::nullopt);
    return ExitStatus::Done;
}

} // namespace

Command saveCommand()
{
    return {Cli::tr("Save the data, and how they were read, as a project."), Files::Several,
            QList{outputOption("OUT.plateau"), jsonOption()} + FitRequest::options() + InputOptions::options(), save};
}

} // namespace plateau::cli
