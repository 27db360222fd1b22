#include "core/io/project/scenario_json.h"

#include "core/data/base/number.h"
#include "core/document/conversion.h"
#include "core/io/formats/containers.h"
#include "core/io/formats/decoding.h"
#include "core/io/output/json_output.h"
#include "core/io/project/answers_json.h"
#include "core/io/project/criteria_json.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/planning/readiness/bug_counter.h"

#include <QJsonDocument>

namespace plateau {
namespace {

constexpr double most = 1e15;
constexpr double leastAboveZero = 1e-15;

double amountOf(const JsonReader& json)
{
    return json.numberIfAny(0, most).value_or(0);
}

void readModel(const JsonReader& json, ReleaseScenario& scenario)
{
    if (const JsonReader id = json["model"]; !id.isAbsent()) {
        scenario.model = findModel(id.text());
        if (!scenario.model)
            id.refuse(Text::tr("the id of a model, as “plateau models” lists them"));
    }
    const JsonReader values = json["parameters"];
    if (values.isAbsent())
        return;
    if (!scenario.model)
        json["model"].refuse(Text::tr("given together with “parameters”"));
    QStringList names;
    const auto take = [&](const auto& each) {
        names += toQString(each.name);
        const std::optional<double> value = values[names.last()].numberIfAny(-1e300, 1e300);
        if (value && !each.admits(*value))
            values[names.last()].refuse(Text::tr("within the range of this parameter"));
        if (value)
            scenario.parameters.emplace(each.name, *value);
    };
    std::ranges::for_each(scenario.model->parameters, take);
    std::ranges::for_each(scenario.model->settings, take);
    values.allowOnly(names);
}

Tool toolOf(const JsonReader& json)
{
    json.allowOnly({"gain", "start", "fixed", "per_effort", "exponent", "used"});
    return {json["gain"].number(0, 10),
            json["start"].numberIfAny(0, largestTime),
            amountOf(json["fixed"]),
            amountOf(json["per_effort"]),
            json["exponent"].numberIfAny(0.01, 10).value_or(1),
            json["used"].isAbsent() || json["used"].flag()};
}

void readTargets(const JsonReader& json, ReleaseScenario& scenario)
{
    json.allowOnly(keysOf<Goal>() + QStringList{"mission"});
    for (const Goal goal : allGoals) {
        const bool isShare = goal == Goal::FoundFraction || goal == Goal::Reliability;
        if (const std::optional<double> value =
                json[keyOf(goal)].numberIfAny(leastAboveZero, isShare ? 1 - 1e-12 : most))
            scenario.targets[goal] = *value;
    }
    if (!json["mission"].isAbsent() || scenario.targets.contains(Goal::Reliability))
        scenario.mission = json["mission"].number(smallestTime, largestTime);
}

EffortPlan effortOf(const JsonReader& json)
{
    json.allowOnly({"budget", "activities"});
    EffortPlan plan{json["budget"].numberIfAny(0, most)};
    for (const JsonReader& each : json["activities"].listIfAny()) {
        each.allowOnly({"name", "unit_cost", "cap", "planned"});
        plan.activities.push_back({each["name"].text(), each["unit_cost"].numberIfAny(0, most).value_or(1),
                                   each["cap"].numberIfAny(0, most), each["planned"].numberIfAny(0, most)});
    }
    return plan;
}

} // namespace

JsonReader readScenarioFile(const QString& path)
{
    return parseScenario(decodeText(readFile(path)).utf8);
}

JsonReader parseScenario(const QByteArray& json)
{
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError)
        throw Refusal(Text::tr("Line %1 is not valid JSON: %2.")
                          .arg(json.left(error.offset).count('\n') + 1)
                          .arg(error.errorString().toStdString()));
    if (!document.isObject())
        throw Refusal(Text::tr("A scenario is one JSON object, in braces."));
    return JsonReader(document.object()).writtenByAPerson();
}

bool isTeamScenario(const JsonReader& json)
{
    return !json["types"].isAbsent() || !json["faults"].isAbsent();
}

QJsonObject toJson(const ReleaseScenario& scenario)
{
    QJsonObject parameters;
    for (const auto& value : scenario.parameters)
        parameters[toQString(value.first)] = value.second;
    QJsonObject target{{"mission", orNull(scenario.mission)}};
    for (const auto& value : scenario.targets)
        target[keyOf(value.first)] = value.second;
    const Costs& cost = scenario.cost;
    QJsonObject object =
        pruned({{"name", toQString(scenario.name)},
                {"model", scenario.model ? toQString(scenario.model->info.id) : QString()},
                {"parameters", parameters},
                {"now", orNull(scenario.now)},
                {"lifetime", orNull(scenario.lifetime)},
                {"currency", toQString(scenario.currency)},
                {"cost", QJsonObject{{"fix_in_test", cost.fixInTest},
                                     {"fix_in_field", cost.fixInField},
                                     {"per_effort", cost.perEffort},
                                     {"per_time", cost.perTime}}},
                {"target", pruned(target)},
                {"confidence", scenario.confidence},
                {"criteria", listOf(scenario.criteria, [](const Criterion& each) { return toJson(each); })},
                {"example_target", scenario.hasExampleTarget ? true : QJsonValue()}});
    if (const std::optional<Tool>& tool = scenario.tool)
        object["tool"] = pruned({{"gain", tool->gain},
                                 {"start", orNull(tool->start)},
                                 {"fixed", tool->fixed},
                                 {"per_effort", tool->perEffort},
                                 {"exponent", tool->exponent},
                                 {"used", tool->isUsed ? QJsonValue() : false}});
    const auto activity = [](const CovariateTerms& terms) {
        QJsonObject each =
            pruned({{"unit_cost", terms.unitCost}, {"cap", orNull(terms.cap)}, {"planned", orNull(terms.planned)}});
        each["name"] = toQString(terms.name);
        return each;
    };
    if (const std::optional<EffortPlan>& effort = scenario.effort)
        object["effort"] =
            pruned({{"budget", orNull(effort->budget)}, {"activities", listOf(effort->activities, activity)}});
    return object;
}

ReleaseScenario releaseScenarioOf(const JsonReader& json)
{
    if (isTeamScenario(json))
        throw Refusal(Text::tr("This is a scenario for a team, and not for a release."));
    json.allowOnly({"name", "model", "parameters", "now", "lifetime", "currency", "cost", "tool", "target", "effort",
                    "confidence", "criteria", "example_target", "example_cost", "unit", "meanings", "accept",
                    "severity_order", "waived"});
    ReleaseScenario scenario;
    scenario.name = json["name"].textIfAny();
    readModel(json, scenario);
    scenario.now = json["now"].numberIfAny(0, largestTime);
    scenario.lifetime = json["lifetime"].numberIfAny(0, largestTime);
    scenario.currency = json["currency"].textIfAny();
    const JsonReader cost = json["cost"];
    cost.allowOnly({"fix_in_test", "fix_in_field", "per_effort", "per_time"});
    scenario.cost = {amountOf(cost["fix_in_test"]), amountOf(cost["fix_in_field"]), amountOf(cost["per_effort"]),
                     amountOf(cost["per_time"])};
    if (!json["tool"].isAbsent())
        scenario.tool = toolOf(json["tool"]);
    readTargets(json["target"], scenario);
    if (!json["effort"].isAbsent())
        scenario.effort = effortOf(json["effort"]);
    scenario.confidence = json["confidence"].numberIfAny(0.01, 0.999).value_or(scenario.confidence);
    scenario.criteria = criteriaOf(json["criteria"]);
    scenario.hasExampleTarget = !json["example_target"].isAbsent() && json["example_target"].flag();
    // Earlier releases wrote their example costs into the file. Nobody chose those, so nothing is planned by them.
    if (!json["example_cost"].isAbsent() && json["example_cost"].flag())
        scenario.cost = {};
    return scenario;
}

QJsonObject scenarioFileFor(const Document& document)
{
    ReleaseScenario scenario = document.scenario();
    scenario.model = &document.modelOf(scenario);
    scenario.parameters = document.scenarioOptions(scenario, {}).held;
    QJsonObject object = toJson(scenario);
    if (const Series* series = document.reading.series.get(); series && series->unit != TimeUnit::Unspecified)
        object["unit"] = keyOf(series->unit);
    const QJsonObject answers = toJson(document.dataset.selection.answers);
    for (const QString& key : answers.keys())
        object[key] = answers[key];
    if (!document.choices().waivers.empty())
        object["waived"] = listOf(document.choices().waivers, [](const Waiver& each) { return toJson(each); });
    return object;
}

ReleaseScenario releaseScenarioFor(const JsonReader& json, const Document& document)
{
    ReleaseScenario scenario = releaseScenarioOf(json);
    if (!document.choices().axis)
        return scenario;
    const TimeAxis& axis = *document.choices().axis;
    const TimeUnit unit = json["unit"].isAbsent() ? axis.unit : json["unit"].choice<TimeUnit>();
    if (unit == axis.unit)
        return scenario;
    const bool isTime = axis.clock.empty() && axis.unit != TimeUnit::Unspecified && unit != TimeUnit::Unspecified;
    const std::optional<ReleaseScenario> other = converted(
        scenario, document.modelOf(scenario), isTime ? TimeConversion::between(axis.in(unit), axis) : std::nullopt);
    if (!other)
        throw Refusal(Text::tr("The scenario's “unit” is “%1”, and it cannot be converted to the clock of these data.")
                          .arg(keyOf(unit).toStdString()));
    return *other;
}

Selection selectionWithAnswers(const JsonReader& json, const Document& document)
{
    const Answers answers = answersOf(json);
    checkMeanings(answers, document.dataset.layout);
    Selection selection = document.dataset.selection;
    selection.answers.add(answers);
    return selection;
}

void addWaivers(const JsonReader& json, Choices& choices)
{
    for (const Waiver& waiver : waiversOf(json["waived"])) {
        std::erase_if(choices.waivers,
                      [&waiver](const Waiver& each) { return comparableKey(each.key) == comparableKey(waiver.key); });
        choices.waivers.push_back(waiver);
    }
}

} // namespace plateau
