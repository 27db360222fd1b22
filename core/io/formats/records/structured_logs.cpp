#include "core/io/formats/records/structured_logs.h"

#include "core/data/base/number.h"
#include "core/io/formats/log_lines.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

/// How a library writes its levels.
enum class LevelScale { Words, WordsOrInfo, Syslog, Windows, Monolog, Nextcloud, Python, OpenTelemetry };

struct LevelField {
    int column;
    LevelScale scale;
};

std::optional<int> fieldNamed(const Table& table, std::initializer_list<std::string_view> names)
{
    for (const std::string_view name : names) {
        for (int column = 0; column < table.width(0); ++column) {
            if (equalButForCase(table.cell(0, column), name))
                return column;
        }
    }
    return std::nullopt;
}

template <typename Test>
bool mostlyPasses(const Table& table, std::optional<int> column, Test passes)
{
    int balance = 0;
    for (int row = 1, seen = 0; column && row < table.rowCount() && seen < 100; ++row) {
        if (const std::string_view cell = table.cell(row, *column); !cell.empty()) {
            balance += passes(cell) ? 1 : -2;
            ++seen;
        }
    }
    return balance > 0;
}

bool isLevelWord(std::string_view cell)
{
    const Phrase word(cell);
    return !isDigit(cell.front()) && (word.means("errorLevel") || word.means("lowLevel"));
}

std::optional<LevelField> levelFieldOf(const Table& table)
{
    const auto has = [&table](std::initializer_list<std::string_view> names) {
        return fieldNamed(table, names).has_value();
    };
    // Serilog leaves the level out where it is Information.
    if (has({"@t"}))
        return LevelField{fieldNamed(table, {"@l"}).value_or(table.width(0)), LevelScale::WordsOrInfo};
    for (const std::string_view name :
         {"level", "level_name", "levelname", "log.level", "@level", "severityText", "LevelDisplayName", "l", "s"}) {
        if (const std::optional<int> column = fieldNamed(table, {name}); mostlyPasses(table, column, isLevelWord))
            return LevelField{*column, LevelScale::Words};
    }
    // A tracker's severity may be "critical" too, but its records have a state.
    const std::optional<int> severity = fieldNamed(table, {"severity", "priority"});
    if (!has({"status", "state", "resolution", "bug_status", "title", "summary"})
        && mostlyPasses(table, severity, isLevelWord))
        return LevelField{*severity, LevelScale::Words};
    if (severity && has({"__REALTIME_TIMESTAMP"}))
        return LevelField{*severity, LevelScale::Syslog};
    if (const std::optional<int> number = fieldNamed(table, {"severityNumber"}))
        return LevelField{*number, LevelScale::OpenTelemetry};
    if (const std::optional<int> number = fieldNamed(table, {"levelno"}))
        return LevelField{*number, LevelScale::Python};
    const std::optional<int> level = fieldNamed(table, {"level"});
    if (level && has({"short_message"}))
        return LevelField{*level, LevelScale::Syslog};
    if (level && has({"EventID", "ProviderName"}))
        return LevelField{*level, LevelScale::Windows};
    if (level && has({"reqId"}) && has({"remoteAddr"}))
        return LevelField{*level, LevelScale::Nextcloud};
    if (mostlyPasses(table, level, [](std::string_view cell) { return cell.size() == 3 && cell.ends_with('0'); }))
        return LevelField{*level, LevelScale::Monolog};
    return std::nullopt;
}

std::string_view levelInWords(std::string_view cell, LevelScale scale)
{
    const std::optional<double> number = parseNumber(cell);
    if (!number || *number < 0 || *number > 1000)
        return cell.empty() && scale == LevelScale::WordsOrInfo ? "Information" : cell;
    const auto graded = [&number](double warning, double error) -> std::string_view {
        if (*number >= error)
            return "ERROR";
        return *number >= warning ? "WARNING" : "INFO";
    };
    constexpr std::array<std::string_view, 6> windows{"INFO", "CRITICAL", "ERROR", "WARNING", "INFO", "VERBOSE"};
    switch (scale) {
    case LevelScale::Syslog:
        return syslogLevel(static_cast<int>(*number));
    case LevelScale::Windows:
        return windows.at(std::min<std::size_t>(static_cast<std::size_t>(*number), windows.size() - 1));
    case LevelScale::Monolog:
        return graded(300, 400);
    case LevelScale::Nextcloud:
        return graded(2, 3);
    case LevelScale::Python:
        return graded(30, 40);
    case LevelScale::OpenTelemetry:
        return graded(13, 17);
    default:
        return cell;
    }
}

/// Unix time in any unit down to nanoseconds, as a date; other text as it is.
std::string timeInWords(std::string_view cell)
{
    std::optional<double> seconds = parseNumber(cell);
    if (!seconds || *seconds < 1e8)
        return std::string(cell);
    while (*seconds > 1e10)
        *seconds /= 1000;
    return toText({static_cast<Timestamp>(*seconds), true});
}

} // namespace

bool standardiseLogFields(Sheet& records)
{
    const Table& table = records.cells;
    const std::optional<LevelField> level = levelFieldOf(table);
    const std::optional<int> plainLevel = fieldNamed(table, {"level"});
    if (!level && fieldNamed(table, {"message", "msg"}) && mostlyPasses(table, plainLevel, [](std::string_view cell) {
            return cell.size() == 1 && isDigit(cell.front());
        }))
        records.warnings.push_back(
            Text::tr("The levels are numbers on an unknown scale. Filter on “level” to count only the errors."));
    if (!level)
        return plainLevel.has_value();
    const bool hasPlainTime = fieldNamed(table, {"timestamp", "time", "ts", "datetime", "@timestamp"}).has_value();
    const int oddTime =
        fieldNamed(table, {"__REALTIME_TIMESTAMP", "@t", "t", "instant", "timeMillis", "timeUnixNano"}).value_or(-1);
    const bool rewritesTime = !hasPlainTime && oddTime >= 0;
    if (!rewritesTime && level->column == plainLevel && level->scale == LevelScale::Words)
        return true;

    Row cells = table.row(0);
    const int levelColumn = plainLevel.value_or(table.width(0));
    const std::size_t width = std::max(table.width(0), levelColumn + 1);
    cells.resize(width);
    if (!plainLevel)
        cells[levelColumn] = "level";
    if (rewritesTime)
        cells[oddTime] = "timestamp";
    Table standard;
    standard.append(cells);
    for (int row = 1; row < table.rowCount(); ++row) {
        for (std::size_t column = 0; column < width; ++column)
            cells[column] = table.cell(row, static_cast<int>(column));
        cells[levelColumn] = levelInWords(table.cell(row, level->column), level->scale);
        if (rewritesTime)
            cells[oddTime] = timeInWords(table.cell(row, oddTime));
        appendWithinLimits(standard, cells, table.sourceLine(row));
    }
    records.cells = std::move(standard);
    return true;
}

} // namespace plateau
