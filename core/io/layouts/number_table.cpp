#include "core/io/layouts/number_table.h"

#include "core/data/base/number.h"
#include "core/io/layouts/count_parts.h"
#include "core/io/layouts/number_draft.h"
#include "core/io/layouts/series_parts.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <numeric>

namespace plateau {
namespace {

double numberAt(const NumberDraft& draft, int row, int column)
{
    const std::string& cell = draft.columns[column].cells[row];
    const std::optional<double> value = parseNumber(cell);
    if (!value || *value < 0)
        throw Refusal(Text::tr("Row %1, column “%2”: “%3” is not a number of at least 0.")
                          .arg(draft.body.rows.sourceLine(row))
                          .arg(excerpt(draft.columns[column].name))
                          .arg(excerpt(cell)),
                      Remedy::Options);
    return *value;
}

/// Rows without a failure lengthen the next gap, or are quiet time at the end.
void foldIntoGaps(NumberDraft& draft, int indicator)
{
    const int time = draft.roles.time->column;
    std::vector<int> failures;
    double elapsed = 0;
    double carried = 0;
    for (const int row : draft.rows) {
        const double length = numberAt(draft, row, time);
        elapsed += length;
        carried += length;
        if (numberAt(draft, row, indicator) == 0)
            continue;
        draft.columns[time].cells[row] = plainNumber(std::exchange(carried, 0));
        failures.push_back(row);
    }
    draft.rows = std::move(failures);
    if (carried > 0)
        draft.end = elapsed;
    if (draft.roles.count)
        draft.roles.redundant.push_back(draft.roles.count->column);
    draft.roles.count.reset();
}

/// An Rsrat table holds failure times (indicator), counts (fault), or a mixture.
void resolveIndicator(NumberDraft& draft, int indicator)
{
    draft.roles.redundant.push_back(indicator);
    bool hasTimes = false;
    bool hasCounts = false;
    for (const int row : draft.rows) {
        const double hit = numberAt(draft, row, indicator);
        if (hit != 0 && hit != 1)
            throw Refusal(
                Text::tr("Row %1: an indicator is 0 or 1, not %2.").arg(draft.body.rows.sourceLine(row)).arg(hit));
        hasTimes = hasTimes || hit == 1;
        hasCounts = hasCounts || (draft.roles.count && numberAt(draft, row, draft.roles.count->column) > 0);
    }
    if (!hasCounts) {
        foldIntoGaps(draft, indicator);
    } else if (hasTimes) {
        const int count = draft.roles.count->column;
        for (const int row : draft.rows)
            draft.columns[count].cells[row] =
                plainNumber(numberAt(draft, row, count) + numberAt(draft, row, indicator));
        draft.body.warnings.push_back(Text::tr("The table mixes counts with exact failure times. Each exact failure "
                                               "was counted in the period that it ends."));
    }
}

void addPeriodNumbers(NumberDraft& draft)
{
    NumberColumn periods;
    for (int row = 1; row <= draft.body.rows.rowCount(); ++row)
        periods.cells.push_back(std::to_string(row));
    draft.roles.time = {static_cast<int>(draft.columns.size()), ColumnRole::Time};
    draft.columns.push_back(std::move(periods));
}

/// The time first, then the count, then the rest.
std::vector<ColumnRoles::Choice> keptColumns(const NumberDraft& draft)
{
    std::vector kept{*draft.roles.time};
    if (draft.roles.count)
        kept.push_back(*draft.roles.count);
    for (int column = 0; column < std::ssize(draft.columns); ++column) {
        if (std::ranges::count(kept, column, &ColumnRoles::Choice::column)
                + std::ranges::count(draft.roles.redundant, column)
            == 0)
            kept.push_back({column, draft.roles.count ? furtherRoleOf(draft.columns[column]) : ColumnRole::Other});
    }
    return kept;
}

/// Whether a period has a row for each value of another column, such as a severity. A plain repeat is a mistake.
bool sharesPeriods(const NumberDraft& draft)
{
    if (!draft.roles.count || draft.roles.count->role != ColumnRole::Count
        || draft.roles.time->role == ColumnRole::Interval)
        return false;
    const std::vector<std::string>& times = draft.columns[draft.roles.time->column].cells;
    const auto splits = [&](const ColumnRoles::Choice& choice) {
        const NumberColumn& other = draft.columns[choice.column];
        const bool isCategory = !other.isMostlyNumbers() || Phrase(other.name).means("severityColumn");
        int repeats = 0;
        for (std::size_t row = 1; row < times.size(); ++row) {
            if (times[row] == times[row - 1] && (other.cells[row] == other.cells[row - 1] || other.cells[row].empty()))
                return false;
            repeats += times[row] == times[row - 1] ? 1 : 0;
        }
        return choice.role == ColumnRole::Other && isCategory && repeats > 0;
    };
    return std::ranges::any_of(keptColumns(draft), splits);
}

Dataset datasetOf(const NumberDraft& draft)
{
    Dataset dataset;
    const std::vector<ColumnRoles::Choice> kept = keptColumns(draft);
    for (const ColumnRoles::Choice& choice : kept) {
        dataset.layout.columns.push_back({draft.columns[choice.column].name, choice.role});
        if (!isFurther(choice.role) && dataset.layout.unit == TimeUnit::Unspecified)
            dataset.layout.unit = Phrase(draft.columns[choice.column].name).unit();
    }
    dataset.layout.end = draft.end;
    Row cells(kept.size());
    for (const int row : draft.rows) {
        for (std::size_t i = 0; i < kept.size(); ++i)
            cells[i] = draft.columns[kept[i].column].cells[row];
        dataset.table.append(cells, draft.body.rows.sourceLine(row));
    }
    dataset.origin.leftOut = draft.body.leftOut;
    dataset.origin.warnings = draft.roles.warnings;
    std::ranges::copy(draft.body.warnings, std::back_inserter(dataset.origin.warnings));
    return dataset;
}

Dataset readSeriesPart(SeriesPart part, const TableBody& body, TimeUnit unit)
{
    NumberDraft draft;
    draft.body = body;
    draft.body.rows = {};
    for (const int row : part.rows)
        draft.body.rows.append({}, body.rows.sourceLine(row));
    draft.columns = std::move(part.columns);
    addUpCountParts(draft.columns, draft.body.warnings);
    draft.roles = chooseRoles(draft.columns, draft.body.rows);
    draft.rows.resize(part.rows.size());
    std::iota(draft.rows.begin(), draft.rows.end(), 0);
    keepObservedRows(draft);
    if (draft.roles.indicator)
        resolveIndicator(draft, *draft.roles.indicator);
    if (!draft.roles.time)
        addPeriodNumbers(draft);
    Dataset dataset = datasetOf(draft);
    dataset.name = std::move(part.name);
    if (dataset.layout.unit == TimeUnit::Unspecified)
        dataset.layout.unit = unit;
    dataset.layout.rowsSharePeriods = sharesPeriods(draft);
    return dataset;
}

} // namespace

std::vector<Dataset> readNumberTable(const Sheet& sheet, const TableStart& start, const ImportSettings& settings)
{
    TableBody body = findTableBody(sheet.cells, start);
    const std::optional<DecimalMark> native =
        sheet.format == SheetFormat::Text ? std::nullopt : std::optional(DecimalMark::Point);
    SeriesPart whole{
        {},
        readNumberColumns(body, start, sheet.separator, settings.decimalMark ? settings.decimalMark : native),
        std::vector<int>(body.rows.rowCount())};
    std::iota(whole.rows.begin(), whole.rows.end(), 0);
    std::vector<SeriesPart> parts = seriesStacked(whole, body);
    if (parts.empty())
        parts = seriesSideBySide(whole);
    if (parts.empty())
        parts.push_back(std::move(whole));
    std::vector<Dataset> datasets;
    datasets.reserve(parts.size());
    for (SeriesPart& part : parts)
        datasets.push_back(readSeriesPart(std::move(part), body, start.unit));
    return datasets;
}

} // namespace plateau
