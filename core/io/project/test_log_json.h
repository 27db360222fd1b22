#pragma once

#include "core/io/project/json_reader.h"
#include "core/io/results/test_log.h"

#include <QJsonObject>

namespace plateau {

QJsonObject toJson(const TestLog& log);
TestLog testLogOf(const JsonReader& json);

} // namespace plateau
