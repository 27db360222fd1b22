#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/io/output/json_output.h"
#include "core/io/samples.h"
#include "core/io/translation.h"
#include "core/presentation/tables/backtest_columns.h"

#include <QJsonArray>
#include <QtConcurrentMap>

namespace plateau::cli {
namespace {

void printBacktestsAsJson(const std::vector<ModelBacktest>& entries, const ProjectContent& content)
{
    QJsonArray models;
    for (const ModelBacktest& entry : entries) {
        QJsonObject object{{"model", toQString(entry.model->info.id)}};
        for (const BacktestColumn& column : BacktestColumns::all())
            object[column.key] = orNull(column.value(*entry.result));
        QJsonArray replays;
        for (const Replay& replay : entry.result->replays)
            replays.append(QJsonObject{{"cut_off", replay.cutOff},
                                       {"expected", replay.expected},
                                       {"actual", replay.actual},
                                       {"total", orNull(replay.curve->total())}});
        object["replays"] = replays;
        object["scored_cut_offs"] = static_cast<qint64>(entry.result->scoredCutOffs.size());
        models.append(object);
    }
    print(QJsonObject{{"models", models},
                      {"training_sample", isTrainingSample(*content.document().reading.series)},
                      {"warnings", warningsOf(content)}});
}

void printBacktestsAsText(const std::vector<ModelBacktest>& entries, const ProjectContent& content)
{
    std::vector<QStringList> rows{{Cli::tr("Model")}};
    for (const ModelBacktest& entry : entries)
        rows.push_back({toQString(entry.model->info.id)});
    for (const BacktestColumn& column : BacktestColumns::all()) {
        rows.front() += column.header;
        for (std::size_t i = 0; i < entries.size(); ++i)
            rows[i + 1] += column.format(column.value(*entries[i].result));
    }
    if (const QString finding = BacktestColumns::finding(entries); !finding.isEmpty())
        print(finding + '\n');
    printTable(rows, 1);
    print('\n' + BacktestColumns::method(entries, *content.document().reading.series));
    printWarnings(content);
}

ExitStatus backtestFile(const QCommandLineParser& parser)
{
    const FitRequest request(parser);
    ProjectContent content = InputOptions(parser).read(parser.positionalArguments());
    content.ticked = allModels();
    request.applyTo(content);
    const Document& input = content.document();
    if (cutOffsOf(*input.reading.series).empty())
        throw Failure(ExitStatus::Refused, BacktestColumns::tooLittleData());
    const auto run = [&](const Model* model) {
        return ModelBacktest{
            model, std::make_shared<const Backtest>(*backtest(
                       *model, *input.reading.series, input.forecastOptions(*model, content.options), runToTheEnd))};
    };
    const std::vector<ModelBacktest> entries =
        bestFirst(QtConcurrent::blockingMapped<std::vector<ModelBacktest>>(content.ticked, run));
    (parser.isSet("json") ? printBacktestsAsJson : printBacktestsAsText)(entries, content);
    return ExitStatus::Done;
}

} // namespace

Command backtestCommand()
{
    return {Cli::tr("Replay the series, and score how each model would have forecast it."), Files::Several,
            QList{jsonOption(), FitRequest::modelsOption()} + FitRequest::methodOptions() + InputOptions::options(),
            backtestFile};
}

} // namespace plateau::cli
