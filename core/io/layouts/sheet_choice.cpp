#include "core/io/layouts/sheet_choice.h"

#include "core/data/base/number.h"
#include "core/io/layouts/reading_judge.h"
#include "core/io/layouts/transposed_sheet.h"

#include <algorithm>

namespace plateau {
namespace {

std::vector<Dataset> readAcross(const Sheet& sheet, const ImportSettings& settings)
{
    std::optional<Sheet> turned = transposed(sheet);
    if (!turned)
        throw Refusal(
            Text::tr("The periods seem to run across the columns, but too many rows follow. Keep only that table."));
    return readTable(*turned, findTableStart(*turned, settings), settings);
}

std::vector<Dataset> readSheet(Sheet sheet, const ImportSettings& settings, Inspection& inspection)
{
    inspection.sheet = sampleOf(sheet);
    const Reading reading = bestReading(inspection.sheet, settings);
    const TableStart& start = reading.start;
    inspection.isAcross = reading.isAcross;
    if (reading.isAcross)
        inspection.sheet = sampleOf(*transposed(inspection.sheet));
    inspection.headerLine = start.headerRow ? inspection.sheet.cells.sourceLine(*start.headerRow) : 0;
    inspection.columnNames = start.names;
    if (reading.rivalRow)
        throw Refusal(
            Text::tr("The table could begin in row %1 or in row %2, with different failures. Choose the header row.")
                .arg(sheet.cells.sourceLine(start.headerRow.value_or(start.firstRow)))
                .arg(sheet.cells.sourceLine(*reading.rivalRow)),
            Remedy::Question, "--header-row");
    std::vector<Dataset> datasets =
        reading.isAcross ? readAcross(sheet, settings) : readTable(std::move(sheet), start, settings);
    for (const Dataset& dataset : datasets) {
        if (!dataset.name.empty())
            inspection.seriesNames.push_back(dataset.name);
    }
    return datasets;
}

/// How surely a sheet holds failure data.
enum class Promise { None, Faint, Guessed, Flawed, Named, Records };

Promise promiseOf(const Sheet& sheet, const ImportSettings& settings)
{
    try {
        const Sense sense = bestReading(sampleOf(sheet), settings).sense;
        if (sense.outcome == Sense::Outcome::NoTable)
            return Promise::None;
        if (!sense.hasRows)
            return Promise::Faint;
        if (sense.knownHeaders < 2)
            return sense.outcome == Sense::Outcome::Sensible ? Promise::Guessed : Promise::Faint;
        if (sense.outcome == Sense::Outcome::Flawed)
            return Promise::Flawed;
        return sense.isRecords && sense.knownHeaders > 2 ? Promise::Records : Promise::Named;
    } catch (const Refusal&) {
        return Promise::None;
    }
}

/// Finds a sheet by name, or else by its number from 1.
std::optional<std::size_t> placeAmong(const std::vector<std::string>& names, const std::string& wanted)
{
    const auto found =
        std::ranges::find_if(names, [&](const std::string& name) { return equalButForCase(name, wanted); });
    if (found != names.end())
        return found - names.begin();
    if (const std::optional<double> number = parseNumber(wanted); number >= 1.0 && number <= names.size())
        return static_cast<std::size_t>(*number) - 1;
    return std::nullopt;
}

std::string listOfNames(const std::vector<std::string>& names)
{
    std::string all;
    for (const std::string& name : names)
        all += (all.empty() ? "" : ", ") + excerpt(name);
    return all;
}

std::vector<Dataset> readLikeliestSheet(std::vector<Sheet> sheets, const ImportSettings& settings,
                                        Inspection& inspection)
{
    // A hidden sheet only has its turn where no visible one holds a table.
    std::vector<std::pair<bool, Promise>> promises;
    for (const Sheet& sheet : sheets) {
        const Promise promise = promiseOf(sheet, settings);
        promises.emplace_back(!sheet.isHidden && promise > Promise::Faint,
                              sheet.isHidden && promise <= Promise::Faint ? Promise::None : promise);
    }
    const auto best = std::ranges::max_element(promises) - promises.begin();
    const bool isHidden = sheets[best].isHidden;
    std::vector<Dataset> datasets = readSheet(std::move(sheets[best]), settings, inspection);
    promises[best] = {};
    const auto others =
        std::ranges::count_if(promises, [](const auto& each) { return each.first && each.second >= Promise::Flawed; });
    const std::string name = excerpt(inspection.sheetNames[best]);
    for (Dataset& dataset : datasets) {
        if (isHidden)
            dataset.origin.warnings.push_back(
                Text::tr("No visible sheet holds failures, so the hidden sheet “%1” was read.").arg(name));
        if (others > 0)
            dataset.origin.warnings.push_back(
                Text::tr("The sheet “%1” was read. Failures are also on %n other sheet(s), which the import "
                         "options can choose.",
                         nullptr, static_cast<int>(others))
                    .arg(name));
    }
    return datasets;
}

std::vector<Dataset> readChosenSheet(std::vector<Sheet> sheets, const ImportSettings& settings, Inspection& inspection)
{
    if (sheets.empty())
        throw Refusal(Text::tr("The workbook has no sheets."));
    if (sheets.front().format != SheetFormat::Workbook)
        return readSheet(std::move(sheets.front()), settings, inspection);
    for (const Sheet& sheet : sheets)
        inspection.sheetNames.push_back(sheet.name);
    if (settings.sheet.empty() && sheets.size() > 1)
        return readLikeliestSheet(std::move(sheets), settings, inspection);
    const std::optional<std::size_t> place =
        settings.sheet.empty() ? 0 : placeAmong(inspection.sheetNames, settings.sheet);
    if (!place)
        throw Refusal(Text::tr("There is no sheet “%1”. The workbook has: %2.")
                          .arg(excerpt(settings.sheet))
                          .arg(listOfNames(inspection.sheetNames)),
                      Remedy::Options);
    return readSheet(std::move(sheets[*place]), settings, inspection);
}

} // namespace

std::vector<Dataset> readBestSheet(std::vector<Sheet> sheets, const ImportSettings& settings, Inspection& inspection)
{
    std::vector<Dataset> datasets = readChosenSheet(std::move(sheets), settings, inspection);
    if (settings.series.empty())
        return datasets;
    if (inspection.seriesNames.empty())
        throw Refusal(Text::tr("There is no series “%1”. The table holds only one.").arg(excerpt(settings.series)),
                      Remedy::Options);
    const std::optional<std::size_t> place = placeAmong(inspection.seriesNames, settings.series);
    if (!place)
        throw Refusal(Text::tr("There is no series “%1”. The table has: %2.")
                          .arg(excerpt(settings.series))
                          .arg(listOfNames(inspection.seriesNames)),
                      Remedy::Options);
    return {std::move(datasets[*place])};
}

} // namespace plateau
