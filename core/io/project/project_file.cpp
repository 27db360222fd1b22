#include "core/io/project/project_file.h"

#include "core/data/base/number.h"
#include "core/io/formats/archive.h"
#include "core/io/formats/containers.h"
#include "core/io/formats/delimited.h"
#include "core/io/keys.h"
#include "core/io/layouts/tagging.h"
#include "core/io/output/output_file.h"
#include "core/io/project/choices_json.h"
#include "core/io/project/dataset_json.h"
#include "core/io/project/migration.h"
#include "core/io/project/scenario_json.h"
#include "core/io/translation.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>

namespace plateau {
namespace {

constexpr QLatin1String indexName("project.json");

/// A cell that begins with an apostrophe gets a second one, so that the one which defuses a formula can be told apart.
std::string protectedCell(std::string_view cell)
{
    return cell.starts_with('\'') ? '\'' + std::string(cell) : std::string(cell);
}

QByteArray csvOf(const Dataset& dataset)
{
    Row cells{"source line"};
    for (const Column& column : dataset.layout.columns)
        cells.push_back(column.role == ColumnRole::LeftOut ? "left out" : column.name);
    QByteArray text;
    appendDelimited(text, cells, Separator::Comma);
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        cells[0] = std::to_string(dataset.table.sourceLine(row));
        for (std::size_t column = 1; column < cells.size(); ++column)
            cells[column] = protectedCell(dataset.table.cell(row, static_cast<int>(column - 1)));
        appendDelimited(text, cells, Separator::Comma);
    }
    return text;
}

Table tableOf(const QByteArray& csv, const JsonReader& entry, int columns)
{
    // The source line, and any columns that the import added.
    constexpr int ownColumns = 3;
    const Table stored =
        readDelimited({csv.constData(), static_cast<std::size_t>(csv.size())}, Separator::Comma, ownColumns);
    if (stored.rowCount() != entry["rows"].integer(0, 2 * mostRows) + 1 || !csv.isValidUtf8())
        entry["rows"].refuse();
    Table table;
    Row cells(columns);
    for (int row = 1; row < stored.rowCount(); ++row) {
        const std::optional<double> line = parseNumber(stored.cell(row, 0));
        if (stored.width(row) != columns + 1 || !(line >= 0.0 && line < 2e9))
            entry["table"].refuse();
        for (int column = 0; column < columns; ++column) {
            const std::string_view cell = stored.cell(row, column + 1);
            cells[column] = cell.substr(cell.starts_with('\'') ? 1 : 0);
        }
        table.append(cells, static_cast<int>(*line));
    }
    return table;
}

void checkVersion(const QJsonObject& index)
{
    if (index["format"] != "plateau-project")
        throw Refusal(Text::tr("This is not a Plateau project, or it is damaged: it has no readable project.json."));
    if (const int version = JsonReader(index)["version"].integer(1, 1'000'000); version > projectFormatVersion)
        throw Refusal(
            Text::tr("The project was saved by a newer Plateau, in format %1; this one reads up to format %2. Update "
                     "Plateau to open it.")
                .arg(version)
                .arg(projectFormatVersion));
}

std::optional<TeamScenario> teamIfAny(const JsonReader& json)
{
    return json.isAbsent() ? std::nullopt : std::optional(teamScenarioOf(json.writtenByAPerson()));
}

/// Earlier releases kept one team for the whole project. It was last seen with the data set on show, which gets it.
/// It may have been meant for another one, so with several it also stays where each of them can take it.
void takeProjectTeam(const TeamScenario& team, ProjectContent& content)
{
    content.teamOnShow() = team;
    if (content.datasets.size() > 1)
        content.team = team;
}

/// What could not be opened again must not replace what can. The tables are not read back: a cell may hold anything.
void checkReadable(const std::vector<Content>& parts)
{
    quint64 size = 0;
    for (const Content& part : parts)
        size += part.bytes.size();
    checkSize(size);
    const JsonReader root = JsonReader(QJsonDocument::fromJson(parts.front().bytes).object()).writtenByAPerson();
    for (const JsonReader& entry : root["datasets"].list()) {
        datasetOf(entry);
        choicesByReleaseOf(entry);
        drawnReleasesOf(entry);
        teamIfAny(entry["team"]);
    }
    teamIfAny(root["team_without_dataset"]);
}

} // namespace

bool isProjectFile(const QString& path)
{
    constexpr int nameOffset = 30;
    QFile file(path);
    if (path.endsWith(".plateau", Qt::CaseInsensitive))
        return true;
    // A pipe must not be nibbled at.
    return file.size() > 0 && file.open(QIODevice::ReadOnly)
           && file.read(nameOffset + indexName.size()).mid(nameOffset) == indexName;
}

ProjectContent readProject(const PartReader& part)
{
    const QJsonObject index = QJsonDocument::fromJson(part(indexName)).object();
    checkVersion(index);
    const JsonReader root(index);
    ProjectContent content;
    for (const JsonReader& entry : root["datasets"].list()) {
        Document& document = content.datasets.emplace_back();
        Dataset& dataset = document.dataset;
        dataset = datasetOf(entry);
        dataset.table =
            tableOf(part(toQString(entry["table"].text())), entry, static_cast<int>(dataset.layout.columns.size()));
        if (index["version"].toInt() < 3)
            migrateToFormat3(dataset);
        document.team = teamIfAny(entry["team"]);
        document.drawnReleases = drawnReleasesOf(entry);
        document.restoreChoices(choicesByReleaseOf(entry));
        document.setReading(readDataset(dataset));
    }
    content.current = root["current"].integer(0, std::max(static_cast<int>(content.datasets.size()) - 1, 0));
    content.ticked.clear();
    for (const JsonReader& id : root["models"].list()) {
        const Model* model = findModel(id.text());
        if (!model)
            throw Refusal(
                Text::tr("The project uses the model “%1”, which this Plateau lacks. Update Plateau to open it.")
                    .arg(excerpt(id.text())));
        if (std::ranges::count(content.ticked, model) == 0)
            content.ticked.push_back(model);
    }
    content.options.method = root["method"].choice<FitMethod>();
    content.options.intervalLevel = root["level"].numberIfAny(0.5, 0.999);
    content.team = teamIfAny(root["team_without_dataset"]);
    if (const std::optional<TeamScenario> team = teamIfAny(root["team"]))
        takeProjectTeam(*team, content);
    content.belongsIn = index["belongs_in"].toString();
    content.belongsInFingerprint = index["belongs_in_sha256"].toString().toLatin1();
    return content;
}

ProjectResult loadProject(const QString& path)
{
    try {
        const QByteArray bytes = readFile(path);
        if (!isZip(bytes))
            throw Refusal(Text::tr("This is not a Plateau project, or it is damaged: it is no zip file."));
        ZipReader zip(bytes);
        return readProject(
            [&zip](const QString& name) { return zip.names().contains(name) ? zip.read(name) : QByteArray(); });
    } catch (const Refusal& refusal) {
        return Refusal(refusal.reason);
    }
}

std::vector<Content> projectParts(const ProjectContent& content)
{
    std::vector<Content> parts(1);
    QJsonArray datasets;
    for (const Document& document : content.datasets) {
        parts.push_back({"tables/" + std::to_string(parts.size()) + ".csv", csvOf(document.dataset)});
        QJsonObject entry = toJson(document);
        entry["table"] = toQString(parts.back().name);
        entry["rows"] = document.dataset.table.rowCount();
        datasets.append(entry);
    }
    QJsonArray models;
    for (const Model* model : content.ticked)
        models.append(toQString(model->info.id));
    QJsonObject index{{"format", "plateau-project"},
                      {"version", projectFormatVersion},
                      {"saved_by", QCoreApplication::applicationVersion()},
                      {"datasets", datasets},
                      {"current", content.current},
                      {"models", models},
                      {"method", keyOf(content.options.method)},
                      {"team_without_dataset", content.team ? QJsonValue(toJson(*content.team)) : QJsonValue()}};
    if (content.options.intervalLevel.value_or(usualLevel) != usualLevel)
        index["level"] = *content.options.intervalLevel;
    if (!content.belongsIn.isEmpty()) {
        index["belongs_in"] = content.belongsIn;
        index["belongs_in_sha256"] = QString::fromLatin1(content.belongsInFingerprint);
    }
    parts.front() = {indexName.data(), QJsonDocument(index).toJson()};
    return parts;
}

std::optional<Refusal> saveProject(const ProjectContent& content, const QString& path, const Progress& progress)
{
    const std::variant<Refusal, QByteArray> packed = packProject(content, progress);
    if (const auto* refusal = std::get_if<Refusal>(&packed))
        return *refusal;
    return writeFile(path, std::get<QByteArray>(packed));
}

std::variant<Refusal, QByteArray> packProject(const ProjectContent& content, const Progress& progress)
{
    try {
        const std::vector<Content> parts = projectParts(content);
        checkReadable(parts);
        reportOrStop(progress, 0.4);
        QByteArray zip = zipOf(parts);
        reportOrStop(progress, 0.9);
        return zip;
    } catch (const Refusal& refusal) {
        return refusal;
    } catch (const Cancelled&) {
        return Refusal(Text::tr("Saving was cancelled."));
    }
}

} // namespace plateau
