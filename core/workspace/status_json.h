#pragma once

#include "core/workspace/since_last_time.h"

#include <QJsonObject>

namespace plateau {

/// What `plateau status --json` prints. Its keys are a promise to users' scripts: add to them, and never rename or
/// remove one.
QJsonObject statusToJson(const Readiness& readiness, const Verdict& verdict);

QJsonObject sinceLastTimeToJson(const SinceLastTime& since);

} // namespace plateau
