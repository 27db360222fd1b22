#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/data/base/number.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/planning/queries.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/status_json.h"

namespace plateau::cli {
namespace {

ReleaseScenario statusScenario(const QCommandLineParser& parser, const Document& open)
{
    ReleaseScenario scenario = open.scenario();
    if (parser.isSet("scenario"))
        readScenario(parser.value("scenario"),
                     [&](const JsonReader& json) { scenario = releaseScenarioFor(json, open); });
    else if (parser.isSet("gate") && open.lacksScenarios())
        throw Failure(ExitStatus::Refused, translated(*open.noteOnSetAside()));
    refuseWhatCannotBeJudged(parser, scenario, &open);
    return scenario;
}

void applyBacklogWhatIf(const QCommandLineParser& parser, Document& open)
{
    Choices choices = open.choices();
    if (parser.isSet("fixing")) {
        choices.backlog.fixing = parseNumber(parser.value("fixing").toStdString()).value_or(0);
        if (choices.backlog.fixing < slowestFixing || choices.backlog.fixing > fastestFixing)
            throw Failure(ExitStatus::WrongUsage, Cli::tr("--fixing takes a number from 0.25 to 4."));
    }
    if (parser.isSet("defer")) {
        bool isNumber = false;
        choices.backlog.deferred = parser.value("defer").toInt(&isNumber);
        if (!isNumber || choices.backlog.deferred < 0)
            throw Failure(ExitStatus::WrongUsage, Cli::tr("--defer takes a whole number of at least 0."));
    }
    if ((parser.isSet("fixing") || parser.isSet("defer"))
        && !(open.reading.bugs && open.reading.bugs->closing == Closing::Dated))
        throw Failure(ExitStatus::Refused, Cli::tr("--fixing and --defer need an export with resolved dates."));
    open.setChoices(std::move(choices));
}

/// Absent without --to, and for data without dates.
std::optional<int> daysAheadOption(const QCommandLineParser& parser, const SeriesReading& reading)
{
    const std::optional<Day> asOf = asOfDay(reading);
    if (!asOf || !parser.isSet("to"))
        return std::nullopt;
    const int days = dayOf(static_cast<Timestamp>(*timeOption(parser, "to", true)) - 1) - *asOf;
    if (days < 0)
        throw Failure(ExitStatus::Refused,
                      Cli::tr("--to lies before the end of the data, which is %1.").arg(ReadinessWording::date(*asOf)));
    if (days > mostDaysAhead)
        throw Failure(ExitStatus::Refused,
                      Cli::tr("--to lies ten years or more ahead, where a forecast means nothing."));
    return days;
}

std::vector<std::string> fieldOption(const QCommandLineParser& parser, const Document& open)
{
    if (!parser.isSet("by"))
        return {};
    const std::string field = parser.value("by").toStdString();
    if (!open.reading.bugs)
        throw Failure(ExitStatus::Refused, Cli::tr("--by needs a tracker's export."));
    if (!Field::named(open.dataset, field))
        throw Failure(ExitStatus::Refused, translated(Text::tr("The data have no field “%1”.").arg(excerpt(field))));
    return {field};
}

/// Data without dates have no backlog to forecast, but still have failures to come.
std::optional<Forecast> undatedForecast(const QCommandLineParser& parser, const ScenarioFindings& judged,
                                        const Series& series)
{
    if (series.calendar || !parser.isSet("to") || !judged.entry.curve())
        return std::nullopt;
    const double to = *seriesTimeOption(parser, "to", series);
    if (to < series.end || to > series.end * (1 + lookAhead))
        throw Failure(ExitStatus::Refused, Cli::tr("--to must lie between %1 and %2.")
                                               .arg(Wording::timeOrDate(series.end, series),
                                                    Wording::timeOrDate(series.end * (1 + lookAhead), series)));
    return forecastOf(*judged.entry.curve(), series, to);
}

void printStatus(const Readiness& readiness, const ScenarioFindings& judged, bool withBacktest)
{
    const ReadinessWording wording(readiness, judged);
    print(wording.sentences() + '\n');
    if (!readiness.today->criteria.empty())
        printTable(ReadinessTables::criteria(readiness));
    for (const std::shared_ptr<const Split>& split : readiness.splits)
        printTable(ReadinessTables::groups(*split, readiness));
    const QStringList lines = wording.remarks()
                              + QStringList{wording.whatIf(), wording.backlog(), wording.ages(), wording.tests(),
                                            withBacktest ? wording.backtest() : QString()};
    for (const QString& line : lines) {
        if (!line.isEmpty())
            print(line);
    }
}

ExitStatus tellStatus(const QCommandLineParser& parser)
{
    ProjectContent content = InputOptions(parser).read(parser.positionalArguments());
    content.options.seed = seedOption(parser);
    Document& open = content.document();
    applyBacklogWhatIf(parser, open);
    const ReleaseScenario scenario = statusScenario(parser, open);
    const ScenarioFindings judged = ScenarioFindings::fitted(open, scenario, content.options, runToTheEnd);
    const Readiness readiness =
        readinessFor({open, scenario, curvesLike(judged.entry, open, content.options), content.options.seed,
                      ReleaseToday::Examples::Never, daysAheadOption(parser, open.reading), fieldOption(parser, open),
                      parser.isSet("backtest")},
                     runToTheEnd);
    const Series& series = *open.reading.series;
    const std::optional<Forecast> undated = undatedForecast(parser, judged, series);
    const std::optional<SinceLastTime> since = SinceLastTime::of(open, judged, &readiness);

    if (parser.isSet("json")) {
        QJsonObject object = statusToJson(readiness, judged.verdict);
        object["since_last_time"] = orNull(since, sinceLastTimeToJson);
        object["warnings"] = warningsOf(content);
        if (undated)
            object["forecast"] = QJsonObject{{"to", undated->to},
                                             {"found", QJsonObject{{"expected", undated->expected},
                                                                   {"low", undated->range.low},
                                                                   {"high", undated->range.high}}},
                                             {"open", QJsonValue()}};
        print(object);
    } else {
        printStatus(readiness, judged, parser.isSet("backtest"));
        if (undated)
            print(ReadinessWording::tr("By %1, expect %2 more found.")
                      .arg(Wording::timeOrDate(undated->to, series),
                           ReadinessWording::withRange({undated->expected, undated->range})));
        if (since)
            print(ChangeWording(*since).sentences());
        printWarnings(content);
    }
    if (!parser.isSet("gate") || judged.verdict.decision == Decision::Go)
        return ExitStatus::Done;
    printError(VerdictWording(judged).sentence());
    return ExitStatus::GateNotMet;
}

} // namespace

Command statusCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The criteria and targets. Default: the project's own."), "S.json"},
        {"gate", Cli::tr("Exit with status 3 unless the verdict is go.")},
        {"to", Cli::tr("The release date. Default: the project's, or else 13 weeks ahead."), "DATE"},
        {"by", Cli::tr("Split the bugs by this field."), "FIELD"},
        {"fixing", Cli::tr("What if bugs were fixed this many times as fast."), "X"},
        {"defer", Cli::tr("What if this many open bugs were deferred."), "N"},
        {"backtest", Cli::tr("Replay the forecast of open bugs at earlier dates.")},
    };
    return {Cli::tr("Tell the open bugs, and the chance of meeting the criteria."), Files::Several,
            own + InputOptions::options(), tellStatus};
}

} // namespace plateau::cli
