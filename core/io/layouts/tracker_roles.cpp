#include "core/io/layouts/tracker_roles.h"

#include "core/data/table/field.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

namespace plateau {
namespace {

bool isFilledAnywhere(const Table& table, int column)
{
    for (int row = 0; row < table.rowCount(); ++row) {
        if (!table.cell(row, column).empty())
            return true;
    }
    return false;
}

bool awaitsARole(const Dataset& dataset, int column)
{
    const Column& own = dataset.layout.columns[column];
    return own.role == ColumnRole::Other && std::ranges::none_of(dataset.origin.settings.roles, [&](const auto& given) {
               return equalButForCase(given.first, own.name) || given.first == std::to_string(column + 1);
           });
}

/// Jira spreads a list over several columns of one name, and all of them get the role.
void giveToNamesakes(Layout& layout, int column, ColumnRole role)
{
    for (const int namesake : layout.named(layout.columns[column].name)) {
        if (layout.columns[namesake].role == ColumnRole::Other)
            layout.columns[namesake].role = role;
    }
}

/// The free columns with anything in them whose whole header has this meaning, the most telling first.
std::vector<int> columnsHeaded(const Dataset& dataset, std::string_view meaning)
{
    std::vector<std::pair<int, int>> ranked;
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const Phrase header(foldedName(dataset.layout.columns[column].name));
        if (header.is(meaning) && awaitsARole(dataset, column) && isFilledAnywhere(dataset.table, column))
            ranked.emplace_back(*header.rank(meaning), column);
    }
    std::ranges::sort(ranked);
    std::vector<int> columns(ranked.size());
    std::ranges::transform(ranked, columns.begin(), &std::pair<int, int>::second);
    return columns;
}

void assignByHeader(Dataset& dataset, ColumnRole role, std::string_view meaning)
{
    if (const std::optional<int> given = dataset.layout.find(role)) {
        if (!dataset.layout.columns[*given].name.empty())
            giveToNamesakes(dataset.layout, *given, role);
        return;
    }
    for (const int column : columnsHeaded(dataset, meaning)) {
        giveToNamesakes(dataset.layout, column, role);
        // A bug may be planned for a release by its fix version or by its milestone.
        if (role != ColumnRole::FixVersion)
            return;
    }
}

} // namespace

void assignTrackerRoles(Dataset& dataset)
{
    std::vector<Column>& columns = dataset.layout.columns;
    for (Column& column : columns)
        column.holdsLists = Phrase(foldedName(column.name)).means("listColumn");
    if (dataset.layout.find(ColumnRole::Level))
        return;
    for (int column = 0; column < std::ssize(columns); ++column) {
        const Phrase lastWord(foldedWords(toQString(columns[column].name)).section(' ', -1).toStdString());
        if (awaitsARole(dataset, column)
            && (lastWord.means("priorityColumn") || Phrase(foldedName(columns[column].name)).is("priorityColumn")))
            columns[column].role = ColumnRole::Priority;
    }
    assignByHeader(dataset, ColumnRole::StatusCategory, "categoryColumn");
    assignByHeader(dataset, ColumnRole::FoundIn, "foundInColumn");
    assignByHeader(dataset, ColumnRole::FixVersion, "fixVersionColumn");
    assignByHeader(dataset, ColumnRole::Component, "componentColumn");
    assignByHeader(dataset, ColumnRole::Assignee, "assigneeColumn");
}

void assignTrackerRolesAfresh(Dataset& dataset)
{
    std::map<std::string, ColumnRole> roles = std::exchange(dataset.origin.settings.roles, {});
    assignTrackerRoles(dataset);
    for (const Column& column : dataset.layout.columns) {
        if (const auto given = roles.find(column.name); given != roles.end() && given->second == ColumnRole::Other)
            given->second = column.role;
    }
    dataset.origin.settings.roles = std::move(roles);
}

} // namespace plateau
