#include "core/io/layouts/sheet_choice.h"

#include "core/data/number.h"
#include "core/io/layouts/number_table.h"
#include "core/io/layouts/record_table.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int rowsToInspect = 200;

Dataset readSheet(Sheet sheet, const ImportSettings& settings, Inspection& inspection)
{
    inspection.sheet = sheet;
    inspection.sheet.cells = {};
    for (int row = 0; row < std::min(sheet.cells.rowCount(), rowsToInspect); ++row)
        inspection.sheet.cells.append(sheet.cells.row(row), sheet.cells.sourceLine(row));

    const TableStart start = findTableStart(sheet, settings);
    inspection.headerLine = start.headerRow ? sheet.cells.sourceLine(*start.headerRow) : 0;
    inspection.columnNames = start.names;
    std::optional<RecordRoles> roles = chooseRecordRoles(sheet.cells, start);
    Dataset dataset =
        roles ? readRecordTable(std::move(sheet), start, std::move(*roles)) : readNumberTable(sheet, start, settings);
    std::ranges::copy(inspection.sheet.warnings, std::back_inserter(dataset.origin.warnings));
    std::ranges::copy(inspection.sheet.leftOut, std::back_inserter(dataset.origin.leftOut));
    dataset.origin.settings = settings;
    return dataset;
}

/// How surely a sheet holds failure data; 0 if it does not.
int promiseOf(const Sheet& sheet, const ImportSettings& settings)
{
    try {
        Inspection unused;
        const Dataset dataset = readSheet(sheet, settings, unused);
        if (dataset.table.rowCount() < fewestFailures)
            return 1;
        const int sureness = dataset.origin.warnings.empty() ? 5 : 3;
        return dataset.layout.kind() == TableKind::Records && dataset.layout.columns.size() > 2 ? sureness + 1
                                                                                                : sureness;
    } catch (const Refusal& refusal) {
        return refusal.remedy == Remedy::None ? 0 : 1;
    }
}

std::size_t namedSheet(const std::vector<std::string>& names, const std::string& wanted)
{
    const auto found =
        std::ranges::find_if(names, [&](const std::string& name) { return equalButForCase(name, wanted); });
    if (found != names.end())
        return found - names.begin();
    if (const std::optional<double> number = parseNumber(wanted); number >= 1.0 && number <= names.size())
        return static_cast<std::size_t>(*number) - 1;
    std::string all;
    for (const std::string& name : names)
        all += (all.empty() ? "" : ", ") + excerpt(name);
    throw Refusal(Text::tr("There is no sheet “%1”. The workbook has: %2.").arg(excerpt(wanted)).arg(all),
                  Remedy::Options);
}

} // namespace

Dataset readBestSheet(std::vector<Sheet> sheets, const ImportSettings& settings, Inspection& inspection)
{
    if (sheets.empty())
        throw Refusal(Text::tr("The workbook has no sheets."));
    if (sheets.front().format != SheetFormat::Workbook)
        return readSheet(std::move(sheets.front()), settings, inspection);
    for (const Sheet& sheet : sheets)
        inspection.sheetNames.push_back(sheet.name);
    if (!settings.sheet.empty() || sheets.size() == 1)
        return readSheet(
            std::move(sheets[settings.sheet.empty() ? 0 : namedSheet(inspection.sheetNames, settings.sheet)]), settings,
            inspection);

    std::vector<int> promises;
    promises.reserve(sheets.size());
    for (const Sheet& sheet : sheets)
        promises.push_back(promiseOf(sheet, settings));
    const auto best = std::ranges::max_element(promises) - promises.begin();
    Dataset dataset = readSheet(std::move(sheets[best]), settings, inspection);
    if (const auto others = std::ranges::count_if(promises, [](int promise) { return promise >= 5; }) - 1; others > 0)
        dataset.origin.warnings.push_back(
            Text::tr("The sheet “%1” was read. Failures are also on %n other sheet(s), which the import "
                     "options can choose.",
                     nullptr, static_cast<int>(others))
                .arg(excerpt(inspection.sheetNames[best])));
    return dataset;
}

} // namespace plateau
