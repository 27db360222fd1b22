#include "app/cli/input_options.h"
#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/forecast/ranking.h"
#include "core/io/json_output.h"
#include "core/io/translation.h"
#include "widgets/fit_columns.h"
#include "widgets/wording.h"

#include <QJsonArray>

namespace plateau::cli {
namespace {

void printJson(const QString& path, const OpenDataset& input, const std::vector<ModelFit>& fits)
{
    QJsonArray array;
    for (const ModelFit& entry : fits)
        array.append(toJson(entry));
    print(QJsonObject{{"file", path},
                      {"data", toJson(input.dataset, input.reading)},
                      {"trend", toJson(laplaceTrend(*input.reading.series))},
                      {"fits", array}});
}

void printComparison(const std::vector<ModelFit>& fits, FitMethod method)
{
    const std::vector<FitColumn> columns = FitColumns::summary(method);
    std::vector<QStringList> rows{{Cli::tr("Model"), Cli::tr("Status")}};
    for (const FitColumn& column : columns)
        rows.front() += column.header;
    for (const ModelFit& entry : fits) {
        rows.push_back({toQString(entry.model->info.id), Wording::status(*entry.fit)});
        for (const FitColumn& column : columns)
            rows.back() += column.format(column.valueFor(entry, {}));
    }
    printTable(rows, 2);
}

void printParameters(const std::vector<ModelFit>& fits)
{
    std::vector<QStringList> rows;
    for (const ModelFit& entry : fits) {
        QStringList values;
        for (const Estimate& estimate : entry.fit->estimates())
            values += toQString(estimate.name) + " = " + Wording::parameter(estimate.value);
        QString id = toQString(entry.model->info.id);
        if (!values.isEmpty())
            rows.push_back({std::exchange(id, {}), values.join("; ")});
        for (const Text& note : entry.fit->notes)
            rows.push_back({std::exchange(id, {}), translated(note)});
    }
    printTable(rows);
}

void printText(const QString& path, const OpenDataset& input, const std::vector<ModelFit>& fits, FitMethod method)
{
    const Series& series = *input.reading.series;
    print(Cli::tr("%1: %2. %3. %4.")
              .arg(path, Wording::summary(series), Wording::trend(laplaceTrend(series)), Wording::name(method)));
    for (const Text& warning : allWarnings(input.dataset, input.reading))
        print(Cli::tr("Warning: %1").arg(translated(warning)));
    print(QString());
    printComparison(fits, method);
    print(QString());
    printParameters(fits);
    print(QString());
}

ExitStatus fitFiles(const QCommandLineParser& parser)
{
    const FitRequest request(parser);
    const InputOptions reader(parser);
    ExitStatus status = ExitStatus::Done;
    for (const QString& path : parser.positionalArguments()) {
        try {
            const ProjectContent content = reader.read({path});
            const OpenDataset& input = content.datasets[content.current];
            const FitOptions options = request.optionsFor(content.options);
            const std::vector<ModelFit> fits = fitAll(request.modelsFor(allModels()), *input.reading.series, options);
            if (parser.isSet("json"))
                printJson(path, input, fits);
            else
                printText(path, input, ranked(fits), options.method);
        } catch (const Failure& failure) {
            printError(failure.message);
            status = failure.status;
        }
    }
    return status;
}

} // namespace

Command fitCommand()
{
    return {Cli::tr("Fit the models and compare them."), Files::Several,
            QList{jsonOption()} + FitRequest::options() + InputOptions::options(), fitFiles};
}

} // namespace plateau::cli
