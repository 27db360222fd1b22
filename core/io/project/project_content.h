#pragma once

#include "core/data/series_reading.h"
#include "core/forecast/catalogue.h"

#include <QJsonArray>

namespace plateau {

/// A data set with all that the user has attached to it.
struct OpenDataset {
    Dataset dataset;
    /// Always of the data set as it now is. Not saved.
    SeriesReading reading;
    /// The what-if. Absent until the user chooses; it then follows the data.
    std::optional<double> releaseTime = {};
    std::optional<double> mission = {};
    std::string notes = {};
};

/// All that a project file holds. Copying it shares the tables.
struct ProjectContent {
    std::vector<OpenDataset> datasets;
    /// The index of the one on show.
    int current = 0;
    std::vector<const Model*> ticked = startingModels();
    FitOptions options = {};
    /// Kept as they were read.
    QJsonArray scenarios = {};
    /// In a copy saved for recovery: the file that the work belongs in, if it has one.
    QString belongsIn = {};
};

} // namespace plateau
