#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/output_file.h"
#include "core/io/project/project_file.h"
#include "widgets/report/pdf_writer.h"
#include "widgets/report/report.h"

namespace plateau::cli {
namespace {

WhatIf whatIfOf(const QCommandLineParser& parser, const OpenDataset& input)
{
    const Series& series = *input.reading.series;
    const std::optional<double> release = seriesTimeOption(parser, "release", series);
    const std::optional<double> mission = amountOption(parser, "mission");
    return {release.value_or(input.releaseTime.value_or(series.end)),
            mission.value_or(input.mission.value_or(defaultMission(series)))};
}

ExitStatus writeReport(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    const QString output = outputPath(parser, paths);
    const FitRequest request(parser);
    ProjectContent content = InputOptions(parser).read(paths);
    if (!isProjectFile(paths.front()) || content.ticked.empty())
        content.ticked = growthModels();
    request.applyTo(content);
    content.options.intervalLevel = usualLevel;
    const OpenDataset& input = content.datasets[content.current];
    const WhatIf whatIf = whatIfOf(parser, input);
    const Model* model = input.forecastModel;
    const ModelFit forecast{
        model, std::make_shared<const Fit>(
                   *model->fit(*input.reading.series, input.forecastOptions(*model, content.options), runToTheEnd))};
    report::Document document = Report(input, forecast, fitAll({&content}).front(), whatIf).compose();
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
