#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/io/json_output.h"
#include "core/io/translation.h"
#include "widgets/wording.h"

namespace plateau::cli {
namespace {

ExitStatus describeData(const QCommandLineParser& parser)
{
    const Imported input = readInput(parser.positionalArguments().front());
    if (parser.isSet("json")) {
        print(toJson(input.dataset, input.reading));
        return ExitStatus::Done;
    }
    std::vector<QStringList> rows = Wording::facts(input.dataset, *input.reading.series);
    for (const Text& warning : allWarnings(input.dataset, input.reading))
        rows.push_back({Cli::tr("Warning"), translated(warning)});
    printTable(rows);
    return ExitStatus::Done;
}

} // namespace

Command dataCommand()
{
    return {Cli::tr("Say how a file is read."), Files::One, {jsonOption()}, describeData};
}

} // namespace plateau::cli
