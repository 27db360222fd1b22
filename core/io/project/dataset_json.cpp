#include "core/io/project/dataset_json.h"

#include "core/data/number.h"
#include "core/io/formats/sheet.h"
#include "core/io/json_output.h"
#include "core/io/project/scenario_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

using plateau::orNull;

template <typename Value, typename Write>
QJsonValue orNull(const std::optional<Value>& value, Write write)
{
    return value ? QJsonValue(write(*value)) : QJsonValue();
}

std::vector<std::string> textsOf(const JsonReader& list)
{
    std::vector<std::string> texts;
    for (const JsonReader& element : list.list())
        texts.push_back(element.text());
    return texts;
}

Timestamp timestampOf(const JsonReader& value)
{
    const std::optional<DateTime> stamp = parseDateTime(value.text());
    if (!stamp)
        value.refuse();
    return stamp->timestamp;
}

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
        {"date_order", orNull(settings.dateOrder, keyOf<DateOrder>)},
        {"swap_date_cells", settings.swapDateCells},
        {"log_pattern", toQString(settings.logPattern)},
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
    for (const QString& column : json["roles"].keys())
        settings.roles[column.toStdString()] = json["roles"][column].choice<ColumnRole>();
    return settings;
}

QJsonObject toJson(const Origin& origin)
{
    const auto leftOut = [](const LeftOut& entry) {
        return QJsonObject{{"reason", translated(entry.reason)}, {"rows", entry.rows}};
    };
    return {{"files", listOf(origin.files, toQString)},    {"sha256", listOf(origin.checksums, toQString)},
            {"settings", toJson(origin.settings)},         {"warnings", listOf(origin.warnings, translated)},
            {"left_out", listOf(origin.leftOut, leftOut)}, {"credit", translated(origin.credit)}};
}

Origin originOf(const JsonReader& json)
{
    Origin origin{textsOf(json["files"]),
                  json["sha256"].isAbsent() ? std::vector<std::string>() : textsOf(json["sha256"]),
                  settingsOf(json["settings"]),
                  {},
                  {},
                  Text::verbatim(json["credit"].text())};
    for (const std::string& warning : textsOf(json["warnings"]))
        origin.warnings.push_back(Text::verbatim(warning));
    for (const JsonReader& entry : json["left_out"].list())
        origin.leftOut.push_back({Text::verbatim(entry["reason"].text()), entry["rows"].integer(0, 1 << 30)});
    return origin;
}

QJsonObject toJson(const Layout& layout)
{
    const auto column = [](const Column& each) {
        return QJsonObject{{"name", toQString(each.name)}, {"role", keyOf(each.role)}};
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
        layout.columns.push_back({column["name"].text(), column["role"].choice<ColumnRole>()});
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
    QJsonArray weekdays;
    for (int day = 0; day < 7; ++day) {
        if (selection.workingDays.weekdays.at(day))
            weekdays.append(weekdayKeys()[day]);
    }
    return {
        {"leave_out", listOf(selection.rules, keyOf<Rule>)},
        {"filters", listOf(selection.filters, filter)},
        {"start", orNull(selection.start, limit)},
        {"end", orNull(selection.end, limit)},
        {"period", keyOf(selection.grouping)},
        {"working_days", weekdays},
        {"holidays", listOf(selection.workingDays.holidays, [](Timestamp day) { return toQString(dateText(day)); })},
        {"clock", orNull(selection.clock, clock)}};
}

WorkingDays workingDaysOf(const JsonReader& json)
{
    WorkingDays days{{}, {}};
    for (const JsonReader& day : json["working_days"].list())
        days.weekdays.at(day.indexIn(weekdayKeys())) = true;
    if (json["working_days"].list().empty())
        json["working_days"].refuse();
    for (const JsonReader& holiday : json["holidays"].list())
        days.addHoliday(timestampOf(holiday));
    return days;
}

Selection selectionOf(const JsonReader& json, bool isDated)
{
    const auto limit = [isDated](const JsonReader& value) {
        return isDated && !value.isAbsent() ? std::optional<double>(timestampOf(value)) : value.numberIfAny(0, 1e30);
    };
    Selection selection{
        {}, {}, limit(json["start"]), limit(json["end"]), json["period"].choice<Grouping>(), workingDaysOf(json), {}};
    for (const JsonReader& rule : json["leave_out"].list())
        selection.rules.insert(rule.choice<Rule>());
    for (const JsonReader& filter : json["filters"].list())
        selection.filters.push_back({filter["field"].text(), textsOf(filter["values"])});
    if (const JsonReader clock = json["clock"]; !clock.isAbsent())
        selection.clock = {clock["column"].text(), clock["cumulative"].flag(), clock["unit"].choice<TimeUnit>()};
    return selection;
}

} // namespace

QJsonObject toJson(const OpenDataset& open)
{
    const Dataset& dataset = open.dataset;
    QJsonObject originals;
    for (const auto& entry : dataset.originals)
        originals[toQString(entry.first)] = listOf(entry.second, toQString);
    QJsonObject held;
    for (const auto& model : open.held) {
        QJsonObject values;
        for (const auto& value : model.second)
            values[toQString(value.first)] = value.second;
        held[toQString(model.first)] = values;
    }
    return {{"name", toQString(dataset.name)},
            {"held", held},
            {"covariates", orNull(open.covariates, [](const auto& names) { return listOf(names, toQString); })},
            {"scenarios", listOf(open.scenarios, [](const ReleaseScenario& scenario) { return toJson(scenario); })},
            {"scenario", open.scenarioOnShow},
            {"fit_window", QJsonObject{{"from", orNull(open.window.from)}, {"to", orNull(open.window.to)}}},
            {"notes", toQString(open.notes)},
            {"report_title", toQString(open.reportTitle)},
            {"origin", toJson(dataset.origin)},
            {"layout", toJson(dataset.layout)},
            {"selection", toJson(dataset.selection, dataset.layout.isDated())},
            {"originals", originals},
            {"what_if", QJsonObject{{"release", orNull(open.releaseTime)},
                                    {"mission", orNull(open.mission)},
                                    {"target", orNull(open.target)},
                                    {"model", toQString(open.forecastModel->info.id)}}}};
}

OpenDataset datasetFromJson(const JsonReader& entry)
{
    OpenDataset open;
    Dataset& dataset = open.dataset;
    dataset.name = entry["name"].text();
    dataset.origin = originOf(entry["origin"]);
    dataset.layout = layoutOf(entry["layout"]);
    dataset.selection = selectionOf(entry["selection"], dataset.layout.isDated());
    for (const QString& key : entry["originals"].keys())
        dataset.originals[key.toStdString()] = textsOf(entry["originals"][key]);
    open.notes = entry["notes"].text();
    open.releaseTime = entry["what_if"]["release"].numberIfAny(0, 1e30);
    open.mission = entry["what_if"]["mission"].numberIfAny(1e-30, 1e30);
    open.target = entry["what_if"]["target"].numberIfAny(1e-30, 1e30);
    if (const JsonReader id = entry["what_if"]["model"]; !id.isAbsent()) {
        open.forecastModel = findModel(id.text());
        if (!open.forecastModel)
            id.refuse();
    }
    if (const JsonReader window = entry["fit_window"]; !window.isAbsent())
        open.window = {window["from"].numberIfAny(0, 1e30), window["to"].numberIfAny(0, 1e30)};
    for (const QString& model : entry["held"].isAbsent() ? QStringList() : entry["held"].keys()) {
        for (const QString& name : entry["held"][model].keys())
            open.held[model.toStdString()][name.toStdString()] = entry["held"][model][name].number(-1e300, 1e300);
    }
    open.reportTitle = entry["report_title"].textIfAny();
    if (!entry["covariates"].isAbsent())
        open.covariates = textsOf(entry["covariates"]);
    if (!entry["scenarios"].isAbsent()) {
        for (const JsonReader& scenario : entry["scenarios"].list())
            open.scenarios.push_back(releaseScenarioOf(scenario.writtenByAPerson()));
        open.scenarioOnShow = entry["scenario"].integer(0, std::max(static_cast<int>(open.scenarios.size()) - 1, 0));
    }
    return open;
}

} // namespace plateau
