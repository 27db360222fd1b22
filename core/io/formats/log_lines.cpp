#include "core/io/formats/log_lines.h"

#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QDate>
#include <QJsonArray>
#include <QRegularExpression>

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

struct LogLayout {
    /// With the group `time`; a user's own also has `level` and `message`.
    QRegularExpression entry;
    std::optional<QRegularExpression> level;
};

/// The first pattern that matches nearly as many lines as any: the earlier ones are the more specific.
std::optional<QRegularExpression> bestOf(const std::vector<QRegularExpression>& patterns, const QStringList& lines)
{
    std::vector<qsizetype> counts;
    counts.reserve(patterns.size());
    for (const QRegularExpression& pattern : patterns)
        counts.push_back(lines.filter(pattern).size());
    const qsizetype most = std::ranges::max(counts);
    const auto best = std::ranges::find_if(counts, [most](qsizetype count) { return 10 * count >= 8 * most; });
    return most == 0 ? std::nullopt : std::optional(patterns[best - counts.begin()]);
}

std::vector<QRegularExpression> patternsOf(const QString& list, const QString& before = {}, const QString& after = {})
{
    std::vector<QRegularExpression> patterns;
    for (const auto& pattern : builtInTable("log_layouts.json")[list].toArray())
        patterns.emplace_back(before + pattern.toString() + after);
    return patterns;
}

bool isTableHeader(const QString& line)
{
    static const QRegularExpression separators("[,;|\\t]|  +");
    const QStringList cells = line.split(separators);
    return !line.contains(QRegularExpression(R"(\d\d:\d\d)"))
           && std::ranges::any_of(cells, [&cells](const QString& cell) {
                  const Phrase header(cell.toStdString());
                  return cell.size() < 30
                         && (header.is("created") || header.is("date")
                             || (cells.size() > 1 && (header.means("created") || header.means("date"))));
              });
}

std::optional<LogLayout> detectLayout(std::string_view text)
{
    static const std::vector timestamps = patternsOf(
        "timestamps", '^' + builtInTable("log_layouts.json")["beforeTimestamp"].toString() + "(?<time>", ")");
    static const std::vector levels = patternsOf("levels");
    QStringList sample;
    Lines lines(text);
    for (std::optional<QString> line; sample.size() < linesToSample && (line = lines.next());)
        sample += *line;
    const std::optional<QRegularExpression> entry = bestOf(timestamps, sample);
    if (!entry || std::ranges::any_of(sample.mid(0, sample.indexOf(sample.filter(*entry).front())), isTableHeader))
        return std::nullopt;
    const QStringList entries = sample.filter(*entry);
    const std::optional<QRegularExpression> level = bestOf(levels, entries);
    if (level && 10 * entries.filter(*level).size() >= 7 * entries.size())
        return LogLayout{*entry, level};
    const auto isProse = [&entry](const QString& line) {
        return line.mid(entry->match(line).capturedEnd()).count(' ') > 2;
    };
    if (2 * entries.size() > sample.size() && 2 * std::ranges::count_if(entries, isProse) > entries.size())
        throw Refusal(
            Text::tr("This looks like a log, but its lines have no level such as ERROR. Give a log pattern that "
                     "matches only the failures."),
            Remedy::Question, "--log-pattern");
    return std::nullopt;
}

LogLayout customLayout(const std::string& pattern)
{
    const QRegularExpression entry(toQString(pattern));
    if (!entry.isValid())
        throw Refusal(
            Text::tr("The log pattern is not a regular expression: %1.").arg(entry.errorString().toStdString()),
            Remedy::Options);
    if (!entry.namedCaptureGroups().contains("time"))
        throw Refusal(Text::tr("The log pattern needs a group for the timestamp: (?<time>…)."), Remedy::Options);
    return {entry, std::nullopt};
}

/// Supplies the year that syslog, logcat and glog leave out.
class YearGuess {
public:
    QString completed(const QString& time)
    {
        static const QRegularExpression yearless(R"(^(?:(\p{L}{3}) +|(\d\d)-?)(\d\d?) (\d\d:\d\d:\d\d)(\.\d+)?$)");
        const QRegularExpressionMatch parts =
            m_isNeeded.value_or(true) ? yearless.match(time) : QRegularExpressionMatch();
        m_isNeeded = m_isNeeded.value_or(parts.hasMatch());
        if (!parts.hasMatch())
            return time;
        const int month = parts.hasCaptured(2) ? parts.captured(2).toInt() : monthNamed(parts.captured(1));
        if (m_month == 0 && QDate(m_year, month, parts.captured(3).toInt()) > QDate::currentDate())
            --m_year;
        if (m_month - month > 6)
            ++m_year;
        else if (m_month != 0 && month - m_month > 10)
            --m_year;
        m_month = month;
        return QStringLiteral("%1-%2-%3 %4").arg(m_year).arg(month).arg(parts.captured(3), parts.captured(4));
    }

    std::optional<int> lastYear() const { return m_isNeeded.value_or(false) ? std::optional(m_year) : std::nullopt; }

private:
    int monthNamed(const QString& name)
    {
        if (std::exchange(m_monthName, name) == name)
            return m_month;
        return Phrase(name.toStdString()).month().value_or(0);
    }

    std::optional<bool> m_isNeeded;
    int m_year = QDate::currentDate().year();
    int m_month = 0;
    QString m_monthName;
};

} // namespace

std::optional<Sheet> readLog(std::string_view utf8, const std::string& pattern, const Progress& progress)
{
    const std::optional<LogLayout> layout = pattern.empty() ? detectLayout(utf8) : customLayout(pattern);
    if (!layout)
        return std::nullopt;
    Sheet sheet{{}, {}, SheetFormat::Log};
    sheet.hasOwnHeader = true;
    sheet.cells.append({"Time", "Level", "Message"});
    const bool hasLevel = layout->level || layout->entry.namedCaptureGroups().contains("level");
    const bool hasMessage = layout->entry.namedCaptureGroups().contains("message");
    YearGuess year;
    int continuations = 0;
    Lines lines(utf8);
    for (std::optional<QString> line; (line = lines.next());) {
        reportOrStop(progress, lines.fractionRead());
        const QRegularExpressionMatch entry = layout->entry.match(*line);
        if (!entry.hasMatch()) {
            ++continuations;
            continue;
        }
        const QRegularExpressionMatch level = layout->level ? layout->level->match(*line) : entry;
        const QString levelText = layout->level ? level.captured(1) : level.captured("level");
        QString message = hasMessage
                              ? entry.captured("message")
                              : line->mid(std::max(entry.capturedEnd("time"), layout->level ? level.capturedEnd() : 0));
        message.remove(0, message.startsWith(']') ? 1 : 0);
        appendWithinLimits(sheet.cells,
                           {year.completed(entry.captured("time")).trimmed().toStdString(),
                            hasLevel ? levelText.trimmed().toStdString() : "ERROR", message.trimmed().toStdString()},
                           lines.number());
    }
    if (sheet.cells.rowCount() == 1)
        throw Refusal(Text::tr("No line matches the log pattern."), Remedy::Options);
    leaveOut(sheet.leftOut,
             pattern.empty() ? Text::tr("stack traces and other continued lines")
                             : Text::tr("not matching the pattern"),
             continuations);
    if (const std::optional<int> assumed = year.lastYear())
        sheet.warnings.push_back(
            Text::tr("The log gives no year. Its last lines were taken to be from %1.").arg(std::to_string(*assumed)));
    return sheet;
}

} // namespace plateau
