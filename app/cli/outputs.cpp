#include "app/cli/outputs.h"

#include "app/cli/terminal.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/presentation/wording/data_wording.h"

#include <QFileInfo>

namespace plateau::cli {

QCommandLineOption jsonOption()
{
    return {"json", Cli::tr("Print one JSON object to a line.")};
}

QCommandLineOption outputOption(const QString& valueName)
{
    return {{"o", "output"}, Cli::tr("The file to write."), valueName};
}

QString outputPath(const QCommandLineParser& parser, const QStringList& inputs)
{
    QString output = projectOutputPath(parser, inputs);
    if (holdsProject(output))
        throw Failure(
            ExitStatus::Refused,
            Cli::tr("%1 is a project, and this command does not write over one. Give -o another name.").arg(output));
    return output;
}

QString projectOutputPath(const QCommandLineParser& parser, const QStringList& inputs)
{
    QString output = parser.value("output");
    if (output.isEmpty())
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs -o and the file to write."));
    if (QFileInfo::exists(output)
        && std::ranges::any_of(inputs, [&](const QString& input) { return QFileInfo(input) == QFileInfo(output); }))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("The output would overwrite its own input."));
    return output;
}

void writeProject(const ProjectContent& content, const QString& path, const std::optional<Fingerprint>& known)
{
    const ReplacementResult result = replaceProject(content, path, known);
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Failure(ExitStatus::Refused, translated(refusal->reason));
    if (std::holds_alternative<ChangedOnDisk>(result))
        throw Failure(
            ExitStatus::Refused,
            Cli::tr("%1 was changed while this command ran, and is left as it is. Run the command again.").arg(path));
}

QJsonArray warningsOf(const ProjectContent& content)
{
    return content.datasets.empty() ? QJsonArray() : listOf(content.document().warnings(), translated);
}

void printWarnings(const ProjectContent& content)
{
    for (const auto& warning : warningsOf(content))
        print(Cli::tr("Warning: %1").arg(warning.toString()));
}

void printFacts(const Document& document)
{
    std::vector<QStringList> rows = DataWording::facts(document.dataset, document.reading);
    for (const Text& warning : document.warnings())
        rows.push_back({Cli::tr("Warning"), translated(warning)});
    printTable(rows);
}

void finishOutput(const QCommandLineParser& parser, const ProjectContent& content,
                  const std::optional<Refusal>& refusal)
{
    if (refusal)
        throw Failure(ExitStatus::Refused, translated(refusal->reason));
    if (parser.isSet("json")) {
        print(QJsonObject{{"file", parser.positionalArguments().front()},
                          {"output", parser.value("output")},
                          {"warnings", warningsOf(content)}});
        return;
    }
    // Standard output may be the file that was written.
    for (const auto& warning : warningsOf(content))
        printError(Cli::tr("Warning: %1").arg(warning.toString()));
}

} // namespace plateau::cli
