#include "core/io/layouts/reading_judge.h"

#include "core/io/layouts/date_column.h"
#include "core/io/layouts/joined_header.h"
#include "core/io/layouts/number_table.h"
#include "core/io/layouts/record_table.h"
#include "core/io/layouts/tagging.h"
#include "core/io/layouts/transposed_sheet.h"

#include <algorithm>

namespace plateau {
namespace {

double weightOfOutcome(Sense::Outcome outcome)
{
    switch (outcome) {
    case Sense::Outcome::NoTable:
        return 0.45;
    case Sense::Outcome::Flawed:
        return 0.7;
    case Sense::Outcome::Sensible:
        return 1;
    }
    return 0;
}

double fitOfRow(const Sheet& sheet, int row, const Census& census, int width)
{
    if (census.width > width)
        return 0.2;
    if (sheet.cells.width(row) >= width || sheet.format != SheetFormat::Text)
        return 1;
    if (sheet.cells.width(row) == 1)
        return 0.5;
    // Some programs leave off the empty cells at the end of a row. In aligned text, it is the header that is cut up.
    return sheet.separator == Separator::Spaces ? 0.3 : 0.8;
}

/// Fills in the fit and the known headers, and returns the share of cells that are numbers or dates.
double surveyRows(const Sheet& sheet, const TableStart& start, Sense& sense)
{
    constexpr int rowsToSurvey = 60;
    const auto width = static_cast<int>(start.names.size());
    int rows = 0;
    double numbers = 0;
    double cells = 0;
    for (int row = start.firstRow; row < sheet.cells.rowCount() && rows < rowsToSurvey; ++row) {
        const Census census = censusOf(sheet.cells, row);
        rows += census.width > 0 ? 1 : 0;
        sense.fit += census.width > 0 ? fitOfRow(sheet, row, census, width) : 0;
        numbers += census.numbers;
        cells += census.numbers + census.words;
    }
    sense.fit = rows > 0 ? sense.fit / rows : 0.5;
    sense.knownHeaders = static_cast<int>(std::ranges::count_if(start.names, isKnownHeader));
    return numbers / std::max(cells, 1.0);
}

void readToTheEnd(const Sheet& sheet, const TableStart& start, const ImportSettings& settings, Sense& sense)
{
    Dataset dataset = std::move(readTable(sheet, start, settings).front());
    sense.outcome = Sense::Outcome::Flawed;
    sense.isRecords = dataset.layout.kind() == TableKind::Records;
    sense.hasRows = dataset.table.rowCount() >= fewestFailures;
    try {
        standardiseDates(dataset);
    } catch (const Refusal& refusal) {
        // Which of day and month comes first is another question.
        sense.outcome = refusal.remedy == Remedy::Question ? Sense::Outcome::Sensible : Sense::Outcome::Flawed;
        return;
    }
    const SeriesReading reading = readDataset(dataset);
    if (!reading.problems.empty() || 5 * reading.count(Disposition::Undated) > dataset.table.rowCount())
        return;
    sense.outcome = Sense::Outcome::Sensible;
    if (reading.series)
        sense.figures = {reading.series->failures(), reading.first, reading.last};
}

Sense senseOf(const Sheet& sheet, const TableStart& start, const ImportSettings& settings, double prior)
{
    Sense sense;
    const double typed = surveyRows(sheet, start, sense);
    try {
        readToTheEnd(sheet, start, settings, sense);
    } catch (const Refusal&) {
        // A table whose names are known is the right reading of a faulty file.
        sense.outcome = sense.knownHeaders > 1 ? Sense::Outcome::Flawed : Sense::Outcome::NoTable;
    }
    const double named = std::min(sense.knownHeaders, 3) / std::clamp<double>(start.names.size(), 1, 3);
    sense.score = prior * weightOfOutcome(sense.outcome) * sense.fit * (1 + named + typed);
    return sense;
}

} // namespace

bool Sense::rivals(const Sense& other) const
{
    return figures && other.figures && figures != other.figures
           && std::min(score, other.score) >= 0.9 * std::max(score, other.score);
}

std::vector<Dataset> readTable(Sheet sheet, TableStart start, const ImportSettings& settings)
{
    applyGivenRoles(settings, start);
    const std::vector<Text> warnings = sheet.warnings;
    const std::vector<LeftOut> leftOut = sheet.leftOut;
    std::vector<Dataset> datasets;
    if (std::optional<RecordRoles> roles = chooseRecordRoles(sheet.cells, start))
        datasets.push_back(readRecordTable(std::move(sheet), start, std::move(*roles)));
    else
        datasets = readNumberTable(sheet, start, settings);
    for (Dataset& dataset : datasets) {
        std::ranges::copy(warnings, std::back_inserter(dataset.origin.warnings));
        std::ranges::copy(leftOut, std::back_inserter(dataset.origin.leftOut));
        dataset.origin.settings = settings;
        dataset.origin.settings.series = dataset.name;
    }
    return datasets;
}

Sheet sampleOf(const Sheet& sheet)
{
    constexpr int mostSampleRows = 200;
    constexpr std::size_t largestSample = 2 << 20;
    Sheet sample = sheet;
    sample.cells = {};
    int filled = 0;
    for (int row = 0; row < sheet.cells.rowCount() && filled < mostSampleRows; ++row) {
        sample.cells.append(sheet.cells.row(row), sheet.cells.sourceLine(row));
        filled += sheet.cells.isBlank(row) ? 0 : 1;
        if (sample.cells.footprint() > largestSample && filled > 5)
            break;
    }
    return sample;
}

Reading bestReading(const Sheet& sample, const ImportSettings& settings)
{
    std::vector<Reading> readings;
    const auto consider = [&](const Sheet& sheet, const TableStart& start, double prior) {
        readings.push_back({&sheet != &sample, start, senseOf(sheet, start, settings, prior)});
    };
    const TableStart likeliest = findTableStart(sample, settings);
    consider(sample, likeliest, 1);
    if (sample.hasOwnHeader || settings.headerLine)
        return readings.front();
    if (const std::optional<JoinedHeader> joined = joinedHeader(sample, likeliest))
        consider(sample, joined->start, joined->isNeeded ? 1.3 : 0.65);
    if (readings.front().sense.fit < 0.9) {
        for (const TableStart& start : otherTableStarts(sample, likeliest))
            consider(sample, start, start.headerRow ? 0.9 : 0.6);
    }
    if (const std::optional<Sheet> across = transposed(sample))
        consider(*across, findTableStart(*across, settings), 1);

    Reading best = std::ranges::max(readings, {}, [](const Reading& reading) { return reading.sense.score; });
    for (const Reading& other : readings) {
        if (!best.isAcross && !other.isAcross && other.start.headerRow != best.start.headerRow
            && other.sense.rivals(best.sense))
            best.rivalRow = other.start.headerRow.value_or(other.start.firstRow);
    }
    return best;
}

} // namespace plateau
