#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/data/series/related_histories.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/planning/outlook.h"
#include "core/planning/queries.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau::cli {
namespace {

double endOfForecast(const QCommandLineParser& parser, const Series& series)
{
    const double to = *seriesTimeOption(parser, "to", series);
    if (to < series.end * (1 - 1e-9))
        throw Failure(
            ExitStatus::Refused,
            Cli::tr("--to lies before the end of the data, which is %1.").arg(Wording::timeOrDate(series.end, series)));
    // However young a release is, its reports run for years.
    const bool isRelease = series.related && series.related->chosen;
    const double tenYears =
        120.0 * static_cast<double>(secondsIn(TimeUnit::Month)) / static_cast<double>(secondsIn(series.unit));
    const double longest = std::max(series.end, longestEarlier(series));
    if (to - series.end > std::max(lookAhead * longest, isRelease ? tenYears : 0))
        throw Failure(ExitStatus::Refused,
                      Cli::tr("--to lies more than %1 times the testing so far ahead, where a forecast means nothing.")
                          .arg(lookAhead));
    return std::max(to, series.end);
}

ExitStatus forecastFile(const QCommandLineParser& parser)
{
    if (!parser.isSet("to"))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("Say how far to forecast, with --to and a time or date."));
    const FitRequest request(parser, "model");
    const double level = levelOption(parser);
    ProjectContent content = InputOptions(parser).read(parser.positionalArguments(), InputOptions::Needs::Forecast);
    const Document& input = content.document();
    content.ticked = {input.choices().forecastModel};
    request.applyTo(content);
    if (content.ticked.size() > 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--model takes one model."));
    const Model& model = *content.ticked.front();
    if (!input.reading.series && &model != recommended())
        throw Failure(ExitStatus::Refused, translated(input.reading.insufficientData.value()));
    const Series& series = *input.anySeries();
    const double to = endOfForecast(parser, series);
    const Fit fit = *model.fit(series, input.forecastOptions(model, content.options), runToTheEnd);
    if (!fit.curve)
        throw Failure(ExitStatus::Refused,
                      Cli::tr("%1 gives no forecast. %2").arg(toQString(model.info.id), Wording::sentences(fit.notes)));

    const Forecast forecast = forecastOf(*fit.curve, series, to, level);
    if (parser.isSet("json")) {
        const QJsonObject whole = toJson(ModelFit{&model, std::make_shared<const Fit>(fit)});
        QJsonObject object{{"from", series.end},
                           {"to", to},
                           {"level", level},
                           {"trend", input.reading.series ? trendToJson(input.reading) : QJsonValue()},
                           {"warnings", warningsOf(content)},
                           {"expected", forecast.expected},
                           {"low", forecast.range.low},
                           {"high", forecast.range.high}};
        for (const char* key : {"model", "status", "notes", "total", "derived"})
            object[key] = whole[key];
        print(object);
        return ExitStatus::Done;
    }
    print(Cli::tr("%1. %2.").arg(DataWording::summary(series), DataWording::trend(series)));
    print(Cli::tr("%1 expects %2 more by %3; the %4% range is %5 to %6.")
              .arg(translated(model.info.name), Wording::faults(forecast.expected), Wording::timeOrDate(to, series),
                   Wording::number(100 * level), Wording::number(forecast.range.low),
                   Wording::number(forecast.range.high)));
    for (const Text& note : fit.notes)
        print(translated(note));
    printWarnings(content);
    return ExitStatus::Done;
}

} // namespace

Command forecastCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"to", Cli::tr("The time or date to forecast to."), "T"},
        {"model", Cli::tr("The model, by id. Default: recommended."), "ID"},
        {"level", Cli::tr("The level of the range. Default: 0.9."), "P"},
    };
    return {Cli::tr("Forecast the further failures, with a range."), Files::Several,
            own + FitRequest::methodOptions() + InputOptions::options(), forecastFile};
}

} // namespace plateau::cli
