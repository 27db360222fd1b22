#include "core/io/project/criteria_json.h"

#include "core/io/output/json_output.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

/// In the order of CriterionKind.
QStringList criterionKeys()
{
    return {"open", "new", "tests_run", "tests_passed"};
}

std::vector<Filter> whereOf(const JsonReader& json)
{
    std::vector<Filter> filters;
    for (const QString& field : json.isAbsent() ? QStringList() : json.keys()) {
        const JsonReader values = json[field];
        filters.push_back({field.toStdString(), values.isList() ? values.texts() : std::vector{values.text()}});
        if (filters.back().values.empty())
            values.refuse(Text::tr("a list with at least one value"));
    }
    return filters;
}

Criterion criterionOf(const JsonReader& json)
{
    json.allowOnly(criterionKeys() + QStringList{"days", "where"});
    QStringList named = criterionKeys();
    named.removeIf([&json](const QString& key) { return json[key].isAbsent(); });
    if (named.size() != 1)
        json.refuse(Text::tr("a criterion with exactly one of “open”, “new”, “tests_run” and “tests_passed”"));
    Criterion criterion{allCriterionKinds.at(criterionKeys().indexOf(named.front()))};
    const JsonReader limit = json[named.front()];
    criterion.limit = criterion.countsBugs() ? limit.integer(0, 1'000'000'000) : limit.number(0, 1);
    if (criterion.kind == CriterionKind::New)
        criterion.days = json["days"].integer(1, longestCriterionWindow);
    else if (!json["days"].isAbsent())
        json["days"].refuse(Text::tr("left out, since only “new” counts days"));
    if (!criterion.countsBugs() && !json["where"].isAbsent())
        json["where"].refuse(Text::tr("left out, since tests have no fields"));
    criterion.where = whereOf(json["where"]);
    return criterion;
}

} // namespace

QJsonObject toJson(const Criterion& criterion)
{
    QJsonObject object{{criterionKeys().at(static_cast<int>(criterion.kind)), criterion.limit}};
    if (criterion.kind == CriterionKind::New)
        object["days"] = criterion.days;
    QJsonObject where;
    for (const Filter& filter : criterion.where)
        where[toQString(filter.field)] = listOf(filter.values, toQString);
    if (!where.isEmpty())
        object["where"] = where;
    return object;
}

std::vector<Criterion> criteriaOf(const JsonReader& list)
{
    std::vector<Criterion> criteria;
    for (const JsonReader& each : list.listIfAny())
        criteria.push_back(criterionOf(each));
    if (criteria.size() > mostCriteria)
        list.refuse(Text::tr("a list of at most %1 criteria").arg(mostCriteria));
    return criteria;
}

QJsonObject toJson(const TestPeriod& period)
{
    return {{"end", toQString(toText({static_cast<Timestamp>(period.end), true}))},
            {"planned", orNull(period.planned)},
            {"run", orNull(period.run)},
            {"passed", orNull(period.passed)},
            {"executions", orNull(period.executions)}};
}

std::vector<TestPeriod> testPeriodsOf(const JsonReader& list)
{
    constexpr double mostTests = 1e15;
    std::vector<TestPeriod> periods;
    for (const JsonReader& each : list.listIfAny()) {
        const auto end = static_cast<double>(each["end"].timestamp());
        if (!periods.empty() && end <= periods.back().end)
            each["end"].refuse();
        periods.push_back({end, each["planned"].numberIfAny(0, mostTests), each["run"].numberIfAny(0, mostTests),
                           each["passed"].numberIfAny(0, mostTests), each["executions"].numberIfAny(0, mostTests)});
    }
    return periods;
}

} // namespace plateau
