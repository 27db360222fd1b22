#pragma once

#include "core/io/importer.h"

namespace plateau {

/// Reads the sheet that the settings name, or else the one that makes most sense: a data set for each of its
/// series, or for the one that the settings name. Dates are still as written. Fills `inspection` as far as it gets.
/// Throws a Refusal.
std::vector<Dataset> readBestSheet(std::vector<Sheet> sheets, const ImportSettings& settings, Inspection& inspection);

} // namespace plateau
