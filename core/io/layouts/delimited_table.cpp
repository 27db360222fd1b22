#include "core/io/layouts/delimited_table.h"

#include "core/io/formats/casre.h"
#include "core/io/formats/dialects.h"
#include "core/io/layouts/prose_preamble.h"
#include "core/io/layouts/reading_judge.h"
#include "core/io/translation.h"

#include <QRegularExpression>

#include <algorithm>

namespace plateau {
namespace {

struct DialectReading {
    Dialect dialect;
    Sheet sample;
    Reading reading = {};
    /// Whether it makes so much sense that no other need be tried.
    bool isFlawless = false;
};

DialectReading tryDialect(std::string_view text, const DialectCandidate& candidate, const ImportSettings& settings)
{
    const DelimitedSample sample = sampleDelimited(text, candidate.dialect);
    DialectReading trial{candidate.dialect, {}};
    trial.sample.cells = sample.cells;
    trial.sample.separator = candidate.dialect.separator;
    try {
        if (!settings.headerLine)
            addCasreHeader(trial.sample);
        trial.reading = bestReading(trial.sample, settings);
    } catch (const Refusal&) {
        // It scores nothing. If no other does better, reading the whole text names the cause.
        return trial;
    }
    const Sense& sense = trial.reading.sense;
    trial.isFlawless = sense.outcome == Sense::Outcome::Sensible && sense.knownHeaders >= 4 && sense.fit > 0.97
                       && sample.flaws == 0 && trial.reading.start.titles == 0;
    const double flawed = std::min(1.0, static_cast<double>(sample.flaws) / sample.cells.rowCount());
    trial.reading.sense.score *= candidate.prior * (sample.flaws > 0 ? 0.85 - 0.35 * flawed : 1);
    return trial;
}

/// The best first.
std::vector<DialectReading> tryDialects(std::string_view text, const std::vector<DialectCandidate>& candidates,
                                        const ImportSettings& settings)
{
    std::vector<DialectReading> trials;
    trials.reserve(candidates.size());
    for (const DialectCandidate& candidate : candidates) {
        trials.push_back(tryDialect(text, candidate, settings));
        if (trials.back().isFlawless)
            return {std::move(trials.back())};
    }
    std::ranges::stable_sort(trials, std::greater(),
                             [](const DialectReading& trial) { return trial.reading.sense.score; });
    return trials;
}

Text howSplit(Separator separator)
{
    switch (separator) {
    case Separator::None:
        return Text::tr("as one column");
    case Separator::Tab:
        return Text::tr("split at tabs");
    case Separator::Spaces:
        return Text::tr("split at spaces");
    default:
        return Text::tr("split at “%1”").arg(std::string(1, static_cast<char>(separator)));
    }
}

Dialect chooseDialect(std::string_view text, const ImportSettings& settings)
{
    const std::vector<DialectCandidate> candidates = plausibleDialects(text, settings.separator);
    if (candidates.size() == 1)
        return candidates.front().dialect;
    const std::vector<DialectReading> trials = tryDialects(text, candidates, settings);
    const DialectReading& best = trials.front();
    for (const DialectReading& other : trials) {
        if (other.dialect.separator != best.dialect.separator && other.reading.sense.rivals(best.reading.sense))
            throw Refusal(
                Text::tr("The text makes sense both %1 and %2, with different failures. Choose the separator.")
                    .arg(howSplit(best.dialect.separator))
                    .arg(howSplit(other.dialect.separator)),
                Remedy::Question, "--separator");
    }
    return best.dialect;
}

bool makesSenseAsTable(std::string_view text, const ImportSettings& settings)
{
    const std::vector<DialectReading> trials = tryDialects(text, plausibleDialects(text, settings.separator), settings);
    return trials.front().reading.sense.figures.has_value();
}

} // namespace

bool isHeadedTable(std::string_view utf8)
{
    std::vector<DialectCandidate> candidates = plausibleDialects(utf8);
    std::erase_if(candidates, [](const DialectCandidate& each) { return each.dialect.separator == Separator::None; });
    if (candidates.empty())
        return false;
    const DialectReading best = tryDialects(utf8, candidates, {}).front();
    const TableStart& start = best.reading.start;
    const Sense& sense = best.reading.sense;
    if (!start.headerRow || sense.outcome == Sense::Outcome::NoTable || sense.fit < 0.9)
        return false;
    // A table that a program has dumped into its log comes after some of the log's own lines.
    static const QRegularExpression timeOfDay(R"(\d\d:\d\d:\d\d)");
    int entries = 0;
    for (int row = 0; row <= *start.headerRow && !best.reading.isAcross; ++row) {
        const Row cells = best.sample.cells.row(row);
        entries +=
            std::ranges::any_of(cells, [](const std::string& cell) { return toQString(cell).contains(timeOfDay); }) ? 1
                                                                                                                    : 0;
    }
    const bool splitsWords = best.dialect.separator == Separator::Spaces;
    return entries < 2 && (sense.knownHeaders >= 2 || (!splitsWords && start.names.size() >= 3 && sense.fit > 0.97));
}

Sheet readTextTable(std::string_view utf8, const ImportSettings& settings, const Progress& progress)
{
    const bool isFree = !settings.headerLine && settings.roles.empty();
    if (std::optional<Sheet> gaps = isFree && !settings.separator ? gapsUnderProse(utf8) : std::nullopt)
        return std::move(*gaps);
    // Prose may name the columns and the unit, so it is only dropped where it keeps the table from being read.
    const std::optional<std::string> table = settings.headerLine ? std::nullopt : withoutProse(utf8);
    if (table && !makesSenseAsTable(utf8, settings) && makesSenseAsTable(*table, settings))
        utf8 = *table;
    Sheet sheet = readDelimited(utf8, chooseDialect(utf8, settings), progress);
    if (!settings.headerLine)
        addCasreHeader(sheet);
    return sheet;
}

} // namespace plateau
