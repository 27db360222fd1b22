#include "app/cli/input_options.h"
#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/data/number.h"
#include "core/io/output_file.h"
#include "core/io/project/project_file.h"
#include "widgets/report/pdf_writer.h"
#include "widgets/report/report.h"

namespace plateau::cli {
namespace {

WhatIf whatIfOf(const QCommandLineParser& parser, const OpenDataset& input)
{
    const Series& series = *input.reading.series;
    std::optional<double> release = timeOption(parser, "release", series.calendar.has_value());
    if (release && series.calendar)
        release = std::max(series.calendar->timeOf(static_cast<Moment>(*release)), 0.0);
    const std::optional<double> mission = timeOption(parser, "mission", false);
    if (mission && *mission < smallestTime)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--mission takes a time above 0."));
    return {release.value_or(input.releaseTime.value_or(series.end)),
            mission.value_or(input.mission.value_or(defaultMission(series)))};
}

ExitStatus writeReport(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    const QString output = outputPath(parser, paths);
    const FitRequest request(parser);
    const ProjectContent content = InputOptions(parser).read(paths);
    const OpenDataset& input = content.datasets[content.current];
    const WhatIf whatIf = whatIfOf(parser, input);
    const bool hasOwnModels = isProjectFile(paths.front()) && !content.ticked.empty();
    const std::vector<const Model*> models = request.modelsFor(hasOwnModels ? content.ticked : allModels());
    report::Document document =
        Report(input, fitAll(models, *input.reading.series, request.optionsFor(content.options)), whatIf).compose();
    for (report::Chart* chart : document.charts())
        chart->draw();
    finishOutput(parser, writeFile(output, *report::toPdf(document)));
    return ExitStatus::Done;
}

} // namespace

Command reportCommand()
{
    const QList<QCommandLineOption> own{
        outputOption("OUT.pdf"),
        {"release", Cli::tr("The release time or date of the what-if. Default: the end of the data."), "T"},
        {"mission", Cli::tr("The mission length of the what-if. Default: about one period."), "X"},
        jsonOption(),
    };
    return {Cli::tr("Write a PDF report."), Files::Several, own + FitRequest::options() + InputOptions::options(),
            writeReport};
}

} // namespace plateau::cli
