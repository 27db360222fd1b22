#pragma once

#include "core/assessment/since_last_time.h"

#include <QJsonObject>

namespace plateau {

/// What `plateau status --json` prints. Its keys are a promise to users' scripts: add to them, and never rename or
/// remove one.
QJsonObject statusToJson(const Readiness& readiness);
/// Adds the verdict, its day and its questions, and puts its notes after the warnings. `list` may be null.
void addVerdict(QJsonObject& object, const Verdict& verdict, const BugList* list);

QJsonObject sinceLastTimeToJson(const SinceLastTime& since);

} // namespace plateau
