#include "app/cli/fit_request.h"
#include "app/cli/gate.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/data/base/number.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/planning/queries.h"
#include "core/presentation/tables/bug_tables.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/meeting_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/status_json.h"

namespace plateau::cli {
namespace {

std::vector<std::string> keysToDefer(const QCommandLineParser& parser, const BugList& list)
{
    std::vector<std::string> keys;
    for (const QString& key : parser.values("defer-bugs").join(',').split(',', Qt::SkipEmptyParts)) {
        const std::string wanted = comparableKey(key.toStdString());
        if (std::ranges::none_of(list.all, [&](const Bug& bug) {
                return bug.isOpen() && comparableKey(list.fields->cell(bug.row, ColumnRole::Key)) == wanted;
            }))
            throw Failure(ExitStatus::Refused, Cli::tr("--defer-bugs: no open bug has the key “%1”.").arg(key));
        keys.push_back(wanted);
    }
    return keys;
}

void applyShipping(const QCommandLineParser& parser, Document& document)
{
    if (!parser.isSet("shipped"))
        return;
    if (!document.reading.bugs || !document.reading.bugs->isDated)
        throw Failure(ExitStatus::Refused, Cli::tr("--shipped needs a tracker's export with dates."));
    Choices choices = document.choices();
    choices.shipped = dayOf(static_cast<Timestamp>(*timeOption(parser, "shipped", true)) - 1);
    document.setChoices(std::move(choices));
}

void applyBacklogWhatIf(const QCommandLineParser& parser, Document& document)
{
    Choices choices = document.choices();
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
    if ((parser.isSet("fixing") || parser.isSet("defer") || parser.isSet("defer-bugs"))
        && !(document.reading.bugs && document.reading.bugs->closing == Closing::Dated))
        throw Failure(ExitStatus::Refused, Cli::tr("--fixing and --defer need an export with resolved dates."));
    if (parser.isSet("defer-bugs"))
        choices.backlog.deferredKeys = keysToDefer(parser, *document.reading.bugs);
    document.setChoices(std::move(choices));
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

std::vector<std::string> fieldOption(const QCommandLineParser& parser, const Document& document)
{
    if (!parser.isSet("by"))
        return {};
    const std::string field = parser.value("by").toStdString();
    if (!document.reading.bugs)
        throw Failure(ExitStatus::Refused, Cli::tr("--by needs a tracker's export."));
    if (!document.reading.bugs->fields->named(field))
        throw Failure(ExitStatus::Refused, translated(Text::tr("The data have no field “%1”.").arg(excerpt(field))));
    return {field};
}

/// Data without dates have no backlog to forecast, but still have failures to come.
std::optional<Forecast> undatedForecast(const QCommandLineParser& parser, const ScenarioFindings& judged,
                                        const Series* anySeries)
{
    if (!anySeries)
        return std::nullopt;
    const Series& series = *anySeries;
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
    const MeetingWording meeting(readiness, judged);
    print(QStringList{meeting.headline(), meeting.grounds(), meeting.shipment()}.join('\n').trimmed() + '\n');
    printDoubts(judged.verdict);
    if (!readiness.today->criteria.empty())
        printTable(ReadinessTables::criteria(readiness));
    constexpr std::size_t mostListed = 25;
    constexpr int longestTitle = 50;
    if (const std::vector<ListedBug>& listed = readiness.today->listed; !listed.empty()) {
        printTable(
            BugTables::listed(readiness, std::span(listed).first(std::min(listed.size(), mostListed)), longestTitle));
        if (listed.size() > mostListed)
            print(Cli::tr("And %Ln more. --json has them all.", nullptr, static_cast<int>(listed.size() - mostListed))
                  + '\n');
    }
    for (const std::shared_ptr<const Split>& split : readiness.splits)
        printTable(ReadinessTables::groups(*split, readiness));
    const QStringList lines =
        wording.remarks() + QStringList{meeting.answers(), wording.whatIf(),
                                        wording.backlog(), wording.ages(),
                                        wording.tests(),   withBacktest ? wording.backtest() : QString()};
    for (const QString& line : lines) {
        if (!line.isEmpty())
            print(line);
    }
}

ExitStatus tellStatusOf(const QCommandLineParser& parser, ProjectContent& content)
{
    Document& document = content.document();
    const ReleaseScenario scenario = scenarioToJudge(parser, document);
    applyBacklogWhatIf(parser, document);
    applyShipping(parser, document);
    const ReleaseAssessment assessment = assess(document, {.scenario = scenario,
                                                           .options = content.options,
                                                           .daysAhead = daysAheadOption(parser, document.reading),
                                                           .fields = fieldOption(parser, document),
                                                           .wantsBacktest = parser.isSet("backtest")});
    const ScenarioFindings& judged = assessment.judged;
    const Readiness& readiness = *assessment.readiness;
    const Series* series = document.reading.series.get();
    const std::optional<Forecast> undated = undatedForecast(parser, judged, series);
    const std::optional<SinceLastTime> since = SinceLastTime::of(document, judged, &readiness);

    if (parser.isSet("json")) {
        QJsonObject object = statusToJson(readiness);
        object["name"] = toQString(document.dataset.name);
        object["since_last_time"] = orNull(since, sinceLastTimeToJson);
        object["warnings"] = warningsOf(content);
        object["no_forecast"] = orNull(document.reading.insufficientData, translated);
        addVerdict(object, judged.verdict, document.reading.bugs.get());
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
                      .arg(Wording::timeOrDate(undated->to, *series),
                           ReadinessWording::withRange({undated->expected, undated->range})));
        if (since)
            print(ChangeWording(*since).sentences());
        if (document.reading.insufficientData)
            print(translated(*document.reading.insufficientData));
        printWarnings(content);
    }
    return finishGate(parser, judged);
}

ExitStatus tellStatus(const QCommandLineParser& parser)
{
    const bool wantsAll = parser.isSet("all");
    for (const char* name : {"dataset", "for", "where", "start", "end", "period", "defer-bugs", "shipped"}) {
        if (wantsAll && parser.isSet(name))
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("--all judges each data set as it was saved, and does not go with --%1.").arg(name));
    }
    ProjectContent content = InputOptions(parser).read(
        parser.positionalArguments(), wantsAll ? InputOptions::Needs::Table : InputOptions::Needs::Verdict);
    content.options.seed = seedOption(parser);
    if (!wantsAll)
        return tellStatusOf(parser, content);

    ExitStatus status = ExitStatus::Done;
    for (content.current = 0; content.current < std::ssize(content.datasets); ++content.current) {
        const QString name = toQString(content.document().dataset.name);
        if (!parser.isSet("json"))
            print((content.current > 0 ? "\n== " : "== ") + name);
        try {
            status = std::max(status, tellStatusOf(parser, content));
        } catch (const Failure& failure) {
            throw Failure(failure.status, name + ": " + failure.message);
        }
    }
    return status;
}

} // namespace

Command statusCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"scenario", Cli::tr("The criteria and targets. Default: the project's own."), "S.json"},
        gateOption(),
        {"all", Cli::tr("Judge each data set of a project. A gate then needs every one to go.")},
        {"shipped", Cli::tr("The day on which the release was shipped, to see what has escaped."), "DATE"},
        {"to", Cli::tr("The release date. Default: the project's, or else 13 weeks ahead."), "DATE"},
        {"by", Cli::tr("Split the bugs by this field."), "FIELD"},
        {"fixing", Cli::tr("What if bugs were fixed this many times as fast."), "X"},
        {"defer", Cli::tr("What if this many open bugs were deferred."), "N"},
        {"defer-bugs", Cli::tr("What if the bugs with these keys were deferred."), "A,B"},
        {"backtest", Cli::tr("Replay the forecast of open bugs at earlier dates.")},
    };
    return {Cli::tr("Tell the open bugs, and the chance of meeting the criteria."), Files::Several,
            own + InputOptions::options(), tellStatus};
}

} // namespace plateau::cli
