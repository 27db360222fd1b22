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
    /// In the series' own time, like the what-if.
    FitWindow window = {};
    /// By model id.
    std::map<std::string, HeldValues, std::less<>> held = {};
    /// The one that the Overview and the report go by.
    const Model* forecastModel = recommended();
    /// The intensity that is low enough. Absent until the user chooses.
    std::optional<double> target = {};

    /// `common`, with this data set's window and its held values for the model.
    FitOptions optionsFor(const Model& model, FitOptions common) const
    {
        common.window = window;
        if (const auto found = held.find(model.info.id); found != held.end())
            common.held = found->second;
        return common;
    }

    /// A forecast starts from all the data.
    FitOptions forecastOptions(const Model& model, const FitOptions& common) const
    {
        return {common.method, optionsFor(model, common).held, {}, std::nullopt, common.seed};
    }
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
