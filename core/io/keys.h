#pragma once

#include "core/data/table/dataset.h"
#include "core/planning/release_scenario.h"
#include "core/planning/team/team_scenario.h"
#include "core/planning/verdict.h"

#include <QStringList>

/// The untranslated names of choices, as options and project files spell them. None may ever change.
namespace plateau {

/// In the order of the enumerators.
template <typename Choice>
const QStringList& keysOf();

// clang-format off
template <> const QStringList& keysOf<ColumnRole>();
template <> const QStringList& keysOf<Acceptance>();
template <> const QStringList& keysOf<CriterionKind>();
template <> const QStringList& keysOf<ExportGap>();
template <> const QStringList& keysOf<DateOrder>();
template <> const QStringList& keysOf<Decision>();
template <> const QStringList& keysOf<FitMethod>();
template <> const QStringList& keysOf<FitStatus>();
template <> const QStringList& keysOf<FixTimeKind>();
template <> const QStringList& keysOf<Goal>();
template <> const QStringList& keysOf<Grouping>();
template <> const QStringList& keysOf<ModelFamily>();
template <> const QStringList& keysOf<Rule>();
template <> const QStringList& keysOf<TimeUnit>();
template <> const QStringList& keysOf<TrendNow>();
// clang-format on

template <typename Choice>
QString keyOf(Choice choice)
{
    return keysOf<Choice>().at(static_cast<int>(choice));
}

template <typename Choice>
std::optional<Choice> fromKey(const QString& key)
{
    const qsizetype index = keysOf<Choice>().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<Choice>(index));
}

inline constexpr std::array allSeparators{Separator::Comma, Separator::Semicolon, Separator::Tab,
                                          Separator::Pipe,  Separator::Spaces,    Separator::None};
/// In the order of `allSeparators`.
const QStringList& separatorKeys();
/// Monday first.
const QStringList& weekdayKeys();

} // namespace plateau
