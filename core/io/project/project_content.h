#pragma once

#include "core/document/document.h"
#include "core/planning/team/team_scenario.h"

#include <QString>

namespace plateau {

/// The content of a project file. Copying it shares the tables.
struct ProjectContent {
    std::vector<Document> datasets;
    /// The index of the one on show.
    int current = 0;
    std::vector<const Model*> ticked = startingModels();
    FitOptions options = {};
    /// The team that belongs to no data set.
    std::optional<TeamScenario> team = {};
    /// In a copy saved for recovery, this is the file that the work belongs in, if it has one.
    QString belongsIn = {};
    /// The fingerprint that this file had when the work was last opened from it or saved in it.
    QByteArray belongsInFingerprint = {};

    /// The one on show. There is one.
    Document& document() { return datasets.at(current); }
    const Document& document() const { return datasets.at(current); }
    /// The team of the data set on show, or where there is none, the team without a data set.
    std::optional<TeamScenario>& teamOnShow() { return datasets.empty() ? team : document().team; }
    const std::optional<TeamScenario>& teamOnShow() const { return datasets.empty() ? team : document().team; }
};

} // namespace plateau
