#include "core/io/formats/log_lines.h"

#include "core/io/formats/log_layout.h"
#include "core/io/formats/log_times.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

constexpr int linesToSample = 300;
/// The timestamp and the level stand near the start; the rest of a long line is only message.
constexpr std::size_t longestLine = 2000;

class Lines {
public:
    explicit Lines(std::string_view text)
        : m_text(text),
          m_lineEnd(text.find('\n') == std::string_view::npos ? '\r' : '\n')
    {}

    /// The next that is not blank, without terminal colours.
    std::optional<QString> next()
    {
        static const QRegularExpression colour("\x1b\\[[0-9;]*m");
        while (m_at < m_text.size()) {
            const std::size_t end = std::min(m_text.find(m_lineEnd, m_at), m_text.size());
            const std::string_view line = m_text.substr(m_at, std::min(end - m_at, longestLine));
            m_at = end + 1;
            ++m_number;
            if (!trimmed(line).empty())
                return line.find('\x1b') == std::string_view::npos ? toQString(line) : toQString(line).remove(colour);
        }
        return std::nullopt;
    }

    int number() const { return m_number; }
    double fractionRead() const { return std::min(static_cast<double>(m_at) / m_text.size(), 1.0); }

private:
    std::string_view m_text;
    char m_lineEnd;
    std::size_t m_at = 0;
    int m_number = 0;
};

QStringList firstLogLines(std::string_view text)
{
    QStringList sample;
    Lines lines(text);
    for (std::optional<QString> line = lines.next(); line && sample.size() < linesToSample; line = lines.next())
        sample += *line;
    return sample;
}

struct LevelAndMessage {
    QString level;
    QString message;
};

LevelAndMessage asThePatternSays(const QRegularExpressionMatch& entry, const QStringList& groups, const QString& line)
{
    return {groups.contains("level") ? entry.captured("level") : "ERROR",
            groups.contains("message") ? entry.captured("message") : line.mid(entry.capturedEnd("time"))};
}

/// Takes the next line from `lines` if it holds the level.
LevelAndMessage asTheLayoutSays(const LogLayout& layout, const QRegularExpressionMatch& entry, const QString& line,
                                Lines& lines)
{
    if (layout.levelPlace == LogLayout::LevelPlace::NextLine) {
        Lines ahead = lines;
        const QString below = ahead.next().value_or(QString());
        const QRegularExpressionMatch level = layout.level->match(below);
        if (!level.hasMatch())
            return {{}, line.mid(entry.capturedEnd("time"))};
        lines = ahead;
        return {level.captured(1), below.mid(level.capturedEnd())};
    }
    const QRegularExpressionMatch level = layout.level->match(line);
    const bool isPriority = layout.levelPlace == LogLayout::LevelPlace::SyslogPriority && level.hasMatch();
    return {isPriority ? toQString(syslogLevel(level.captured(1).toInt())) : level.captured(1),
            line.mid(std::max(entry.capturedEnd("time"), level.capturedEnd()))};
}

} // namespace

std::optional<Sheet> readLog(std::string_view utf8, const std::string& pattern, const Progress& progress, QDate today)
{
    const std::optional<LogLayout> layout =
        pattern.empty() ? detectLogLayout(firstLogLines(utf8)) : customLogLayout(pattern);
    if (!layout)
        return std::nullopt;
    Sheet sheet{{}, {}, SheetFormat::Log};
    sheet.hasOwnHeader = true;
    sheet.cells.append({"Time", "Level", "Message"});
    const QStringList groups = layout->entry.namedCaptureGroups();
    LogTimes times;
    int continuations = 0;
    int withoutLevel = 0;
    Lines lines(utf8);
    while (const std::optional<QString> line = lines.next()) {
        reportOrStop(progress, lines.fractionRead());
        const QRegularExpressionMatch entry = layout->entry.match(*line);
        if (!entry.hasMatch()) {
            ++continuations;
            continue;
        }
        const int number = lines.number();
        LevelAndMessage said =
            layout->level ? asTheLayoutSays(*layout, entry, *line, lines) : asThePatternSays(entry, groups, *line);
        said.message.remove(0, said.message.startsWith(']') ? 1 : 0);
        withoutLevel += said.level.isEmpty() ? 1 : 0;
        appendWithinLimits(sheet.cells,
                           {times.standardised(entry.captured("time")),
                            knownLevelFor(said.level.trimmed()).toStdString(), said.message.trimmed().toStdString()},
                           number);
    }
    if (sheet.cells.rowCount() == 1)
        throw Refusal(Text::tr("No line matches the log pattern."), Remedy::Options);
    leaveOut(sheet.leftOut,
             pattern.empty() ? Text::tr("stack traces and other continued lines")
                             : Text::tr("not matching the pattern"),
             continuations);
    if (20 * withoutLevel > sheet.cells.rowCount())
        sheet.warnings.push_back(
            Text::tr("%n line(s) have a time but no known level, and were not counted. A log pattern can include them.",
                     nullptr, withoutLevel));
    times.supplyYears(sheet, today);
    return sheet;
}

std::string_view syslogLevel(int priority)
{
    constexpr std::array<std::string_view, 8> names{"EMERG",   "ALERT",  "CRIT", "ERROR",
                                                    "WARNING", "NOTICE", "INFO", "DEBUG"};
    return names.at(priority % 8);
}

} // namespace plateau
