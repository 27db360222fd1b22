#pragma once

#include "core/io/project/json_reader.h"
#include "core/io/project/project_content.h"

#include <QJsonObject>

namespace plateau {

/// A data set and its choices, without its table.
QJsonObject toJson(const Document& document);
/// Throws a Refusal at anything that the program could not work with.
Dataset datasetOf(const JsonReader& entry);

} // namespace plateau
