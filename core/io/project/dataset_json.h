#pragma once

#include "core/io/project/json_reader.h"
#include "core/io/project/project_content.h"

#include <QJsonObject>

namespace plateau {

/// All of a data set but its table.
QJsonObject toJson(const OpenDataset& open);
/// Throws a Refusal at anything that the program could not work with.
OpenDataset datasetFromJson(const JsonReader& entry);

} // namespace plateau
