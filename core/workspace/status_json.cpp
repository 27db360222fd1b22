#include "core/workspace/status_json.h"

#include "core/io/keys.h"
#include "core/io/output/json_output.h"
#include "core/io/project/answers_json.h"
#include "core/io/project/criteria_json.h"
#include "core/io/project/history_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

QString dayToJson(Day day)
{
    return toQString(dateText(startOfDay(day)));
}

QString keyToJson(const BugList& list, int row)
{
    const std::string_view key = list.fields->cell(row, ColumnRole::Key);
    return key.empty() ? QStringLiteral("row %1").arg(row + 1) : toQString(key);
}

QJsonObject questionToJson(const Question& question, const BugList* list)
{
    QJsonArray answers;
    for (const Answer& answer : question.answers) {
        if (const QString line = lineForAnswer(question, answer); !line.isEmpty())
            answers += line;
    }
    const bool hasField = !question.field.empty();
    return {{"text", translated(question.text)},
            {"field", hasField ? QJsonValue(toQString(question.field)) : QJsonValue()},
            {"value", hasField ? QJsonValue(toQString(question.value)) : QJsonValue()},
            {"keys", listOf(question.rows, [list](int row) { return keyToJson(*list, row); })},
            {"answers", answers}};
}

QJsonArray keysListedAs(ListedBug::Why why, const ReleaseToday& today)
{
    QJsonArray keys;
    for (const ListedBug& each : today.listed) {
        if (each.why == why)
            keys += keyToJson(*today.reading.bugs, each.bug.row);
    }
    return keys;
}

QJsonObject countToJson(const CountForecast& forecast)
{
    return toJson(forecast);
}

QJsonObject withOutlook(QJsonObject object, const std::optional<CriterionOutlook>& outlook, const ReleaseToday& today)
{
    const auto dayIn = [&today](int days) { return dayToJson(*today.asOf + days); };
    object["chance"] = outlook ? QJsonValue(outlook->chance) : QJsonValue();
    object["likely_by"] = outlook ? orNull(outlook->likelyIn, dayIn) : QJsonValue();
    object["known_chance"] = outlook ? QJsonValue(outlook->knownChance) : QJsonValue();
    object["known_clear_by"] = outlook ? orNull(outlook->knownClearIn, dayIn) : QJsonValue();
    object["chance_by"] = outlook ? QJsonValue(outlook->chanceBy) : QJsonValue();
    object["first_met_by"] = outlook ? orNull(outlook->firstMetIn, dayIn) : QJsonValue();
    object["confident_by"] = outlook ? orNull(outlook->confidentIn, dayIn) : QJsonValue();
    return object;
}

QJsonArray criteriaToJson(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    const auto key = [&today](const Bug& bug) { return keyToJson(*today.reading.bugs, bug.row); };
    QJsonArray criteria;
    for (std::size_t i = 0; i < today.criteria.size(); ++i) {
        const CriterionToday& state = today.states[i];
        criteria += withOutlook({{"criterion", toJson(today.criteria[i])},
                                 {"value", orNull(state.value)},
                                 {"met", state.value ? QJsonValue(state.isMet) : QJsonValue()},
                                 {"keys", state.bugs ? QJsonValue(listOf(state.bugs->counted, key)) : QJsonValue()},
                                 {"in_doubt", state.isInDoubt},
                                 {"remark", state.remark.isEmpty() ? QJsonValue() : translated(state.remark)}},
                                readiness.outlook(i), today);
    }
    return criteria;
}

QJsonValue backlogForecastToJson(const Readiness& readiness)
{
    if (!readiness.paths)
        return {};
    const Forecast found = readiness.forecast->arrivals().within(readiness.daysAhead);
    return QJsonObject{
        {"to", dayToJson(readiness.releaseDay())},
        {"found", countToJson({found.expected, found.range})},
        {"open", readiness.forecast->forecastsOpen() ? countToJson(readiness.paths->openOn(readiness.daysAhead))
                                                     : QJsonValue()},
        {"known", readiness.forecast->forecastsOpen() ? countToJson(readiness.paths->knownOn(readiness.daysAhead))
                                                      : QJsonValue()},
        {"follows_test_plan", readiness.forecast->arrivals().followsThePlan()}};
}

QJsonArray groupsToJson(const Readiness& readiness)
{
    const auto toObject = [&readiness](const BugGroup& group) {
        const QJsonObject forecast{{"to", group.toBeFound ? dayToJson(readiness.releaseDay()) : QString()},
                                   {"found", orNull(group.toBeFound, countToJson)},
                                   {"open", orNull(group.openThen, countToJson)}};
        return QJsonObject{{"value", toQString(group.value)},
                           {"found", static_cast<int>(group.bugs.size())},
                           {"open", readiness.today->open ? QJsonValue(group.open) : QJsonValue()},
                           {"trend", QJsonObject{{"now", keyOf(group.trend)}}},
                           {"forecast", group.toBeFound ? forecast : QJsonValue()}};
    };
    return readiness.splits.empty() ? QJsonArray() : listOf(readiness.splits.front()->groups, toObject);
}

QJsonValue historyToJson(const ReleaseToday& today)
{
    if (!today.knowsWhenClosed())
        return {};

    return QJsonObject{{"direction", keyOf(today.history->direction())},
                       {"crossover", orNull(today.history->crossover(), dayToJson)},
                       {"median_age", orNull(medianOpenAge(today.bugs, *today.asOf), std::identity())}};
}

QJsonObject shipmentToJson(const Shipment& shipment)
{
    return {{"date", dayToJson(shipment.day)},
            {"found_before", shipment.foundBefore},
            {"escaped", static_cast<int>(shipment.escaped.size())},
            {"share_caught", orNull(shipment.shareCaught())},
            {"forecast", orNull(shipment.forecast, countToJson)}};
}

QJsonObject fixingToJson(const FixingNeeded& needed)
{
    return {{"fixing", orNull(needed.fixing)},
            {"closed_per_week", needed.fixing ? QJsonValue(needed.closedPerWeek) : QJsonValue()},
            {"in_place_of", needed.usuallyClosedPerWeek}};
}

} // namespace

void addVerdict(QJsonObject& object, const Verdict& verdict, const BugList* list)
{
    object["verdict"] = keyOf(verdict.decision);
    object["as_of"] = orNull(verdict.asOf, dayToJson);
    object["questions"] =
        listOf(verdict.questions, [list](const Question& each) { return questionToJson(each, list); });
    QJsonArray warnings = object["warnings"].toArray();
    for (const Text& note : verdict.notes)
        warnings += translated(note);
    object["warnings"] = warnings;
}

QJsonObject statusToJson(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    QJsonObject object{{"release", today.release.empty() ? QJsonValue() : toQString(today.release)},
                       {"found", static_cast<double>(today.found)},
                       {"open", today.open ? QJsonValue(static_cast<double>(*today.open)) : QJsonValue()},
                       {"trend", trendToJson(today.reading)},
                       {"blocking", keysListedAs(ListedBug::Why::Blocks, today)},
                       {"waived", keysListedAs(ListedBug::Why::Waived, today)},
                       {"deferred", keysListedAs(ListedBug::Why::Deferred, today)},
                       {"backlog", historyToJson(today)},
                       {"forecast", backlogForecastToJson(readiness)},
                       {"criteria", criteriaToJson(readiness)},
                       {"groups", groupsToJson(readiness)},
                       {"needed", orNull(readiness.fixingNeeded, fixingToJson)},
                       {"shipped", readiness.shipment ? shipmentToJson(*readiness.shipment) : QJsonValue()},
                       {"what_if", QJsonValue()},
                       {"tests", QJsonValue()},
                       {"backtest", QJsonValue()}};
    if (readiness.whatIfPaths)
        object["what_if"] = withOutlook({{"fixing", readiness.whatIf.fixing},
                                         {"deferred", readiness.whatIf.deferred},
                                         {"deferred_keys", listOf(readiness.whatIf.deferredKeys, toQString)},
                                         {"open", countToJson(readiness.whatIfPaths->openOn(readiness.daysAhead))}},
                                        readiness.outlookIfChanged(), today);
    if (const TestProgress* tests = today.reading.tests.get())
        object["tests"] = QJsonObject{{"planned", orNull(tests->planned())},
                                      {"run", orNull(tests->run())},
                                      {"passed", orNull(tests->passed())},
                                      {"stalled", tests->stalledSince.has_value()}};
    if (const BacklogBacktest* backtest = readiness.backtest.get())
        object["backtest"] = QJsonObject{{"days_ahead", backtest->daysAhead},
                                         {"replays", static_cast<int>(backtest->replays.size())},
                                         {"error", backtest->error},
                                         {"error_of_no_change", backtest->errorOfNoChange},
                                         {"coverage", static_cast<double>(backtest->held) / backtest->replays.size()}};
    return withOutlook(object, readiness.outlook(), today);
}

QJsonObject sinceLastTimeToJson(const SinceLastTime& since)
{
    const auto moment = [&since](double value) { return momentToJson(value, since.isDated); };
    const auto bugs = [&since](BugChange change) {
        return orNull(since.bugs, [change](const BugChanges& all) { return static_cast<int>(all[change].size()); });
    };
    const auto criterion = [](const Criterion& each) { return toJson(each); };
    const auto snapshot = [&](const Snapshot& each) {
        return QJsonObject{{"as_of", moment(each.moment)},
                           {"found", static_cast<double>(each.found)},
                           {"open", orNull(each.open)},
                           {"verdict", keyOf(each.verdict)},
                           {"likely_by", since.sharesGoal(each) ? orNull(each.readyAt, moment) : QJsonValue()}};
    };
    const Expectation* expectation = since.expectation();
    return {{"since", moment(since.since)},
            {"new", bugs(BugChange::New)},
            {"closed", bugs(BugChange::Closed)},
            {"reopened", bugs(BugChange::Reopened)},
            {"gone", orNull(since.bugs, [](const BugChanges& all) { return all.gone; })},
            {"won", listOf(since.won(), criterion)},
            {"lost", listOf(since.lost(), criterion)},
            {"forecast", expectation ? QJsonObject{{"found", countToJson(expectation->found)},
                                                   {"open", orNull(expectation->open, countToJson)}}
                                     : QJsonValue()},
            {"snapshots", listOf(since.earlier, snapshot) + snapshot(since.now)}};
}

} // namespace plateau
