#pragma once

#include "core/forecast/training/examples.h"
#include "core/io/refusal.h"

#include <QStringList>

namespace plateau {

struct TrainingFiles {
    std::vector<TrainingHistory> histories;
    /// There is a warning for each file that was passed over.
    std::vector<Text> warnings;
};

/// Every table in the folders, in the order of their names. A folder's `index.csv` may give the `family` of a
/// `product`, and the last day, `until`, that its export covers. Throws a Refusal at a missing folder or a wrong index.
TrainingFiles readTrainingFolders(const QStringList& folders);

/// Puts the trained forecast that the variable PLATEAU_FORECAST names in place of the shipped one, if it names any.
std::optional<Refusal> useForecastOfEnvironment();

} // namespace plateau
