#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/output/json_output.h"
#include "core/io/output/output_file.h"
#include "core/io/output/series_export.h"
#include "core/io/translation.h"

namespace plateau::cli {
namespace {

ExitStatus describeData(const QCommandLineParser& parser)
{
    const ProjectContent content = InputOptions(parser).read(parser.positionalArguments());
    const Document& input = content.document();
    if (parser.isSet("output")) {
        if (const std::optional<Refusal> refusal =
                writeFile(outputPath(parser, parser.positionalArguments()), toCsv(*input.reading.series)))
            throw Failure(ExitStatus::Refused, translated(refusal->reason));
    }
    if (parser.isSet("json"))
        print(dataToJson(input));
    else
        printFacts(input);
    return ExitStatus::Done;
}

} // namespace

Command dataCommand()
{
    return {Cli::tr("Say how a file is read; with -o, write its series as CSV."), Files::Several,
            QList{outputOption("OUT.csv"), jsonOption()} + InputOptions::options(), describeData};
}

} // namespace plateau::cli
