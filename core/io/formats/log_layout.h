#pragma once

#include <QRegularExpression>

#include <optional>

namespace plateau {

/// Where the lines of a log have their time and their level.
struct LogLayout {
    enum class LevelPlace { SameLine, NextLine, SyslogPriority };

    /// The expression has the group `time`. A user's own may also have `level` and `message`.
    QRegularExpression entry;
    /// The first group of this expression is the level.
    std::optional<QRegularExpression> level = {};
    LevelPlace levelPlace = LevelPlace::SameLine;
};

/// The layout of resources/log_layouts.json that fits these first lines; absent if they are no log's. Throws a Refusal
/// for a log without levels.
std::optional<LogLayout> detectLogLayout(const QStringList& sample);

/// Throws a Refusal if the pattern will not do.
LogLayout customLogLayout(const std::string& pattern);

/// ERROR, WARNING or INFO for a level that only logs have a word for, such as 严重; any other as it is.
QString knownLevelFor(const QString& word);

} // namespace plateau
