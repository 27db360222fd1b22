#include "core/io/project/migration.h"

#include "core/assessment/since_last_time.h"
#include "core/document/refresh_history.h"
#include "core/io/layouts/tagging.h"
#include "core/io/layouts/tracker_roles.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

/// Earlier formats kept a sign of missing records only as a warning, in the language of the day. These are its endings.
std::optional<ExportGap> gapNamedIn(const Dataset& dataset)
{
    const auto warns = [&dataset](const QStringList& endings) {
        return std::ranges::any_of(dataset.origin.warnings, [&endings](const Text& warning) {
            return std::ranges::any_of(
                endings, [text = translated(warning)](const QString& ending) { return text.endsWith(ending); });
        });
    };
    if (warns({"Open all pages together.", "Öffnen Sie alle Seiten zusammen.",
               "すべてのページをまとめて開いてください。"}))
        return ExportGap::MissingRecords;
    return warns({"Are some missing?", "Fehlen welche?", "欠けていませんか。"}) ? std::optional(ExportGap::RowCap)
                                                                                : std::nullopt;
}

std::vector<int> rowsOfSeries(const SeriesReading& reading)
{
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(reading.dispositions); ++row) {
        if (reading.dispositions[row] == Disposition::Counted)
            rows.push_back(row);
    }
    return rows;
}

/// The snapshots of each release go with that release from now on.
void renameScopes(Dataset& dataset, const Releases& releases)
{
    RefreshHistory history = *dataset.history;
    const std::string filter = " where " + releases.seriesField->name() + '|';
    for (Snapshot& snapshot : history.snapshots) {
        const std::size_t from = snapshot.scope.find(filter);
        if (from == std::string::npos)
            continue;
        const std::size_t name = from + filter.size();
        const std::size_t to = std::min(snapshot.scope.find(" where ", name), snapshot.scope.size());
        const Release* release = releases.find(std::string_view(snapshot.scope).substr(name, to - name));
        if (release)
            snapshot.scope = snapshot.scope.erase(from, to - from) + " for " + release->name;
    }
    dataset.history = std::make_shared<const RefreshHistory>(std::move(history));
}

void turnFilterIntoRelease(Dataset& dataset)
{
    const SeriesReading before = readDataset(dataset);
    if (!before.bugs || !before.bugs->releases.seriesField)
        return;
    const Releases& releases = before.bugs->releases;
    if (const Release* release = releases.namedByFilter(dataset.selection)) {
        Dataset after = dataset;
        after.selection.release = release->name;
        std::erase_if(after.selection.filters, [&releases](const Filter& filter) {
            return equalButForCase(filter.field, releases.seriesField->name());
        });
        // Where the release has further spellings, the filter stays, and the verdict asks about what it hides.
        if (rowsOfSeries(readDataset(after)) != rowsOfSeries(before))
            return;
        dataset.selection = after.selection;
    }
    if (dataset.history)
        renameScopes(dataset, releases);
}

} // namespace

void migrateToFormat3(Dataset& dataset)
{
    if (dataset.history) {
        RefreshHistory history = *dataset.history;
        for (Snapshot& snapshot : history.snapshots)
            snapshot.goal.insert(0, snapshot.goal.find("criterion") == std::string::npos ? std::string_view()
                                                                                         : goalOfOneDay);
        dataset.history = std::make_shared<const RefreshHistory>(std::move(history));
    }
    if (dataset.layout.kind() != TableKind::Records)
        return;
    assignTrackerRolesAfresh(dataset);
    dataset.origin.gap = gapNamedIn(dataset);
    if (!dataset.selection.filters.empty() || dataset.history)
        turnFilterIntoRelease(dataset);
}

} // namespace plateau
