#include "core/io/formats/log_layout.h"

#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QJsonArray>

#include <set>

namespace plateau {
namespace {

const QJsonObject& logLayouts()
{
    static const QJsonObject table = builtInTable("log_layouts.json");
    return table;
}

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

QString expanded(QString pattern)
{
    const QJsonObject parts = logLayouts()["parts"].toObject();
    for (auto part = parts.begin(); part != parts.end(); ++part)
        pattern.replace('{' + part.key() + '}', part->toString());
    return pattern.replace("{otherLevels}", logLayouts()["otherLevels"].toObject().keys().join('|'));
}

std::vector<QRegularExpression> patternsOf(const QString& list, const QString& before = {}, const QString& after = {})
{
    std::vector<QRegularExpression> patterns;
    for (const auto& pattern : logLayouts()[list].toArray())
        patterns.emplace_back(expanded(before + pattern.toString() + after));
    return patterns;
}

std::vector<QRegularExpression> timestampsAfter(const QString& opening)
{
    return patternsOf("timestamps", '^' + logLayouts()[opening].toString() + "(?<time>", ")");
}

bool isTableHeader(const QString& line)
{
    static const QRegularExpression separators("[,;|\\t]|  +");
    static const QRegularExpression clock(R"(\d\d:\d\d)");
    const QStringList cells = line.split(separators);
    return !line.contains(clock) && std::ranges::any_of(cells, [&cells](const QString& cell) {
        const Phrase header(cell.toStdString());
        return cell.size() < 30
               && (header.is("created") || header.is("date")
                   || (cells.size() > 1 && (header.means("created") || header.means("date"))));
    });
}

bool isMostOf(qsizetype part, qsizetype whole)
{
    return 10 * part >= 7 * whole;
}

/// Recognises a log whose level stands on the line below the time, as java.util.logging writes it.
std::optional<LogLayout> withLevelsBelow(const QRegularExpression& entry, const QStringList& sample)
{
    static const QRegularExpression level(expanded(logLayouts()["levelOnNextLine"].toString()));
    qsizetype entries = 0;
    qsizetype levels = 0;
    for (qsizetype i = 0; i < sample.size(); ++i) {
        if (sample[i].contains(entry)) {
            ++entries;
            levels += sample.value(i + 1).contains(level) && !sample.value(i + 1).contains(entry) ? 1 : 0;
        }
    }
    return isMostOf(levels, entries) ? std::optional(LogLayout{entry, level, LogLayout::LevelPlace::NextLine})
                                     : std::nullopt;
}

std::optional<LogLayout> withLevels(const QRegularExpression& entry, const QStringList& sample)
{
    static const std::vector levels = patternsOf("levels");
    static const QRegularExpression priority(R"(^(?:\d+ )?<(\d{1,3})>)");
    if (std::optional<LogLayout> layout = withLevelsBelow(entry, sample))
        return layout;
    const QStringList entries = sample.filter(entry);
    std::optional<QRegularExpression> level = bestOf(levels, entries);
    if (level && !isMostOf(entries.filter(*level).size(), entries.size()))
        level.reset();
    const QStringList withPriority = entries.filter(priority);
    std::set<int> severities;
    for (const QString& line : withPriority)
        severities.insert(priority.match(line).captured(1).toInt() % 8);
    // Output that was only forwarded to syslog has one severity throughout, and its levels in the text.
    if (isMostOf(withPriority.size(), entries.size()) && (!level || severities.size() > 1))
        return LogLayout{entry, priority, LogLayout::LevelPlace::SyslogPriority};
    return level ? std::optional(LogLayout{entry, level}) : std::nullopt;
}

bool followsAHeader(const QRegularExpression& entry, const QStringList& sample)
{
    return std::ranges::any_of(sample.mid(0, sample.indexOf(sample.filter(entry).front())), isTableHeader);
}

} // namespace

std::optional<LogLayout> detectLogLayout(const QStringList& sample)
{
    static const std::vector atTheStart = timestampsAfter("beforeTimestamp");
    const std::optional<QRegularExpression> entry = bestOf(atTheStart, sample);
    const QStringList entries = entry ? sample.filter(*entry) : QStringList();
    if (entry && followsAHeader(*entry, sample))
        return std::nullopt;
    if (2 * entries.size() < sample.size()) {
        static const std::vector furtherIn = timestampsAfter("farBeforeTimestamp");
        const std::optional<QRegularExpression> later = bestOf(furtherIn, sample);
        const qsizetype lines = later ? sample.filter(*later).size() : 0;
        if (lines > 2 * entries.size() && 5 * lines > sample.size() && !followsAHeader(*later, sample)) {
            if (std::optional<LogLayout> layout = withLevels(*later, sample))
                return layout;
        }
    }
    if (!entry)
        return std::nullopt;
    if (std::optional<LogLayout> layout = withLevels(*entry, sample))
        return layout;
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

LogLayout customLogLayout(const std::string& pattern)
{
    const QRegularExpression entry(toQString(pattern));
    if (!entry.isValid())
        throw Refusal(
            Text::tr("The log pattern is not a regular expression: %1.").arg(entry.errorString().toStdString()),
            Remedy::Options);
    if (!entry.namedCaptureGroups().contains("time"))
        throw Refusal(Text::tr("The log pattern needs a group for the timestamp: (?<time>…)."), Remedy::Options);
    return {entry};
}

QString knownLevelFor(const QString& word)
{
    static const QJsonObject others = logLayouts()["otherLevels"].toObject();
    return others.value(word).toString(word);
}

} // namespace plateau
