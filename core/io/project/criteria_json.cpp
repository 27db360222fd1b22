#include "core/io/project/criteria_json.h"

#include "core/io/output/json_output.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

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

Criterion signOffOf(const JsonReader& json)
{
    json.allowOnly({"sign_off", "done"});
    Criterion criterion{.kind = CriterionKind::SignOff, .name = json["sign_off"].text()};
    if (trimmed(criterion.name).empty())
        json["sign_off"].refuse(Text::tr("the name of what is to be signed off"));
    criterion.isSigned = !json["done"].isAbsent() && json["done"].flag();
    return criterion;
}

Criterion criterionOf(const JsonReader& json)
{
    const QStringList kinds = keysOf<CriterionKind>();
    if (!json["sign_off"].isAbsent())
        return signOffOf(json);
    json.allowOnly(kinds + QStringList{"days", "where", "carried_over"});
    QStringList named = kinds;
    named.removeIf([&json](const QString& key) { return json[key].isAbsent(); });
    if (named.size() != 1)
        json.refuse(Text::tr("a criterion with exactly one of these: %1").arg(kinds.join(", ").toStdString()));

    Criterion criterion{allCriterionKinds.at(kinds.indexOf(named.front()))};
    const JsonReader limit = json[named.front()];
    criterion.limit = criterion.countsTests() ? limit.number(0, 1) : limit.integer(0, 1'000'000'000);
    if (criterion.kind == CriterionKind::New)
        criterion.days = json["days"].integer(1, longestCriterionWindow);
    else if (!json["days"].isAbsent())
        json["days"].refuse(Text::tr("left out, since only “new” counts days"));
    for (const QString& key : QStringList{"where", "carried_over"}) {
        if (!criterion.countsBugs() && !json[key].isAbsent())
            json[key].refuse(Text::tr("left out, since this criterion counts no bugs"));
    }
    if (!json["carried_over"].isAbsent())
        criterion.carriedOver = json["carried_over"].flag();
    criterion.where = whereOf(json["where"]);
    return criterion;
}

} // namespace

QJsonObject toJson(const Criterion& criterion)
{
    if (criterion.kind == CriterionKind::SignOff)
        return {{keyOf(criterion.kind), toQString(criterion.name)}, {"done", criterion.isSigned}};
    QJsonObject object{{keyOf(criterion.kind), criterion.limit}};
    if (criterion.carriedOver)
        object["carried_over"] = *criterion.carriedOver;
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
