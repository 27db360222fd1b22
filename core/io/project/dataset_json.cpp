#include "core/io/project/dataset_json.h"

#include "core/data/base/number.h"
#include "core/io/formats/sheet.h"
#include "core/io/output/json_output.h"
#include "core/io/project/answers_json.h"
#include "core/io/project/choices_json.h"
#include "core/io/project/criteria_json.h"
#include "core/io/project/history_json.h"
#include "core/io/project/scenario_json.h"
#include "core/io/project/test_log_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

using plateau::toJson;

QJsonObject toJson(const ImportSettings& settings)
{
    QJsonObject roles;
    for (const auto& given : settings.roles)
        roles[toQString(given.first)] = keyOf(given.second);
    const auto separatorKey = [](Separator separator) {
        return separatorKeys().at(std::ranges::find(allSeparators, separator) - allSeparators.begin());
    };
    return {
        {"sheet", toQString(settings.sheet)},
        {"header_row", orNull(settings.headerLine)},
        {"encoding", toQString(settings.encoding)},
        {"separator", orNull(settings.separator, separatorKey)},
        {"decimal", orNull(settings.decimalMark, [](DecimalMark mark) { return QString(static_cast<char>(mark)); })},
        {"date_order", orNull(settings.dateOrder, qOverload<DateOrder>(keyOf))},
        {"swap_date_cells", settings.swapDateCells},
        {"log_pattern", toQString(settings.logPattern)},
        {"series", toQString(settings.series)},
        {"roles", roles}};
}

ImportSettings settingsOf(const JsonReader& json)
{
    ImportSettings settings;
    settings.sheet = json["sheet"].text();
    if (!json["header_row"].isAbsent())
        settings.headerLine = json["header_row"].integer(0, 1 << 30);
    settings.encoding = json["encoding"].text();
    if (!json["separator"].isAbsent())
        settings.separator = allSeparators.at(json["separator"].indexIn(separatorKeys()));
    if (!json["decimal"].isAbsent())
        settings.decimalMark = json["decimal"].indexIn({".", ","}) == 0 ? DecimalMark::Point : DecimalMark::Comma;
    if (!json["date_order"].isAbsent())
        settings.dateOrder = json["date_order"].choice<DateOrder>();
    settings.swapDateCells = json["swap_date_cells"].flag();
    settings.logPattern = json["log_pattern"].text();
    settings.series = json["series"].textIfAny();
    for (const QString& column : json["roles"].keys())
        settings.roles[column.toStdString()] = json["roles"][column].choice<ColumnRole>();
    return settings;
}

QJsonObject toJson(const Origin& origin)
{
    const auto leftOut = [](const LeftOut& entry) {
        return QJsonObject{{"reason", translated(entry.reason)}, {"rows", entry.rows}};
    };
    const auto link = [](const TrackerLink& each) {
        return QJsonObject{{"tracker", toQString(each.tracker)},
                           {"address", toQString(each.address)},
                           {"query", toQString(each.query)},
                           {"needs_token", each.needsToken}};
    };
    const auto moment = [](Timestamp timestamp) { return toQString(toText({timestamp, true})); };
    const auto version = [](const TrackerVersion& each) {
        const auto day = [](Timestamp timestamp) { return toQString(dateText(timestamp)); };
        return QJsonObject{
            {"name", toQString(each.name)}, {"date", orNull(each.date, day)}, {"released", each.isReleased}};
    };
    return {{"files", listOf(origin.files, toQString)},
            {"sha256", listOf(origin.checksums, toQString)},
            {"settings", toJson(origin.settings)},
            {"warnings", listOf(origin.warnings, translated)},
            {"left_out", listOf(origin.leftOut, leftOut)},
            {"credit", translated(origin.credit)},
            {"edition", static_cast<int>(origin.edition)},
            {"link", orNull(origin.link, link)},
            {"gap", orNull(origin.gap, qOverload<ExportGap>(keyOf))},
            {"complete_until", orNull(origin.completeUntil, moment)},
            {"versions", listOf(origin.versions, version)}};
}

Origin originOf(const JsonReader& json)
{
    Origin origin{json["files"].texts(),
                  json["sha256"].isAbsent() ? std::vector<std::string>() : json["sha256"].texts(),
                  settingsOf(json["settings"]),
                  {},
                  {},
                  Text::verbatim(json["credit"].text())};
    for (const std::string& warning : json["warnings"].texts())
        origin.warnings.push_back(Text::verbatim(warning));
    for (const JsonReader& entry : json["left_out"].list())
        origin.leftOut.push_back({Text::verbatim(entry["reason"].text()), entry["rows"].integer(0, 1 << 30)});
    const JsonReader edition = json["edition"];
    origin.edition = edition.isAbsent() ? Edition::First
                                        : static_cast<Edition>(edition.integer(1, static_cast<int>(Edition::Current)));
    if (const JsonReader link = json["link"]; !link.isAbsent())
        origin.link = {link["tracker"].text(), link["address"].text(), link["query"].text(),
                       link["needs_token"].flag()};
    if (!json["gap"].isAbsent())
        origin.gap = json["gap"].choice<ExportGap>();
    if (!json["complete_until"].isAbsent())
        origin.completeUntil = json["complete_until"].timestamp();
    for (const JsonReader& version : json["versions"].listIfAny())
        origin.versions.push_back(
            {version["name"].text(),
             version["date"].isAbsent() ? std::nullopt : std::optional(version["date"].timestamp()),
             version["released"].flag()});
    return origin;
}

QJsonObject toJson(const Layout& layout)
{
    const auto column = [](const Column& each) {
        return QJsonObject{{"name", toQString(each.name)}, {"role", keyOf(each.role)}, {"lists", each.holdsLists}};
    };
    return {{"columns", listOf(layout.columns, column)},
            {"unit", keyOf(layout.unit)},
            {"end", orNull(layout.end)},
            {"rows_share_periods", layout.rowsSharePeriods}};
}

Layout layoutOf(const JsonReader& json)
{
    Layout layout{
        {}, json["unit"].choice<TimeUnit>(), json["end"].numberIfAny(0, 1e30), json["rows_share_periods"].flag()};
    int timeColumns = 0;
    for (const JsonReader& column : json["columns"].list()) {
        layout.columns.push_back({column["name"].text(), column["role"].choice<ColumnRole>(),
                                  !column["lists"].isAbsent() && column["lists"].flag()});
        timeColumns +=
            layout.columns.back().role >= ColumnRole::Time && layout.columns.back().role <= ColumnRole::PeriodStart ? 1
                                                                                                                    : 0;
    }
    const bool isRecords = layout.kind() == TableKind::Records;
    if (timeColumns != 1
        || layout.find(ColumnRole::LeftOut)
               != (isRecords ? std::optional<int>(layout.columns.size() - 1) : std::nullopt))
        json["columns"].refuse();
    return layout;
}

QJsonObject toJson(const Selection& selection, bool isDated)
{
    const auto limit = [isDated](double value) {
        return isDated ? QJsonValue(toQString(toText({static_cast<Timestamp>(value), true}))) : value;
    };
    const auto filter = [](const Filter& each) {
        return QJsonObject{{"field", toQString(each.field)}, {"values", listOf(each.values, toQString)}};
    };
    const auto clock = [](const EffortClock& effort) {
        return QJsonObject{
            {"column", toQString(effort.column)}, {"cumulative", effort.isCumulative}, {"unit", keyOf(effort.unit)}};
    };
    QJsonObject object = toJson(selection.workingDays);
    object["leave_out"] = listOf(selection.rules, qOverload<Rule>(keyOf));
    object["filters"] = listOf(selection.filters, filter);
    object["start"] = orNull(selection.start, limit);
    object["end"] = orNull(selection.end, limit);
    if (selection.startDate)
        object["start_date"] = toQString(dateText(*selection.startDate));
    object["period"] = keyOf(selection.grouping);
    object["clock"] = orNull(selection.clock, clock);
    object["ignored_errors"] = listOf(selection.ignoredErrors, toQString);
    object["release"] = toQString(selection.release);
    QJsonObject formerNames;
    for (const auto& entry : selection.formerNames)
        formerNames[toQString(entry.first)] = toQString(entry.second);
    object["former_names"] = formerNames;
    object["answers"] = toJson(selection.answers);
    return object;
}

Selection selectionOf(const JsonReader& json, bool isDated)
{
    const auto limit = [isDated](const JsonReader& value) {
        return isDated && !value.isAbsent() ? std::optional<double>(value.timestamp()) : value.numberIfAny(0, 1e30);
    };
    Selection selection{
        {}, {}, limit(json["start"]), limit(json["end"]), json["period"].choice<Grouping>(), workingDaysOf(json), {}};
    if (!json["start_date"].isAbsent())
        selection.startDate = json["start_date"].timestamp();
    for (const JsonReader& rule : json["leave_out"].list())
        selection.rules.insert(rule.choice<Rule>());
    for (const JsonReader& filter : json["filters"].list())
        selection.filters.push_back({filter["field"].text(), filter["values"].texts()});
    if (const JsonReader clock = json["clock"]; !clock.isAbsent())
        selection.clock = {clock["column"].text(), clock["cumulative"].flag(), clock["unit"].choice<TimeUnit>()};
    for (const JsonReader& pattern : json["ignored_errors"].listIfAny())
        selection.ignoredErrors.insert(pattern.text());
    selection.release = json["release"].textIfAny();
    const JsonReader formerNames = json["former_names"];
    for (const QString& name : formerNames.isAbsent() ? QStringList() : formerNames.keys())
        selection.formerNames[name.toStdString()] = formerNames[name].text();
    if (!json["answers"].isAbsent())
        selection.answers = answersOf(json["answers"]);
    return selection;
}

} // namespace

QJsonObject toJson(const Document& document)
{
    const Dataset& dataset = document.dataset;
    QJsonObject originals;
    for (const auto& entry : dataset.originals)
        originals[toQString(entry.first)] = listOf(entry.second, toQString);
    QJsonObject object = choicesToJson(document);
    object["name"] = toQString(dataset.name);
    object["origin"] = toJson(dataset.origin);
    object["layout"] = toJson(dataset.layout);
    object["selection"] = toJson(dataset.selection, dataset.layout.isDated());
    object["originals"] = originals;
    if (document.team)
        object["team"] = toJson(*document.team);
    object["tests"] = listOf(dataset.tests, [](const TestPeriod& period) { return toJson(period); });
    if (dataset.testLog)
        object["test_log"] = toJson(*dataset.testLog);
    if (dataset.history)
        object["history"] = toJson(*dataset.history);
    return object;
}

Dataset datasetOf(const JsonReader& entry)
{
    Dataset dataset;
    dataset.name = entry["name"].text();
    dataset.origin = originOf(entry["origin"]);
    dataset.layout = layoutOf(entry["layout"]);
    dataset.tests = testPeriodsOf(entry["tests"]);
    if (!entry["test_log"].isAbsent())
        dataset.testLog = std::make_shared<const TestLog>(testLogOf(entry["test_log"]));
    dataset.selection = selectionOf(entry["selection"], dataset.layout.isDated());
    for (const QString& key : entry["originals"].keys())
        dataset.originals[key.toStdString()] = entry["originals"][key].texts();
    if (!entry["history"].isAbsent())
        dataset.history = std::make_shared<const RefreshHistory>(refreshHistoryOf(entry["history"]));
    return dataset;
}

} // namespace plateau
