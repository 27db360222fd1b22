#include "core/io/output/json_output.h"
#include "core/io/project/scenario_json.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

template <typename Value>
QJsonValue toJson(const Span<Value>& span)
{
    return span.low == span.high ? QJsonValue(span.low) : QJsonArray{span.low, span.high};
}

template <typename Read>
auto spanOf(const JsonReader& json, Read read) -> Span<decltype(read(json))>
{
    if (!json.isList())
        return {read(json), read(json)};
    const std::vector<JsonReader> ends = json.list();
    if (ends.size() != 2 || read(ends[0]) > read(ends[1]))
        json.refuse(Text::tr("one number, or a range as [low, high]"));
    return {read(ends[0]), read(ends[1])};
}

/// Ranges are left to `objectionTo`, which the window uses too.
double numberOr(const JsonReader& json, std::optional<double> otherwise)
{
    return json.isAbsent() && otherwise ? *otherwise : json.number(-1e300, 1e300);
}

std::vector<DebuggerType> typesOf(const JsonReader& list, const std::optional<TeamFacts>& facts)
{
    const auto countOf = [](const JsonReader& type) {
        return spanOf(type["count"], [](const JsonReader& end) { return end.integer(0, mostOfOneType); });
    };
    double people = 0;
    for (const JsonReader& type : list.list()) {
        type.allowOnly({"name", "count", "detection", "fix_rate", "reintroduction", "wage"});
        people += (countOf(type).low + countOf(type).high) / 2.0;
    }
    people = std::max(people, 1.0);
    std::vector<DebuggerType> types;
    for (const JsonReader& type : list.list())
        types.push_back(
            {type["name"].textIfAny(), countOf(type),
             numberOr(type["detection"], facts ? std::optional(facts->detectionOfEach(people)) : std::nullopt),
             numberOr(type["fix_rate"], facts ? std::optional(facts->fixRateOfEach(people)) : std::nullopt),
             numberOr(type["reintroduction"], 0), numberOr(type["wage"], 0)});
    return types;
}

FixTime fixTimeOf(const JsonReader& json, const Series* series)
{
    json.allowOnly({"distribution", "variation", "samples"});
    FixTime shape;
    if (!json["distribution"].isAbsent())
        shape.kind = json["distribution"].choice<FixTimeKind>();
    shape.variation = numberOr(json["variation"], 1);
    for (const JsonReader& sample : json["samples"].listIfAny())
        shape.samples.push_back(sample.number(0, 1e15));
    if (shape.samples.empty() && series)
        shape.samples = series->fixDelays;
    return shape;
}

} // namespace

QJsonObject toJson(const TeamScenario& scenario)
{
    const auto type = [](const DebuggerType& each) {
        return QJsonObject{{"name", toQString(each.name)},          {"count", toJson(each.count)},
                           {"detection", each.detection},           {"fix_rate", each.fixRate},
                           {"reintroduction", each.reintroduction}, {"wage", each.wage}};
    };
    const FixTime& shape = scenario.fixTime;
    const TeamLimits& limits = scenario.limits;
    QJsonObject object = pruned({{"faults", scenario.faults},
                                 {"backlog", scenario.backlog},
                                 {"fix_time", pruned({{"distribution", keyOf(shape.kind)},
                                                      {"variation", shape.variation},
                                                      {"samples", listOf(shape.samples, std::identity())}})},
                                 {"cost", QJsonObject{{"per_time", scenario.cost.perTime},
                                                      {"per_fix", scenario.cost.perFix},
                                                      {"per_escape", scenario.cost.perEscape}}},
                                 {"release", toJson(scenario.release)},
                                 {"limits", pruned({{"people", orNull(limits.people)},
                                                    {"deadline", orNull(limits.deadline)},
                                                    {"escaped", orNull(limits.escaped)}})},
                                 {"runs", scenario.runs},
                                 {"unit", keyOf(scenario.unit)},
                                 {"currency", toQString(scenario.currency)},
                                 {"follows_data", scenario.followsData ? true : QJsonValue()},
                                 {"follows_release_date", scenario.followsReleaseDate ? true : QJsonValue()},
                                 {"example_cost", scenario.hasExampleCosts ? true : QJsonValue()}});
    object["types"] = listOf(scenario.types, type);
    return object;
}

TeamScenario teamScenarioOf(const JsonReader& json, const Series* series, const std::optional<TeamFacts>& facts)
{
    if (!isTeamScenario(json) && !(json["target"].isAbsent() && json["model"].isAbsent()))
        throw Refusal(Text::tr("This is a scenario for a release, and not for a team."));
    json.allowOnly({"faults", "backlog", "types", "fix_time", "cost", "release", "limits", "runs", "unit", "currency",
                    "follows_data", "follows_release_date", "example_cost"});
    const JsonReader cost = json["cost"];
    const JsonReader limits = json["limits"];
    cost.allowOnly({"per_time", "per_fix", "per_escape"});
    limits.allowOnly({"people", "deadline", "escaped"});
    const auto limit = [&limits](const char* key) { return limits[key].numberIfAny(-1e300, 1e300); };

    TeamScenario scenario;
    scenario.faults = numberOr(json["faults"], facts ? std::optional(facts->faults) : std::nullopt);
    scenario.backlog =
        json["backlog"].isAbsent() ? facts.value_or(TeamFacts()).backlog : json["backlog"].integer(0, 1'000'000'000);
    scenario.types = typesOf(json["types"], facts);
    scenario.fixTime = fixTimeOf(json["fix_time"], series);
    scenario.cost = {numberOr(cost["per_time"], 0), numberOr(cost["per_fix"], 0), numberOr(cost["per_escape"], 0)};
    scenario.release = spanOf(json["release"], [](const JsonReader& end) { return numberOr(end, std::nullopt); });
    scenario.limits = {limit("people"), limit("deadline"), limit("escaped")};
    if (!json["runs"].isAbsent())
        scenario.runs = json["runs"].integer(0, 1'000'000'000);
    if (!json["unit"].isAbsent())
        scenario.unit = json["unit"].choice<TimeUnit>();
    else if (series)
        scenario.unit = series->unit;
    scenario.currency = json["currency"].textIfAny();
    const auto isSet = [&json](const char* key) { return !json[key].isAbsent() && json[key].flag(); };
    scenario.followsData = isSet("follows_data");
    scenario.followsReleaseDate = isSet("follows_release_date");
    scenario.hasExampleCosts = isSet("example_cost");
    return scenario;
}

} // namespace plateau
