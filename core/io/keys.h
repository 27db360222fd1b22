#pragma once

#include "core/data/table/dataset.h"
#include "core/document/refresh_history.h"
#include "core/io/results/test_log.h"
#include "core/planning/demonstration.h"
#include "core/planning/readiness/backlog_history.h"
#include "core/planning/release_scenario.h"
#include "core/planning/team/team_scenario.h"
#include "core/planning/verdict.h"

#include <QStringList>

/// The untranslated names of choices, as options and project files spell them. None may ever change.
namespace plateau {

QString keyOf(Acceptance choice);
QString keyOf(BacklogDirection choice);
QString keyOf(BugState choice);
QString keyOf(ColumnRole choice);
QString keyOf(CriterionKind choice);
QString keyOf(DateOrder choice);
QString keyOf(Decision choice);
QString keyOf(ExportGap choice);
QString keyOf(FitMethod choice);
QString keyOf(FitStatus choice);
QString keyOf(FixTimeKind choice);
QString keyOf(Goal choice);
QString keyOf(Grouping choice);
QString keyOf(ModelFamily choice);
QString keyOf(Rule choice);
QString keyOf(TestDecision choice);
QString keyOf(TestOutcome choice);
QString keyOf(TimeUnit choice);
QString keyOf(TrendNow choice);

/// Lists the keys in the order of the enumerators. `keyOf` gives no key for the number after the last of them.
template <typename Choice>
QStringList keysOf()
{
    QStringList keys;
    while (!keyOf(static_cast<Choice>(keys.size())).isEmpty())
        keys += keyOf(static_cast<Choice>(keys.size()));
    return keys;
}

template <typename Choice>
std::optional<Choice> fromKey(const QString& key)
{
    const qsizetype index = keysOf<Choice>().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<Choice>(index));
}

inline constexpr std::array allSeparators{Separator::Comma, Separator::Semicolon, Separator::Tab,
                                          Separator::Pipe,  Separator::Spaces,    Separator::None};
/// The keys are in the order of `allSeparators`.
const QStringList& separatorKeys();
/// Monday first.
const QStringList& weekdayKeys();

} // namespace plateau
