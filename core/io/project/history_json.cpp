#include "core/io/project/history_json.h"

#include "core/io/keys.h"
#include "core/io/output/json_output.h"
#include "core/io/project/criteria_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

constexpr double largestStoredCount = 1e18;

double storedMoment(const JsonReader& json, bool isDated)
{
    return isDated ? dayOf(json.timestamp()) : json.number(0, 1e300);
}

CountForecast storedCount(const JsonReader& json)
{
    return {json["expected"].number(0, 1e300), {json["low"].number(0, 1e300), json["high"].number(0, 1e300)}};
}

QJsonObject snapshotToJson(const Snapshot& snapshot, bool isDated)
{
    const auto moment = [isDated](double value) { return momentToJson(value, isDated); };
    const auto count = [](const CountForecast& forecast) { return toJson(forecast); };
    const auto expectation = [&](const Expectation& each) {
        return QJsonObject{{"to", moment(each.to)}, {"found", count(each.found)}, {"open", orNull(each.open, count)}};
    };
    const std::vector<CriterionStanding>& criteria = snapshot.criteria;
    return {{"as_of", moment(snapshot.moment)},
            {"scope", toQString(snapshot.scope)},
            {"found", static_cast<double>(snapshot.found)},
            {"open", orNull(snapshot.open)},
            {"verdict", keyOf(snapshot.verdict)},
            {"criteria", listOf(criteria, [](const CriterionStanding& each) { return toJson(each.criterion); })},
            {"standings", listOf(criteria,
                                 [](const CriterionStanding& each) {
                                     return QJsonObject{{"value", orNull(each.value)}, {"met", each.isMet}};
                                 })},
            {"goal", toQString(snapshot.goal)},
            {"likely_by", orNull(snapshot.readyAt, moment)},
            {"forecast", orNull(snapshot.expectation, expectation)}};
}

Snapshot storedSnapshot(const JsonReader& json, bool isDated)
{
    Snapshot snapshot{storedMoment(json["as_of"], isDated), json["scope"].text(),
                      static_cast<std::int64_t>(json["found"].number(0, largestStoredCount))};
    if (!json["open"].isAbsent())
        snapshot.open = static_cast<std::int64_t>(json["open"].number(-largestStoredCount, largestStoredCount));
    snapshot.verdict = json["verdict"].choice<Decision>();
    const std::vector<Criterion> criteria = criteriaOf(json["criteria"]);
    const std::vector<JsonReader> standings = json["standings"].list();
    if (standings.size() != criteria.size())
        json["standings"].refuse();
    for (std::size_t i = 0; i < criteria.size(); ++i)
        snapshot.criteria.push_back({criteria[i],
                                     standings[i]["value"].numberIfAny(-largestStoredCount, largestStoredCount),
                                     standings[i]["met"].flag()});
    snapshot.goal = json["goal"].text();
    if (!json["likely_by"].isAbsent())
        snapshot.readyAt = storedMoment(json["likely_by"], isDated);
    if (const JsonReader forecast = json["forecast"]; !forecast.isAbsent()) {
        snapshot.expectation = {storedMoment(forecast["to"], isDated), storedCount(forecast["found"])};
        if (!forecast["open"].isAbsent())
            snapshot.expectation->open = storedCount(forecast["open"]);
    }
    return snapshot;
}

} // namespace

QJsonObject toJson(const RefreshHistory& history)
{
    const bool isDated = history.isDated;
    std::map<QString, QJsonArray> keysByState;
    for (const auto& entry : history.before)
        keysByState[keyOf(entry.second)].append(toQString(entry.first));
    QJsonObject before;
    for (const QString& state : keysOf<BugState>())
        before[state] = keysByState[state];
    return {{"dated", isDated},
            {"since", momentToJson(history.since, isDated)},
            {"before", before},
            {"snapshots",
             listOf(history.snapshots, [isDated](const Snapshot& each) { return snapshotToJson(each, isDated); })}};
}

RefreshHistory refreshHistoryOf(const JsonReader& json)
{
    const bool isDated = json["dated"].flag();
    RefreshHistory history;
    history.isDated = isDated;
    history.since = storedMoment(json["since"], isDated);
    for (const QString& state : keysOf<BugState>()) {
        const BugState known = *fromKey<BugState>(state);
        for (const std::string& key : json["before"][state].texts())
            history.before[key] = known;
    }
    for (const JsonReader& snapshot : json["snapshots"].list())
        history.snapshots.push_back(storedSnapshot(snapshot, isDated));
    return history;
}

QJsonValue momentToJson(double moment, bool isDated)
{
    return isDated ? QJsonValue(toQString(dateText(startOfDay(static_cast<Day>(moment))))) : moment;
}

QJsonObject toJson(const CountForecast& forecast)
{
    return {{"expected", forecast.expected}, {"low", forecast.range.low}, {"high", forecast.range.high}};
}

} // namespace plateau
