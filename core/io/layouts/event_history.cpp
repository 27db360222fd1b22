#include "core/io/layouts/event_history.h"

#include "core/io/layouts/column_sample.h"
#include "core/io/translation.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_map>

namespace plateau {
namespace {

bool opensAReport(const Phrase& event)
{
    return event.is("open") || event.is("created");
}

/// Some of its rows open a report, and it says more than a status would.
bool holdsEvents(const ColumnSample& values)
{
    const double openings = values.shareOfTerms(opensAReport);
    return openings > 0 && openings < 0.7 && values.shareMeaning({"open", "closed", "rejected"}) < 1;
}

/// Whether the earliest row of nearly every id has the same opening event, which then does not come again.
bool opensEachIdOnce(const Dataset& dataset, int ids, int events)
{
    const Table& table = dataset.table;
    const int time = dataset.layout.timeColumn();
    std::unordered_map<std::string_view, int> eventCounts;
    for (int row = 0; row < table.rowCount(); ++row)
        ++eventCounts[table.cell(row, events)];
    std::pair<int, std::string_view> opening;
    for (const auto& [event, count] : eventCounts) {
        if (count > opening.first && opensAReport(Phrase(event)))
            opening = {count, event};
    }
    struct Report {
        std::string_view earliest;
        std::string_view opened = {};
        int openings = 0;
    };
    std::unordered_map<std::string_view, Report> reports;
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::string_view date = table.cell(row, time);
        Report& report = reports.try_emplace(table.cell(row, ids), Report{date}).first->second;
        report.earliest = std::min(report.earliest, date);
        if (table.cell(row, events) == opening.second && report.openings++ == 0)
            report.opened = date;
    }
    const auto regular = std::ranges::count_if(reports, [](const auto& entry) {
        return entry.second.openings == 1 && !entry.second.opened.empty()
               && entry.second.opened == entry.second.earliest;
    });
    return regular >= 3 && 10 * regular >= 8 * std::ssize(reports);
}

bool mayHoldIds(const Column& column, const ColumnSample& values)
{
    const Phrase header(column.name);
    const bool isNamed = column.role == ColumnRole::Key || header.means("index") || header.is("oneFailure");
    return values.distinct() < values.filled() && (isNamed || values.shareOfCells(looksLikeIssueKey) == 1);
}

/// A column of the states that the events lead to, or else the events themselves if some of them close a report.
void findStateOfEvents(Dataset& dataset, int events, const std::vector<ColumnSample>& samples)
{
    static const QRegularExpression former(R"(\b(old|from|previous|removed)\b)");
    std::vector<Column>& columns = dataset.layout.columns;
    columns[events].role = ColumnRole::Other;
    for (int column = 0; column < std::ssize(samples) && !dataset.layout.find(ColumnRole::Status); ++column) {
        if (column != events && columns[column].role == ColumnRole::Other
            && samples[column].shareMeaning({"open", "closed", "rejected"}) >= 0.8
            && !foldedWords(toQString(columns[column].name)).contains(former))
            columns[column].role = ColumnRole::Status;
    }
    if (dataset.layout.find(ColumnRole::Status) || samples[events].shareMeaning({"closed"}) == 0)
        return;
    columns[events].role = ColumnRole::Status;
    std::map<std::string, bool, std::less<>> tellsState;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        const auto [entry, isNew] = tellsState.try_emplace(std::string(dataset.table.cell(row, events)));
        if (isNew) {
            const Phrase event(entry->first);
            entry->second = opensAReport(event) || event.is("closed") || event.is("rejected");
        }
        if (!entry->second && !entry->first.empty())
            dataset.table.setCell(row, events, {});
    }
}

} // namespace

bool recogniseEventHistory(Dataset& dataset)
{
    std::vector<Column>& columns = dataset.layout.columns;
    const std::vector<int> rows = sampledRows(dataset.table, 0);
    std::vector<ColumnSample> samples;
    samples.reserve(columns.size());
    for (int column = 0; column < std::ssize(columns); ++column)
        samples.emplace_back(dataset.table, column, rows);
    for (int events = 0; events < std::ssize(columns); ++events) {
        for (int ids = 0; ids < std::ssize(columns) && holdsEvents(samples[events]); ++ids) {
            if (!mayHoldIds(columns[ids], samples[ids]) || !opensEachIdOnce(dataset, ids, events))
                continue;
            if (const std::optional<int> key = dataset.layout.find(ColumnRole::Key))
                columns[*key].role = ColumnRole::Other;
            columns[ids].role = ColumnRole::Key;
            findStateOfEvents(dataset, events, samples);
            return true;
        }
    }
    return false;
}

} // namespace plateau
