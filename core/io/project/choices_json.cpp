#include "core/io/project/choices_json.h"

#include "core/data/base/number.h"
#include "core/io/output/json_output.h"
#include "core/io/project/answers_json.h"
#include "core/io/project/criteria_json.h"
#include "core/io/project/scenario_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

QJsonObject axisToJson(const TimeAxis& axis)
{
    QJsonObject object = axis.calendar ? toJson(axis.calendar->workingDays()) : QJsonObject();
    object["unit"] = keyOf(axis.unit);
    if (axis.calendar) {
        object["origin"] = toQString(toText({axis.calendar->origin(), true}));
    } else {
        object["clock"] = toQString(axis.clock);
        object["start"] = axis.start;
    }
    return object;
}

TimeAxis axisOf(const JsonReader& json)
{
    const auto unit = json["unit"].choice<TimeUnit>();
    if (json["origin"].isAbsent())
        return {unit, std::nullopt, json["clock"].text(), json["start"].number(-1e30, 1e30)};
    return {unit, Calendar(json["origin"].timestamp(), unit, workingDaysOf(json))};
}

QJsonObject earlierToJson(const EarlierDataset& earlier)
{
    return {{"name", toQString(earlier.name)},
            {"unit", keyOf(earlier.unit)},
            {"clock", toQString(earlier.clock)},
            {"failures", listOf(earlier.failures, [](const Point& point) {
                 return QJsonArray{point.time, point.value};
             })}};
}

EarlierDataset earlierOf(const JsonReader& json)
{
    EarlierDataset earlier{json["name"].text(), json["unit"].choice<TimeUnit>(), json["clock"].text(), {}};
    Point last{1e-30, 0};
    for (const JsonReader& point : json["failures"].list()) {
        const std::vector<JsonReader> pair = point.list();
        if (pair.size() != 2)
            point.refuse();
        last = {pair[0].number(last.time, 1e30), pair[1].number(last.value, 1e30)};
        earlier.failures.push_back(last);
    }
    if (last.value == 0)
        json["failures"].refuse();
    return earlier;
}

std::vector<double> phaseBoundariesOf(const JsonReader& json)
{
    std::vector<double> boundaries;
    for (const JsonReader& each : json.listIfAny()) {
        const double time = each.number(0, 1e30);
        if (time <= (boundaries.empty() ? 0 : boundaries.back()))
            each.refuse();
        boundaries.push_back(time);
    }
    return boundaries;
}

QJsonValue demonstrationSettingsToJson(const DemonstrationSettings& settings)
{
    if (settings == DemonstrationSettings())
        return {};
    return QJsonObject{{"objective", orNull(settings.objective)},
                       {"start", orNull(settings.start)},
                       {"time_without_failure", orNull(settings.timeWithoutFailure)},
                       {"supplier_risk", settings.risks.supplier},
                       {"customer_risk", settings.risks.customer},
                       {"ratio", settings.risks.ratio},
                       {"allow", settings.allowedFailures},
                       {"level", settings.level}};
}

DemonstrationSettings demonstrationSettingsOf(const JsonReader& json)
{
    DemonstrationSettings settings;
    if (json.isAbsent())
        return settings;
    const auto chance = [&json](const QString& key, double usual) {
        return json[key].numberIfAny(smallestRisk, 1 - smallestRisk).value_or(usual);
    };
    settings.objective = json["objective"].numberIfAny(smallestTime, largestTime);
    settings.start = json["start"].numberIfAny(0, largestTime);
    settings.timeWithoutFailure = json["time_without_failure"].numberIfAny(0, largestTime);
    DemonstrationRisks& risks = settings.risks;
    risks.supplier = chance("supplier_risk", risks.supplier);
    risks.customer = chance("customer_risk", risks.customer);
    if (risks.supplier + risks.customer > 1 - smallestRisk)
        json["customer_risk"].refuse();
    risks.ratio = json["ratio"].numberIfAny(smallestRatio, largestRatio).value_or(risks.ratio);
    settings.allowedFailures = json["allow"].isAbsent() ? 0 : json["allow"].integer(0, mostAllowedFailures);
    settings.level = chance("level", settings.level);
    return settings;
}

/// Format 1 had a target on the Overview, beside those of the scenarios. It becomes a scenario of its own.
void takeOverviewTarget(double target, Choices& choices)
{
    const std::map<Goal, double> targets{{Goal::Intensity, target}};
    if (std::ranges::count(choices.scenarios, targets, &ReleaseScenario::targets) == 0)
        choices.scenarios.push_back(
            {.name = translated(Text::tr("Target of the Overview")).toStdString(), .targets = targets});
}

/// Reads the choices without what is set aside.
Choices ownChoicesOf(const JsonReader& entry)
{
    Choices choices;
    if (!entry["time_axis"].isAbsent())
        choices.axis = axisOf(entry["time_axis"]);
    choices.notes = entry["notes"].text();
    choices.reportTitle = entry["report_title"].textIfAny();
    const JsonReader whatIf = entry["what_if"];
    choices.releaseTime = whatIf["release"].numberIfAny(0, 1e30);
    choices.mission = whatIf["mission"].numberIfAny(1e-30, 1e30);
    choices.backlog.fixing = whatIf["fixing"].numberIfAny(slowestFixing, fastestFixing).value_or(1);
    choices.backlog.deferred = whatIf["deferred"].isAbsent() ? 0 : whatIf["deferred"].integer(0, 1 << 30);
    for (const JsonReader& key : whatIf["deferred_keys"].listIfAny())
        choices.backlog.deferredKeys.push_back(key.text());
    choices.waivers = waiversOf(entry["waived"]);
    if (!entry["shipped"].isAbsent())
        choices.shipped = dayOf(entry["shipped"].timestamp());
    if (const JsonReader terms = entry["inherited"]; !terms.isAbsent())
        choices.inherited = {criteriaOf(terms["criteria"]), terms["confidence"].number(0.01, 0.999)};
    if (const JsonReader id = whatIf["model"]; !id.isAbsent()) {
        choices.forecastModel = findModel(id.text());
        if (!choices.forecastModel)
            id.refuse();
    }
    if (const JsonReader window = entry["fit_window"]; !window.isAbsent())
        choices.window = {window["from"].numberIfAny(0, 1e30), window["to"].numberIfAny(0, 1e30)};
    choices.phases = phaseBoundariesOf(entry["phases"]);
    choices.demonstration = demonstrationSettingsOf(entry["demonstration"]);
    for (const QString& model : entry["held"].isAbsent() ? QStringList() : entry["held"].keys()) {
        for (const QString& name : entry["held"][model].keys())
            choices.held[model.toStdString()][name.toStdString()] = entry["held"][model][name].number(-1e300, 1e300);
    }
    if (!entry["covariates"].isAbsent())
        choices.covariates = entry["covariates"].texts();
    for (const JsonReader& earlier : entry["earlier"].listIfAny())
        choices.earlier.push_back(earlierOf(earlier));
    for (const JsonReader& scenario : entry["scenarios"].listIfAny())
        choices.scenarios.push_back(releaseScenarioOf(scenario.writtenByAPerson()));
    if (!choices.scenarios.empty())
        choices.scenarioOnShow = entry["scenario"].integer(0, static_cast<int>(choices.scenarios.size()) - 1);
    if (const std::optional<double> target = whatIf["target"].numberIfAny(1e-30, 1e30))
        takeOverviewTarget(std::clamp(*target, 1e-15, 1e15), choices);
    return choices;
}

QJsonObject ownChoicesToJson(const Choices& choices)
{
    QJsonObject held;
    for (const auto& model : choices.held) {
        QJsonObject values;
        for (const auto& value : model.second)
            values[toQString(value.first)] = value.second;
        held[toQString(model.first)] = values;
    }
    const auto terms = [](const ReleaseTerms& each) {
        return QJsonObject{
            {"criteria", listOf(each.criteria, [](const Criterion& criterion) { return toJson(criterion); })},
            {"confidence", each.confidence}};
    };
    return {{"time_axis", orNull(choices.axis, axisToJson)},
            {"inherited", orNull(choices.inherited, terms)},
            {"waived", listOf(choices.waivers, [](const Waiver& each) { return toJson(each); })},
            {"shipped", orNull(choices.shipped, [](Day day) { return toQString(dateText(startOfDay(day))); })},
            {"held", held},
            {"covariates", orNull(choices.covariates, [](const auto& names) { return listOf(names, toQString); })},
            {"earlier", listOf(choices.earlier, earlierToJson)},
            {"scenarios", listOf(choices.scenarios, [](const ReleaseScenario& each) { return toJson(each); })},
            {"scenario", choices.scenarioOnShow},
            {"fit_window", QJsonObject{{"from", orNull(choices.window.from)}, {"to", orNull(choices.window.to)}}},
            {"phases", listOf(choices.phases, [](double time) { return time; })},
            {"demonstration", demonstrationSettingsToJson(choices.demonstration)},
            {"notes", toQString(choices.notes)},
            {"report_title", toQString(choices.reportTitle)},
            {"what_if", QJsonObject{{"release", orNull(choices.releaseTime)},
                                    {"mission", orNull(choices.mission)},
                                    {"fixing", choices.backlog.fixing},
                                    {"deferred", choices.backlog.deferred},
                                    {"deferred_keys", listOf(choices.backlog.deferredKeys, toQString)},
                                    {"model", toQString(choices.forecastModel->info.id)}}},
            {"set_aside", listOf(choices.setAside, ownChoicesToJson)}};
}

Choices choicesOf(const JsonReader& entry)
{
    Choices choices = ownChoicesOf(entry);
    for (const JsonReader& aside : entry["set_aside"].listIfAny()) {
        choices.setAside.push_back(ownChoicesOf(aside));
        if (!choices.setAside.back().axis)
            aside["time_axis"].refuse();
    }
    return choices;
}

} // namespace

QJsonObject choicesToJson(const Document& document)
{
    QJsonObject byRelease;
    for (const auto& entry : document.choicesAsMade()) {
        if (!entry.first.empty())
            byRelease[toQString(entry.first)] = ownChoicesToJson(entry.second);
    }
    const auto drawn = [](const DrawnRelease& release) {
        const auto text = [](Timestamp time) { return toQString(toText({time, true})); };
        return QJsonObject{
            {"name", toQString(release.name)}, {"start", text(release.start)}, {"end", orNull(release.end, text)}};
    };
    QJsonObject object = ownChoicesToJson(document.choicesAsMade().at({}));
    object["by_release"] = byRelease;
    object["drawn_releases"] = listOf(document.drawnReleases, drawn);
    return object;
}

ChoicesByRelease choicesByReleaseOf(const JsonReader& entry)
{
    ChoicesByRelease all{{{}, choicesOf(entry)}};
    const JsonReader byRelease = entry["by_release"];
    for (const QString& name : byRelease.isAbsent() ? QStringList() : byRelease.keys())
        all.emplace(name.toStdString(), choicesOf(byRelease[name]));
    // Before format 3 a release did not note what it had inherited, so what differs today is taken for its own.
    for (auto& own : all) {
        if (!own.first.empty() && !own.second.inherited)
            own.second.inherited = all.at({}).terms();
    }
    return all;
}

std::vector<DrawnRelease> drawnReleasesOf(const JsonReader& entry)
{
    std::vector<DrawnRelease> releases;
    for (const JsonReader& each : entry["drawn_releases"].listIfAny())
        releases.push_back({each["name"].text(), each["start"].timestamp(),
                            each["end"].isAbsent() ? std::nullopt : std::optional(each["end"].timestamp())});
    return releases;
}

QJsonObject toJson(const WorkingDays& days)
{
    QJsonArray weekdays;
    for (int day = 0; day < 7; ++day) {
        if (days.weekdays.at(day))
            weekdays.append(weekdayKeys()[day]);
    }
    return {{"working_days", weekdays},
            {"holidays", listOf(days.holidays, [](Timestamp day) { return toQString(dateText(day)); })}};
}

WorkingDays workingDaysOf(const JsonReader& json)
{
    WorkingDays days{{}, {}};
    for (const JsonReader& day : json["working_days"].list())
        days.weekdays.at(day.indexIn(weekdayKeys())) = true;
    if (json["working_days"].list().empty())
        json["working_days"].refuse();
    for (const JsonReader& holiday : json["holidays"].list())
        days.addHoliday(holiday.timestamp());
    return days;
}

} // namespace plateau
