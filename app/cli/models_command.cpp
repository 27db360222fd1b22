#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <QJsonArray>

namespace plateau::cli {
namespace {

ExitStatus listModels(const QCommandLineParser& parser)
{
    QJsonArray models;
    std::vector<QStringList> rows{{Cli::tr("Id"), Cli::tr("Name"), Cli::tr("Family"), Cli::tr("Formula")}};
    for (const Model& model : catalogue()) {
        const ModelInfo& info = model.info;
        models.append(toJson(model));
        rows.push_back(
            {toQString(info.id), translated(info.name), Wording::name(info.family), translated(info.formula)});
    }
    if (parser.isSet("json"))
        print(QJsonObject{{"models", models}});
    else
        printTable(rows);
    return ExitStatus::Done;
}

} // namespace

Command modelsCommand()
{
    return {Cli::tr("List the models."), Files::None, {jsonOption()}, listModels};
}

} // namespace plateau::cli
