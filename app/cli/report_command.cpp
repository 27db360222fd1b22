#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/data/number.h"
#include "core/io/output_file.h"
#include "core/io/translation.h"
#include "widgets/report/pdf_writer.h"
#include "widgets/report/report.h"

#include <QFileInfo>

namespace plateau::cli {
namespace {

std::optional<double> timeOption(const QCommandLineParser& parser, const QString& name)
{
    if (!parser.isSet(name))
        return std::nullopt;
    const std::optional<double> value = parseNumber(parser.value(name).toStdString());
    if (!(value >= 1e-18 && value <= 1e18))
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("--%1 takes a time above 0, not “%2”.").arg(name, parser.value(name)));
    return value;
}

ExitStatus writeReport(const QCommandLineParser& parser)
{
    const QString path = parser.positionalArguments().front();
    const QString output = parser.value("output");
    if (output.isEmpty())
        throw Failure(ExitStatus::WrongUsage, Cli::tr("report needs -o OUT.pdf."));
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(path))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("The report would overwrite its own input."));
    const FitRequest request(parser);
    const std::optional<double> release = timeOption(parser, "release");
    const std::optional<double> mission = timeOption(parser, "mission");

    const Imported input = readInput(path);
    const Series& series = *input.reading.series;
    const WhatIf whatIf{release.value_or(series.end), mission.value_or(defaultMission(series))};
    report::Document document = Report(input.dataset, input.reading, request.fit(series), whatIf).compose();
    for (report::Chart* chart : document.charts())
        chart->draw();
    if (const std::optional<Refusal> refusal = writeFile(output, *report::toPdf(document)))
        throw Failure(ExitStatus::Refused, translated(refusal->reason));
    if (parser.isSet("json"))
        print(QJsonObject{{"file", path}, {"output", output}});
    return ExitStatus::Done;
}

} // namespace

Command reportCommand()
{
    const QList<QCommandLineOption> own{
        {{"o", "output"}, Cli::tr("The PDF file to write."), "OUT.pdf"},
        {"release", Cli::tr("The release time of the what-if. Default: the end of the data."), "T"},
        {"mission", Cli::tr("The mission length of the what-if. Default: about one period."), "X"},
        jsonOption(),
    };
    return {Cli::tr("Write a PDF report."), Files::One, FitRequest::options() + own, writeReport};
}

} // namespace plateau::cli
